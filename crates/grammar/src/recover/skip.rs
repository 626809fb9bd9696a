//! Recovery where no single edit helps: closing what is open, or skipping to where it makes sense.

use super::{Recovery, opened_braces, opened_parentheses};
use crate::token::Terminal::*;

/// How many values an error node may replace inside an expression.
const OPERAND_DEPTH: usize = 16;
/// How many tokens an error node may skip inside an expression.
const OPERAND_TOKENS: usize = 64;
/// How far to look for the `}` of statements that have ended up at the top level.
const STRAY_TOKENS: usize = 4096;
/// How many `}` may be supplied before a function.
const MISSING_BRACES: isize = 8;

impl Recovery<'_, '_> {
    /// At the end of the input, closes all that is open.
    pub(super) fn close_all(&mut self) -> usize {
        self.report(self.end_message());
        let last = self.at - 1;
        self.parser.actions.builder.guessed_at = Some(last as u32);
        // Each error node replaces more than the one before. What a closer leads to may need a name,
        // and giving up the same part again would only lead there again.
        let mut ceiling = usize::MAX;
        while ceiling > 1 && !self.accepts(End) {
            let closers = [RightBrace, RightParen, RightBracket, Semicolon, Colon, BadOperand];
            if let Some(closer) = closers.into_iter().find(|&closer| self.accepts(closer)) {
                self.feed(closer, last);
                continue;
            }
            let ends =
                |depth| self.takes(depth, [Error, RightBrace]) || self.takes(depth, [Error, End]);
            ceiling =
                (2..self.parser.depth().min(ceiling)).rev().find(|&depth| ends(depth)).unwrap_or(1);
            self.replace_by_error(ceiling, self.at);
        }
        self.at
    }

    /// At the `{` of a function inside another one that lacks its `}`, closes the outer one.
    pub(super) fn close_function(&mut self) -> Option<usize> {
        if self.terminal(self.at) != LeftBrace || !self.follows_prototype() {
            return None;
        }
        let depth = self.construct_depth();
        let start = self.token_at_depth(depth);
        let missing =
            (1..=(*self.unclosed_braces()).clamp(0, MISSING_BRACES) as usize).find(|&count| {
                let header = self.terminals(start, self.at + 1 - start);
                start >= self.memory.settled_before
                    && self.takes(depth, std::iter::repeat_n(RightBrace, count).chain(header))
            });
        let Some(missing) = missing else {
            self.report(self.nested_function_message(start));
            return Some(self.skip_construct(depth));
        };
        self.parser.rewind(depth);
        self.report(self.missing_message(start, "`}`"));
        (0..missing).for_each(|_| self.feed(RightBrace, start - 1));
        *self.unclosed_braces() -= missing as isize;
        Some(start)
    }

    fn follows_prototype(&self) -> bool {
        // The `)` of `do ... while (...)` is the only other one that just a `;` can follow.
        let is_reduced = self.token_at_depth(self.parser.depth() - 1) < self.at - 1;
        self.terminal(self.at - 1) == RightParen
            && self.accepts(Semicolon)
            && (is_reduced || self.accepts(LeftBracket))
            && !self.accepts(Comma)
            && !self.accepts(Identifier)
    }

    /// Reports the error, and puts an error node in the place of as little as it can.
    pub(super) fn skip(&mut self) -> usize {
        self.report(self.unexpected_message(self.at));
        let depth = self.construct_depth();
        let is_stuck = std::mem::replace(&mut self.memory.skipped_at, self.at) == self.at;
        if !is_stuck && let Some(next) = self.skip_operand(depth) {
            return next;
        }
        self.skip_construct(depth)
    }

    /// Gives up a part of an expression, so that its statement or declaration stays.
    fn skip_operand(&mut self, construct: usize) -> Option<usize> {
        let is_end = |terminal| matches!(terminal, Semicolon | LeftBrace | RightBrace | End);
        let end = self.at + self.terminals(self.at, OPERAND_TOKENS).position(is_end)?;
        let depths = (construct + 1..=self.parser.depth()).rev().take(OPERAND_DEPTH);
        let depths: Vec<_> = depths.filter(|&depth| self.takes(depth, [BadOperand])).collect();
        let (depth, next) = (self.at..=end).find_map(|next| {
            let rest = std::iter::once(BadOperand).chain(self.terminals(next, end + 2 - next));
            Some((*depths.iter().find(|&&depth| self.takes(depth, rest.clone()))?, next))
        })?;
        let first = self.token_at_depth(depth).min(next - 1);
        self.parser.rewind(depth);
        self.feed(BadOperand, first);
        self.parser.stretch_to(next as u32 - 1);
        self.parser.actions.builder.guessed_at = Some(first as u32);
        Some(next)
    }

    /// Gives up the statement, member or declaration that starts at `depth`.
    fn skip_construct(&mut self, depth: usize) -> usize {
        let start = self.token_at_depth(depth);
        let next = if self.terminal(0) == Expression {
            self.tokens().len() - 1
        } else {
            let end = self
                .stray_statements_end(depth, start)
                .unwrap_or_else(|| self.construct_end(start));
            // The parser has to get on, even at a `}` that closes nothing.
            let is_stuck = end == self.at && !self.takes(depth, [Error, self.terminal(end)]);
            end + usize::from(is_stuck)
        };
        self.replace_by_error(depth, next);
        next
    }

    /// Puts an error node in the place of the values above `depth` and the tokens before `next`.
    fn replace_by_error(&mut self, depth: usize, next: usize) {
        let first = self.token_at_depth(depth).min(next - 1);
        self.parser.rewind(depth);
        self.feed(if self.terminal(0) == Expression { BadOperand } else { Error }, first);
        self.parser.stretch_to(next as u32 - 1);
    }

    /// The token after the construct that starts at `start`, by its brackets alone.
    fn construct_end(&self, start: usize) -> usize {
        let is_for = self.terminal(start) == For;
        let (mut braces, mut parentheses, mut is_body) = (0, 0, false);
        for token in start.. {
            let terminal = self.terminal(token);
            if terminal == LeftBrace && braces == 0 {
                is_body = token == start
                    || matches!(self.terminal(token - 1), RightParen | Else)
                    || is_for;
            }
            braces += opened_braces(terminal);
            parentheses += opened_parentheses(terminal);
            let is_last = match terminal {
                End => return token,
                _ if token < self.at => false,
                RightBrace if braces < 0 => return token,
                RightBrace => braces == 0 && (is_body || self.tokens()[token + 1].starts_line),
                Semicolon => braces == 0 && !(is_for && parentheses > 0),
                _ => false,
            };
            if is_last && self.terminal(token + 1) != Else {
                return token + 1;
            }
        }
        start
    }

    /// After a `}` too many, the rest of a function is at the top level. This finds its end.
    fn stray_statements_end(&mut self, depth: usize, start: usize) -> Option<usize> {
        if *self.unclosed_braces() >= 0 || !self.takes(depth, [Error, End]) {
            return None;
        }
        let mut braces = 0;
        let closes = |terminal| {
            braces += opened_braces(terminal);
            braces < 0
        };
        let end = start + self.terminals(start, STRAY_TOKENS).position(closes)? + 1;
        *self.unclosed_braces() += 1;
        (end > self.at).then_some(end)
    }
}
