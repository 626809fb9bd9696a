//! Expressions and their operators.

use std::fmt::{self, Write};

use glsl_front_source::{Span, spelled};
use smol_str::SmolStr;

use super::{ExprId, Ident, SimpleType};

/// An expression. Parentheses have no node: the shape of the tree says what they grouped.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Expr {
    /// What it is.
    pub kind: ExprKind,
    /// Its text, without any parentheses around the whole.
    pub span: Span,
}

impl Expr {
    /// An expression written at `span`.
    pub fn new(kind: ExprKind, span: Span) -> Self {
        Self { kind, span }
    }
}

/// The forms of an expression.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum ExprKind {
    /// A variable or a parameter.
    Name(SmolStr),
    /// `1`, `2.5`, `"text"`
    Literal(Literal),
    /// `-a`, `not a`, `a++`
    Unary {
        /// The operator.
        op: UnaryOp,
        /// What it applies to.
        operand: ExprId,
    },
    /// `a + b`, `a and b`, `a, b`
    Binary {
        /// The operator.
        op: BinaryOp,
        /// Where the operator stands.
        op_span: Span,
        /// The left operand.
        lhs: ExprId,
        /// The right operand.
        rhs: ExprId,
    },
    /// `a = b`, `a += b`
    Assign {
        /// The operator.
        op: AssignOp,
        /// Where the operator stands.
        op_span: Span,
        /// A name, or an element, component or field of one.
        lhs: ExprId,
        /// The value.
        rhs: ExprId,
    },
    /// `a ? b : c`
    Conditional {
        /// What is tested.
        condition: ExprId,
        /// The value if it holds.
        then: ExprId,
        /// The value if it does not.
        otherwise: ExprId,
    },
    /// `a[i]`; `m[i][j]` is two of these.
    Index {
        /// What is indexed.
        base: ExprId,
        /// The index.
        index: ExprId,
    },
    /// `s.field`, `p.x`
    Field {
        /// What is selected from.
        base: ExprId,
        /// The field or the component.
        field: Ident,
    },
    /// `f(a)`, and also `S(a)`, since syntax cannot tell a struct's name from a function's.
    Call {
        /// The function or the struct.
        callee: Box<Ident>,
        /// The arguments.
        args: Vec<ExprId>,
    },
    /// `color(r, g, b)`
    Constructor {
        /// The type to make.
        ty: SimpleType,
        /// The arguments.
        args: Vec<ExprId>,
    },
    /// `(float) a`
    Cast {
        /// The type to convert to.
        ty: SimpleType,
        /// The value.
        operand: ExprId,
    },
    /// `{a, b}`: an initializer, an item of one, an argument of a call, or a returned value.
    InitializerList(Vec<ExprId>),
}

impl ExprKind {
    /// Calls `each` on the operands, in source order.
    pub(crate) fn for_each_operand(&self, mut each: impl FnMut(ExprId)) {
        let operands: &[ExprId] = match *self {
            Self::Name(_) | Self::Literal(_) => &[],
            Self::Unary { operand, .. }
            | Self::Cast { operand, .. }
            | Self::Field { base: operand, .. } => &[operand],
            Self::Binary { lhs, rhs, .. } | Self::Assign { lhs, rhs, .. } => &[lhs, rhs],
            Self::Conditional { condition, then, otherwise } => &[condition, then, otherwise],
            Self::Index { base, index } => &[base, index],
            Self::Call { ref args, .. }
            | Self::Constructor { ref args, .. }
            | Self::InitializerList(ref args) => args,
        };
        operands.iter().for_each(|&operand| each(operand));
    }
}

/// A value written out. A number has no sign: `-1` is a negation.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum Literal {
    /// The bit pattern as written, so `0xFFFFFFFF` is 4294967295 though it means -1.
    Int(u32),
    /// The nearest `f64`.
    Float(
        #[cfg_attr(
            feature = "serde",
            serde(with = "glsl_front_source::tree::stored::exact_float")
        )]
        f64,
    ),
    /// The text, with escapes decoded and adjacent literals joined.
    String(SmolStr),
}

impl fmt::Display for Literal {
    /// Writes text that reads back as the same value.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Int(bits) if bits > 1 << 31 => write!(f, "{bits:#X}"),
            Self::Int(value) => write!(f, "{value}"),
            Self::Float(f64::INFINITY) => f.write_str("1e999"),
            Self::Float(f64::NEG_INFINITY) => f.write_str("-1e999"),
            Self::Float(value) if value.is_nan() => f.write_str("(1e999 - 1e999)"),
            Self::Float(value) => write!(f, "{value:?}"),
            Self::String(ref text) => {
                f.write_char('"')?;
                text.chars().try_for_each(|c| match c {
                    '"' | '\\' => write!(f, "\\{c}"),
                    '\n' => f.write_str("\\n"),
                    '\t' => f.write_str("\\t"),
                    _ if c.is_ascii_control() => write!(f, "\\{:03o}", u32::from(c)),
                    _ => f.write_char(c),
                })?;
                f.write_char('"')
            }
        }
    }
}

spelled! {
    /// An operator with one operand. `not` is read as `!`.
    #[non_exhaustive]
    UnaryOp {
        Plus = "+",
        Minus = "-",
        Not = "!",
        BitNot = "~",
        PreIncrement = "++",
        PreDecrement = "--",
        PostIncrement = "++",
        PostDecrement = "--",
    }
}

impl UnaryOp {
    /// Whether it stands after its operand.
    pub fn is_postfix(self) -> bool {
        matches!(self, Self::PostIncrement | Self::PostDecrement)
    }

    /// Whether it changes its operand.
    pub fn writes(self) -> bool {
        self.is_postfix() || matches!(self, Self::PreIncrement | Self::PreDecrement)
    }

    /// The name of the functions that overload it, if any can.
    pub fn function_name(self) -> Option<&'static str> {
        match self {
            Self::Minus => Some("__operator__neg__"),
            Self::Not => Some("__operator__not__"),
            Self::BitNot => Some("__operator__compl__"),
            _ => None,
        }
    }
}

spelled! {
    /// An operator between two operands. `and` and `or` are read as `&&` and `||`.
    #[non_exhaustive]
    BinaryOp {
        Mul = "*",
        Div = "/",
        Rem = "%",
        Add = "+",
        Sub = "-",
        Shl = "<<",
        Shr = ">>",
        Lt = "<",
        Gt = ">",
        Le = "<=",
        Ge = ">=",
        Eq = "==",
        Ne = "!=",
        BitAnd = "&",
        BitXor = "^",
        BitOr = "|",
        And = "&&",
        Or = "||",
        Comma = ",",
    }
}

impl BinaryOp {
    /// The name of the functions that overload it, if any can.
    pub fn function_name(self) -> Option<&'static str> {
        Some(match self {
            Self::Mul => "__operator__mul__",
            Self::Div => "__operator__div__",
            Self::Rem => "__operator__mod__",
            Self::Add => "__operator__add__",
            Self::Sub => "__operator__sub__",
            Self::Shl => "__operator__shl__",
            Self::Shr => "__operator__shr__",
            Self::Lt => "__operator__lt__",
            Self::Gt => "__operator__gt__",
            Self::Le => "__operator__le__",
            Self::Ge => "__operator__ge__",
            Self::Eq => "__operator__eq__",
            Self::Ne => "__operator__neq__",
            Self::BitAnd => "__operator__bitand__",
            Self::BitXor => "__operator__xor__",
            Self::BitOr => "__operator__bitor__",
            Self::And => "__operator__and__",
            Self::Or => "__operator__or__",
            Self::Comma => return None,
        })
    }
}

spelled! {
    /// An assignment operator. There is no `%=`.
    #[non_exhaustive]
    AssignOp {
        Assign = "=",
        Mul = "*=",
        Div = "/=",
        Add = "+=",
        Sub = "-=",
        Shl = "<<=",
        Shr = ">>=",
        BitAnd = "&=",
        BitXor = "^=",
        BitOr = "|=",
    }
}

impl AssignOp {
    /// The operation done before assigning: `+` for `+=`, none for `=`.
    pub fn binary(self) -> Option<BinaryOp> {
        Some(match self {
            Self::Assign => return None,
            Self::Mul => BinaryOp::Mul,
            Self::Div => BinaryOp::Div,
            Self::Add => BinaryOp::Add,
            Self::Sub => BinaryOp::Sub,
            Self::Shl => BinaryOp::Shl,
            Self::Shr => BinaryOp::Shr,
            Self::BitAnd => BinaryOp::BitAnd,
            Self::BitXor => BinaryOp::BitXor,
            Self::BitOr => BinaryOp::BitOr,
        })
    }
}
