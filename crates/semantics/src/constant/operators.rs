//! Operators on constants (GLSL 4.60, section 5.9). Integers wrap, and what the specification leaves
//! undefined, such as a division by zero, still gets a value.

use glsl_front_ast::{BinaryOp, UnaryOp};
use glsl_front_symbols::{Component, Scalar, Type, Value};

use super::{Operand, matrix};

pub(super) fn unary(op: UnaryOp, operand: Operand<'_>) -> Option<Value> {
    let scalar = operand.ty.scalar()?;
    let apply = |&component: &Component| match (op, component) {
        (UnaryOp::Plus, _) => Some(component),
        (UnaryOp::Minus, Component::Float(value)) => Some(Component::Float(-value)),
        (UnaryOp::Minus, _) => Some(Component::wrap(-component.to_i128(), scalar)),
        (UnaryOp::BitNot, _) => Some(Component::wrap(!component.to_i128(), scalar)),
        (UnaryOp::Not, _) => Some(Component::Bool(!component.to_bool())),
        _ => None,
    };
    operand.components.iter().map(apply).collect()
}

pub(super) fn binary(op: BinaryOp, lhs: Operand<'_>, rhs: Operand<'_>, ty: &Type) -> Option<Value> {
    // Comparisons convert their operands to the wider one; the others to the type of the result.
    let compared = lhs.ty.scalar().zip(rhs.ty.scalar()).map(|(a, b)| wider(a, b));
    let convert =
        |component: &Component| compared.map_or(*component, |scalar| component.convert(scalar));
    let (mut left, mut right) =
        (lhs.components.iter().map(convert), rhs.components.iter().map(convert));
    let truth = match op {
        BinaryOp::Eq => left.eq(right),
        BinaryOp::Ne => left.ne(right),
        BinaryOp::Lt | BinaryOp::Gt | BinaryOp::Le | BinaryOp::Ge => {
            compare(op, left.next()?, right.next()?)
        }
        BinaryOp::And => left.next()?.to_bool() && right.next()?.to_bool(),
        BinaryOp::Or => left.next()?.to_bool() || right.next()?.to_bool(),
        BinaryOp::Xor => left.next()?.to_bool() != right.next()?.to_bool(),
        _ => return arithmetic(op, lhs, rhs, ty),
    };
    Some(Component::Bool(truth).into())
}

fn wider(a: Scalar, b: Scalar) -> Scalar {
    let rank = |scalar: Scalar| (scalar.is_float(), scalar.bits(), scalar.is_unsigned_integer());
    if rank(a) >= rank(b) { a } else { b }
}

pub(super) fn compare(op: BinaryOp, a: Component, b: Component) -> bool {
    let order = match (a, b) {
        (Component::Float(a), Component::Float(b)) => a.partial_cmp(&b),
        _ => Some(a.to_i128().cmp(&b.to_i128())),
    };
    order.map_or(op == BinaryOp::Ne, |order| match op {
        BinaryOp::Lt => order.is_lt(),
        BinaryOp::Gt => order.is_gt(),
        BinaryOp::Le => order.is_le(),
        BinaryOp::Ge => order.is_ge(),
        BinaryOp::Eq => order.is_eq(),
        _ => order.is_ne(),
    })
}

fn arithmetic(op: BinaryOp, lhs: Operand<'_>, rhs: Operand<'_>, ty: &Type) -> Option<Value> {
    let scalar = ty.scalar()?;
    if let (BinaryOp::Mul, Some(product)) = (op, matrix::product(lhs, rhs)) {
        return Some(
            product.into_iter().map(|value| Component::Float(value).convert(scalar)).collect(),
        );
    }
    let at = |operand: Operand<'_>, index: usize| {
        operand.components.get(index).or(operand.components.first()).copied()
    };
    (0..lhs.components.len().max(rhs.components.len()))
        .map(|index| component(op, at(lhs, index)?, at(rhs, index)?, scalar))
        .collect()
}

fn component(op: BinaryOp, lhs: Component, rhs: Component, scalar: Scalar) -> Option<Component> {
    if scalar.is_float() {
        let (a, b) = (lhs.convert(scalar).to_f64(), rhs.convert(scalar).to_f64());
        let value = match op {
            BinaryOp::Add => a + b,
            BinaryOp::Sub => a - b,
            BinaryOp::Mul => a * b,
            BinaryOp::Div => a / b,
            _ => return None,
        };
        return Some(Component::Float(value).convert(scalar));
    }
    let (a, b) = (lhs.convert(scalar).to_i128(), rhs.convert(scalar).to_i128());
    let shift = rhs.to_i128().rem_euclid(scalar.bits().into());
    let greatest = (1 << (scalar.bits() - u32::from(scalar.is_signed_integer()))) - 1;
    let value = match op {
        BinaryOp::Add => a + b,
        BinaryOp::Sub => a - b,
        BinaryOp::Mul => a.wrapping_mul(b),
        BinaryOp::Div => a.checked_div(b).unwrap_or(greatest),
        BinaryOp::Rem => a.checked_rem(b).unwrap_or(a),
        BinaryOp::Shl => a << shift,
        BinaryOp::Shr => a >> shift,
        BinaryOp::BitAnd => a & b,
        BinaryOp::BitOr => a | b,
        BinaryOp::BitXor => a ^ b,
        _ => return None,
    };
    Some(Component::wrap(value, scalar))
}
