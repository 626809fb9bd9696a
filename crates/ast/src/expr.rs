//! Expressions and their operators.

use glsl_front_source::Span;
use smol_str::SmolStr;

use crate::words::spelled;
use crate::{ExprId, Ident, Literal, Qualifier, TypeSpecId};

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

    /// The name, if the expression is only that.
    pub fn as_name(&self) -> Option<&str> {
        match &self.kind {
            ExprKind::Name(name) => Some(name),
            _ => None,
        }
    }
}

/// The forms of an expression.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum ExprKind {
    /// A variable; as a callee or an argument, also a function or a struct.
    Name(SmolStr),
    /// `1`, `2.0f`, `true`, `"text"`
    Literal(Literal),
    /// `-a`, `a++`
    Unary {
        /// The operator.
        op: UnaryOp,
        /// What it applies to.
        operand: ExprId,
    },
    /// `a + b`, `a, b`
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
        /// What is written to.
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
    /// `a[i]`; as a callee, also the array type in `S[2](...)`.
    Index {
        /// What is indexed.
        base: ExprId,
        /// The index.
        index: ExprId,
    },
    /// `a.member`, `a.xyz`; as a callee, `a.length`.
    Field {
        /// What is selected from.
        base: ExprId,
        /// The member, swizzle or method.
        field: Ident,
    },
    /// `f(a)`, `a.length()`, `routines[i](a)`, and also `S(a)` and `S[2](a, b)`, since syntax
    /// cannot tell a struct's name from a function's.
    Call {
        /// What stands before the parenthesis.
        callee: ExprId,
        /// The arguments; none for `f(void)`.
        args: Vec<ExprId>,
    },
    /// `vec2(a, b)`, `float[2](a, b)`, `S[](a, b)`
    Constructor {
        /// The type to make.
        ty: TypeSpecId,
        /// The arguments.
        args: Vec<ExprId>,
    },
    /// `nonuniformEXT(a)`: a qualifier called like a constructor.
    Qualified {
        /// The qualifier that the value gains.
        qualifier: Box<Qualifier>,
        /// The arguments, of which a valid shader has one.
        args: Vec<ExprId>,
    },
    /// `(float) a`, of `GL_NV_explicit_typecast`.
    Cast {
        /// The type to convert to.
        ty: TypeSpecId,
        /// The value.
        operand: ExprId,
    },
    /// `{a, b}` or `{}`, only as an initializer.
    InitializerList(Vec<ExprId>),
    /// Text that was reported as a syntax error.
    Error,
}

impl ExprKind {
    /// `name`
    pub fn name(name: impl Into<SmolStr>) -> Self {
        Self::Name(name.into())
    }

    /// `lhs op rhs`, with no place in the source.
    pub fn binary(op: BinaryOp, lhs: ExprId, rhs: ExprId) -> Self {
        Self::Binary { op, op_span: Span::NONE, lhs, rhs }
    }

    /// `lhs op rhs`, with no place in the source.
    pub fn assign(op: AssignOp, lhs: ExprId, rhs: ExprId) -> Self {
        Self::Assign { op, op_span: Span::NONE, lhs, rhs }
    }
}

spelled! {
    /// An operator with one operand.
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
}

spelled! {
    /// An operator between two operands. All of them group from the left.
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
        Xor = "^^",
        Or = "||",
        Comma = ",",
    }
}

spelled! {
    /// An assignment operator.
    AssignOp {
        Assign = "=",
        Mul = "*=",
        Div = "/=",
        Rem = "%=",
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
            Self::Rem => BinaryOp::Rem,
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
