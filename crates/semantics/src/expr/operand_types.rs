//! Which types a binary operator takes, and which it then gives (GLSL 4.60, section 5.9). Start at [`binary_type`].

use glsl_front_ast::BinaryOp;
use glsl_front_symbols::{Contents, Scalar, Template, Type};

use crate::convert::Conversions;

pub(super) fn is_integer_operator(op: BinaryOp) -> bool {
    matches!(
        op,
        BinaryOp::Rem
            | BinaryOp::Shl
            | BinaryOp::Shr
            | BinaryOp::BitAnd
            | BinaryOp::BitXor
            | BinaryOp::BitOr
    )
}

/// Whether operators compute with components of this type.
pub(super) fn is_arithmetic(scalar: Scalar) -> bool {
    scalar != Scalar::Bool && !Type::Scalar(scalar).holds(Contents::NARROW_FLOAT)
}

/// The type of `lhs op rhs`, if the operator takes these types.
pub(super) fn binary_type(
    op: BinaryOp,
    lhs: &Type,
    rhs: &Type,
    conversions: Conversions,
) -> Option<Type> {
    match op {
        BinaryOp::And | BinaryOp::Or | BinaryOp::Xor => {
            (*lhs == Type::BOOL && *rhs == Type::BOOL).then_some(Type::BOOL)
        }
        BinaryOp::Eq | BinaryOp::Ne => {
            let incomparable = Contents::OPAQUE
                | Contents::NARROW_FLOAT
                | Contents::COOPERATIVE_MATRIX
                | Contents::COOPERATIVE_VECTOR
                | Contents::REFERENCE;
            // A block only groups its members: its instance is no value to compare.
            let is_comparable = !matches!(lhs, Type::Void | Type::String)
                && !lhs.is_block()
                && !(lhs.contents() | rhs.contents()).intersects(incomparable);
            (is_comparable && (conversions.allows(lhs, rhs) || conversions.allows(rhs, lhs)))
                .then_some(Type::BOOL)
        }
        BinaryOp::Lt | BinaryOp::Gt | BinaryOp::Le | BinaryOp::Ge => match (lhs, rhs) {
            (&Type::Scalar(a), &Type::Scalar(b)) if is_arithmetic(a) && is_arithmetic(b) => {
                conversions.common(a, b).map(|_| Type::BOOL)
            }
            _ => None,
        },
        BinaryOp::Shl | BinaryOp::Shr => {
            let (a, b) = (lhs.scalar()?, rhs.scalar()?);
            let fits = matches!(rhs, Type::Scalar(_)) || rhs.with_scalar(a) == *lhs;
            (a.is_integer() && b.is_integer() && fits && !lhs.holds(Contents::COOPERATIVE_MATRIX))
                .then(|| lhs.clone())
        }
        _ => arithmetic_type(op, lhs, rhs, conversions),
    }
}

fn arithmetic_type(op: BinaryOp, lhs: &Type, rhs: &Type, conversions: Conversions) -> Option<Type> {
    let (a, b) = (lhs.scalar()?, rhs.scalar()?);
    let scalar = conversions.common(a, b).filter(|&scalar| is_arithmetic(scalar))?;
    if is_integer_operator(op) && !scalar.is_integer() {
        return None;
    }
    let is_product = op == BinaryOp::Mul;
    match (lhs, rhs) {
        (Type::Template(instance), other) | (other, Type::Template(instance))
            if instance.template != Template::LongVector =>
        {
            // Cooperative types have no conversions, and meet a scalar only in a product.
            let is_scaled =
                is_product && matches!(other, Type::Scalar(_)) && instance.scalar == Some(scalar);
            let takes_operator = match instance.template {
                Template::CooperativeMatrixNv => {
                    !is_integer_operator(op) && (!is_product || is_scaled)
                }
                Template::CooperativeMatrix => !is_integer_operator(op),
                _ => op != BinaryOp::Rem,
            };
            (takes_operator && (is_scaled || lhs == rhs)).then(|| Type::Template(instance.clone()))
        }
        (Type::Scalar(_), other) | (other, Type::Scalar(_)) => Some(other.with_scalar(scalar)),
        (&Type::Matrix { columns, rows, .. }, &Type::Vector(_, size)) if is_product => {
            (columns == size).then_some(Type::Vector(scalar, rows))
        }
        (&Type::Vector(_, size), &Type::Matrix { columns, rows, .. }) if is_product => {
            (size == rows).then_some(Type::Vector(scalar, columns))
        }
        (
            &Type::Matrix { columns: inner, rows, .. },
            &Type::Matrix { columns, rows: depth, .. },
        ) if is_product => (inner == depth).then_some(Type::Matrix { scalar, columns, rows }),
        _ => Some(lhs.with_scalar(scalar)).filter(|ty| *ty == rhs.with_scalar(scalar)),
    }
}

/// `GL_EXT_buffer_reference2`: references move by whole blocks.
pub(super) fn reference_arithmetic(op: BinaryOp, lhs: &Type, rhs: &Type) -> Option<Type> {
    match (op, lhs, rhs) {
        (BinaryOp::Add | BinaryOp::Sub, reference @ Type::Reference(_), Type::Scalar(step))
        | (BinaryOp::Add, Type::Scalar(step), reference @ Type::Reference(_)) => {
            step.is_integer().then(|| reference.clone())
        }
        (BinaryOp::Sub, Type::Reference(a), Type::Reference(b)) if a == b => {
            Some(Type::Scalar(Scalar::Int64))
        }
        _ => None,
    }
}
