//! Which terminal a token is. It depends on the tokens around it, never on the parser or on scopes.

use glsl_front_ast::Precision;
use glsl_front_preprocessor::TokenKind;
use glsl_front_symbols::{Keyword, SyntaxKeyword};

use crate::token::{Terminal, Token};

/// How far back the start of a `layout(...)` or an attribute is looked for.
const LIST_TOKENS: usize = 128;

#[inline]
pub(crate) fn punctuator_terminal(kind: TokenKind) -> Terminal {
    match kind {
        TokenKind::LeftParen => Terminal::LeftParen,
        TokenKind::RightParen => Terminal::RightParen,
        TokenKind::LeftBracket => Terminal::LeftBracket,
        TokenKind::RightBracket => Terminal::RightBracket,
        TokenKind::LeftBrace => Terminal::LeftBrace,
        TokenKind::RightBrace => Terminal::RightBrace,
        TokenKind::Dot => Terminal::Dot,
        TokenKind::Ellipsis => Terminal::Ellipsis,
        TokenKind::Comma => Terminal::Comma,
        TokenKind::Colon => Terminal::Colon,
        TokenKind::Semicolon => Terminal::Semicolon,
        TokenKind::Question => Terminal::Question,
        TokenKind::Plus => Terminal::Plus,
        TokenKind::Minus => Terminal::Minus,
        TokenKind::Star => Terminal::Star,
        TokenKind::Slash => Terminal::Slash,
        TokenKind::Percent => Terminal::Percent,
        TokenKind::Bang => Terminal::Bang,
        TokenKind::Tilde => Terminal::Tilde,
        TokenKind::Less => Terminal::Lt,
        TokenKind::Greater => Terminal::Gt,
        TokenKind::Amp => Terminal::Amp,
        TokenKind::Pipe => Terminal::Pipe,
        TokenKind::Caret => Terminal::Caret,
        TokenKind::Equal => Terminal::Eq,
        TokenKind::PlusPlus => Terminal::Inc,
        TokenKind::MinusMinus => Terminal::Dec,
        TokenKind::LessLess => Terminal::Shl,
        TokenKind::GreaterGreater => Terminal::Shr,
        TokenKind::LessEqual => Terminal::Le,
        TokenKind::GreaterEqual => Terminal::Ge,
        TokenKind::EqualEqual => Terminal::EqEq,
        TokenKind::BangEqual => Terminal::Ne,
        TokenKind::AmpAmp => Terminal::AndAnd,
        TokenKind::PipePipe => Terminal::OrOr,
        TokenKind::CaretCaret => Terminal::XorXor,
        TokenKind::PlusEqual => Terminal::PlusEq,
        TokenKind::MinusEqual => Terminal::MinusEq,
        TokenKind::StarEqual => Terminal::StarEq,
        TokenKind::SlashEqual => Terminal::SlashEq,
        TokenKind::PercentEqual => Terminal::PercentEq,
        TokenKind::LessLessEqual => Terminal::ShlEq,
        TokenKind::GreaterGreaterEqual => Terminal::ShrEq,
        TokenKind::AmpEqual => Terminal::AmpEq,
        TokenKind::PipeEqual => Terminal::PipeEq,
        TokenKind::CaretEqual => Terminal::CaretEq,
        TokenKind::HashHash => Terminal::HashHash,
        _ => Terminal::Hash,
    }
}

#[inline]
pub(crate) fn keyword_terminal(keyword: Keyword, word: &str) -> Terminal {
    match keyword {
        Keyword::Type if word == "void" => Terminal::Void,
        Keyword::Type => Terminal::Type,
        Keyword::Qualifier => match word {
            _ if precision(word).is_some() => Terminal::PrecisionQualifier,
            "nonuniformEXT" | "subgroupuniformEXT" => Terminal::NonUniform,
            _ => Terminal::Qualifier,
        },
        Keyword::Jump => Terminal::Jump,
        Keyword::Syntax(keyword) => syntax_terminal(keyword),
        _ => Terminal::Identifier,
    }
}

#[inline]
pub(crate) fn precision(word: &str) -> Option<Precision> {
    Precision::ALL.iter().copied().find(|precision| precision.as_str() == word)
}

fn syntax_terminal(keyword: SyntaxKeyword) -> Terminal {
    match keyword {
        SyntaxKeyword::Break => Terminal::Break,
        SyntaxKeyword::Case => Terminal::Case,
        SyntaxKeyword::Continue => Terminal::Continue,
        SyntaxKeyword::Default => Terminal::Default,
        SyntaxKeyword::Discard => Terminal::Discard,
        SyntaxKeyword::Do => Terminal::Do,
        SyntaxKeyword::Else => Terminal::Else,
        SyntaxKeyword::For => Terminal::For,
        SyntaxKeyword::If => Terminal::If,
        SyntaxKeyword::Layout => Terminal::Layout,
        SyntaxKeyword::Precision => Terminal::Precision,
        SyntaxKeyword::Return => Terminal::Return,
        SyntaxKeyword::Struct => Terminal::Struct,
        SyntaxKeyword::Subroutine => Terminal::Subroutine,
        SyntaxKeyword::Switch => Terminal::Switch,
        SyntaxKeyword::While => Terminal::While,
        SyntaxKeyword::SpirvInstruction => Terminal::SpirvInstruction,
        SyntaxKeyword::SpirvId => Terminal::SpirvId,
        SyntaxKeyword::SpirvType => Terminal::SpirvType,
        SyntaxKeyword::SpirvStorageClass => Terminal::SpirvStorageClass,
        SyntaxKeyword::False | SyntaxKeyword::True => Terminal::BoolConstant,
        SyntaxKeyword::SpirvExecutionMode | SyntaxKeyword::SpirvExecutionModeId => {
            Terminal::SpirvExecutionMode
        }
        SyntaxKeyword::SpirvDecorate
        | SyntaxKeyword::SpirvDecorateId
        | SyntaxKeyword::SpirvDecorateString => Terminal::SpirvDecorate,
        SyntaxKeyword::SpirvByReference | SyntaxKeyword::SpirvLiteral => Terminal::Qualifier,
        _ => Terminal::Identifier,
    }
}

/// Finds the identifiers that name types, in one pass.
///
/// An identifier is a `TYPE_NAME` when, after any `[...]` groups, an identifier follows. It is a
/// `CONSTRUCTOR_NAME` when one of the groups is empty and `(` follows.
#[derive(Default)]
pub(crate) struct TypeNames {
    /// The identifier that only bracket groups have followed.
    candidate: Option<Candidate>,
    /// The candidate before each open `[`.
    suspended: Vec<Option<Candidate>>,
}

#[derive(Clone, Copy)]
struct Candidate {
    token: u32,
    has_empty_group: bool,
}

impl TypeNames {
    /// Takes note that `next` follows `tokens`.
    #[inline]
    pub(crate) fn note(&mut self, next: Terminal, tokens: &mut [Token]) {
        let candidate = self.candidate.take();
        match (next, candidate) {
            (Terminal::Identifier, _) => {
                if let Some(name) = candidate {
                    tokens[name.token as usize].terminal = Terminal::TypeName;
                }
                self.candidate =
                    Some(Candidate { token: tokens.len() as u32, has_empty_group: false });
            }
            (Terminal::LeftBracket, _) => self.suspended.push(candidate),
            (Terminal::RightBracket, _) => {
                let is_empty = tokens[tokens.len() - 1].terminal == Terminal::LeftBracket;
                let resume = |name: Candidate| Candidate {
                    has_empty_group: name.has_empty_group || is_empty,
                    ..name
                };
                self.candidate = self.suspended.pop().flatten().map(resume);
            }
            (_, Some(Candidate { token, has_empty_group: true }))
                if next == Terminal::LeftParen =>
            {
                tokens[token as usize].terminal = Terminal::ConstructorName;
            }
            _ => {}
        }
    }
}

/// Finds the type in each `(Name) operand`, for `GL_NV_explicit_typecast`.
pub(crate) fn mark_casts(tokens: &mut [Token]) {
    use Terminal::*;
    for at in 4..tokens.len() {
        let [before, open, name, close, next] =
            [4, 3, 2, 1, 0].map(|back| tokens[at - back].terminal);
        // After a name or most keywords, the parenthesis belongs to that.
        let is_operand_place = matches!(before, Return | Else | Do | Case)
            || !(before.is_name() || before.is_keyword());
        let starts_operand = next.is_name()
            || matches!(next, Number | BoolConstant | Type | NonUniform | LeftParen | Bang | Tilde);
        if [open, name, close] == [LeftParen, Identifier, RightParen]
            && is_operand_place
            && starts_operand
        {
            tokens[at - 2].terminal = ConstructorName;
        }
    }
}

/// Whether a layout qualifier or an attribute is named after `tokens`. Those names are not reserved,
/// as `layout(packed)` and `[[inline]]` show.
pub(crate) fn takes_any_word(tokens: &[Token]) -> bool {
    use Terminal::*;
    if !matches!(tokens[tokens.len() - 1].terminal, LeftParen | LeftBracket | Comma) {
        return false;
    }
    let mut closed = 0;
    for pair in tokens.windows(2).rev().take(LIST_TOKENS) {
        match (pair[0].terminal, pair[1].terminal) {
            (_, RightParen | RightBracket) => closed += 1,
            (_, LeftParen | LeftBracket) if closed > 0 => closed -= 1,
            (Layout, LeftParen) | (LeftBracket, LeftBracket) => return true,
            (_, LeftParen | LeftBracket | Semicolon) => break,
            _ => {}
        }
    }
    false
}
