//! The kinds of token. `patterns.logos` says how they are written.

macro_rules! token_kinds {
    ($($punctuator:ident = $text:literal,)+) => {
        /// What a preprocessing token is.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[non_exhaustive]
        pub enum TokenKind {
            /// A name or a keyword.
            Identifier,
            /// An integer or floating-point literal, with all the letters and digits that follow it as its suffix.
            ///
            /// Unlike C's preprocessing number it stops at a second `.` and at the sign in `0xE+1`, as GLSL needs.
            Number,
            /// Text in double quotes, on one line.
            String,
            /// Text in single quotes, under C's rules.
            Character,
            /// Characters that belong to no token, or a quote that is not closed with the rest of its line.
            Unknown,
            $(
                #[doc = concat!("`", $text, "`")]
                $punctuator,
            )+
            /// Blanks, tabs and form feeds; also a byte-order mark at the start and NULs at the end.
            Whitespace,
            /// LF, CR or CRLF.
            Newline,
            /// A backslash and a line ending between two tokens. One inside a token is a part of that token.
            Continuation,
            /// From `//` to the end of the line.
            LineComment,
            /// From `/*` to `*/`.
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
