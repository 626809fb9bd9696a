//! The one space of positions in which the files and macro expansions of a run lie.

use std::ops::{Index, Range};
use std::sync::Arc;

use crate::expansion::Expansions;
use crate::span::VIRTUAL;
use crate::{Arena, Expansion, ExpansionId, Location, SourceFile, Span};

crate::arena_id! {
    /// Names one inclusion of a file in a [`SourceMap`]. A file that is read twice has two.
    pub struct FileId;
}

impl FileId {
    /// The file that the run started with.
    pub const MAIN: FileId = FileId::from_index(0);
}

/// A stretch of the text of one file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct FileRange {
    /// The file.
    pub file: FileId,
    /// The offset of the first byte.
    pub start: u32,
    /// The offset after the last byte.
    pub end: u32,
}

impl FileRange {
    /// The offsets, ready to index the file's text.
    pub fn range(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }
}

/// A key that sorts spans in the order in which the preprocessor came to their starts. Spans without source come last.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct SourceOrder(Vec<u32>);

/// The effect of one `#line`.
#[doc(hidden)]
#[derive(Clone, Debug)]
pub struct LineMark {
    /// The start of the first line that it applies to.
    pub offset: u32,
    pub line: u32,
    pub source_number: Option<u32>,
    pub name: Option<Arc<str>>,
}

#[derive(Clone, Debug)]
struct Inclusion {
    file: SourceFile,
    base: u32,
    included_at: Span,
    line_marks: Vec<LineMark>,
}

/// Gives the spans of one run their meaning: its files, how they were included, its macro calls and its `#line`s.
///
/// Spans that do not belong to the map give `None`, as [`Span::NONE`] does.
///
/// ```
/// # mod glsl_front { pub use glsl_front_source as source; }
/// use glsl_front::source::{SourceFile, SourceMap, Span};
///
/// let sources = SourceMap::new(SourceFile::new("a.frag", "int i;\nfloat x;"));
/// assert_eq!(sources.text(Span::new(7, 12)), Some("float"));
/// assert_eq!(sources.location(Span::new(7, 12)).unwrap().to_string(), "a.frag:2:1");
/// ```
#[derive(Clone, Debug, Default)]
pub struct SourceMap {
    files: Arena<FileId, Inclusion>,
    expansions: Expansions,
}

impl SourceMap {
    /// A map of one file, in which positions are byte offsets. `SourceMap::default()` has no file at all.
    pub fn new(main: SourceFile) -> SourceMap {
        let mut map = SourceMap::default();
        map.files.alloc(Inclusion {
            file: main,
            base: 0,
            included_at: Span::NONE,
            line_marks: Vec::new(),
        });
        map
    }

    /// The file with this id. Indexing the map does the same and panics if there is none.
    pub fn file(&self, id: FileId) -> Option<&SourceFile> {
        self.files.get(id).map(|inclusion| &inclusion.file)
    }

    /// Every inclusion of a file, the main file first.
    pub fn files(&self) -> impl ExactSizeIterator<Item = (FileId, &SourceFile)> {
        self.files.iter().map(|(id, inclusion)| (id, &inclusion.file))
    }

    /// The directive that brought the file in.
    pub fn included_at(&self, file: FileId) -> Option<Span> {
        Some(self.files.get(file)?.included_at).filter(|span| !span.is_none())
    }

    /// The directives through which `span` was included, innermost first.
    pub fn include_chain(&self, span: Span) -> impl Iterator<Item = Span> {
        let parent = |span: Span| self.included_at(self.file_range(span)?.file);
        std::iter::successors(parent(span), move |&span| parent(span))
    }

    /// The macro calls that the first token of `span` went through, from the last that handled it; at most 2,048.
    pub fn macro_chain(&self, span: Span) -> impl Iterator<Item = Expansion> {
        self.expansions.trace(span.start).map(|(id, _)| self.expansions.calls[id])
    }

    /// The span of these offsets in a file.
    pub fn span(&self, file: FileId, range: Range<usize>) -> Span {
        match self.files.get(file) {
            Some(inclusion)
                if range.start <= range.end && range.end <= inclusion.file.text().len() =>
            {
                Span::new(inclusion.base + range.start as u32, inclusion.base + range.end as u32)
            }
            _ => Span::NONE,
        }
    }

    /// The place to tell a user about: under `#line`, and for what a macro made, the outermost call.
    pub fn location(&self, span: Span) -> Option<Location> {
        let written = self.expansions.outermost(span);
        let whole = self.in_one_file(written)?;
        let first = self.position(written.start)?;
        // A span that runs out of an included file is still reported where it starts.
        self.locate(if whole.file == first.file { whole } else { first })
    }

    /// The text of one file that stands for `span`.
    ///
    /// For what a macro made this is the outermost call, or a part of it if all of the span comes from one use of one
    /// argument. An end that lies in another file is replaced by the directive that included it.
    pub fn file_range(&self, span: Span) -> Option<FileRange> {
        self.in_one_file(self.expansions.written(span))
    }

    /// Where the characters of `span` stand: for a token that a macro made, in the definition or in the argument.
    ///
    /// A token made by `##` or `#` is spelt by the operator with its operands.
    pub fn spelling(&self, span: Span) -> Option<FileRange> {
        self.in_one_file(self.expansions.spelling(span))
    }

    /// The text of [`SourceMap::file_range`].
    pub fn text(&self, span: Span) -> Option<&str> {
        let range = self.file_range(span)?;
        self[range.file].text().get(range.range())
    }

    /// The name, line and column of `range`, under `#line`.
    pub fn locate(&self, range: FileRange) -> Option<Location> {
        let Inclusion { file, line_marks, .. } = self.files.get(range.file)?;
        let offset = range.start as usize;
        let string = file.string_at(offset);
        let string_start = file.string(string).0;
        let mark =
            line_marks[..line_marks.partition_point(|mark| mark.offset <= range.start)].last();
        // A `#line` that ends its source string has no effect on the lines of the next.
        let own_mark = mark.filter(|mark| mark.offset as usize > string_start);
        let (origin, first_line) =
            own_mark.map_or((string_start, 1), |mark| (mark.offset as usize, mark.line));
        let renumbered = mark.and_then(|mark| {
            let strings_since = string - file.string_at((mark.offset as usize).saturating_sub(1));
            Some(mark.source_number?.saturating_add(strings_since as u32))
        });
        Some(Location {
            source: file.clone(),
            range: file.text().floor_char_boundary(offset)
                ..file.text().ceil_char_boundary(range.end as usize),
            renamed: own_mark.and_then(|mark| mark.name.clone()),
            line: first_line.saturating_add(file.line(offset) - file.line(origin)),
            source_number: renumbered.unwrap_or(string as u32),
        })
    }

    /// A key to sort spans by.
    pub fn order(&self, span: Span) -> SourceOrder {
        let Some(range) = self.position(self.expansions.outermost(span).start) else {
            return SourceOrder(vec![u32::MAX]);
        };
        let mut path: Vec<u32> = self.ancestors(range).map(|range| range.start).collect();
        // The caller's defines and the prelude are included by nothing, and come before the main file.
        let root = self.ancestors(range).last().map_or(0, |root| root.file.index() as u32);
        path.push(if root == 0 { u32::MAX - 1 } else { root });
        path.reverse();
        SourceOrder(path)
    }

    fn position(&self, position: u32) -> Option<FileRange> {
        let index = self
            .files
            .as_slice()
            .partition_point(|inclusion| inclusion.base <= position)
            .checked_sub(1)?;
        let file = FileId::from_index(index);
        let offset = position - self.files[file].base;
        (offset as usize <= self[file].text().len()).then_some(FileRange {
            file,
            start: offset,
            end: offset,
        })
    }

    /// `range`, then each directive through which it was included.
    fn ancestors(&self, range: FileRange) -> impl Iterator<Item = FileRange> {
        std::iter::successors(Some(range), |range| self.parent(range.file))
    }

    fn parent(&self, file: FileId) -> Option<FileRange> {
        let directive = self.included_at(file)?;
        let start = self.position(directive.start)?;
        Some(FileRange {
            end: start.start + directive.end.saturating_sub(directive.start),
            ..start
        })
    }

    fn in_one_file(&self, span: Span) -> Option<FileRange> {
        let start = self.position(span.start)?;
        let (mut first, mut last) = (start, self.position(span.end)?);
        while first.file != last.file {
            // A file has a higher id than the one that included it.
            let deeper = if first.file > last.file { &mut first } else { &mut last };
            let Some(parent) = self.parent(deeper.file) else { return Some(start) };
            *deeper = parent;
        }
        Some(FileRange { end: last.end.max(first.start), ..first })
    }

    pub(crate) fn expansions(&self) -> &Expansions {
        &self.expansions
    }
}

/// How the preprocessor fills the map.
#[doc(hidden)]
impl SourceMap {
    /// Adds an inclusion, unless the positions have run out. `included_at` is written text or [`Span::NONE`].
    pub fn add_file(&mut self, file: SourceFile, included_at: Span) -> Option<FileId> {
        // The position at the end of a file is its own, so the next file starts one further.
        let base = self
            .files
            .values()
            .next_back()
            .map_or(0, |last| last.base as usize + last.file.text().len() + 1);
        let fits = base.checked_add(file.text().len())? < VIRTUAL as usize;
        fits.then(|| {
            self.files.alloc(Inclusion {
                file,
                base: base as u32,
                included_at,
                line_marks: Vec::new(),
            })
        })
    }

    /// The position of the file's first byte.
    pub fn base(&self, file: FileId) -> u32 {
        self.files[file].base
    }

    /// Records a `#line`. What it leaves out carries on from the one before.
    pub fn add_line_mark(&mut self, file: FileId, mut mark: LineMark) {
        // Every diagnostic below the directive repeats the name.
        mark.name = mark.name.map(|name| crate::clipped(name).into());
        let directive = mark.offset.saturating_sub(1);
        if let Some(before) = self.locate(FileRange { file, start: directive, end: directive }) {
            if mark.source_number.is_none() {
                mark.name = mark.name.or(before.renamed);
            }
            mark.source_number = mark.source_number.or(Some(before.source_number));
            self.files[file].line_marks.push(mark);
        }
    }

    /// [`SourceMap::spelling`] of one token, as a span.
    #[inline]
    pub fn spelling_span(&self, token: Span) -> Span {
        self.expansions.spelling(token)
    }

    #[inline]
    pub fn add_expansion(&mut self, call: Span, definition: Span) -> ExpansionId {
        self.expansions.add_call(call, definition)
    }

    /// The tokens added from now on come from the body of `expansion`, or from one use of one of its arguments.
    #[inline]
    pub fn start_run(&mut self, expansion: ExpansionId, is_argument: bool) {
        self.expansions.start_run(expansion, is_argument);
    }

    /// Gives a virtual position to a token that had the span `origin`.
    #[inline]
    pub fn add_expanded_token(&mut self, origin: Span) -> Span {
        self.expansions.add_token(origin)
    }
}

impl Index<FileId> for SourceMap {
    type Output = SourceFile;

    fn index(&self, id: FileId) -> &SourceFile {
        &self.files[id].file
    }
}
