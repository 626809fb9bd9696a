//! The kinds of highlight, and what the preprocessor alone can tell of them.

use glsl_front_preprocessor::{TextToken, TextTokenKind, TokenKind};

macro_rules! highlight_kinds {
    ($($(#[$doc:meta])+ $kind:ident = $name:literal,)*) => {
        /// What a [`Highlight`](crate::Highlight) is.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum HighlightKind {
            $($(#[$doc])+ $kind,)*
        }

        impl HighlightKind {
            /// The `kind` in JSON and the class in HTML, such as `macro-parameter`.
            pub const fn name(self) -> &'static str {
                match self {
                    $(Self::$kind => $name,)*
                }
            }
        }
    };
}

highlight_kinds! {
    /// Blanks and line endings.
    Whitespace = "whitespace",
    /// A comment.
    Comment = "comment",
    /// A keyword that is no type, or a reserved word.
    Keyword = "keyword",
    /// A built-in type, a struct, a block's name or a subroutine type.
    Type = "type",
    /// A function or a method.
    Function = "function",
    /// A variable or a constant.
    Variable = "variable",
    /// A parameter of a function.
    Parameter = "parameter",
    /// A member of a struct or a block.
    Field = "field",
    /// Components of a vector, such as `xyz`.
    Swizzle = "swizzle",
    /// A name in `layout(...)` or `[[...]]`.
    Attribute = "attribute",
    /// A name that means nothing known.
    Identifier = "identifier",
    /// A number.
    Number = "number",
    /// Text in quotes.
    String = "string",
    /// An operator.
    Operator = "operator",
    /// A bracket, a comma, a dot or a semicolon.
    Punctuation = "punctuation",
    /// The `#` or the name of a directive, or `defined`, `#` or `##` within one.
    Directive = "directive",
    /// A word of `#version`, `#extension`, `#pragma` or `#error`.
    DirectiveWord = "directive-word",
    /// The name of a macro.
    Macro = "macro",
    /// A parameter of a macro.
    MacroParameter = "macro-parameter",
    /// The name of an included file, with its delimiters.
    Path = "path",
    /// The text of a branch that is not taken.
    Excluded = "excluded",
    /// Characters that the language does not have.
    Unknown = "unknown",
}

impl HighlightKind {
    pub(super) fn of(token: &TextToken) -> Self {
        use {TextTokenKind as Text, TokenKind as Scanned};
        match (token.kind, token.scanned) {
            (Text::Whitespace, _) => Self::Whitespace,
            (Text::Comment, _) => Self::Comment,
            (Text::Excluded, _) => Self::Excluded,
            (Text::Directive | Text::MacroOperator, _) => Self::Directive,
            (Text::DirectiveWord, _) => Self::DirectiveWord,
            (Text::MacroName | Text::MacroCall | Text::BuiltinMacro, _) => Self::Macro,
            (Text::MacroParameter, _) => Self::MacroParameter,
            (Text::HeaderPath, _) => Self::Path,
            (_, Scanned::Identifier) => Self::Identifier,
            (_, Scanned::Number) => Self::Number,
            (_, Scanned::String | Scanned::Character) => Self::String,
            (
                _,
                Scanned::LeftParen
                | Scanned::RightParen
                | Scanned::LeftBracket
                | Scanned::RightBracket
                | Scanned::LeftBrace
                | Scanned::RightBrace
                | Scanned::Comma
                | Scanned::Dot
                | Scanned::Semicolon,
            ) => Self::Punctuation,
            (_, scanned) if scanned.spelling().is_some() => Self::Operator,
            _ => Self::Unknown,
        }
    }
}

impl std::fmt::Display for HighlightKind {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.pad(self.name())
    }
}
