//! Built-in functions on constants (GLSL 4.60, chapter 8). Start at [`fold`].

use glsl_front_ast::BinaryOp;
use glsl_front_symbols::{Component, Parameter, Scalar, Type};

use super::{
    matrix,
    operators::compare,
    packing::{self, Encoding},
};

type OfVectors = fn(&[f64], &[f64], &[f64]) -> Vec<f64>;

/// How a function computes its result.
#[derive(Clone, Copy)]
enum Formula {
    /// Component by component, on floats.
    Float(fn([f64; 3]) -> f64),
    /// Component by component, on any numbers; with the width of the first argument.
    Each(fn([Component; 4], u32) -> Component),
    Compare(BinaryOp),
    /// On whole vectors or matrices.
    Whole(OfVectors),
    Transpose,
    BitCast,
    Pack(Encoding),
    Unpack(Encoding),
}

/// Whether a call of the built-in `name` with constant arguments is a constant expression.
pub(crate) fn is_foldable(name: &str) -> bool {
    formula(name).is_some()
}

/// The components of the result, which the caller still converts to the type of the result.
pub(super) fn fold(
    name: &str,
    arguments: &[Vec<Component>],
    parameters: &[Parameter],
    result: &Type,
) -> Option<Vec<Component>> {
    let (first, first_type) = (arguments.first()?, &parameters.first()?.ty);
    let (from, to) = (first_type.scalar()?, result.scalar()?);
    let count = arguments.iter().map(Vec::len).max()?;
    let at = |argument: usize, index: usize| {
        let components = arguments.get(argument).map_or(&[][..], Vec::as_slice);
        components.get(index).or(components.first()).copied().unwrap_or(Component::Int(0))
    };
    let floats = |argument: usize| -> Vec<f64> {
        arguments.get(argument).into_iter().flatten().map(|component| component.to_f64()).collect()
    };
    let wrap = |values: Vec<f64>| values.into_iter().map(Component::Float).collect();
    let each = |compute: &dyn Fn(usize) -> Component| (0..count).map(compute).collect();
    Some(match formula(name)? {
        // `atan` alone has two forms with different formulas.
        Formula::Float(_) if name == "atan" && arguments.len() == 2 => {
            each(&|index| Component::Float(at(0, index).to_f64().atan2(at(1, index).to_f64())))
        }
        Formula::Float(compute) => {
            each(&|index| Component::Float(compute([0, 1, 2].map(|n| at(n, index).to_f64()))))
        }
        Formula::Each(compute) => {
            each(&|index| compute([0, 1, 2, 3].map(|n| at(n, index)), from.bits()))
        }
        Formula::Compare(op) => {
            each(&|index| Component::Bool(compare(op, at(0, index), at(1, index))))
        }
        Formula::Whole(compute) => wrap(compute(&floats(0), &floats(1), &floats(2))),
        Formula::Transpose => match *first_type {
            Type::Matrix { rows, .. } => wrap(matrix::transpose(&floats(0), rows.into())),
            _ => return None,
        },
        Formula::BitCast => {
            each(&|index| packing::from_bits(packing::to_bits(at(0, index), from), to))
        }
        Formula::Pack(encoding) => packing::pack(encoding, first, from, to),
        Formula::Unpack(encoding) => packing::unpack(
            encoding,
            *first.first()?,
            from,
            to,
            result.component_count().try_into().ok()?,
        ),
    })
}

fn formula(name: &str) -> Option<Formula> {
    float_formula(name)
        .or_else(|| number_formula(name))
        .or_else(|| vector_formula(name))
        .or_else(|| bit_formula(name))
}

fn float_formula(name: &str) -> Option<Formula> {
    Some(Formula::Float(match name {
        "radians" => |[x, ..]| x.to_radians(),
        "degrees" => |[x, ..]| x.to_degrees(),
        "sin" => |[x, ..]| x.sin(),
        "cos" => |[x, ..]| x.cos(),
        "tan" => |[x, ..]| x.tan(),
        "asin" => |[x, ..]| x.asin(),
        "acos" => |[x, ..]| x.acos(),
        "atan" => |[x, ..]| x.atan(),
        "sinh" => |[x, ..]| x.sinh(),
        "cosh" => |[x, ..]| x.cosh(),
        "tanh" => |[x, ..]| x.tanh(),
        "asinh" => |[x, ..]| x.asinh(),
        "acosh" => |[x, ..]| x.acosh(),
        "atanh" => |[x, ..]| x.atanh(),
        "pow" => |[x, y, _]| x.powf(y),
        "exp" => |[x, ..]| x.exp(),
        "log" => |[x, ..]| x.ln(),
        "exp2" => |[x, ..]| x.exp2(),
        "log2" => |[x, ..]| x.log2(),
        "sqrt" => |[x, ..]| x.sqrt(),
        "inversesqrt" => |[x, ..]| x.sqrt().recip(),
        "floor" => |[x, ..]| x.floor(),
        "trunc" => |[x, ..]| x.trunc(),
        "round" => |[x, ..]| x.round(),
        "roundEven" => |[x, ..]| x.round_ties_even(),
        "ceil" => |[x, ..]| x.ceil(),
        "fract" => |[x, ..]| x - x.floor(),
        "mod" => |[x, y, _]| x - y * (x / y).floor(),
        "step" => |[edge, x, _]| if x < edge { 0.0 } else { 1.0 },
        "smoothstep" => |[low, high, x]| {
            let t = ((x - low) / (high - low)).clamp(0.0, 1.0);
            t * t * (3.0 - 2.0 * t)
        },
        "fma" => |[a, b, c]| a.mul_add(b, c),
        "ldexp" => |[x, exponent, _]| x * exponent.exp2(),
        "matrixCompMult" => |[x, y, _]| x * y,
        // A constant does not change from one fragment to the next.
        "dFdx" | "dFdy" | "fwidth" | "dFdxFine" | "dFdyFine" | "fwidthFine" | "dFdxCoarse"
        | "dFdyCoarse" | "fwidthCoarse" => |_| 0.0,
        _ => return None,
    }))
}

fn least(a: Component, b: Component) -> Component {
    if compare(BinaryOp::Lt, b, a) { b } else { a }
}

fn greatest(a: Component, b: Component) -> Component {
    if compare(BinaryOp::Lt, a, b) { b } else { a }
}

fn number_formula(name: &str) -> Option<Formula> {
    use Component::{Bool, Float, Int};
    let comparison = |op| Some(Formula::Compare(op));
    Some(Formula::Each(match name {
        "abs" => |[x, ..], _| {
            if let Int(x) = x { Int(x.wrapping_abs()) } else { Float(x.to_f64().abs()) }
        },
        "sign" => |[x, ..], _| Int(i64::from(x.to_f64() > 0.0) - i64::from(x.to_f64() < 0.0)),
        "min" => |[x, y, ..], _| least(x, y),
        "max" => |[x, y, ..], _| greatest(x, y),
        "clamp" => |[x, low, high, _], _| least(greatest(x, low), high),
        "mix" => |[x, y, a, _], _| match a {
            Bool(takes_y) => {
                if takes_y {
                    y
                } else {
                    x
                }
            }
            _ => Float(x.to_f64() * (1.0 - a.to_f64()) + y.to_f64() * a.to_f64()),
        },
        "isnan" => |[x, ..], _| Bool(x.to_f64().is_nan()),
        "isinf" => |[x, ..], _| Bool(x.to_f64().is_infinite()),
        "not" => |[x, ..], _| Bool(!x.to_bool()),
        "lessThan" => return comparison(BinaryOp::Lt),
        "lessThanEqual" => return comparison(BinaryOp::Le),
        "greaterThan" => return comparison(BinaryOp::Gt),
        "greaterThanEqual" => return comparison(BinaryOp::Ge),
        "equal" => return comparison(BinaryOp::Eq),
        "notEqual" => return comparison(BinaryOp::Ne),
        _ => return None,
    }))
}

fn dot(x: &[f64], y: &[f64]) -> f64 {
    x.iter().zip(y).map(|(x, y)| x * y).sum()
}

/// `a * x + b * y`
fn blend(a: f64, x: &[f64], b: f64, y: &[f64]) -> Vec<f64> {
    x.iter().zip(y).map(|(x, y)| a * x + b * y).collect()
}

fn scale(factor: f64, x: &[f64]) -> Vec<f64> {
    x.iter().map(|x| factor * x).collect()
}

fn vector_formula(name: &str) -> Option<Formula> {
    Some(Formula::Whole(match name {
        "length" => |x, _, _| vec![dot(x, x).sqrt()],
        "distance" => |x, y, _| {
            let difference = blend(1.0, x, -1.0, y);
            vec![dot(&difference, &difference).sqrt()]
        },
        "dot" => |x, y, _| vec![dot(x, y)],
        "cross" => |x, y, _| match (x, y) {
            (&[x0, x1, x2], &[y0, y1, y2]) => {
                vec![x1 * y2 - y1 * x2, x2 * y0 - y2 * x0, x0 * y1 - y0 * x1]
            }
            _ => Vec::new(),
        },
        "normalize" => |x, _, _| scale(dot(x, x).sqrt().recip(), x),
        "faceforward" => {
            |n, i, reference| scale(if dot(reference, i) < 0.0 { 1.0 } else { -1.0 }, n)
        }
        "reflect" => |i, n, _| blend(1.0, i, -2.0 * dot(n, i), n),
        "refract" => |i, n, eta| {
            let (eta, cosine) = (eta.first().copied().unwrap_or(1.0), dot(n, i));
            let k = 1.0 - eta * eta * (1.0 - cosine * cosine);
            if k < 0.0 { vec![0.0; i.len()] } else { blend(eta, i, -(eta * cosine + k.sqrt()), n) }
        },
        "outerProduct" => {
            |column, row, _| row.iter().flat_map(|&factor| scale(factor, column)).collect()
        }
        "determinant" => |m, _, _| vec![matrix::determinant(m)],
        "inverse" => |m, _, _| matrix::inverse(m),
        "any" => |x, _, _| vec![x.iter().sum()],
        "all" => |x, _, _| vec![x.iter().product()],
        "transpose" => return Some(Formula::Transpose),
        _ => return None,
    }))
}

/// The low `width` bits of an integer.
fn bits_of(component: Component, width: u32) -> u64 {
    component.to_i128() as u64 & u64::MAX >> (64 - width)
}

/// The `count` bits from `offset` on, as a mask; bits beyond 64 are dropped.
fn field(offset: Component, count: Component) -> (u32, i128) {
    let offset = offset.to_i128().clamp(0, 63) as u32;
    (offset, ((1 << count.to_i128().clamp(0, 63)) - 1) << offset)
}

fn bit_formula(name: &str) -> Option<Formula> {
    use Component::{Int, Uint};
    Some(match name {
        "bitCount" => Formula::Each(|[x, ..], width| Int(bits_of(x, width).count_ones().into())),
        "findLSB" => Formula::Each(|[x, ..], width| match bits_of(x, width) {
            0 => Int(-1),
            bits => Int(bits.trailing_zeros().into()),
        }),
        "findMSB" => Formula::Each(|[x, ..], _| {
            let value = x.to_i128();
            Int(value.max(!value).checked_ilog2().map_or(-1, i64::from))
        }),
        "bitfieldReverse" => {
            Formula::Each(|[x, ..], width| Uint(bits_of(x, width).reverse_bits() >> (64 - width)))
        }
        "bitfieldExtract" => Formula::Each(|[x, offset, count, _], _| {
            let (offset, mask) = field(offset, count);
            let (bits, ones) = ((x.to_i128() & mask) >> offset, mask >> offset);
            let is_negative = matches!(x, Int(_)) && bits > ones >> 1;
            Component::wrap(if is_negative { bits | !ones } else { bits }, Scalar::Int64)
        }),
        "bitfieldInsert" => Formula::Each(|[base, insert, offset, count], _| {
            let (offset, mask) = field(offset, count);
            Component::wrap(
                base.to_i128() & !mask | insert.to_i128() << offset & mask,
                Scalar::Int64,
            )
        }),
        "floatBitsToInt" | "floatBitsToUint" | "intBitsToFloat" | "uintBitsToFloat"
        | "doubleBitsToInt64" | "doubleBitsToUint64" | "int64BitsToDouble"
        | "uint64BitsToDouble" => Formula::BitCast,
        _ => {
            let packs = name.strip_prefix("pack").map(|rest| (rest, Formula::Pack as fn(_) -> _));
            let (rest, direction) =
                packs.or(name.strip_prefix("unpack").map(|rest| (rest, Formula::Unpack as _)))?;
            direction(match rest {
                "Unorm2x16" | "Unorm4x8" => Encoding::Unorm,
                "Snorm2x16" | "Snorm4x8" => Encoding::Snorm,
                "Half2x16" => Encoding::Half,
                "Double2x32" | "Int2x32" | "Uint2x32" => Encoding::Raw,
                _ => return None,
            })
        }
    })
}
