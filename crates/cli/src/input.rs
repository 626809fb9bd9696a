//! Finds and reads the files that the command line names.

use std::io;
use std::path::{Path, PathBuf};

use glsl_front::SourceFile;
use walkdir::{DirEntry, WalkDir};

use crate::outcome::Failure;

/// The name of standard input. As a path it puts the shader in the current folder, for `#include`.
const STDIN: &str = "<stdin>";

/// Reads a file, or standard input for `-`. It stops a little past `limit`, which is enough for the
/// library to report that the file is too large.
pub(crate) fn read(path: &Path, limit: usize) -> Result<SourceFile, Failure> {
    let result = if path == Path::new("-") {
        SourceFile::read_from(Path::new(STDIN), io::stdin(), 0, limit)
    } else {
        SourceFile::read_at_most(path, limit)
    };
    result.map_err(|error| Failure::Read(path.to_owned(), error))
}

pub(crate) fn has_extension(path: &Path, extension: &str) -> bool {
    path.extension().is_some_and(|own| own.eq_ignore_ascii_case(extension))
}

/// The files among `paths`, and the shaders in the folders among them, sorted by name.
pub(crate) fn expand(
    paths: &[PathBuf],
    is_shader: impl Fn(&Path) -> bool,
) -> (Vec<PathBuf>, Vec<Failure>) {
    let is_visible = |entry: &DirEntry| {
        entry.depth() == 0 || !entry.file_name().to_string_lossy().starts_with('.')
    };

    let (mut files, mut failures) = (Vec::new(), Vec::new());
    for path in paths {
        if !path.is_dir() {
            files.push(path.clone());
            continue;
        }
        let before = (files.len(), failures.len());
        for entry in WalkDir::new(path).sort_by_file_name().into_iter().filter_entry(is_visible) {
            match entry {
                Ok(entry) if is_shader(entry.path()) && entry.path().is_file() => {
                    files.push(entry.into_path());
                }
                Ok(_) => {}
                Err(error) => {
                    let path = error.path().unwrap_or(path).to_owned();
                    failures.push(Failure::Read(path, error.into()));
                }
            }
        }
        if (files.len(), failures.len()) == before {
            failures.push(Failure::Usage(format!(
                "no file in `{}` is named like a shader; `--stage` takes in `.glsl` files too",
                path.display()
            )));
        }
    }
    (files, failures)
}
