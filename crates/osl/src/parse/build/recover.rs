//! What the grammar's rules of recovery call: it reports syntax errors and stands in for skipped text.

use glsl_front_source::{Limit, Span};
use lalrpop_util::ParseError;

use super::{Block, Builder, Error, ParamHead};
use crate::ast::{DeclKind, Declarator, Metadatum, Parameter, StmtKind};
use crate::parse::message::Fault;
use crate::parse::params::{BrokenList, detour_to_parameters};
use crate::parse::terminal::Terminal;
use crate::parse::token::Tok;

/// What recovery has skipped in a list of parameters.
pub(crate) struct Gap {
    pub(crate) end: u32,
    /// Whether only a separator was missing or wrong, so that what stands before is whole.
    is_separator: bool,
}

impl Builder<'_> {
    pub(crate) fn syntax_error(&mut self, error: Error) -> Result<(), Error> {
        let (ParseError::UnrecognizedToken { expected, .. }
        | ParseError::UnrecognizedEof { expected, .. }) = error
        else {
            return Err(error);
        };
        let is_top_level = self.open_blocks == 0;
        let fault = Fault {
            tokens: self.tokens,
            sources: self.sources,
            at: self.feed.lookahead(),
            expected: expected.iter().filter_map(|name| Terminal::named(name)).collect(),
            is_top_level,
        };
        // A `}` too many leaves the rest of a function at the top level, and a skipped `if` leaves its `else`.
        let is_after_skipped_item =
            self.ast.items.last().is_some_and(|&last| self.ast[last].kind == DeclKind::Error);
        let is_consequence = self.syntax_errors > 0
            && ((is_top_level && is_after_skipped_item) || fault.found() == Some(Tok::Else));
        if !is_consequence {
            self.reporter.report_once_per_spelling(fault.diagnostic(), self.sources);
        }
        self.syntax_errors += 1;
        self.check_limit(Limit::Diagnostics, self.syntax_errors, fault.span())
    }

    pub(crate) fn skip_early_metadata(&mut self) {
        self.feed.take(detour_to_parameters(self.tokens, self.feed.lookahead()));
        self.depth = 0;
    }

    pub(crate) fn skip_parameter(&mut self) -> Gap {
        let (tokens, fault) = (self.tokens, self.feed.lookahead());
        let list = self.broken_list.get_or_insert_with(|| BrokenList::new(tokens, fault));
        let detour = list.detour(tokens, fault, self.open_blocks == 0);
        self.feed.take(detour);
        self.depth = self.parameters_depth;
        // A `,` or `)` that the text has is no part of the parameter.
        let is_written = detour.to > fault && tokens.get(detour.to - 1) == Some(detour.supplied);
        Gap {
            end: tokens.end_before(detour.to - usize::from(is_written)),
            is_separator: detour.to == fault
                || (detour.to <= fault + 2 && tokens.get(fault) == Some(Tok::Semicolon)),
        }
    }

    /// Drops a default or a bare name that may be only the start of what was meant: checking that
    /// would mislead.
    pub(crate) fn parameter_before_gap(
        head: ParamHead,
        mut declarator: Declarator,
        metadata: Option<Vec<Metadatum>>,
        gap: Gap,
    ) -> Option<Parameter> {
        if metadata.is_none() && !gap.is_separator {
            let default = declarator.initializer.take();
            if default.is_none() && declarator.array.is_none() {
                return None;
            }
        }
        Some(Self::parameter(head, declarator, metadata, gap.end))
    }

    pub(crate) fn skipped_statement(&mut self, block: Block, start: u32, end: u32) -> Block {
        self.depth = block.depth;
        block.with(self.stmt(start, StmtKind::Error, end))
    }

    pub(crate) fn skipped_item(&mut self, start: u32, end: u32) {
        self.depth = 0;
        self.item((DeclKind::Error, Span::new(start, end)));
    }
}
