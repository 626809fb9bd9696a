//! The values of constant expressions. Start at [`Value`].

use std::{fmt, sync::Arc};

use crate::Scalar;

/// One scalar of a constant, widened to 64 bits but holding only what its type can.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Component {
    /// A `bool`.
    Bool(bool),
    /// A signed integer.
    Int(i64),
    /// An unsigned integer.
    Uint(u64),
    /// A floating-point number.
    Float(f64),
}

impl Component {
    /// The number, with `true` as 1.
    pub fn to_f64(self) -> f64 {
        match self {
            Self::Bool(value) => f64::from(u8::from(value)),
            Self::Int(value) => value as f64,
            Self::Uint(value) => value as f64,
            Self::Float(value) => value,
        }
    }

    /// The number without its fraction, with `true` as 1.
    pub fn to_i128(self) -> i128 {
        match self {
            Self::Bool(value) => value.into(),
            Self::Int(value) => value.into(),
            Self::Uint(value) => value.into(),
            Self::Float(value) => value as i128,
        }
    }

    /// Whether it is not zero.
    pub fn to_bool(self) -> bool {
        self.to_f64() != 0.0
    }

    /// Converts as the constructor of `scalar` does: integers wrap, and floats round to their width.
    #[must_use]
    pub fn convert(self, scalar: Scalar) -> Self {
        match scalar {
            Scalar::Bool => Self::Bool(self.to_bool()),
            Scalar::Double => Self::Float(self.to_f64()),
            Scalar::Float16 => Self::Float(narrow(self.to_f64(), 10, -14, 65504.0)),
            Scalar::BFloat16 => Self::Float(narrow(self.to_f64(), 7, -126, f32::MAX.into())),
            Scalar::FloatE5M2 => Self::Float(narrow(self.to_f64(), 2, -14, 57344.0)),
            Scalar::FloatE4M3 => Self::Float(narrow(self.to_f64(), 3, -6, 448.0)),
            _ if scalar.is_float() => Self::Float((self.to_f64() as f32).into()),
            _ => Self::wrap(self.to_i128(), scalar),
        }
    }

    /// The low bits of `value` as the integer type `scalar`.
    #[doc(hidden)]
    pub fn wrap(value: i128, scalar: Scalar) -> Self {
        let unused = 64 - scalar.bits();
        let top = (value as u64) << unused;
        if scalar.is_signed_integer() {
            Self::Int(top as i64 >> unused)
        } else {
            Self::Uint(top >> unused)
        }
    }
}

/// Rounds to the nearest number of a small floating-point format.
fn narrow(value: f64, fraction_bits: i32, least_exponent: i32, greatest: f64) -> f64 {
    if !value.is_normal() {
        return value;
    }
    let exponent = (value.abs().log2().floor() as i32).max(least_exponent);
    let step = 2f64.powi(exponent - fraction_bits);
    let rounded = (value / step).round_ties_even() * step;
    if rounded.abs() > greatest { f64::INFINITY.copysign(value) } else { rounded }
}

impl fmt::Display for Component {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Bool(value) => value.fmt(f),
            Self::Int(value) => value.fmt(f),
            Self::Uint(value) => value.fmt(f),
            // `0.1`, not the digits of the double that holds the float nearest to it.
            Self::Float(value) if f64::from(value as f32) == value => {
                write!(f, "{:?}", value as f32)
            }
            Self::Float(value) => write!(f, "{value:?}"),
        }
    }
}

/// A constant as the flat list of its scalars: columns, elements and members follow one another.
///
/// Its shape is that of the type of the expression or symbol that it came from.
#[derive(Clone, Debug, PartialEq)]
pub struct Value(Repr);

#[derive(Clone, Debug, PartialEq)]
enum Repr {
    One(Component),
    Many(Arc<[Component]>),
}

impl Value {
    /// All scalars, in order.
    pub fn components(&self) -> &[Component] {
        match &self.0 {
            Repr::One(component) => std::slice::from_ref(component),
            Repr::Many(components) => components,
        }
    }

    /// Each scalar [converted](Component::convert) to `scalar`.
    #[must_use]
    #[doc(hidden)]
    pub fn convert(&self, scalar: Scalar) -> Self {
        self.components().iter().map(|component| component.convert(scalar)).collect()
    }

    /// The scalar, if there is just one.
    pub fn as_scalar(&self) -> Option<Component> {
        if let Repr::One(component) = self.0 { Some(component) } else { None }
    }

    /// The number, if it is one integer that fits.
    pub fn as_integer(&self) -> Option<i64> {
        match self.as_scalar()? {
            Component::Int(value) => Some(value),
            Component::Uint(value) => value.try_into().ok(),
            Component::Bool(_) | Component::Float(_) => None,
        }
    }
}

impl From<Component> for Value {
    fn from(component: Component) -> Self {
        Self(Repr::One(component))
    }
}

impl From<&[Component]> for Value {
    fn from(components: &[Component]) -> Self {
        match *components {
            [component] => component.into(),
            _ => Self(Repr::Many(components.into())),
        }
    }
}

impl FromIterator<Component> for Value {
    fn from_iter<I: IntoIterator<Item = Component>>(components: I) -> Self {
        let mut components = components.into_iter().peekable();
        match components.next() {
            Some(only) if components.peek().is_none() => only.into(),
            first => Self(Repr::Many(first.into_iter().chain(components).collect())),
        }
    }
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(component) = self.as_scalar() {
            return component.fmt(f);
        }
        f.write_str("{")?;
        for (index, component) in self.components().iter().enumerate() {
            write!(f, "{}{component}", if index == 0 { "" } else { ", " })?;
        }
        f.write_str("}")
    }
}
