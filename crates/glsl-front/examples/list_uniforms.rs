//! Lists the uniforms of a shader: `cargo run --example list_uniforms FILE`.

#![expect(clippy::print_stdout, reason = "this is a program")]

use glsl_front::symbols::{Storage, SymbolKind};
use glsl_front::{Options, Shader};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let path = std::env::args_os().nth(1).ok_or("usage: list_uniforms FILE")?;
    for line in uniforms(&glsl_front::parse_file(path, &Options::new())?) {
        println!("{line}");
    }
    Ok(())
}

/// A line for each uniform variable and block, and for each member of a block without a name.
pub(crate) fn uniforms(shader: &Shader) -> Vec<String> {
    let symbols = shader.symbols();
    let mut lines = Vec::new();
    for (id, symbol) in symbols.globals() {
        let storage = symbol.parent.map_or(symbol, |block| &symbols[block]).qualifiers.storage;
        if storage == Some(Storage::Uniform) && symbol.kind != SymbolKind::Block {
            let note = if symbols.references_to(id).next().is_none() { " (unused)" } else { "" };
            lines.push(format!("{}: {}{note}", symbol.name, symbol.ty));
        }
    }
    lines
}
