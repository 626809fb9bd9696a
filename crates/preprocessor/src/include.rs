//! `#include`, and the stack of files that are being read.

use std::path::PathBuf;

use glsl_front_scanner::{Scanner, TokenKind};
use glsl_front_source::hash::{HashMap, HashSet};
use glsl_front_source::{BinaryFormat, Diagnostic, FileId, Limit, SourceFile, Span, shortened};

use crate::dispatch::{Line, Outcome};
use crate::lexeme::Scanned;
use crate::reader::Reader;
use crate::rescan::ScanMark;
use crate::{
    Dialect, Include, IncludeError, IncludeRequest, IncludeStyle, Preprocessor, Token, codes,
};

/// Positions have 31 bits, whatever the limit says.
const MOST_SOURCE: usize = (1 << 31) - (1 << 24);
/// Reading a known file again counts for one part in so many against the limit on source.
const REREADS: usize = 16;

#[derive(Debug, Default)]
pub(crate) struct Includes {
    /// The files that wait for the current one to end, the main file first.
    pub(crate) outer: Vec<Reader>,
    pub(crate) found: Vec<Include>,
    /// The last inclusion that holds the caller's defines. They are the first after the main file.
    pub(crate) last_defines: Option<FileId>,
    /// The files that have said `#pragma once`.
    pub(crate) once: HashSet<PathBuf>,
    /// When every branch is read: the files that a driver has read for certain.
    certain: HashSet<PathBuf>,
    preludes_entered: usize,
    requests: usize,
    /// The size of the files that were entered.
    bytes: usize,
    /// The size of the files that the resolver gave.
    bytes_fetched: usize,
    first_copies: HashMap<PathBuf, SourceFile>,
}

impl Includes {
    pub(crate) fn holds_defines(&self, file: FileId) -> bool {
        file != FileId::MAIN && Some(file) <= self.last_defines
    }
}

impl<D: Dialect> Preprocessor<'_, D> {
    pub(crate) fn include(&mut self, line: Line<'_>) -> Outcome {
        let first = line.token(0);
        let (name, style, header, next) =
            if let Some((name, header)) = self.written_angled_name(first) {
                let taken = line.rest.partition_point(|token| token.span.start < header.end);
                (name, IncludeStyle::Angled, header, line.token(taken))
            } else {
                let tokens = self.expand_line(line.rest, line.span, false);
                let Some((name, style, taken)) = self.header_name(&tokens) else {
                    return Outcome::Kept;
                };
                (name, style, tokens[0].span.to(tokens[taken - 1].span), tokens[taken])
            };
        self.expect_end(line, next);
        self.include_named(&name, style, header, line.span)
    }

    /// The name in `<...>` as it is written, since it is not made of tokens.
    fn written_angled_name(&self, first: Token) -> Option<(String, Span)> {
        let start = (first.kind == TokenKind::Less)
            .then(|| (first.span.end - self.reader.base) as usize)?;
        let (name, _) =
            self.reader.file.text()[start..self.reader.offset as usize].split_once('>')?;
        Some((
            Scanner::join_lines(name),
            Span::new(first.span.start, first.span.end + name.len() as u32 + 1),
        ))
    }

    /// The name that `tokens` start with, and how many of them it takes. They end in an `End`.
    fn header_name(&mut self, tokens: &[Token]) -> Option<(String, IncludeStyle, usize)> {
        let taken = match tokens[0].kind {
            TokenKind::String => Some(1),
            TokenKind::Less => tokens
                .iter()
                .position(|token| token.kind == TokenKind::Greater)
                .map(|last| last + 1),
            _ => None,
        };
        let Some(taken) = taken else {
            self.malformed("`\"name\"` or `<name>`", tokens[0]);
            return None;
        };
        let words = self.make_directive("include", Span::NONE, &tokens[..taken]);
        words.header().map(|(name, style)| (name.to_owned(), style, taken))
    }

    pub(crate) fn has_include(&mut self, operand: &[Token], span: Span) -> Option<bool> {
        let tokens = match operand.first() {
            Some(first) if first.kind == TokenKind::Less => [operand, &[Token::END]].concat(),
            _ => self.expand_line(operand, span, false),
        };
        let (name, style, _) = self.header_name(&tokens)?;
        Some(self.resolve(&name, style, span)?.is_ok())
    }

    /// Asks the resolver, unless the limit on includes is reached.
    fn resolve(
        &mut self,
        name: &str,
        style: IncludeStyle,
        span: Span,
    ) -> Option<Result<SourceFile, IncludeError>> {
        self.count_include(span)?;
        let outer: Vec<_> = self.includes.outer.iter().map(|reader| &reader.file).collect();
        let mut request = IncludeRequest::new(name, style, &self.reader.file)
            .with_size_limit(self.reporter.limits().source_size());
        request.outer_includers = &outer;
        match self.options.resolver.as_ref().map(|resolver| resolver.resolve(&request)) {
            Some(Ok(file)) => self.first_copy(file, span).map(Ok),
            Some(Err(error)) => Some(Err(error)),
            None => Some(Err(IncludeError::NotFound)),
        }
    }

    /// The copy of `file` that this run got first, so that it is kept and scanned once, whatever the resolver does.
    fn first_copy(&mut self, file: SourceFile, span: Span) -> Option<SourceFile> {
        let first = self.includes.first_copies.get(file.identity());
        if first.is_some_and(|first| first.ptr_eq(&file)) {
            return Some(file);
        }
        let first = first.filter(|first| first.text() == file.text()).cloned();
        // A guarded file adds nothing to the source, but the time to read it under ever new names needs a bound too.
        self.includes.bytes_fetched +=
            file.text().len() / if first.is_some() { REREADS } else { 1 };
        if self.includes.bytes_fetched > self.reporter.limits().source_size() {
            self.limit_exceeded(Limit::SourceSize, span);
            return None;
        }
        first.or_else(|| {
            self.includes.first_copies.insert(file.identity().to_owned(), file.clone());
            Some(file)
        })
    }

    fn count_include(&mut self, span: Span) -> Option<()> {
        self.includes.requests += 1;
        if self.includes.requests > self.reporter.limits().include_count() {
            self.limit_exceeded(Limit::IncludeCount, span);
        }
        (!self.reporter.is_aborted()).then_some(())
    }

    pub(crate) fn include_named(
        &mut self,
        name: &str,
        style: IncludeStyle,
        header: Span,
        directive: Span,
    ) -> Outcome {
        let error = match self.resolve(name, style, header) {
            None => return Outcome::Removed,
            Some(Ok(file)) => return self.include_found(file, header, directive),
            Some(Err(error)) => error,
        };
        let diagnostic = Diagnostic::new(
            codes::INCLUDE_FAILED,
            header,
            format!("cannot include `{}`: {error}", shortened(name)),
        );
        self.fail(match error {
            IncludeError::NotFound if self.options.resolver.is_none() => diagnostic
                .with_help("no file is read unless an include folder or a resolver is given"),
            IncludeError::NotFound if style == IncludeStyle::Angled => diagnostic
                .with_help("a name in `<...>` is not looked for beside the including file"),
            _ => diagnostic,
        })
    }

    /// Includes a file that a hook has supplied.
    pub(crate) fn include_file(
        &mut self,
        file: SourceFile,
        header: Span,
        directive: Span,
    ) -> Outcome {
        self.count_include(header)
            .map_or(Outcome::Removed, |()| self.include_found(file, header, directive))
    }

    fn include_found(&mut self, file: SourceFile, header: Span, directive: Span) -> Outcome {
        let index = self.includes.found.len();
        self.includes.found.push(Include { header, file: file.clone(), inclusion: None });
        let open_at = self.readers().rposition(|reader| reader.file.identity() == file.identity());
        if self.is_needless(&file, open_at.is_some()) {
            return Outcome::Removed;
        }
        let is_too_deep = self.includes.outer.len() >= self.reporter.limits().include_depth();
        if let Some(open_at) = open_at.filter(|&open_at| is_too_deep || self.is_endless(open_at)) {
            let names: Vec<_> = self
                .readers()
                .skip(open_at)
                .map(|reader| reader.file.name())
                .chain([file.name()])
                .collect();
            let diagnostic = Diagnostic::new(
                codes::INCLUDE_CYCLE,
                header,
                format!("include cycle: {}", names.join(" -> ")),
            )
            .with_help("add an include guard or `#pragma once`");
            if !is_too_deep {
                return self.fail(diagnostic);
            }
            let note =
                format!("the `include_depth` limit is {}", self.reporter.limits().include_depth());
            self.reporter.fatal(diagnostic.with_note(note), &self.sources);
        } else if is_too_deep {
            self.limit_exceeded(Limit::IncludeDepth, header);
        } else {
            self.includes.found[index].inclusion = self.enter(file, directive);
        }
        Outcome::Removed
    }

    /// The files that are being read, from the main file to the current one.
    fn readers(&self) -> impl DoubleEndedIterator<Item = &Reader> + ExactSizeIterator {
        (0..self.includes.outer.len() + 1)
            .map(|index| self.includes.outer.get(index).unwrap_or(&self.reader))
    }

    /// Whether `#pragma once` or an include guard would leave nothing of `file`.
    fn is_needless(&mut self, file: &SourceFile, is_open: bool) -> bool {
        let is_fit = file.text().len() <= self.reporter.limits().source_size().min(MOST_SOURCE);
        let guard = if is_fit { Scanned::of(file, self.rules).guard } else { None };
        let guard = guard.map(|name| self.names.intern(&name.text(file.text())));
        let is_spent = self.includes.once.contains(file.identity())
            || guard.and_then(|name| self.lookup(name)).is_some();
        if !self.conditionals.reads_every_branch {
            return is_spent;
        }
        let was_read = is_open || self.includes.certain.contains(file.identity());
        if !self.conditionals.is_undecided() {
            self.includes.certain.insert(file.identity().to_owned());
        }
        is_spent && was_read
    }

    /// Whether reading the open file at `open_at` once more is sure to lead here again.
    ///
    /// A file may well include itself, if macros end the recursion. They cannot if none has changed on the way, or if
    /// no conditional lies on it.
    fn is_endless(&self, open_at: usize) -> bool {
        let Some(first) = self.readers().nth(open_at) else { return false };
        let is_unconditional = first.outer_conditionals == self.conditionals.depth();
        let has_once = self
            .readers()
            .skip(open_at)
            .any(|reader| self.includes.once.contains(reader.file.identity()));
        !has_once && (is_unconditional || first.macro_changes == self.macros.changes)
    }

    pub(crate) fn mark_once(&mut self) {
        self.includes.once.insert(self.reader.file.identity().to_owned());
    }

    /// Counts `file` against the limit on source, and tells whether it is fit to be read.
    pub(crate) fn admit(&mut self, file: &SourceFile, span: Span) -> bool {
        self.includes.bytes = self.includes.bytes.saturating_add(file.text().len());
        if let Some(format) = file.binary_format() {
            let what = if format == BinaryFormat::SpirV {
                "a compiled SPIR-V module"
            } else {
                "a binary file"
            };
            let message = format!("`{}` is {what}, not source text", file.name());
            self.reporter.fatal(Diagnostic::new(codes::BINARY_FILE, span, message), &self.sources);
        } else if self.includes.bytes > self.reporter.limits().source_size().min(MOST_SOURCE) {
            self.limit_exceeded(Limit::SourceSize, span);
        }
        !self.reporter.is_aborted()
    }

    /// Goes on in `file`, until it ends.
    pub(crate) fn enter(&mut self, file: SourceFile, directive: Span) -> Option<FileId> {
        if !self.admit(&file, directive) {
            return None;
        }
        let Some(id) = self.sources.add_file(file.clone(), directive) else {
            self.limit_exceeded(Limit::SourceSize, directive);
            return None;
        };
        let mut reader = Reader::shared(id, file, self.sources.base(id), self.rules);
        if !self.rules.line_continuation {
            self.scan_marks.push(ScanMark { position: reader.base, continues_comments: false });
        }
        (reader.outer_conditionals, reader.macro_changes) =
            (self.conditionals.depth(), self.macros.changes);
        self.includes.outer.push(std::mem::replace(&mut self.reader, reader));
        Some(id)
    }

    /// Goes back to the file that included the current one.
    pub(crate) fn leave(&mut self) {
        self.close_conditionals();
        if let Some(outer) = self.includes.outer.pop() {
            self.reader = outer;
        }
    }

    /// Enters the next prelude, if the main file is current and there is one left.
    pub(crate) fn enter_prelude(&mut self) {
        if let Some(prelude) = self.options.preludes.get(self.includes.preludes_entered)
            && self.includes.outer.is_empty()
        {
            self.includes.preludes_entered += 1;
            self.enter(prelude.clone(), Span::NONE);
        }
    }
}
