//! Renames a global symbol in a shader and its includes, keeping comments, macros and encodings:
//! `cargo run --features syntax --example rename_symbol FILE OLD NEW`. It rewrites the files.

#![expect(clippy::print_stderr, reason = "this is a program")]

use std::error::Error;
use std::path::Path;

use glsl_front::Options;

fn main() -> Result<(), Box<dyn Error>> {
    let args: Vec<String> = std::env::args().skip(1).collect();
    let [path, old, new] = &args[..] else {
        return Err("usage: rename_symbol FILE OLD NEW".into());
    };
    // As a string, a refusal is shown by its message.
    for warning in rename(path.as_ref(), old, new).map_err(|error| error.to_string())? {
        eprintln!("{warning}");
    }
    Ok(())
}

/// Returns a warning for each place that may need the new name too.
pub(crate) fn rename(path: &Path, old: &str, new: &str) -> Result<Vec<String>, Box<dyn Error>> {
    let options = Options::new();
    let shader = glsl_front::parse_file(path, &options)?;
    let symbol = shader.symbols().global(old).ok_or("the shader has no such global")?;

    let rename = shader.rename(symbol, new, &options)?;
    for file in rename.files() {
        std::fs::write(file.original().path().ok_or("not a file on disk")?, file.to_bytes())?;
    }
    let look_alikes = rename.look_alikes().iter();
    Ok(look_alikes.map(|found| format!("{}: `{old}` was left as it is", found.location)).collect())
}
