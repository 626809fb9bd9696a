//! A place as people name it: file, line and column.

use std::fmt;
use std::ops::Range;
use std::sync::Arc;

use crate::{ColumnUnit, SourceFile, printable};

/// A stretch of one file, with the name and line that `#line` gives it. It displays as `file:line:column`.
#[derive(Clone)]
pub struct Location {
    pub(crate) source: SourceFile,
    pub(crate) range: Range<usize>,
    /// The file name of the last `#line` that gave one.
    pub(crate) renamed: Option<Arc<str>>,
    pub(crate) line: u32,
    pub(crate) source_number: u32,
}

impl Location {
    /// The name of the file or source string, or the name that `#line` gave it.
    pub fn file(&self) -> &str {
        self.renamed.as_deref().unwrap_or_else(|| self.string().1)
    }

    /// Whether [`Location::file`] is a name that `#line` gave.
    pub fn is_renamed(&self) -> bool {
        self.renamed.is_some()
    }

    /// The line, counted from 1 and following `#line`.
    pub fn line(&self) -> u32 {
        self.line
    }

    /// The column in characters, counted from 1.
    pub fn column(&self) -> u32 {
        self.column_in(ColumnUnit::Chars)
    }

    /// The column in `unit`, counted from 1.
    pub fn column_in(&self, unit: ColumnUnit) -> u32 {
        self.source.column_from(self.string().0, self.range.start, unit)
    }

    /// The number of the source string, following `#line`.
    pub fn source_number(&self) -> u32 {
        self.source_number
    }

    /// The file that holds the text. Ask it for the true line, whatever `#line` says.
    pub fn source(&self) -> &SourceFile {
        &self.source
    }

    /// The offsets in the text of [`Location::source`].
    pub fn range(&self) -> Range<usize> {
        self.range.clone()
    }

    /// The empty location where this one ends.
    #[must_use]
    pub fn end(&self) -> Location {
        let lines = self.source.line(self.range.end) - self.source.line(self.range.start);
        Location {
            range: self.range.end..self.range.end,
            line: self.line.saturating_add(lines),
            ..self.clone()
        }
    }

    fn string(&self) -> (usize, &str) {
        self.source.string(self.source.string_at(self.range.start))
    }
}

impl PartialEq for Location {
    fn eq(&self, other: &Location) -> bool {
        (self.file(), self.line, &self.range) == (other.file(), other.line, &other.range)
    }
}

impl Eq for Location {}

impl fmt::Display for Location {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}:{}", printable(self.file()), self.line, self.column())
    }
}

impl fmt::Debug for Location {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

#[cfg(feature = "serde")]
impl serde::Serialize for Location {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        use serde::ser::SerializeStruct;

        let end = self.end();
        let mut fields = serializer.serialize_struct("Location", 7)?;
        fields.serialize_field("file", self.file())?;
        fields.serialize_field("line", &self.line)?;
        fields.serialize_field("column", &self.column())?;
        fields.serialize_field("end_line", &end.line)?;
        fields.serialize_field("end_column", &end.column())?;
        fields.serialize_field("start", &self.range.start)?;
        fields.serialize_field("end", &self.range.end)?;
        fields.end()
    }
}
