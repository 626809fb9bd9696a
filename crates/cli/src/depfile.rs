//! Writes the files that a run read as a rule for make and ninja.

use std::collections::HashSet;
use std::fs;
use std::path::{Path, PathBuf};

use glsl_front::SourceMap;

use crate::input::STDIN;
use crate::outcome::Failure;

#[derive(clap::Args)]
#[command(next_help_heading = "Build systems")]
pub(crate) struct DepfileArgs {
    /// Write the files that were read to FILE, as a rule for make and ninja
    #[arg(long, value_name = "FILE")]
    depfile: Option<PathBuf>,
    /// The target of that rule [default: FILE without its last extension]
    #[arg(long, value_name = "TARGET", requires = "depfile")]
    depfile_target: Option<PathBuf>,
}

impl DepfileArgs {
    pub(crate) fn is_wanted(&self) -> bool {
        self.depfile.is_some()
    }

    pub(crate) fn write(&self, files: impl IntoIterator<Item = PathBuf>) -> Result<(), Failure> {
        let Some(path) = &self.depfile else { return Ok(()) };
        let target = self.depfile_target.clone().unwrap_or_else(|| path.with_extension(""));
        let mut seen = HashSet::new();
        let mut files: Vec<_> = files.into_iter().map(|file| escape(&file)).collect();
        files.retain(|file| seen.insert(file.clone()));

        let mut text = escape(&target) + ":";
        text.extend(files.iter().map(|file| format!(" \\\n  {file}")));
        text.push('\n');
        // With an empty rule for each file, make goes on when one has been deleted.
        text.extend(files.iter().map(|file| format!("{file}:\n")));
        fs::write(path, text).map_err(|error| Failure::Write(path.clone(), error))
    }
}

/// The files on disk that a run read: the shader, the preludes and the includes.
pub(crate) fn files_read(sources: &SourceMap) -> impl Iterator<Item = PathBuf> {
    let paths = sources.files().filter_map(|(_, file)| file.path());
    paths.filter(|&path| path != Path::new(STDIN)).map(Path::to_owned)
}

fn escape(path: &Path) -> String {
    path.to_string_lossy().replace(' ', "\\ ").replace('#', "\\#").replace('$', "$$")
}
