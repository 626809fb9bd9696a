//! How a command ends.

use std::io;
use std::path::PathBuf;

use glsl_front::Diagnostic;
use glsl_front::symbols::DataError;

/// The exit status. Of several, the greatest counts.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Status {
    #[default]
    Valid = 0,
    Invalid = 1,
    Failed = 2,
}

impl Status {
    pub(crate) fn of(diagnostics: &[Diagnostic]) -> Status {
        if diagnostics.iter().any(Diagnostic::is_error) { Status::Invalid } else { Status::Valid }
    }
}

/// A fault that is not the shader's.
#[derive(Debug, thiserror::Error)]
pub(crate) enum Failure {
    #[error("{0}")]
    Usage(String),
    #[error("cannot read `{}`: {}", .0.display(), .1)]
    Read(PathBuf, io::Error),
    #[error("cannot write `{}`: {}", .0.display(), .1)]
    Write(PathBuf, io::Error),
    #[error("cannot write the output: {0}")]
    Output(#[from] io::Error),
    #[error("cannot write the output: {0}")]
    Json(#[from] serde_json::Error),
    #[error(transparent)]
    Extension(#[from] DataError),
}

pub(crate) type Outcome = Result<Status, Failure>;
