//! The terminals of the grammar, and the words and punctuators that they stand for.

use glsl_front_preprocessor::TokenKind;
use glsl_front_source::arena_id;

use crate::ast::{AssignOp, BinaryOp, SimpleType};

arena_id! {
    /// Names the text of a name or a string.
    pub(crate) struct TextId;
    /// Names the value of a floating-point literal.
    pub(crate) struct FloatId;
}

/// A terminal. Binary operators are one terminal for each level of precedence.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Tok {
    Name(TextId),
    Int(u32),
    Float(FloatId),
    String(TextId),
    Type(SimpleType),
    CompoundAssign(AssignOp),
    /// A word that no rule uses, and that cannot be a name.
    Reserved,
    /// A punctuator that no rule uses.
    Other,
    /// Made by recovery, to end what only looked like a list of parameters.
    Abandoned,

    Break,
    Closure,
    Continue,
    Do,
    Else,
    For,
    If,
    Output,
    Return,
    Struct,
    While,

    OpenParen,
    CloseParen,
    OpenBracket,
    CloseBracket,
    OpenMetadata,
    OpenBlock,
    CloseBlock,
    Semicolon,
    OpenList,
    CloseList,
    ForSemicolon,

    Comma,
    Dot,
    Question,
    Colon,
    Assign,
    Increment,
    Decrement,
    Not,
    BitNot,
    Multiplicative(BinaryOp),
    Additive(BinaryOp),
    Shift(BinaryOp),
    Relational(BinaryOp),
    Equality(BinaryOp),
    BitAnd(BinaryOp),
    BitXor(BinaryOp),
    BitOr(BinaryOp),
    And(BinaryOp),
    Or(BinaryOp),
}

const _: () = assert!(size_of::<Tok>() == 8);

impl Tok {
    /// The terminal of a word that is no name. The manual reserves a few more, which oslc does not.
    pub(crate) fn keyword(word: &str) -> Option<Self> {
        Some(match word {
            "and" => Self::And(BinaryOp::And),
            "or" => Self::Or(BinaryOp::Or),
            "not" => Self::Not,
            "break" => Self::Break,
            "closure" => Self::Closure,
            "continue" => Self::Continue,
            "do" => Self::Do,
            "else" => Self::Else,
            "for" => Self::For,
            "if" => Self::If,
            "output" => Self::Output,
            "return" => Self::Return,
            "struct" => Self::Struct,
            "while" => Self::While,
            "illuminance" | "illuminate" | "public" | "bool" | "case" | "char" | "class"
            | "const" | "default" | "double" | "enum" | "extern" | "false" | "friend"
            | "inline" | "long" | "private" | "protected" | "short" | "signed" | "sizeof"
            | "static" | "switch" | "template" | "this" | "true" | "typedef" | "uniform"
            | "union" | "unsigned" | "varying" | "virtual" => Self::Reserved,
            _ => Self::Type(*SimpleType::ALL.iter().find(|ty| ty.as_str() == word)?),
        })
    }

    /// The terminal of a punctuator, before its surroundings refine it.
    pub(super) fn punctuator(kind: TokenKind) -> Self {
        use TokenKind as Kind;
        match kind {
            Kind::LeftParen => Self::OpenParen,
            Kind::RightParen => Self::CloseParen,
            Kind::LeftBracket => Self::OpenBracket,
            Kind::RightBracket => Self::CloseBracket,
            Kind::LeftBrace => Self::OpenBlock,
            Kind::RightBrace => Self::CloseBlock,
            Kind::Semicolon => Self::Semicolon,
            Kind::Comma => Self::Comma,
            Kind::Dot => Self::Dot,
            Kind::Question => Self::Question,
            Kind::Colon => Self::Colon,
            Kind::Equal => Self::Assign,
            Kind::PlusPlus => Self::Increment,
            Kind::MinusMinus => Self::Decrement,
            Kind::Bang => Self::Not,
            Kind::Tilde => Self::BitNot,
            Kind::Star => Self::Multiplicative(BinaryOp::Mul),
            Kind::Slash => Self::Multiplicative(BinaryOp::Div),
            Kind::Percent => Self::Multiplicative(BinaryOp::Rem),
            Kind::Plus => Self::Additive(BinaryOp::Add),
            Kind::Minus => Self::Additive(BinaryOp::Sub),
            Kind::LessLess => Self::Shift(BinaryOp::Shl),
            Kind::GreaterGreater => Self::Shift(BinaryOp::Shr),
            Kind::Less => Self::Relational(BinaryOp::Lt),
            Kind::Greater => Self::Relational(BinaryOp::Gt),
            Kind::LessEqual => Self::Relational(BinaryOp::Le),
            Kind::GreaterEqual => Self::Relational(BinaryOp::Ge),
            Kind::EqualEqual => Self::Equality(BinaryOp::Eq),
            Kind::BangEqual => Self::Equality(BinaryOp::Ne),
            Kind::Amp => Self::BitAnd(BinaryOp::BitAnd),
            Kind::Caret => Self::BitXor(BinaryOp::BitXor),
            Kind::Pipe => Self::BitOr(BinaryOp::BitOr),
            Kind::AmpAmp => Self::And(BinaryOp::And),
            Kind::PipePipe => Self::Or(BinaryOp::Or),
            _ => {
                let op = AssignOp::ALL.iter().find(|op| Some(op.as_str()) == kind.spelling());
                op.map_or(Self::Other, |&op| Self::CompoundAssign(op))
            }
        }
    }
}

/// Whether `word` cannot be a name: it is a keyword, a built-in type or a reserved word.
#[doc(hidden)]
pub fn is_keyword(word: &str) -> bool {
    Tok::keyword(word).is_some()
}

/// Whether `word` is a keyword that spells a type, such as `color` or `closure`.
#[doc(hidden)]
pub fn is_type(word: &str) -> bool {
    matches!(Tok::keyword(word), Some(Tok::Type(_) | Tok::Closure))
}
