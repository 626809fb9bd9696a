//! Bit casts and the pack and unpack functions on constants (GLSL 4.60, sections 8.3 and 8.4).

use glsl_front_symbols::{Component, Scalar};

/// How the components of a vector lie side by side in one word.
#[derive(Clone, Copy)]
pub(super) enum Encoding {
    Unorm,
    Snorm,
    Half,
    /// Bit for bit.
    Raw,
}

/// Puts `components` of type `from` into one word of type `to`, the first in the lowest bits.
pub(super) fn pack(
    encoding: Encoding,
    components: &[Component],
    from: Scalar,
    to: Scalar,
) -> Vec<Component> {
    let width = to.bits() / components.len().max(1) as u32;
    let mask = u64::MAX >> (64 - width);
    let encode = |component: Component| match encoding {
        Encoding::Unorm => (component.to_f64().clamp(0.0, 1.0) * mask as f64).round() as u64,
        Encoding::Snorm => {
            (component.to_f64().clamp(-1.0, 1.0) * (mask >> 1) as f64).round() as i64 as u64
        }
        Encoding::Half => to_bits(component.convert(Scalar::Float16), Scalar::Float16),
        Encoding::Raw => to_bits(component, from),
    };
    let word = components
        .iter()
        .rev()
        .fold(0u128, |word, &next| word << width | u128::from(encode(next) & mask));
    vec![from_bits(word as u64, to)]
}

/// Takes `count` components of type `to` out of `word`.
pub(super) fn unpack(
    encoding: Encoding,
    word: Component,
    from: Scalar,
    to: Scalar,
    count: u32,
) -> Vec<Component> {
    let width = from.bits() / count.max(1);
    let mask = u64::MAX >> (64 - width);
    let decode = |bits: u64| match encoding {
        Encoding::Unorm => Component::Float(bits as f64 / mask as f64),
        Encoding::Snorm => {
            let signed = (bits << (64 - width)) as i64 >> (64 - width);
            Component::Float((signed as f64 / (mask >> 1) as f64).max(-1.0))
        }
        Encoding::Half => from_bits(bits, Scalar::Float16),
        Encoding::Raw => from_bits(bits, to),
    };
    (0..count).map(|index| decode(to_bits(word, from) >> (index * width) & mask)).collect()
}

pub(super) fn to_bits(component: Component, scalar: Scalar) -> u64 {
    let value = component.to_f64();
    match scalar {
        Scalar::Double => value.to_bits(),
        Scalar::Float => (value as f32).to_bits().into(),
        Scalar::Float16 => {
            let magnitude = match value.abs() {
                nan if nan.is_nan() => 0x7e00,
                large if large.is_infinite() => 0x7c00,
                // Scaling moves the exponent's bias from that of a double to that of a half, subnormals included.
                finite => (finite * 2f64.powi(-1008)).to_bits() >> 42,
            };
            u64::from(value.is_sign_negative()) << 15 | magnitude
        }
        _ => component.to_i128() as u64,
    }
}

pub(super) fn from_bits(bits: u64, scalar: Scalar) -> Component {
    Component::Float(match scalar {
        Scalar::Double => f64::from_bits(bits),
        Scalar::Float => f32::from_bits(bits as u32).into(),
        Scalar::Float16 => {
            let magnitude = match bits & 0x7fff {
                0x7c00 => f64::INFINITY,
                0x7c01.. => f64::NAN,
                finite => f64::from_bits(finite << 42) * 2f64.powi(1008),
            };
            if bits & 0x8000 == 0 { magnitude } else { -magnitude }
        }
        _ => return Component::wrap(bits.into(), scalar),
    })
}
