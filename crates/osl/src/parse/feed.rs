//! Hands the tokens to the parser one by one, and lets recovery choose the next.

use std::cell::Cell;

use super::input::Tokens;
use super::token::Tok;

/// A token that is not in the text, and the index of the one to go on with after it.
#[derive(Clone, Copy)]
pub(super) struct Detour {
    pub(super) supplied: Tok,
    pub(super) to: usize,
}

/// The parser reads it while the builder steers it, so it changes behind a shared reference.
pub(super) struct Feed<'a> {
    tokens: &'a Tokens,
    next: Cell<usize>,
    supplied: Cell<Option<Tok>>,
}

impl<'a> Feed<'a> {
    pub(super) fn new(tokens: &'a Tokens) -> Self {
        Self { tokens, next: Cell::new(0), supplied: Cell::new(None) }
    }

    /// The next terminal, between its start and its end.
    pub(super) fn next(&self) -> Option<(u32, Tok, u32)> {
        let next = self.next.get();
        if let Some(tok) = self.supplied.take() {
            let end = self.tokens.end_before(next);
            return Some((end, tok, end));
        }
        self.next.set(next + 1);
        self.tokens.all.get(next).map(|&(tok, span)| (span.start, tok, span.end))
    }

    /// The index of the token that the parser looks at.
    pub(super) fn lookahead(&self) -> usize {
        self.next.get() - 1
    }

    /// Takes effect after the token that the parser looks at.
    pub(super) fn take(&self, detour: Detour) {
        self.supplied.set(Some(detour.supplied));
        self.next.set(detour.to);
    }
}
