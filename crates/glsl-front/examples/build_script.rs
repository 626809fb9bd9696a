//! A `build.rs` that checks the folder `shaders` and fails the build on an error.
//!
//! Copy it beside your `Cargo.toml`, and add `glsl-front` under `[build-dependencies]`.

use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use glsl_front::source::RenderStyle;
use glsl_front::{Options, Stage, Target};

fn main() -> io::Result<ExitCode> {
    let is_valid = check_folder(Path::new("shaders"), &mut io::stdout(), &mut io::stderr())?;
    Ok(if is_valid { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}

/// Writes Cargo's instructions to `cargo`, and the errors to `log`, which Cargo shows on a failure.
pub(crate) fn check_folder(
    folder: &Path,
    cargo: &mut impl Write,
    log: &mut impl Write,
) -> io::Result<bool> {
    let options = Options::new().with_target(Target::Vulkan).with_include_dir(folder);
    // Watching the folder notices new shaders.
    writeln!(cargo, "cargo::rerun-if-changed={}", folder.display())?;

    let mut is_valid = true;
    for path in shaders_in(folder)? {
        let result = glsl_front::parse_file(&path, &options);
        let (shader, diagnostics) = match &result {
            Ok(shader) => (Some(shader), shader.diagnostics()),
            Err(error) => (error.recovered(), error.diagnostics()),
        };
        // An included file may lie outside the folder.
        for file in shader.into_iter().flat_map(|shader| shader.preprocessed().paths()) {
            writeln!(cargo, "cargo::rerun-if-changed={}", file.display())?;
        }
        for diagnostic in diagnostics {
            if diagnostic.is_error() {
                writeln!(log, "{}\n", diagnostic.render(RenderStyle::Plain))?;
            } else {
                for line in diagnostic.to_string().lines() {
                    writeln!(cargo, "cargo::warning={line}")?;
                }
            }
        }
        is_valid &= result.is_ok();
    }
    Ok(is_valid)
}

/// The files under `folder` whose names give a stage. Headers are checked where they are included.
fn shaders_in(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut shaders = Vec::new();
    for entry in folder.read_dir()? {
        let entry = entry?;
        if entry.file_type()?.is_dir() {
            shaders.extend(shaders_in(&entry.path())?);
        } else if Stage::from_path(entry.path()).is_some() {
            shaders.push(entry.path());
        }
    }
    shaders.sort();
    Ok(shaders)
}
