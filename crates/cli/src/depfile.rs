//! Writes the files that a run read as a rule for make and ninja.

use std::collections::HashSet;
use std::fs;
use std::path::{Path, PathBuf};

use glsl_front::Options;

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

    /// Lists the `paths` of the runs, and those of the library in `options`.
    pub(crate) fn write<'a>(
        &self,
        paths: impl Iterator<Item = &'a Path>,
        options: &'a Options,
    ) -> Result<(), Failure> {
        let Some(path) = &self.depfile else { return Ok(()) };
        let target = self.depfile_target.clone().unwrap_or_else(|| path.with_extension(""));
        let mut seen = HashSet::new();
        let library = options.osl_library_paths();
        // A build cannot watch standard input or a pipe.
        let files = paths.chain(library).filter(|&file| seen.insert(file) && file.is_file());
        let files: Vec<_> = files.map(escape).collect();

        let mut text = escape(&target) + ":";
        text.extend(files.iter().map(|file| format!(" \\\n  {file}")));
        text.push('\n');
        // With an empty rule for each file, make goes on when one has been deleted.
        text.extend(files.iter().map(|file| format!("{file}:\n")));
        fs::write(path, text).map_err(|error| Failure::Write(path.clone(), error))
    }
}

fn escape(path: &Path) -> String {
    path.to_string_lossy().replace(' ', "\\ ").replace('#', "\\#").replace('$', "$$")
}
