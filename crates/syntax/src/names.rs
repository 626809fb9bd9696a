//! Where the name of each symbol is written, sorted by place and by symbol.

use std::borrow::Cow;

use glsl_front_scanner::Scanner;
use glsl_front_source::{FileId, FileRange, SourceMap, Span};
use glsl_front_symbols::{ReferenceKind, SymbolId, SymbolTable};

/// One place where the name of a symbol is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Occurrence {
    /// What the name means.
    pub symbol: SymbolId,
    /// The name: in the text, in a macro's argument or in its body. For a pasted name, the call.
    pub range: FileRange,
    /// Whether the symbol is declared here, for the first time or again.
    pub is_declaration: bool,
    /// Whether `##` made the name, so that it is written nowhere as a whole.
    pub is_pasted: bool,
}

impl Occurrence {
    fn new(symbol: SymbolId, name: &str, span: Span, sources: &SourceMap) -> Option<Occurrence> {
        let spelling = sources.spelling(span)?;
        /// Line continuations may lengthen a name by this much. Longer text is not searched for each use.
        const SLACK: usize = 1024;
        let text = sources[spelling.file].text().get(spelling.range())?;
        let is_pasted = text.len() > name.len() + SLACK || word(text) != name;
        let range = if is_pasted { sources.file_range(span)? } else { spelling };
        Some(Occurrence { symbol, range, is_declaration: false, is_pasted })
    }

    fn place(&self) -> (FileId, usize) {
        (self.range.file, self.range.start as usize)
    }
}

/// The text of a token without its line continuations.
pub(crate) fn word(text: &str) -> Cow<'_, str> {
    if text.contains('\\') { Scanner::join_lines(text).into() } else { text.into() }
}

#[derive(Debug)]
pub(crate) struct Names {
    by_symbol: Vec<Occurrence>,
    /// Without the pasted names, so two entries have the same range or do not overlap.
    by_place: Vec<Occurrence>,
    declarations: Vec<Option<FileRange>>,
}

impl Names {
    pub(crate) fn new(symbols: &SymbolTable, sources: &SourceMap) -> Names {
        let (mut by_symbol, mut declarations) = (Vec::new(), Vec::new());
        let mut add = |id: SymbolId, span, is_declaration| {
            let found = Occurrence::new(id, &symbols[id].name, span, sources)?;
            by_symbol.push(Occurrence { is_declaration, ..found });
            Some(found.range)
        };
        declarations.extend(symbols.iter().map(|(id, symbol)| add(id, symbol.span, true)));
        for reference in symbols.references() {
            add(reference.symbol, reference.span, reference.kind == ReferenceKind::Redeclaration);
        }
        // The sort is stable, so a declaration is the one that stays of the uses of one argument.
        by_symbol.sort_by_key(|found| (found.symbol, found.place()));
        by_symbol.dedup_by_key(|found| (found.symbol, found.place()));

        let mut by_place: Vec<_> = by_symbol.iter().filter(|one| !one.is_pasted).copied().collect();
        by_place.sort_by_key(Occurrence::place);
        Names { by_symbol, by_place, declarations }
    }

    pub(crate) fn declaration(&self, symbol: SymbolId) -> Option<FileRange> {
        *self.declarations.get(symbol.index())?
    }

    pub(crate) fn of(&self, symbol: SymbolId) -> &[Occurrence] {
        equal_range(&self.by_symbol, symbol, |found| found.symbol)
    }

    /// The meanings of the name that starts at `offset`.
    pub(crate) fn starting_at(&self, file: FileId, offset: usize) -> &[Occurrence] {
        equal_range(&self.by_place, (file, offset), Occurrence::place)
    }

    /// The meanings of the name that holds or ends at `offset`.
    pub(crate) fn at(&self, file: FileId, offset: usize) -> &[Occurrence] {
        let before = self.by_place.partition_point(|found| found.place() <= (file, offset));
        match self.by_place[..before].last() {
            Some(last) if last.range.file == file && offset <= last.range.end as usize => {
                self.starting_at(file, last.range.start as usize)
            }
            _ => &[],
        }
    }
}

fn equal_range<T, K: Ord>(sorted: &[T], wanted: K, key: impl Fn(&T) -> K) -> &[T] {
    let rest = &sorted[sorted.partition_point(|item| key(item) < wanted)..];
    &rest[..rest.partition_point(|item| key(item) == wanted)]
}
