//! The wording of syntax errors. What was expected is asked of the parser and put in GLSL's words.

use glsl_front_source::{Diagnostic, Span, shortened};

use super::Recovery;
use super::repair::Change;
use crate::codes::{EMPTY_MEMBER, KEYWORD_NOT_IN_VERSION, SYNTAX_ERROR};
use crate::token::Terminal::{self, *};

fn error(span: Span, message: String) -> Diagnostic {
    Diagnostic::new(SYNTAX_ERROR, span, message)
}

impl Recovery<'_, '_> {
    /// The message for an edit at `token`, which is the next token for the parser.
    pub(super) fn edit_message(&self, token: usize, change: &Change) -> Diagnostic {
        let (span, found) = (self.tokens()[token].span, self.found(token));
        match *change {
            Change::Insert(Star) | Change::Replace(Star) if self.accepts(Semicolon) => {
                error(span, format!("expected an operator or `;`, found {found}"))
            }
            Change::Insert(Star) | Change::Replace(Star) => {
                error(span, format!("expected an operator, found {found}"))
            }
            Change::Insert(BadOperand | Error) | Change::Replace(BadOperand) => {
                self.unexpected_message(token)
            }
            Change::Insert(terminal) => self.missing_message(token, &quoted(terminal)),
            Change::Replace(terminal) => {
                error(span, format!("expected {}, found {found}", quoted(terminal)))
            }
            Change::Delete => {
                self.with_keyword_hint(error(span, format!("unexpected {found}")), token)
            }
            Change::ForeignKeyword(_) => {
                let providers = self.language.providers_of_keyword(self.text(token));
                let version = self.language.environment().version().label();
                Diagnostic::new(KEYWORD_NOT_IN_VERSION, span, format!("{found} needs {providers}"))
                    .with_note(format!("in {version} it is an ordinary name"))
            }
            Change::Misspelt(_, ref keyword) => error(span, format!("unexpected {found}"))
                .with_help(format!("did you mean `{keyword}`?")),
            Change::AsName => {
                error(span, format!("{found} is a keyword, and cannot be used as a name"))
            }
        }
    }

    /// Says that `what` is missing before `token`, at the end of the token before that.
    pub(super) fn missing_message(&self, token: usize, what: &str) -> Diagnostic {
        let diagnostic = error(self.tokens()[token - 1].span.at_end(), format!("expected {what}"));
        if self.terminal(token) == End {
            return diagnostic.with_note("the input ends here");
        }
        diagnostic.with_label(self.tokens()[token].span, format!("found {}", self.found(token)))
    }

    pub(super) fn unexpected_message(&self, token: usize) -> Diagnostic {
        let message = format!("expected {}, found {}", self.expected(), self.found(token));
        let diagnostic = error(self.tokens()[token].span, message);
        let first = self.token_at_depth(self.construct_depth()).min(token);
        let word =
            [token, token - 1, first].into_iter().find(|&word| self.is_foreign_keyword(word));
        word.into_iter()
            .fold(diagnostic, |diagnostic, word| self.with_keyword_hint(diagnostic, word))
    }

    pub(super) fn end_message(&self) -> Diagnostic {
        let closer = [RightBrace, Semicolon, RightParen, RightBracket]
            .into_iter()
            .find(|&each| self.accepts(each));
        let diagnostic =
            self.missing_message(self.at, &closer.map_or_else(|| self.expected(), quoted));
        let mut open = (1..self.parser.depth()).rev().map(|depth| self.token_at_depth(depth));
        match open.find(|&token| self.terminal(token) == LeftBrace) {
            Some(brace) if closer == Some(RightBrace) && self.is_unclosed(brace) => {
                diagnostic.with_label(self.tokens()[brace].span, "this `{` is still open")
            }
            _ => diagnostic,
        }
    }

    fn is_unclosed(&self, brace: usize) -> bool {
        let mut open = 0;
        self.terminals(brace, usize::MAX).all(|terminal| {
            open += super::opened_braces(terminal);
            open > 0
        })
    }

    pub(super) fn nested_function_message(&self, start: usize) -> Diagnostic {
        let span = self.tokens()[start].span.to(self.tokens()[self.at - 1].span);
        error(span, "a function cannot be defined here".into())
            .with_help("functions are defined at the top level; a prototype ends in `;`")
    }

    pub(super) fn empty_member_message(&self) -> Diagnostic {
        Diagnostic::new(EMPTY_MEMBER, self.tokens()[self.at].span, "this `;` ends no member")
    }

    pub(super) fn assignment_message(&self) -> Diagnostic {
        let message = format!("the left side of {} cannot be assigned to", self.found(self.at));
        let diagnostic = error(self.tokens()[self.at].span, message);
        if self.terminal(self.at) == Eq {
            diagnostic.with_help("to compare, write `==`")
        } else {
            diagnostic
        }
    }

    fn with_keyword_hint(&self, diagnostic: Diagnostic, token: usize) -> Diagnostic {
        if !self.is_foreign_keyword(token) {
            return diagnostic;
        }
        let word = self.text(token);
        diagnostic.with_help(format!(
            "`{word}` is a keyword only with {}",
            self.language.providers_of_keyword(word)
        ))
    }

    fn found(&self, token: usize) -> String {
        match self.terminal(token) {
            End => "the end of the input".into(),
            terminal if terminal.punctuator().is_some() => quoted(terminal),
            _ => format!("`{}`", shortened(self.text(token))),
        }
    }

    /// What the parser would take next.
    fn expected(&self) -> String {
        let classes = [
            (If, "a statement"),
            (Precision, "a declaration"),
            (Error, "a member"),
            (Number, "an expression"),
        ];
        if let Some((_, class)) = classes.into_iter().find(|&(terminal, _)| self.accepts(terminal))
        {
            return class.into();
        }
        let mut options = Vec::new();
        for (terminal, what) in
            [(Type, "a type"), (Identifier, "a name"), (Star, "an operator"), (While, "`while`")]
        {
            if self.accepts(terminal) {
                options.push(what.to_owned());
                break;
            }
        }
        if options.is_empty() && self.accepts(PrecisionQualifier) {
            return "`lowp`, `mediump` or `highp`".into();
        }
        let ends = [Semicolon, RightParen, RightBracket, RightBrace, Colon, LeftBrace];
        options.extend(ends.into_iter().filter(|&end| self.accepts(end)).map(quoted));
        if options.is_empty() {
            let starts = [LeftParen, LeftBracket, Eq, Comma, Dot];
            options.extend(starts.into_iter().find(|&start| self.accepts(start)).map(quoted));
        }
        match options.split_last() {
            Some((last, [])) => last.clone(),
            Some((last, others)) => format!("{} or {last}", others.join(", ")),
            None => "the end of the input".into(),
        }
    }
}

fn quoted(terminal: Terminal) -> String {
    format!("`{}`", terminal.punctuator().unwrap_or_default())
}
