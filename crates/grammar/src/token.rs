//! The tokens that the grammar reads.

use glsl_front_preprocessor::Atom;
use glsl_front_source::Span;

use crate::generated::glsl::TABLES;

/// A token after classification.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Token {
    pub(crate) terminal: Terminal,
    pub(crate) starts_line: bool,
    /// Whether an error has been reported at it or just before it, such as a stray character.
    pub(crate) has_error: bool,
    /// It has a meaning only for a word, a number or a string.
    pub(crate) text: TextId,
    pub(crate) span: Span,
}

const _: () = assert!(size_of::<Token>() == 16);

impl Token {
    /// A token that stands for no text.
    pub(crate) fn marker(terminal: Terminal, span: Span) -> Self {
        Token { terminal, starts_line: true, has_error: false, text: TextId(0), span }
    }
}

/// A place in the input's table of texts, which starts with the preprocessor's atoms.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct TextId(u32);

impl TextId {
    /// The one token that is made of two. It takes the atom of the empty text, which no word has.
    pub(crate) const UNSIGNED_INT: Self = Self(0);

    #[inline]
    pub(crate) fn new(index: usize) -> Self {
        Self(index as u32)
    }

    #[inline]
    pub(crate) fn index(self) -> usize {
        self.0 as usize
    }
}

impl From<Atom> for TextId {
    #[inline]
    fn from(atom: Atom) -> Self {
        Self::new(atom.index())
    }
}

/// A token as a value on the parser's stack.
#[derive(Clone, Copy, Debug)]
pub(crate) struct TokenRef {
    /// Only for the patterns in the grammar: an action tells by its rule.
    pub(crate) terminal: Terminal,
    /// Its place among the tokens.
    pub(crate) index: u32,
}

/// The terminals of the grammar, in the order of its tables.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Terminal {
    /// The end of the input.
    End,
    /// The first token, when a whole shader or declarations are to be parsed.
    Shader,
    /// The first token, when an expression is to be parsed.
    Expression,
    /// The first token, when statements are to be parsed.
    Statements,
    /// Made by recovery, for a statement, a member or a declaration.
    Error,
    /// Made by recovery, for a part of an expression.
    BadOperand,
    Identifier,
    /// An identifier that another one follows, after any `[...]`.
    TypeName,
    /// An identifier in `S[](` or in the cast `(S) x`.
    ConstructorName,
    Number,
    BoolConstant,
    StringLiteral,
    Void,
    Type,
    Struct,
    Qualifier,
    PrecisionQualifier,
    /// A qualifier that can also be called.
    NonUniform,
    Layout,
    Subroutine,
    Precision,
    If,
    Else,
    Switch,
    Case,
    Default,
    While,
    Do,
    For,
    Continue,
    Break,
    Return,
    Discard,
    Jump,
    SpirvInstruction,
    SpirvExecutionMode,
    SpirvDecorate,
    SpirvStorageClass,
    SpirvId,
    SpirvType,
    LeftParen,
    RightParen,
    LeftBracket,
    RightBracket,
    LeftBrace,
    RightBrace,
    Dot,
    Ellipsis,
    Comma,
    Colon,
    Semicolon,
    Question,
    Bang,
    Tilde,
    Inc,
    Dec,
    Plus,
    Minus,
    Star,
    Slash,
    Percent,
    Shl,
    Shr,
    Lt,
    Gt,
    Le,
    Ge,
    EqEq,
    Ne,
    Amp,
    Caret,
    Pipe,
    AndAnd,
    XorXor,
    OrOr,
    Eq,
    StarEq,
    SlashEq,
    PercentEq,
    PlusEq,
    MinusEq,
    ShlEq,
    ShrEq,
    AmpEq,
    CaretEq,
    PipeEq,
    /// No rule takes this or the next.
    Hash,
    HashHash,
}

impl Terminal {
    /// How a punctuator is written.
    pub(crate) fn punctuator(self) -> Option<&'static str> {
        TABLES.terminals[self as usize].strip_prefix('"')?.strip_suffix('"')
    }

    /// Whether it is an identifier, in any of the parts that one can play.
    pub(crate) fn is_name(self) -> bool {
        matches!(self, Self::Identifier | Self::TypeName | Self::ConstructorName)
    }

    pub(crate) fn is_assignment(self) -> bool {
        (Self::Eq..=Self::PipeEq).contains(&self)
    }

    pub(crate) fn is_keyword(self) -> bool {
        self == Self::BoolConstant || (Self::Void..=Self::SpirvType).contains(&self)
    }
}
