//! Prints expressions, with the parentheses that their shape needs.

use super::Piece::{self, Expr, Space, Token, Type};
use super::{ERROR, Printer};
use crate::{BinaryOp, ExprId, ExprKind, Literal, TypeSpecifierKind};

/// How tightly an expression binds, loosest first (GLSL 4.60, section 5.1).
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Precedence {
    Comma,
    Assignment,
    Conditional,
    Or,
    Xor,
    And,
    BitOr,
    BitXor,
    BitAnd,
    Equality,
    Relational,
    Shift,
    Additive,
    Multiplicative,
    Prefix,
    /// A number, which cannot stand right before a `.`.
    Number,
    Postfix,
}

impl Precedence {
    fn of(kind: &ExprKind) -> Self {
        match kind {
            ExprKind::Binary { op, .. } => Self::of_operands(*op).0,
            ExprKind::Assign { .. } => Self::Assignment,
            ExprKind::Conditional { .. } => Self::Conditional,
            ExprKind::Unary { op, .. } if !op.is_postfix() => Self::Prefix,
            ExprKind::Cast { .. } => Self::Prefix,
            ExprKind::Literal(Literal::Float { value, .. }) if value.is_sign_negative() => {
                Self::Prefix
            }
            ExprKind::Literal(Literal::Int { .. } | Literal::Float { .. }) => Self::Number,
            _ => Self::Postfix,
        }
    }

    /// What may stand to the left of `op`, which is its own level, and to the right.
    fn of_operands(op: BinaryOp) -> (Self, Self) {
        match op {
            BinaryOp::Mul | BinaryOp::Div | BinaryOp::Rem => (Self::Multiplicative, Self::Prefix),
            BinaryOp::Add | BinaryOp::Sub => (Self::Additive, Self::Multiplicative),
            BinaryOp::Shl | BinaryOp::Shr => (Self::Shift, Self::Additive),
            BinaryOp::Lt | BinaryOp::Gt | BinaryOp::Le | BinaryOp::Ge => {
                (Self::Relational, Self::Shift)
            }
            BinaryOp::Eq | BinaryOp::Ne => (Self::Equality, Self::Relational),
            BinaryOp::BitAnd => (Self::BitAnd, Self::Equality),
            BinaryOp::BitXor => (Self::BitXor, Self::BitAnd),
            BinaryOp::BitOr => (Self::BitOr, Self::BitXor),
            BinaryOp::And => (Self::And, Self::BitOr),
            BinaryOp::Xor => (Self::Xor, Self::And),
            BinaryOp::Or => (Self::Or, Self::Xor),
            BinaryOp::Comma => (Self::Comma, Self::Assignment),
        }
    }
}

impl BinaryOp {
    /// Whether the two have the same precedence.
    #[doc(hidden)]
    pub fn binds_like(self, other: Self) -> bool {
        Precedence::of_operands(self) == Precedence::of_operands(other)
    }
}

/// An expression where the grammar takes any.
pub(super) fn any(id: ExprId) -> Piece<'static> {
    Expr(id, Precedence::Comma)
}

/// An expression where the grammar takes a `constant_expression`.
pub(super) fn constant(id: ExprId) -> Piece<'static> {
    Expr(id, Precedence::Conditional)
}

impl<'a> Printer<'a> {
    pub(super) fn expr(&mut self, id: ExprId, least: Precedence) {
        let kind = &self.ast[id].kind;
        if Precedence::of(kind) < least {
            return self.put([Token("("), any(id), Token(")")]);
        }
        match *kind {
            ExprKind::Name(ref name) => self.token(name),
            ExprKind::Literal(ref literal) => self.put([Piece::Literal(literal)]),
            ExprKind::Unary { op, operand } if op.is_postfix() => {
                self.put([Expr(operand, Precedence::Number), Token(op.as_str())]);
            }
            ExprKind::Unary { op, operand } => {
                self.put([Token(op.as_str()), Expr(operand, Precedence::Prefix)]);
            }
            ExprKind::Binary { op, lhs, rhs, .. } => {
                let (left, right) = Precedence::of_operands(op);
                self.put([Expr(lhs, left)]);
                self.put((op != BinaryOp::Comma).then_some(Space));
                self.put([Token(op.as_str()), Space, Expr(rhs, right)]);
            }
            ExprKind::Assign { op, lhs, rhs, .. } => {
                self.put([Expr(lhs, Precedence::Prefix), Space, Token(op.as_str()), Space]);
                self.put([Expr(rhs, Precedence::Assignment)]);
            }
            ExprKind::Conditional { condition, then, otherwise } => {
                self.put([Expr(condition, Precedence::Or), Space, Token("?"), Space, any(then)]);
                self.put([Space, Token(":"), Space, Expr(otherwise, Precedence::Assignment)]);
            }
            ExprKind::Index { base, index } => {
                self.put([Expr(base, Precedence::Number), Token("["), any(index), Token("]")]);
            }
            ExprKind::Field { base, ref field } => {
                self.put([Expr(base, Precedence::Postfix), Token("."), Token(&field.name)]);
            }
            ExprKind::Call { callee, ref args } => {
                self.put([Expr(callee, Precedence::Number)]);
                self.arguments("(", args, ")");
            }
            ExprKind::Constructor { ty, ref args } => {
                self.put([Type(ty)]);
                self.arguments("(", args, ")");
            }
            ExprKind::Qualified { ref qualifier, ref args } => {
                self.qualifier(qualifier);
                self.arguments("(", args, ")");
            }
            ExprKind::Cast { ty, operand } => {
                // `(Name) -a` would be read as a subtraction.
                let is_named = matches!(self.ast[ty].kind, TypeSpecifierKind::Named(_));
                let is_cast = matches!(self.ast[operand].kind, ExprKind::Cast { .. });
                let least =
                    if is_named && !is_cast { Precedence::Number } else { Precedence::Prefix };
                self.put([Token("("), Type(ty), Token(")"), Space, Expr(operand, least)]);
            }
            ExprKind::InitializerList(ref items) => self.arguments("{", items, "}"),
            ExprKind::Error => self.token(ERROR),
        }
    }

    pub(super) fn arguments(&mut self, open: &'a str, args: &'a [ExprId], close: &'a str) {
        self.token(open);
        self.list(args, |this, &arg| this.put([Expr(arg, Precedence::Assignment)]));
        self.token(close);
    }
}
