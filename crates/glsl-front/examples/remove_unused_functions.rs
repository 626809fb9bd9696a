//! Prints a shader without the functions that `main` never reaches:
//! `cargo run --example remove_unused_functions FILE`.

#![expect(clippy::print_stdout, reason = "this is a program")]

use std::collections::HashSet;
use std::error::Error;

use glsl_front::{Options, Shader};

fn main() -> Result<(), Box<dyn Error>> {
    let path = std::env::args_os().nth(1).ok_or("usage: remove_unused_functions FILE")?;
    print!("{}", remove_unused_functions(glsl_front::parse_file(path, &Options::new())?)?);
    Ok(())
}

pub(crate) fn remove_unused_functions(shader: Shader) -> Result<String, Box<dyn Error>> {
    let symbols = shader.symbols();
    let main = symbols.global("main").ok_or("the shader has no `main`")?;

    // Overloads share a name, so a prototype or a definition is known by the span of its name.
    let mut used = HashSet::new();
    for symbol in symbols.reachable_from(main) {
        used.insert(symbols[symbol].span);
        used.extend(symbols.references_to(symbol).map(|reference| reference.span));
    }

    let mut ast = shader.into_syntax().into_ast();
    ast.retain_items(|decl| decl.as_function().is_none_or(|it| used.contains(&it.name.span)));
    Ok(ast.to_string())
}
