//! Prints expressions, with the parentheses that the shape of the tree needs.

use super::Piece::{Literal, Operand, Space, Token};
use super::{Printer, item};
use crate::ast::{BinaryOp, ExprId, ExprKind};

/// How tightly an expression binds, loosest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Precedence {
    Comma,
    /// Also that of `?:`, whose last arm can be an assignment.
    Assignment,
    /// From `||` at 0 upwards.
    Binary(u8),
    Prefix,
    Primary,
}

/// The precedence of an operator, and the least that its right operand needs.
fn binary_precedence(op: BinaryOp) -> (Precedence, Precedence) {
    use BinaryOp::*;
    let level = match op {
        Comma => return (Precedence::Comma, Precedence::Assignment),
        Or => 0,
        And => 1,
        BitOr => 2,
        BitXor => 3,
        BitAnd => 4,
        Eq | Ne => 5,
        Lt | Gt | Le | Ge => 6,
        Shl | Shr => 7,
        Add | Sub => 8,
        Mul | Div | Rem => 9,
    };
    (Precedence::Binary(level), Precedence::Binary(level + 1))
}

fn precedence(kind: &ExprKind) -> Precedence {
    match *kind {
        ExprKind::Binary { op, .. } => binary_precedence(op).0,
        ExprKind::Assign { .. } | ExprKind::Conditional { .. } => Precedence::Assignment,
        ExprKind::Unary { .. } | ExprKind::Cast { .. } => Precedence::Prefix,
        _ => Precedence::Primary,
    }
}

impl<'a> Printer<'a> {
    pub(super) fn expr(&mut self, id: ExprId, least: Precedence) {
        let kind = &self.ast[id].kind;
        if precedence(kind) < least {
            return self.put([Token("("), Operand(id, Precedence::Comma), Token(")")]);
        }
        let primary = |id| Operand(id, Precedence::Primary);
        match *kind {
            ExprKind::Name(ref name) => self.put([Token(name)]),
            ExprKind::Literal(ref literal) => self.put([Literal(literal)]),
            ExprKind::Unary { op, operand } if op.is_postfix() => {
                self.put([primary(operand), Token(op.as_str())])
            }
            ExprKind::Unary { op, operand } => {
                self.put([Token(op.as_str()), Operand(operand, Precedence::Prefix)])
            }
            ExprKind::Binary { op, lhs, rhs, .. } => {
                let (left, right) = binary_precedence(op);
                self.put([Operand(lhs, left)]);
                self.put((op != BinaryOp::Comma).then_some(Space));
                self.put([Token(op.as_str()), Space, Operand(rhs, right)]);
            }
            ExprKind::Assign { op, lhs, rhs, .. } => {
                self.put([primary(lhs), Space, Token(op.as_str()), Space, item(rhs)])
            }
            ExprKind::Conditional { condition, then, otherwise } => {
                self.put([
                    Operand(condition, Precedence::Binary(0)),
                    Space,
                    Token("?"),
                    Space,
                    item(then),
                ]);
                self.put([Space, Token(":"), Space, item(otherwise)]);
            }
            ExprKind::Index { base, index } => {
                self.put([primary(base), Token("["), item(index), Token("]")])
            }
            ExprKind::Field { base, ref field } => {
                self.put([primary(base), Token("."), Token(field.as_str())])
            }
            ExprKind::Call { ref callee, ref args } => {
                self.arguments([callee.as_str(), "("], args, ")")
            }
            ExprKind::Constructor { ty, ref args } => self.arguments([ty.as_str(), "("], args, ")"),
            ExprKind::InitializerList(ref items) => self.arguments(["{"], items, "}"),
            ExprKind::Cast { ty, operand } => {
                self.put([
                    Token("("),
                    Token(ty.as_str()),
                    Token(")"),
                    Space,
                    Operand(operand, Precedence::Prefix),
                ]);
            }
        }
    }

    fn arguments(
        &mut self,
        open: impl IntoIterator<Item = &'a str>,
        args: &'a [ExprId],
        close: &'a str,
    ) {
        self.put(open.into_iter().map(Token));
        self.separated(args, Space, |printer, &arg| printer.put([item(arg)]));
        self.put([Token(close)]);
    }
}
