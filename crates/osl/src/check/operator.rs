//! The types of operators, built in and overloaded (the tables in the chapter "Data types").

use glsl_front_source::{Diagnostic, Span};

use super::Checker;
use crate::ast::{BinaryOp, ExprId, UnaryOp};
use crate::codes;
use crate::symbols::Type;

impl Checker<'_> {
    pub(super) fn unary(
        &mut self,
        id: ExprId,
        op: UnaryOp,
        operand: ExprId,
        expected: Option<Type>,
    ) -> Type {
        let ty = self.ty(operand);
        if op.writes() {
            self.write(operand);
        }
        let builtin = match op {
            _ if ty.is_error() => return Type::ERROR,
            UnaryOp::Plus | UnaryOp::Minus => {
                Some(ty).filter(|&ty| ty.is_numeric() || ty == Type::CLOSURE)
            }
            UnaryOp::Not => ty.is_testable().then_some(Type::INT),
            UnaryOp::BitNot => Some(ty).filter(|&ty| ty == Type::INT),
            _ => Some(ty).filter(|ty| ty.is_numeric()),
        };
        self.apply(id, op.function_name(), &[operand], builtin, expected).unwrap_or_else(|| {
            let message = format!("`{op}` does not apply to `{}`", self.name_of(ty));
            self.fault(codes::INVALID_OPERANDS, self.span(id), message)
        })
    }

    pub(super) fn binary(
        &mut self,
        id: ExprId,
        op: BinaryOp,
        op_span: Span,
        operands: [ExprId; 2],
        expected: Option<Type>,
    ) -> Type {
        let [left, right] = operands.map(|operand| self.ty(operand));
        if left.is_error() || right.is_error() {
            return Type::ERROR;
        }
        self.apply(id, op.function_name(), &operands, binary_type(op, left, right), expected)
            .unwrap_or_else(|| {
                let message = format!(
                    "`{op}` does not apply to `{}` and `{}`",
                    self.name_of(left),
                    self.name_of(right)
                );
                let diagnostic = Diagnostic::new(codes::INVALID_OPERANDS, op_span, message);
                self.report(
                    advice(op, left, right).into_iter().fold(diagnostic, Diagnostic::with_help),
                );
                Type::ERROR
            })
    }

    /// Chooses between the operator's own meaning and its overloads. Only an exact match displaces the former.
    fn apply(
        &mut self,
        id: ExprId,
        function: Option<&str>,
        operands: &[ExprId],
        builtin: Option<Type>,
        expected: Option<Type>,
    ) -> Option<Type> {
        match function.and_then(|name| self.choose(self.span(id), name, operands, expected)) {
            Some(choice) if choice.is_exact || builtin.is_none() => {
                self.analysis.targets[id.index()] = Some(choice.function);
                Some(self.symbols()[choice.function].ty)
            }
            _ => builtin,
        }
    }

    /// The type of `?:`, given its arms.
    pub(super) fn arms(&mut self, span: Span, then: ExprId, otherwise: ExprId) -> Type {
        let (first, second) = (self.ty(then), self.ty(otherwise));
        let message = match () {
            () if first.is_error() || second.is_error() => return Type::ERROR,
            () if first.is_array() || second.is_array() => {
                "`?:` cannot choose between arrays".to_owned()
            }
            () if first.accepts(second) => return first,
            () if second.accepts(first) => return second,
            () => format!(
                "the arms of `?:` differ: `{}` and `{}`",
                self.name_of(first),
                self.name_of(second)
            ),
        };
        self.fault(codes::INVALID_OPERANDS, span, message)
    }
}

fn binary_type(op: BinaryOp, left: Type, right: Type) -> Option<Type> {
    use BinaryOp::*;
    let int_if = |holds: bool| holds.then_some(Type::INT);
    let is_weight = |ty: Type| ty.is_scalar() || ty == Type::COLOR;
    match (op, left, right) {
        (And | Or, ..) => int_if(left.is_testable() && right.is_testable()),
        (Add, Type::CLOSURE, Type::CLOSURE) => Some(Type::CLOSURE),
        (Mul, Type::CLOSURE, other) | (Mul, other, Type::CLOSURE) => {
            is_weight(other).then_some(Type::CLOSURE)
        }
        (Add | Sub, Type::MATRIX, _) | (Add | Sub, _, Type::MATRIX) => None,
        (Sub, Type::POINT, Type::POINT) => Some(Type::VECTOR),
        (Add | Sub, other, Type::POINT) if other.is_triple() => Some(Type::POINT),
        (Add | Sub | Mul | Div, ..) => common_numeric_type(left, right),
        (Eq | Ne, Type::STRING, Type::STRING) => Some(Type::INT),
        (Eq | Ne, ..) => int_if(common_numeric_type(left, right).is_some()),
        (Lt | Le | Gt | Ge, ..) => int_if(left.is_scalar() && right.is_scalar()),
        (Rem | Shl | Shr | BitAnd | BitXor | BitOr, ..) => {
            int_if(left == Type::INT && right == Type::INT)
        }
        (Comma, ..) => Some(right),
    }
}

fn common_numeric_type(left: Type, right: Type) -> Option<Type> {
    [(left, right), (right, left)]
        .into_iter()
        .find(|(to, from)| to.is_numeric() && to.accepts(*from))
        .map(|(to, _)| to)
}

/// What to write for what other languages allow.
fn advice(op: BinaryOp, left: Type, right: Type) -> Option<String> {
    let has_matrix = left == Type::MATRIX || right == Type::MATRIX;
    let has_struct = left.as_struct().or(right.as_struct()).is_some();
    Some(match op {
        BinaryOp::Rem if left.is_numeric() && right.is_numeric() => "use `fmod` or `mod`".into(),
        BinaryOp::Add if left == Type::STRING && right == Type::STRING => "use `concat`".into(),
        BinaryOp::Mul if has_matrix && (left.is_triple() || right.is_triple()) => {
            "use `transform`".into()
        }
        _ if has_struct => format!("a function named `{}` would define it", op.function_name()?),
        _ => return None,
    })
}
