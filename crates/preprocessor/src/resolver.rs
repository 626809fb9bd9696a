//! How included files are found. The preprocessor itself opens none.

use std::{fmt, io};

use glsl_front_source::SourceFile;
use glsl_front_source::hash::HashMap;

/// How the name of an included file is delimited.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum IncludeStyle {
    /// `"name"`
    Quoted,
    /// `<name>`
    Angled,
}

/// What an `#include` asks for.
#[derive(Clone, Copy, Debug)]
pub struct IncludeRequest<'a> {
    name: &'a str,
    style: IncludeStyle,
    includer: &'a SourceFile,
    pub(crate) outer_includers: &'a [&'a SourceFile],
    /// The main file, in a language that looks beside it for every name, and beside no other outer includer.
    main: Option<&'a SourceFile>,
    size_limit: usize,
}

impl<'a> IncludeRequest<'a> {
    /// The request that `includer` makes for `name`.
    pub fn new(name: &'a str, style: IncludeStyle, includer: &'a SourceFile) -> IncludeRequest<'a> {
        IncludeRequest {
            name,
            style,
            includer,
            outer_includers: &[],
            main: None,
            size_limit: usize::MAX,
        }
    }

    /// Sets [`IncludeRequest::size_limit`], which is unbounded at first.
    #[must_use]
    pub fn with_size_limit(mut self, bytes: usize) -> IncludeRequest<'a> {
        self.size_limit = bytes;
        self
    }

    /// Has our resolvers look beside the includer, beside `main` and then in their folders, as OSL does.
    #[must_use]
    #[doc(hidden)]
    pub fn with_search_beside(mut self, main: &'a SourceFile) -> IncludeRequest<'a> {
        self.main = Some(main);
        self
    }

    /// The name as it is written, without its delimiters.
    pub fn name(&self) -> &'a str {
        self.name
    }

    /// How the name is delimited.
    pub fn style(&self) -> IncludeStyle {
        self.style
    }

    /// The file that holds the directive.
    pub fn includer(&self) -> &'a SourceFile {
        self.includer
    }

    /// The files through which the includer was itself included, from the nearest to the main file.
    pub fn outer_includers(&self) -> impl Iterator<Item = &'a SourceFile> + use<'a> {
        self.outer_includers.iter().rev().copied()
    }

    /// A text longer than this will be refused, so there is no use in reading more.
    pub fn size_limit(&self) -> usize {
        self.size_limit
    }

    /// Whether the file is looked for beside the includer first: its name is quoted and does not start with a slash.
    pub fn is_relative(&self) -> bool {
        self.style == IncludeStyle::Quoted && !self.name.starts_with(SEPARATORS)
    }

    /// The files to look beside before the include folders.
    pub(crate) fn first_neighbours(&self) -> impl Iterator<Item = &'a SourceFile> {
        let main = self.main.filter(|_| !self.name.starts_with(SEPARATORS));
        self.is_relative().then_some(self.includer).into_iter().chain(main)
    }

    /// The files to look beside after the include folders.
    pub(crate) fn last_neighbours(&self) -> impl Iterator<Item = &'a SourceFile> {
        self.outer_includers().take_while(|_| self.is_relative() && self.main.is_none())
    }
}

pub(crate) const SEPARATORS: [char; 2] = ['/', '\\'];

/// Why a file could not be included.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum IncludeError {
    /// There is no such file.
    #[error("there is no such file")]
    NotFound,
    /// The name leads out of the folders that the resolver is confined to.
    #[error("it lies outside the include folders")]
    Forbidden,
    /// The file could not be read.
    #[error(transparent)]
    Io(#[from] io::Error),
    /// Any other reason, in words for the user.
    #[error("{0}")]
    Other(String),
}

/// Finds included files. A closure will do.
///
/// Two files are the same, for `#pragma once` and for cycles, if their paths lead to one file or, lacking paths, if
/// their names are equal. Return clones of one [`SourceFile`] for one file, and it is scanned only once.
pub trait IncludeResolver: Send + Sync {
    /// The file that `request` asks for.
    ///
    /// # Errors
    ///
    /// If there is none, or it may not or cannot be read.
    fn resolve(&self, request: &IncludeRequest<'_>) -> Result<SourceFile, IncludeError>;
}

impl<F: Fn(&IncludeRequest<'_>) -> Result<SourceFile, IncludeError> + Send + Sync> IncludeResolver
    for F
{
    fn resolve(&self, request: &IncludeRequest<'_>) -> Result<SourceFile, IncludeError> {
        self(request)
    }
}

impl fmt::Debug for dyn IncludeResolver {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("IncludeResolver")
    }
}

/// Files held in memory, under names like `lib/noise.glsl`.
///
/// A quoted name is looked for beside the including file, then from the root, and last beside the outer includers; any
/// other from the root.
#[derive(Clone, Debug, Default)]
pub struct MemoryResolver {
    files: HashMap<String, SourceFile>,
}

impl MemoryResolver {
    /// A resolver without files.
    pub fn new() -> MemoryResolver {
        MemoryResolver::default()
    }

    /// Adds a file, or replaces the one of that name.
    #[must_use]
    pub fn with_file(self, name: impl Into<String>, text: impl Into<String>) -> MemoryResolver {
        self.with_source(SourceFile::new(name, text))
    }

    /// Adds a file under its own name, or replaces the one of that name.
    #[must_use]
    pub fn with_source(mut self, file: SourceFile) -> MemoryResolver {
        self.files.insert(normalize(file.name()), file);
        self
    }
}

impl IncludeResolver for MemoryResolver {
    fn resolve(&self, request: &IncludeRequest<'_>) -> Result<SourceFile, IncludeError> {
        let beside = |neighbour: &SourceFile| {
            let (folder, _) = neighbour.name().rsplit_once(SEPARATORS)?;
            self.files.get(&normalize(&format!("{folder}/{}", request.name)))
        };
        request
            .first_neighbours()
            .find_map(beside)
            .or_else(|| self.files.get(&normalize(request.name)))
            .or_else(|| request.last_neighbours().find_map(beside))
            .cloned()
            .ok_or(IncludeError::NotFound)
    }
}

/// `name` with single forward slashes, none at the start, and without `.` and what `..` cancels.
fn normalize(name: &str) -> String {
    let mut parts = Vec::new();
    for part in name.split(SEPARATORS) {
        match part {
            "" | "." => {}
            ".." if parts.last().is_some_and(|&last| last != "..") => drop(parts.pop()),
            _ => parts.push(part),
        }
    }
    parts.join("/")
}
