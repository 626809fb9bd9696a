//! The kinds of token and their patterns. The patterns see text without line continuations.

use logos::{Lexer, Logos};

macro_rules! token_kinds {
    ($($punctuator:ident = $text:literal,)+) => {
        /// What a preprocessing token is. That it implements `Logos` is no part of the API.
        #[derive(Logos, Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[logos(utf8 = false)]
        #[non_exhaustive]
        pub enum TokenKind {
            /// A name or a keyword.
            #[regex("[A-Za-z_][A-Za-z0-9_]*")]
            Identifier,
            /// An integer or floating-point literal, with all the letters and digits that follow it as its suffix.
            ///
            /// Unlike C's preprocessing number it stops at a second `.` and at the sign in `0xE+1`, as GLSL needs.
            #[regex(r"([0-9]+(\.[0-9]*)?|\.[0-9]+)([eE][+-][0-9]+)?([A-Za-z_][A-Za-z0-9_]*)?")]
            Number,
            /// Text in double quotes, on one line.
            #[token("\"", |lexer| quoted(lexer, b'"'))]
            String,
            /// Text in single quotes, under C's rules.
            Character,
            /// Characters that belong to no token, or a quote that is not closed with the rest of its line.
            Unknown,
            $(
                #[doc = concat!("`", $text, "`")]
                #[token($text)]
                $punctuator,
            )+
            /// Blanks, tabs and form feeds; also a byte-order mark at the start and NULs at the end.
            #[regex(r"[ \t\x0B\x0C]+")]
            Whitespace,
            /// LF, CR or CRLF.
            #[regex(r"\n|\r\n?")]
            Newline,
            /// A backslash and a line ending between two tokens. One inside a token is a part of that token.
            Continuation,
            /// From `//` to the end of the line.
            #[token("//", line_comment)]
            LineComment,
            /// From `/*` to `*/`.
            #[token("/*", block_comment)]
            BlockComment,
            /// From a `/*` that is never closed to the end of the text.
            UnterminatedComment,
            /// A whole directive that the preprocessor passes on. The scanner never gives this.
            Directive,
            /// The end of the text. No iterator gives this.
            End,
        }

        impl TokenKind {
            /// The text of a punctuator.
            pub const fn spelling(self) -> Option<&'static str> {
                match self {
                    $(TokenKind::$punctuator => Some($text),)+
                    _ => None,
                }
            }
        }
    };
}

token_kinds! {
    LeftParen = "(",
    RightParen = ")",
    LeftBracket = "[",
    RightBracket = "]",
    LeftBrace = "{",
    RightBrace = "}",
    Dot = ".",
    Comma = ",",
    Colon = ":",
    Semicolon = ";",
    Question = "?",
    Plus = "+",
    Minus = "-",
    Star = "*",
    Slash = "/",
    Percent = "%",
    Bang = "!",
    Tilde = "~",
    Less = "<",
    Greater = ">",
    Amp = "&",
    Pipe = "|",
    Caret = "^",
    Equal = "=",
    PlusPlus = "++",
    MinusMinus = "--",
    LessLess = "<<",
    GreaterGreater = ">>",
    LessEqual = "<=",
    GreaterEqual = ">=",
    EqualEqual = "==",
    BangEqual = "!=",
    AmpAmp = "&&",
    PipePipe = "||",
    CaretCaret = "^^",
    PlusEqual = "+=",
    MinusEqual = "-=",
    StarEqual = "*=",
    SlashEqual = "/=",
    PercentEqual = "%=",
    LessLessEqual = "<<=",
    GreaterGreaterEqual = ">>=",
    AmpEqual = "&=",
    PipeEqual = "|=",
    CaretEqual = "^=",
    Ellipsis = "...",
    Hash = "#",
    HashHash = "##",
}

impl TokenKind {
    /// Whether this is a comment of any form.
    pub const fn is_comment(self) -> bool {
        matches!(
            self,
            TokenKind::LineComment | TokenKind::BlockComment | TokenKind::UnterminatedComment
        )
    }

    /// Whether this is white space, a line ending, a continuation or a comment.
    pub const fn is_trivia(self) -> bool {
        self.is_comment()
            || matches!(self, TokenKind::Whitespace | TokenKind::Newline | TokenKind::Continuation)
    }
}

/// The kind and the length of the token that `bytes` start with. They are UTF-8, and not empty.
#[inline]
pub(crate) fn first_token(bytes: &[u8], character_literals: bool) -> (TokenKind, usize) {
    let mut lexer = TokenKind::lexer(bytes);
    match lexer.next() {
        Some(Ok(kind)) => (kind, lexer.span().end),
        _ => unmatched(bytes, character_literals),
    }
}

#[cold]
fn unmatched(bytes: &[u8], character_literals: bool) -> (TokenKind, usize) {
    match bytes {
        [b'\'', rest @ ..] if character_literals => {
            let (closed, length) = find_quote(rest, b'\'');
            (if closed { TokenKind::Character } else { TokenKind::Unknown }, 1 + length)
        }
        // A word in another script is one mistake, not one for each of its letters.
        _ => (TokenKind::Unknown, bytes.iter().take_while(|byte| !byte.is_ascii()).count().max(1)),
    }
}

fn quoted(lexer: &mut Lexer<'_, TokenKind>, quote: u8) -> TokenKind {
    let (closed, length) = find_quote(lexer.remainder(), quote);
    lexer.bump(length);
    if closed { TokenKind::String } else { TokenKind::Unknown }
}

/// Whether `quote` comes on this line, and the length up to and including it, or else up to the end of the line.
fn find_quote(bytes: &[u8], quote: u8) -> (bool, usize) {
    let mut escaped = false;
    for (index, &byte) in bytes.iter().enumerate() {
        match byte {
            b'\n' | b'\r' => return (false, index),
            _ if byte == quote && !escaped => return (true, index + 1),
            _ => escaped = byte == b'\\' && !escaped,
        }
    }
    (false, bytes.len())
}

fn line_comment(lexer: &mut Lexer<'_, TokenKind>) {
    let rest = lexer.remainder();
    lexer.bump(memchr::memchr2(b'\n', b'\r', rest).unwrap_or(rest.len()));
}

fn block_comment(lexer: &mut Lexer<'_, TokenKind>) -> TokenKind {
    let rest = lexer.remainder();
    let slash = memchr::memchr_iter(b'/', rest).find(|&slash| rest[..slash].ends_with(b"*"));
    lexer.bump(slash.map_or(rest.len(), |slash| slash + 1));
    if slash.is_some() { TokenKind::BlockComment } else { TokenKind::UnterminatedComment }
}
