//! Adds a uniform to a vertex shader, and wraps `main` to apply it after any `return`:
//! `cargo run --example wrap_main FILE`.

#![expect(clippy::print_stdout, reason = "this is a program")]

use std::error::Error;

use glsl_front::{Options, Shader, Stage};

fn main() -> Result<(), Box<dyn Error>> {
    let path = std::env::args_os().nth(1).ok_or("usage: wrap_main FILE")?;
    let options = Options::new().with_stage(Stage::Vertex);
    print!("{}", add_jitter(glsl_front::parse_file(path, &options)?, &options)?);
    Ok(())
}

pub(crate) fn add_jitter(shader: Shader, options: &Options) -> Result<String, Box<dyn Error>> {
    let mut syntax = shader.into_syntax();
    let uniform = syntax.parse_declaration("uniform vec2 jitter;")?;
    let wrapper = syntax.parse_declaration(
        "void main() { unjittered(); gl_Position.xy += jitter * gl_Position.w; }",
    )?;

    let ast = syntax.ast_mut();
    let (main, _) = ast.function("main").ok_or("the shader has no `main`")?;
    if let Some(function) = ast[main].as_function_mut() {
        function.name = "unjittered".into();
    }
    ast.prepend_item(uniform);
    ast.items.push(wrapper);

    // Checking again finds out if the shader has one of the new names already.
    Ok(syntax.check(options)?.ast().to_string())
}
