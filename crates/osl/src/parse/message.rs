//! Puts a syntax error into plain words.

use glsl_front_source::{Diagnostic, SourceMap, Span};

use super::input::Tokens;
use super::terminal::Terminal;
use super::token::Tok;
use crate::codes;

/// A token for which the grammar has no place.
pub(super) struct Fault<'a> {
    pub(super) tokens: &'a Tokens,
    pub(super) sources: &'a SourceMap,
    /// The token's index, which is past the written ones at the end of the file.
    pub(super) at: usize,
    /// The terminals that could stand there.
    pub(super) expected: Vec<Terminal>,
    pub(super) is_top_level: bool,
}

/// The terminals that a message may ask for, the likeliest first, with their words.
const WORDS: [(Terminal, &str); 17] = [
    (Terminal::Type, "a type"),
    (Terminal::Name, "a name"),
    (Terminal::Int, "an integer literal"),
    (Terminal::Semicolon, "`;`"),
    (Terminal::ForSemicolon, "`;`"),
    (Terminal::Comma, "`,`"),
    (Terminal::CloseParen, "`)`"),
    (Terminal::CloseBracket, "`]`"),
    (Terminal::CloseList, "`}`"),
    (Terminal::Colon, "`:`"),
    (Terminal::While, "`while`"),
    (Terminal::OpenBlock, "`{`"),
    (Terminal::OpenList, "`{`"),
    (Terminal::OpenParen, "`(`"),
    (Terminal::Assign, "`=`"),
    (Terminal::OpenBracket, "`[`"),
    (Terminal::CloseBlock, "`}`"),
];

impl Fault<'_> {
    pub(super) fn diagnostic(&self) -> Diagnostic {
        if self.found() == Some(Tok::Reserved) {
            let message = format!("{} is a reserved word", self.found_text());
            let diagnostic = Diagnostic::new(codes::RESERVED_WORD, self.span(), message);
            return self.replacement().into_iter().fold(diagnostic, Diagnostic::with_help);
        }
        let previous = self.token(1).map(|(_, span)| span.at_end());
        let line = |span| self.sources.location(span).map(|location| location.line());
        let lacks_semicolon = self.expects(Terminal::Semicolon)
            && !self.expects(Terminal::OpenBlock)
            && !self.expects_operand();
        let diagnostic = match previous {
            // The next line is most likely sound, so the place to mend is the end of this one.
            Some(end) if lacks_semicolon && line(end) != line(self.span()) => Diagnostic::new(
                codes::SYNTAX,
                end,
                format!("expected `;` before {}", self.found_text()),
            ),
            _ => {
                let message =
                    format!("expected {}, found {}", self.expectation(), self.found_text());
                Diagnostic::new(codes::SYNTAX, self.span(), message)
            }
        };
        self.help().into_iter().fold(diagnostic, Diagnostic::with_help)
    }

    /// The written token that lies `back` places before the fault.
    fn token(&self, back: usize) -> Option<(Tok, Span)> {
        let written = &self.tokens.all[..self.tokens.written];
        written.get(self.at.min(written.len()).checked_sub(back)?).copied()
    }

    pub(super) fn found(&self) -> Option<Tok> {
        self.token(0).map(|(tok, _)| tok)
    }

    pub(super) fn span(&self) -> Span {
        let end = || self.token(1).map_or(Span::NONE, |(_, span)| span.at_end());
        self.token(0).map_or_else(end, |(_, span)| span)
    }

    fn spelling(&self) -> Option<&str> {
        let range = self.sources.spelling(self.token(0)?.1)?;
        self.sources[range.file].text().get(range.range())
    }

    fn found_text(&self) -> String {
        match self.found() {
            None => "the end of the file".into(),
            Some(Tok::String(_)) => "a string".into(),
            Some(Tok::Name(name)) => quote(&self.tokens.text(name)),
            Some(_) => self.spelling().map_or_else(|| "the result of a macro".into(), quote),
        }
    }

    fn expects(&self, terminal: Terminal) -> bool {
        self.expected.contains(&terminal)
    }

    fn expects_operand(&self) -> bool {
        self.expects(Terminal::Float)
    }

    fn expects_operator(&self) -> bool {
        self.expects(Terminal::Additive)
    }

    fn expectation(&self) -> String {
        if matches!(self.token(1), Some((Tok::Output, _))) {
            return "a type".into();
        }
        let openers = [
            (Terminal::Struct, "a shader, a function or a struct"),
            (Terminal::If, "a statement"),
            (Terminal::Float, "an expression"),
            (Terminal::Output, "a parameter"),
            (Terminal::Closure, "a field"),
        ];
        if let Some((_, construct)) = openers.iter().find(|&&(terminal, _)| self.expects(terminal))
        {
            return (*construct).into();
        }
        // Much can go on after an operand or a declared name. What would end it says more.
        let can_end = [
            Terminal::Semicolon,
            Terminal::ForSemicolon,
            Terminal::Comma,
            Terminal::CloseParen,
            Terminal::CloseBracket,
            Terminal::Colon,
        ]
        .iter()
        .any(|&terminal| self.expects(terminal));
        let goes_on = |terminal| {
            can_end
                && matches!(
                    terminal,
                    Terminal::Name | Terminal::OpenParen | Terminal::Assign | Terminal::OpenBracket
                )
        };
        let in_statement = self.expects(Terminal::Semicolon) && self.expects_operator();
        let wanted = WORDS.iter().filter(|&&(terminal, _)| {
            self.expects(terminal)
                && !goes_on(terminal)
                && !(in_statement && terminal == Terminal::Comma)
        });
        wanted.map(|(_, words)| *words).collect::<Vec<_>>().join(" or ")
    }

    fn help(&self) -> Option<&'static str> {
        let before = |back| self.token(back).map(|(tok, _)| tok);
        Some(match (self.found()?, before(1)?) {
            (Tok::OpenBracket | Tok::Dot, Tok::CloseParen) if self.expects_operator() => {
                "`[]` and `.` apply only to variables: store the value first"
            }
            (Tok::OpenBracket, Tok::CloseBracket) => "an array has only one dimension",
            (Tok::OpenList, _) if self.expects_operand() => {
                "a list in braces can only initialize, be returned or be passed to a function: use a constructor"
            }
            (_, Tok::Assign) if self.expects(Terminal::OpenList) && !self.expects_operand() => {
                "only a list in braces can initialize an array"
            }
            (Tok::Other, _) if self.spelling() == Some("%=") => {
                "OSL has no `%=`: write `a = a % b`"
            }
            (Tok::Struct, _) => "a struct is defined at the top level, and used by its name alone",
            (_, Tok::OpenBracket | Tok::Int(_))
                if self.expects(Terminal::CloseBracket) && !self.expects_operator() =>
            {
                "the length of an array is one integer literal"
            }
            (Tok::Assign | Tok::Semicolon, Tok::Name(_))
                if self.is_top_level
                    && self.expects(Terminal::OpenMetadata)
                    && self.expects(Terminal::OpenParen) =>
            {
                "OSL has no global variables: use a macro, or a function that returns the value"
            }
            (Tok::CloseParen, Tok::Type(_)) if before(2) == Some(Tok::OpenParen) => {
                "every parameter needs a name, and an empty list is `()`"
            }
            _ => return None,
        })
    }

    /// What to write for a word that other languages have.
    fn replacement(&self) -> Option<&'static str> {
        Some(match self.spelling()? {
            "bool" | "true" | "false" => "truth values are the `int`s 1 and 0",
            "const" | "static" | "inline" | "uniform" | "varying" => {
                "OSL has no such qualifier: leave it out"
            }
            "double" => "use `float`",
            "long" | "short" | "char" | "signed" | "unsigned" => "use `int`",
            "switch" | "case" => "use `if` and `else`",
            _ => return None,
        })
    }
}

/// A token's text for a message, cut short if it would swamp that.
pub(super) fn quote(text: &str) -> String {
    format!("`{}`", glsl_front_source::shortened(text))
}
