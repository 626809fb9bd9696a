//! Literals, with their exact values and the suffixes that give them a type.

use std::fmt;

use smol_str::SmolStr;

use crate::words::spelled;

/// A value written out. A number in a shader has no sign: `-1` is a negation.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum Literal {
    /// `true` or `false`
    Bool(bool),
    /// `12`, `0xFFu`, `017l`
    Int {
        /// The bit pattern as written, so `0xFFFFFFFF` is 4294967295 though it means -1.
        value: u64,
        /// What says its type.
        suffix: IntSuffix,
        /// The base that it is written in.
        radix: Radix,
    },
    /// `1.0`, `2e3f`, `0.5lf`
    Float {
        /// The nearest `f64`, not yet rounded to the literal's own type.
        #[cfg_attr(
            feature = "serde",
            serde(with = "glsl_front_source::tree::stored::exact_float")
        )]
        value: f64,
        /// What says its type.
        suffix: FloatSuffix,
    },
    /// The text between the quotes, with its escape sequences as written.
    String(SmolStr),
}

impl From<bool> for Literal {
    fn from(value: bool) -> Self {
        Self::Bool(value)
    }
}

impl From<i32> for Literal {
    /// A negative number is kept as its bit pattern, in hexadecimal.
    fn from(value: i32) -> Self {
        let radix = if value < 0 { Radix::Hexadecimal } else { Radix::Decimal };
        Self::Int { value: value.cast_unsigned().into(), suffix: IntSuffix::None, radix }
    }
}

impl From<u32> for Literal {
    fn from(value: u32) -> Self {
        Self::Int { value: value.into(), suffix: IntSuffix::U, radix: Radix::Decimal }
    }
}

impl From<f64> for Literal {
    /// A `float` literal, without a suffix.
    fn from(value: f64) -> Self {
        Self::Float { value, suffix: FloatSuffix::None }
    }
}

/// The base of an integer literal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum Radix {
    /// `12`
    Decimal,
    /// `014`
    Octal,
    /// `0xC`
    Hexadecimal,
}

spelled! {
    /// The suffix of an integer literal, in either case: `u` is unsigned, `s` 16 bits, `l` 64 bits.
    #[non_exhaustive]
    IntSuffix {
        None = "",
        U = "u",
        S = "s",
        Us = "us",
        L = "l",
        Ul = "ul",
    }
}

impl IntSuffix {
    /// The width of the literal's type.
    pub fn bits(self) -> u32 {
        match self {
            Self::S | Self::Us => 16,
            Self::None | Self::U => 32,
            Self::L | Self::Ul => 64,
        }
    }

    /// Whether the literal's type is unsigned.
    pub fn is_unsigned(self) -> bool {
        matches!(self, Self::U | Self::Us | Self::Ul)
    }
}

spelled! {
    /// The suffix of a floating-point literal, in either case.
    #[non_exhaustive]
    FloatSuffix {
        None = "",
        F = "f",
        Lf = "lf",
        Hf = "hf",
        Fe2m1 = "fe2m1",
        Fe2m3 = "fe2m3",
        Fe3m2 = "fe3m2",
        Fue8m0 = "fue8m0",
        Fmxint8 = "fmxint8",
    }
}

impl FloatSuffix {
    /// The name of the literal's type.
    pub fn type_name(self) -> &'static str {
        match self {
            Self::None | Self::F => "float",
            Self::Lf => "double",
            Self::Hf => "float16_t",
            Self::Fe2m1 => "floate2m1_t",
            Self::Fe2m3 => "floate2m3_t",
            Self::Fe3m2 => "floate3m2_t",
            Self::Fue8m0 => "floatue8m0_t",
            Self::Fmxint8 => "floatmxint8_t",
        }
    }
}

impl fmt::Display for Literal {
    /// Writes text that reads back as the same value. For a float that is not finite, or is
    /// negative, that is an expression.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Bool(value) => write!(f, "{value}"),
            Self::Int { value, suffix, radix: Radix::Decimal } => write!(f, "{value}{suffix}"),
            Self::Int { value, suffix, radix: Radix::Octal } => write!(f, "0{value:o}{suffix}"),
            Self::Int { value, suffix, radix: Radix::Hexadecimal } => {
                write!(f, "0x{value:X}{suffix}")
            }
            Self::Float { value, suffix } if value.is_nan() => {
                write!(f, "(0.0{suffix} / 0.0{suffix})")
            }
            Self::Float { value, suffix } if value.is_infinite() => {
                write!(f, "{}1e999{suffix}", if value < 0.0 { "-" } else { "" })
            }
            Self::Float { value, suffix } => write!(f, "{value:?}{suffix}"),
            Self::String(ref text) => write!(f, "\"{text}\""),
        }
    }
}
