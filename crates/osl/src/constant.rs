//! Folds the defaults of parameters and the values of metadata.

use smol_str::SmolStr;

use crate::analysis::Analysis;
use crate::ast::{Ast, BinaryOp, ExprId, ExprKind, Literal, UnaryOp};
use crate::symbols::{SymbolKind, Type};

/// A value that is known without running the shader.
///
/// With the `serde` feature it serializes as plain data: a number, a string, a sequence, a map
/// from the names of fields, or a unit for the null closure.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Value {
    /// An `int`.
    Int(i32),
    /// A `float`, not yet rounded to the renderer's precision.
    Float(f64),
    /// A `color`, `point`, `vector` or `normal`.
    Triple([f64; 3]),
    /// A `matrix`, row by row.
    Matrix(Box<[f64; 16]>),
    /// A `string`.
    String(SmolStr),
    /// The closure that `0` stands for.
    NullClosure,
    /// The elements that were given, which may be fewer than the array has.
    Array(Vec<Value>),
    /// The fields that were given, with their names.
    Struct(Vec<(SmolStr, Value)>),
}

impl Value {
    /// The number, if this is an `int`.
    pub fn as_int(&self) -> Option<i32> {
        match *self {
            Self::Int(value) => Some(value),
            _ => None,
        }
    }

    /// The number, if this is an `int` or a `float`.
    pub fn as_float(&self) -> Option<f64> {
        match *self {
            Self::Int(value) => Some(value.into()),
            Self::Float(value) => Some(value),
            _ => None,
        }
    }

    /// The text, if this is a `string`.
    pub fn as_str(&self) -> Option<&str> {
        match self {
            Self::String(text) => Some(text),
            _ => None,
        }
    }

    fn as_triple(&self) -> Option<[f64; 3]> {
        match *self {
            Self::Triple(components) => Some(components),
            _ => self.as_float().map(|value| [value; 3]),
        }
    }

    fn convert(self, ty: Type) -> Option<Self> {
        Some(match (ty, self) {
            (Type::INT, Self::Float(value)) => Self::Int(value as i32),
            (Type::FLOAT, value) => Self::Float(value.as_float()?),
            (Type::CLOSURE, Self::Int(0) | Self::Float(0.0)) => Self::NullClosure,
            (Type::MATRIX, value @ (Self::Int(_) | Self::Float(_))) => {
                let diagonal = value.as_float()?;
                Self::Matrix(Box::new(std::array::from_fn(|index| {
                    if index % 5 == 0 { diagonal } else { 0.0 }
                })))
            }
            (_, value) if ty.is_triple() => Self::Triple(value.as_triple()?),
            (_, value) => value,
        })
    }
}

#[cfg(feature = "serde")]
impl serde::Serialize for Value {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Int(value) => serializer.serialize_i32(*value),
            Self::Float(value) => serializer.serialize_f64(*value),
            Self::Triple(components) => serializer.collect_seq(components),
            Self::Matrix(components) => serializer.collect_seq(components.iter()),
            Self::String(text) => serializer.serialize_str(text),
            Self::NullClosure => serializer.serialize_unit(),
            Self::Array(elements) => serializer.collect_seq(elements),
            Self::Struct(fields) => {
                serializer.collect_map(fields.iter().map(|(name, value)| (name.as_str(), value)))
            }
        }
    }
}

/// The value of `id` as a `ty`, if it depends on no variable, function or coordinate system.
pub(crate) fn evaluate(ast: &Ast, analysis: &Analysis, id: ExprId, ty: Type) -> Option<Value> {
    Folder { ast, analysis, only_literals: false }.fold(id)?.convert(ty)
}

/// Whether oslc would fold `id` to literals, as metadata needs. It folds less than [`evaluate`].
pub(crate) fn is_literal(ast: &Ast, analysis: &Analysis, id: ExprId) -> bool {
    Folder { ast, analysis, only_literals: true }.fold(id).is_some()
}

struct Folder<'a> {
    ast: &'a Ast,
    analysis: &'a Analysis,
    only_literals: bool,
}

impl Folder<'_> {
    fn fold(&self, root: ExprId) -> Option<Value> {
        // Each parent stands before its operands, the last of them first; reversed, that is the order to fold in.
        let (mut order, mut pending) = (Vec::new(), vec![root]);
        while let Some(id) = pending.pop() {
            let before = pending.len();
            self.ast[id].kind.for_each_operand(|operand| pending.push(operand));
            order.push((id, pending.len() - before));
        }
        let mut values = Vec::new();
        for (id, count) in order.into_iter().rev() {
            let operands = values.split_off(values.len() - count);
            values.push(self.fold_node(id, operands)?);
        }
        values.pop()
    }

    fn fold_node(&self, id: ExprId, mut operands: Vec<Value>) -> Option<Value> {
        let ty = Some(self.analysis.types[id.index()]).filter(|ty| !ty.is_error())?;
        let target =
            self.analysis.targets[id.index()].map(|symbol| self.analysis.symbols[symbol].kind);
        match (&self.ast[id].kind, &operands[..]) {
            _ if target.is_some_and(|kind| kind != SymbolKind::Struct) => None,
            (ExprKind::Literal(Literal::Int(bits)), _) => Some(Value::Int(bits.cast_signed())),
            (ExprKind::Literal(Literal::Float(value)), _) => Some(Value::Float(*value)),
            (ExprKind::Literal(Literal::String(text)), _) => Some(Value::String(text.clone())),
            (ExprKind::Unary { op, .. }, [operand]) => unary(*op, operand),
            (ExprKind::Binary { op, .. }, [Value::Int(a), Value::Int(b)]) => {
                int_binary(*op, *a, *b).map(Value::Int)
            }
            (ExprKind::Binary { op, .. }, [Value::Float(a), Value::Float(b)]) => {
                float_binary(*op, *a, *b)
            }
            (
                ExprKind::Constructor { .. } | ExprKind::Call { .. } | ExprKind::InitializerList(_),
                _,
            ) => self.construct(ty, operands),
            _ if self.only_literals => None,
            (ExprKind::Binary { op: BinaryOp::Comma, .. } | ExprKind::Cast { .. }, _) => {
                operands.pop()?.convert(ty)
            }
            (ExprKind::Binary { op, .. }, [a, b]) if ty.is_triple() => {
                let (a, b) = (a.as_triple()?, b.as_triple()?);
                let component = |index: usize| float_binary(*op, a[index], b[index])?.as_float();
                Some(Value::Triple([component(0)?, component(1)?, component(2)?]))
            }
            (ExprKind::Binary { op, .. }, [a, b]) => {
                float_binary(*op, a.as_float()?, b.as_float()?)
            }
            (ExprKind::Conditional { .. }, [condition, _, _]) => {
                let arm = if condition.as_float()? == 0.0 { 2 } else { 1 };
                operands.swap_remove(arm).convert(ty)
            }
            _ => None,
        }
    }

    fn construct(&self, ty: Type, mut items: Vec<Value>) -> Option<Value> {
        let symbols = &self.analysis.symbols;
        if ty.is_array() {
            return items
                .into_iter()
                .map(|item| item.convert(ty.element()))
                .collect::<Option<_>>()
                .map(Value::Array);
        }
        if let Some(structure) = ty.as_struct() {
            let fields = symbols[structure].fields().iter().map(|&field| &symbols[field]);
            let values = fields
                .zip(items)
                .map(|(field, item)| Some((field.name.clone(), item.convert(field.ty)?)));
            return values.collect::<Option<_>>().map(Value::Struct);
        }
        // Values are kept in these two spaces. Any other needs the renderer.
        let own_space = if ty == Type::COLOR { "rgb" } else { "common" };
        if items.first()?.as_str() == Some(own_space) {
            items.remove(0);
        }
        if items.len() == 1 {
            return items.pop().filter(|item| item.as_str().is_none())?.convert(ty);
        }
        let numbers: Vec<f64> = items.iter().map(Value::as_float).collect::<Option<_>>()?;
        match ty {
            Type::MATRIX => numbers.try_into().ok().map(Value::Matrix),
            _ => numbers.try_into().ok().map(Value::Triple),
        }
    }
}

fn unary(op: UnaryOp, operand: &Value) -> Option<Value> {
    Some(match (op, operand) {
        (UnaryOp::Plus, _) => operand.clone(),
        (UnaryOp::Minus, Value::Int(value)) => Value::Int(value.wrapping_neg()),
        (UnaryOp::Minus, Value::Float(value)) => Value::Float(-value),
        (UnaryOp::Minus, Value::Triple(components)) => {
            Value::Triple(components.map(|value| -value))
        }
        (UnaryOp::Not, _) => Value::Int((operand.as_float()? == 0.0).into()),
        (UnaryOp::BitNot, Value::Int(value)) => Value::Int(!value),
        _ => return None,
    })
}

/// Dividing by zero gives zero, here as in a running shader.
fn int_binary(op: BinaryOp, a: i32, b: i32) -> Option<i32> {
    Some(match op {
        BinaryOp::Add => a.wrapping_add(b),
        BinaryOp::Sub => a.wrapping_sub(b),
        BinaryOp::Mul => a.wrapping_mul(b),
        BinaryOp::Div | BinaryOp::Rem if b == 0 => 0,
        BinaryOp::Div => a.wrapping_div(b),
        BinaryOp::Rem => a.wrapping_rem(b),
        BinaryOp::Shl => a.wrapping_shl(b.cast_unsigned()),
        BinaryOp::Shr => a.wrapping_shr(b.cast_unsigned()),
        BinaryOp::BitAnd => a & b,
        BinaryOp::BitXor => a ^ b,
        BinaryOp::BitOr => a | b,
        BinaryOp::Comma => b,
        _ => float_binary(op, a.into(), b.into())?.as_int()?,
    })
}

fn float_binary(op: BinaryOp, a: f64, b: f64) -> Option<Value> {
    let truth = |holds: bool| Value::Int(holds.into());
    Some(match op {
        BinaryOp::Add => Value::Float(a + b),
        BinaryOp::Sub => Value::Float(a - b),
        BinaryOp::Mul => Value::Float(a * b),
        BinaryOp::Div => Value::Float(if b == 0.0 { 0.0 } else { a / b }),
        BinaryOp::Comma => Value::Float(b),
        BinaryOp::Lt => truth(a < b),
        BinaryOp::Le => truth(a <= b),
        BinaryOp::Gt => truth(a > b),
        BinaryOp::Ge => truth(a >= b),
        BinaryOp::Eq => truth(a == b),
        BinaryOp::Ne => truth(a != b),
        BinaryOp::And => truth(a != 0.0 && b != 0.0),
        BinaryOp::Or => truth(a != 0.0 || b != 0.0),
        _ => return None,
    })
}
