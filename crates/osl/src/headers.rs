//! Finds included files as oslc does, with the headers that it ships as the last resort.

use std::sync::{Arc, LazyLock};

use glsl_front_preprocessor::{IncludeError, IncludeRequest, IncludeResolver, IncludeStyle};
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
        let file = match self.find_file(request) {
            Err(IncludeError::NotFound) => {
                let is_asked = |file: &&LazyLock<SourceFile>| {
                    file.name().strip_prefix(FOLDER) == Some(request.name())
                };
                SourceFile::clone(HEADERS.iter().find(is_asked).ok_or(IncludeError::NotFound)?)
            }
            found => found?,
        };
        Ok(if self.library.stands_for(&file) { SourceFile::new(file.name(), "") } else { file })
    }
}

impl Headers {
    /// Looks beside the includer, beside the main file, and in the caller's folders.
    fn find_file(&self, request: &IncludeRequest<'_>) -> Result<SourceFile, IncludeError> {
        let includer = request.includer();
        let files = self
            .files
            .as_ref()
            .filter(|_| !includer.name().starts_with(FOLDER))
            .ok_or(IncludeError::NotFound)?;
        let found = files.resolve(request);
        let beside = includer.path().and_then(|path| Some(path.parent()?.join(request.name())));
        let is_settled = match &found {
            _ if request.is_relative() && includer.ptr_eq(&self.main) => true,
            Ok(file) => {
                file.path().is_none()
                    || (request.is_relative() && beside.is_some_and(|path| path.is_file()))
            }
            Err(error) => !matches!(error, IncludeError::NotFound),
        };
        let from_main = IncludeRequest::new(request.name(), IncludeStyle::Quoted, &self.main)
            .with_size_limit(request.size_limit());
        if is_settled { found } else { files.resolve(&from_main) }
    }
}
