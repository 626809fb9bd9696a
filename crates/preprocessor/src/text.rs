//! The expanded tokens as text.

use glsl_front_scanner::TokenKind;

use crate::token::Flags;
use crate::{Dialect, Preprocessed, Preprocessor, Token};

impl<D: Dialect> Preprocessor<'_, D> {
    /// The remaining tokens as text that needs no defines and no includes, and what the run has recorded.
    ///
    /// `#version`, `#extension` and `#pragma` stay; comments and empty lines go. Lines and their indentation are those
    /// of the source, and no two tokens are glued together.
    pub fn into_text(mut self) -> (String, Preprocessed) {
        let mut text = String::new();
        let mut previous = Token::END;
        while let Some(token) = self.next() {
            // A `#` that a macro left must not come to start a line.
            let starts_line = token.starts_line() && token.kind != TokenKind::Hash;
            if text.is_empty() || starts_line || previous.kind == TokenKind::Directive {
                if !text.is_empty() {
                    text.push_str(if text.ends_with('\\') { " \n" } else { "\n" });
                }
                text.push_str(self.indentation(token));
            } else if token.has_space_before() || might_join(previous, token) {
                text.push(' ');
            }
            match self.directive(token) {
                Some(directive) => text.push_str(&directive.to_string()),
                None => text.push_str(self.text(token)),
            }
            previous = token;
        }
        if !text.is_empty() {
            text.push('\n');
        }
        (text, self.finish().0)
    }

    /// The blanks before `token`, or before the macro call that made it.
    fn indentation(&self, token: Token) -> &str {
        let Some(range) = self.sources.file_range(
            self.sources.macro_chain(token.span).next().map_or(token.span, |call| call.call),
        ) else {
            return "";
        };
        let before = &self.sources[range.file].text()[..range.start as usize];
        let blanks = before
            .bytes()
            .rev()
            .take(MOST_INDENTATION)
            .take_while(|byte| matches!(byte, b' ' | b'\t'))
            .count();
        &before[before.len() - blanks..]
    }
}

/// Deeper indentation is cut, so that it cannot multiply the size of the text.
const MOST_INDENTATION: usize = 80;

/// Whether two tokens might be read as something else with nothing between them.
fn might_join(left: Token, right: Token) -> bool {
    use TokenKind::{
        Comma, Dot, Identifier, LeftBrace, LeftBracket, LeftParen, Number, RightBrace,
        RightBracket, RightParen, Semicolon,
    };

    let is_written =
        |token: Token| !token.span.is_from_macro() && !token.flags.has(Flags::SYNTHETIC);
    if is_written(left) && is_written(right) && left.span.end == right.span.start {
        return false;
    }
    let stands_alone = |kind| {
        matches!(
            kind,
            LeftParen
                | RightParen
                | LeftBracket
                | RightBracket
                | LeftBrace
                | RightBrace
                | Comma
                | Semicolon
        )
    };
    let is_word = |kind| matches!(kind, Identifier | Number);
    match (left.kind, right.kind) {
        // `[[` opens metadata in OSL.
        (LeftBracket, LeftBracket) => true,
        (left, right) if stands_alone(left) || stands_alone(right) => false,
        // `1e` and `+` would start `1e+5`.
        (Number, Dot | TokenKind::Plus | TokenKind::Minus) | (Dot, Number) => true,
        (left, right) => is_word(left) == is_word(right),
    }
}
