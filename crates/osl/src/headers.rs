//! Finds included files as oslc does, with the headers that it ships as the last resort.

use std::sync::{Arc, LazyLock};

use glsl_front_preprocessor::{IncludeError, IncludeRequest, IncludeResolver};
use glsl_front_source::SourceFile;

use crate::library::Library;

/// What the names of the built-in files start with.
const FOLDER: &str = "<osl>/";

macro_rules! embedded {
    ($($name:literal),*) => {
        [$(LazyLock::new(|| SourceFile::new([FOLDER, $name].concat(), include_str!(concat!("../library/", $name))))),*]
    };
}

/// Each is decoded and scanned once, when it is first included.
static HEADERS: [LazyLock<SourceFile>; 8] = embedded![
    "stdosl.h",
    "vector2.h",
    "vector4.h",
    "color2.h",
    "color4.h",
    "matrix33.h",
    "oslutil.h",
    "componentwise.h"
];

pub(crate) fn standard_header() -> SourceFile {
    HEADERS[0].clone()
}

pub(crate) struct Headers {
    /// The caller's resolver.
    pub(crate) files: Option<Arc<dyn IncludeResolver>>,
    pub(crate) main: SourceFile,
    /// The library that is in force already.
    pub(crate) library: Library,
}

impl IncludeResolver for Headers {
    fn resolve(&self, request: &IncludeRequest<'_>) -> Result<SourceFile, IncludeError> {
        let found = match &self.files {
            Some(files) if !request.includer().name().starts_with(FOLDER) => {
                files.resolve(&request.with_search_beside(&self.main))
            }
            _ => Err(IncludeError::NotFound),
        };
        let file = match found {
            // Confinement without a folder to look in forbids every name.
            Err(error @ (IncludeError::NotFound | IncludeError::Forbidden)) => {
                let is_asked = |file: &&LazyLock<SourceFile>| {
                    file.name().strip_prefix(FOLDER) == Some(request.name())
                };
                SourceFile::clone(HEADERS.iter().find(is_asked).ok_or(error)?)
            }
            found => found?,
        };
        Ok(if self.library.stands_for(&file) { SourceFile::new(file.name(), "") } else { file })
    }
}
