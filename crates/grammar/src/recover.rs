//! Goes on after a syntax error, so that one slip gives one message. Start at [`Recovery::run`].
//!
//! All tokens are at hand, and the parser can try tokens without taking them. So recovery first
//! looks for the one small edit after which the parse goes furthest ([`repair`]). Only if there is
//! none does it skip text and leave an error node ([`skip`]). The wording is in [`message`].

mod keywords;
mod message;
mod repair;
mod skip;

use std::cell::OnceCell;

use glsl_front_ast::SmolStr;
use glsl_front_source::lr::Parser;
use glsl_front_source::{Diagnostic, Level, Limit};
use glsl_front_symbols::Language;

use self::keywords::Keywords;
use crate::build::Values;
use crate::codes::EMPTY_MEMBER;
use crate::token::{Terminal, Token};

/// An error this few tokens after the last one is taken for its consequence.
const QUIET_TOKENS: usize = 2;
/// How many tokens the qualifiers of a declaration are searched for.
const QUALIFIER_TOKENS: usize = 64;
/// Errors that go unreported cost time too, so this many count as one diagnostic.
const ERRORS_PER_DIAGNOSTIC: usize = 4;
/// No level of nesting takes more values on the parser's stack.
pub(crate) const VALUES_PER_LEVEL: usize = 16;

/// What recovery remembers from one error to the next.
#[derive(Default)]
pub(crate) struct Memory {
    /// The token at which the parse last went on, if there has been an error.
    resumed_at: usize,
    /// Whether the edit at hand is written into the tokens, so that they can be parsed again.
    is_edit_in_tokens: bool,
    /// No token before this one can be parsed again, since an edit or an error node is there.
    settled_before: usize,
    /// The token at which text was last skipped.
    skipped_at: usize,
    /// How many errors there have been, reported or not.
    errors: usize,
    /// How many more `{` than `}` there are, after the edits so far.
    unclosed_braces: Option<isize>,
    /// Keywords that have been reported for standing as names.
    misused_keywords: Vec<SmolStr>,
    keywords: OnceCell<Keywords>,
}

impl Memory {
    pub(crate) fn has_recovered(&self) -> bool {
        self.resumed_at > 0
    }
}

/// The recovery from one error.
pub(crate) struct Recovery<'r, 'a> {
    pub(crate) parser: &'r mut Parser<Values<'a>>,
    pub(crate) language: &'r Language,
    pub(crate) memory: &'r mut Memory,
    /// The token that the parser has refused.
    pub(crate) at: usize,
}

impl Recovery<'_, '_> {
    /// Reports the error and returns the token at which to go on.
    #[cold]
    pub(crate) fn run(mut self) -> usize {
        if self.is_lone_type_name() {
            self.reclassify(Terminal::TypeName);
            return self.at;
        }
        // Warnings must not end the run, and this one needs no search.
        let is_free = self.is_empty_member()
            && self.parser.actions.builder.reporter.level(EMPTY_MEMBER) != Level::Deny;
        if !is_free && let Some(limit) = self.exhausted_limit() {
            self.parser.actions.builder.limit_exceeded(limit, self.at);
            return self.at;
        }
        let next = if self.terminal(self.at) == Terminal::End {
            self.close_all()
        } else if let Some(next) = self.known_slip().or_else(|| self.repair()) {
            next
        } else if self.terminal(self.at) == Terminal::TypeName && self.accepts(Terminal::Identifier)
        {
            // The name is in its place. The error is that another follows it.
            self.reclassify(Terminal::Identifier);
            return self.at;
        } else {
            self.skip()
        };
        self.memory.resumed_at = next;
        if !std::mem::take(&mut self.memory.is_edit_in_tokens) {
            self.memory.settled_before = next;
        }
        next
    }

    /// Supplies the `;` that `layout(...) in` lacks at the end of a line. The grammar would take the
    /// next declaration for more of the same, but no declaration has two storage qualifiers.
    #[cold]
    pub(crate) fn end_defaults(mut self) {
        let is_storage = |token: usize| {
            self.terminal(token) == Terminal::Qualifier
                && matches!(
                    self.text(token),
                    "in" | "out" | "uniform" | "buffer" | "const" | "shared"
                )
        };
        let mut open = 0;
        let is_qualifier = |&token: &usize| {
            let terminal = self.terminal(token);
            open += opened_parentheses(terminal);
            open > 0
                || matches!(
                    terminal,
                    Terminal::RightParen
                        | Terminal::Layout
                        | Terminal::Qualifier
                        | Terminal::PrecisionQualifier
                )
        };
        // `layout(shared)` names no storage.
        let is_in_layout = |token: usize| {
            matches!(self.terminal(token + 1), Terminal::Comma | Terminal::RightParen)
        };
        let mut next_qualifiers = (self.at..self.at + QUALIFIER_TOKENS).take_while(is_qualifier);
        if is_storage(self.at - 1)
            && self.terminal(self.at - 2) == Terminal::RightParen
            && next_qualifiers.any(|token| is_storage(token) && !is_in_layout(token))
            && self.takes(self.parser.depth(), [Terminal::Semicolon, Terminal::End])
        {
            self.report(self.missing_message(self.at, "`;`"));
            self.feed(Terminal::Semicolon, self.at - 1);
            self.memory.resumed_at = self.at;
            self.memory.settled_before = self.at;
        }
    }

    /// Recovers from the slips that have a message of their own.
    fn known_slip(&mut self) -> Option<usize> {
        let terminal = self.terminal(self.at);
        if self.is_empty_member() {
            if self.parser.actions.builder.reporter.wants(EMPTY_MEMBER) {
                self.report(self.empty_member_message());
            }
        } else if terminal.is_assignment()
            && self.takes(self.parser.depth(), [Terminal::Star, self.terminal(self.at + 1)])
        {
            self.report(self.assignment_message());
            self.parser.actions.builder.guessed_at = Some(self.at as u32);
            self.feed(Terminal::Star, self.at);
        } else {
            return self.close_function();
        }
        Some(self.at + 1)
    }

    fn is_empty_member(&self) -> bool {
        self.terminal(self.at) == Terminal::Semicolon && self.accepts(Terminal::Error)
    }

    /// Counts this error, and names the limit that forbids the work of recovering from it.
    fn exhausted_limit(&mut self) -> Option<Limit> {
        let limits = *self.parser.actions.builder.reporter.limits();
        self.memory.errors += 1;
        let open_values = self.parser.depth() - self.construct_depth();
        if open_values / VALUES_PER_LEVEL > limits.nesting() {
            Some(Limit::Nesting)
        } else if self.memory.errors / ERRORS_PER_DIAGNOSTIC > limits.diagnostics() {
            Some(Limit::Diagnostics)
        } else {
            None
        }
    }

    /// Whether this is `S;` at the top level: no error, but nothing shows `S` to be a type.
    fn is_lone_type_name(&self) -> bool {
        self.terminal(self.at) == Terminal::Identifier
            && self.terminal(self.at + 1) == Terminal::Semicolon
            && !self.accepts(Terminal::Identifier)
            && self.takes(
                self.parser.depth(),
                [Terminal::TypeName, Terminal::Semicolon, Terminal::End],
            )
    }

    fn tokens(&self) -> &[Token] {
        &self.parser.actions.builder.input.tokens
    }

    fn reclassify(&mut self, terminal: Terminal) {
        self.parser.actions.builder.input.tokens[self.at].terminal = terminal;
    }

    fn text(&self, token: usize) -> &str {
        self.parser.actions.builder.input.text(token)
    }

    fn terminal(&self, token: usize) -> Terminal {
        self.tokens().get(token).map_or(Terminal::End, |token| token.terminal)
    }

    /// The terminals of up to `count` tokens from `first` on.
    fn terminals(&self, first: usize, count: usize) -> impl Iterator<Item = Terminal> + Clone {
        self.tokens().iter().skip(first).take(count).map(|token| token.terminal)
    }

    fn reach(&self, depth: usize, terminals: impl IntoIterator<Item = Terminal>) -> usize {
        self.parser.reach(depth, terminals.into_iter().map(|terminal| terminal as u8))
    }

    /// Whether the parser would take all of `terminals` after a rewind to `depth`.
    fn takes(
        &self,
        depth: usize,
        terminals: impl IntoIterator<Item = Terminal, IntoIter: Clone>,
    ) -> bool {
        let terminals = terminals.into_iter();
        self.reach(depth, terminals.clone()) == terminals.count()
    }

    fn accepts(&self, terminal: Terminal) -> bool {
        self.takes(self.parser.depth(), [terminal])
    }

    /// The depth at which the innermost statement, member or declaration starts. In an expression
    /// fragment there is none, and this is the depth of its first token.
    fn construct_depth(&self) -> usize {
        (2..=self.parser.depth())
            .rev()
            .find(|&depth| self.takes(depth, [Terminal::Error]))
            .unwrap_or(1)
    }

    /// The token that the parser would need next after a rewind to `depth`.
    fn token_at_depth(&self, depth: usize) -> usize {
        self.parser.first_token_above(depth).map_or(self.at, |token| token as usize)
    }

    /// Feeds a terminal that has been tried, for the token numbered `token`.
    #[inline(never)]
    fn feed(&mut self, terminal: Terminal, token: usize) {
        self.parser.feed(terminal as u8, token as u32);
    }

    fn unclosed_braces(&mut self) -> &mut isize {
        let tokens = &self.parser.actions.builder.input.tokens;
        self.memory
            .unclosed_braces
            .get_or_insert_with(|| tokens.iter().map(|token| opened_braces(token.terminal)).sum())
    }

    /// Reports the error, unless it follows from one that has been reported.
    fn report(&mut self, diagnostic: Diagnostic) {
        let builder = &mut self.parser.actions.builder;
        let near = &builder.input.tokens[self.at.saturating_sub(QUIET_TOKENS)..=self.at];
        let follows_error =
            self.memory.has_recovered() && self.at < self.memory.resumed_at + QUIET_TOKENS;
        // What came before may have been only a warning, which must not hide an error.
        let is_consequence = builder.reporter.has_errors()
            && (follows_error || near.iter().any(|token| token.has_error));
        if !is_consequence {
            builder.report(diagnostic);
        }
    }
}

fn opened_braces(terminal: Terminal) -> isize {
    isize::from(terminal == Terminal::LeftBrace) - isize::from(terminal == Terminal::RightBrace)
}

fn opened_brackets(terminal: Terminal) -> isize {
    isize::from(terminal == Terminal::LeftBracket) - isize::from(terminal == Terminal::RightBracket)
}

fn opened_parentheses(terminal: Terminal) -> isize {
    isize::from(terminal == Terminal::LeftParen) - isize::from(terminal == Terminal::RightParen)
}
