//! The types of single components.

use std::fmt;

/// The type of one component of a scalar, vector or matrix.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Scalar {
    /// `bool`
    Bool,
    /// `int8_t`
    Int8,
    /// `uint8_t`
    Uint8,
    /// `int16_t`
    Int16,
    /// `uint16_t`
    Uint16,
    /// `int`, also spelt `int32_t`
    Int,
    /// `uint`, also spelt `uint32_t`
    Uint,
    /// `int64_t`
    Int64,
    /// `uint64_t`
    Uint64,
    /// `float16_t`
    Float16,
    /// `float`, also spelt `float32_t`
    Float,
    /// `double`, also spelt `float64_t`
    Double,
    /// `bfloat16_t`
    BFloat16,
    /// `floate5m2_t`
    FloatE5M2,
    /// `floate4m3_t`
    FloatE4M3,
    /// `floate3m2_t`
    FloatE3M2,
    /// `floate2m3_t`
    FloatE2M3,
    /// `floate2m1_t`
    FloatE2M1,
    /// `floatue8m0_t`
    FloatUE8M0,
    /// `floatmxint8_t`
    FloatMxInt8,
}

/// Each scalar with its name, the prefix of its vectors and its width, in the order of the enum.
const SCALARS: [(Scalar, &str, &str, u32); 20] = [
    (Scalar::Bool, "bool", "b", 32),
    (Scalar::Int8, "int8_t", "i8", 8),
    (Scalar::Uint8, "uint8_t", "u8", 8),
    (Scalar::Int16, "int16_t", "i16", 16),
    (Scalar::Uint16, "uint16_t", "u16", 16),
    (Scalar::Int, "int", "i", 32),
    (Scalar::Uint, "uint", "u", 32),
    (Scalar::Int64, "int64_t", "i64", 64),
    (Scalar::Uint64, "uint64_t", "u64", 64),
    (Scalar::Float16, "float16_t", "f16", 16),
    (Scalar::Float, "float", "", 32),
    (Scalar::Double, "double", "d", 64),
    (Scalar::BFloat16, "bfloat16_t", "bf16", 16),
    (Scalar::FloatE5M2, "floate5m2_t", "fe5m2", 8),
    (Scalar::FloatE4M3, "floate4m3_t", "fe4m3", 8),
    (Scalar::FloatE3M2, "floate3m2_t", "fe3m2", 6),
    (Scalar::FloatE2M3, "floate2m3_t", "fe2m3", 6),
    (Scalar::FloatE2M1, "floate2m1_t", "fe2m1", 4),
    (Scalar::FloatUE8M0, "floatue8m0_t", "fue8m0", 8),
    (Scalar::FloatMxInt8, "floatmxint8_t", "fmxint8", 8),
];

impl Scalar {
    /// The name in GLSL.
    pub fn name(self) -> &'static str {
        SCALARS[self as usize].1
    }

    /// The width in bits. A `bool` takes 32 in memory.
    pub fn bits(self) -> u32 {
        SCALARS[self as usize].3
    }

    /// Whether it is a signed or unsigned integer.
    pub fn is_integer(self) -> bool {
        self.is_signed_integer() || self.is_unsigned_integer()
    }

    /// Whether it is a signed integer.
    pub fn is_signed_integer(self) -> bool {
        matches!(self, Self::Int8 | Self::Int16 | Self::Int | Self::Int64)
    }

    /// Whether it is an unsigned integer.
    pub fn is_unsigned_integer(self) -> bool {
        matches!(self, Self::Uint8 | Self::Uint16 | Self::Uint | Self::Uint64)
    }

    /// Whether it is a floating-point type of any width.
    pub fn is_float(self) -> bool {
        self != Self::Bool && !self.is_integer()
    }

    pub(super) fn prefix(self) -> &'static str {
        SCALARS[self as usize].2
    }

    pub(super) fn from_name(name: &str) -> Option<Self> {
        match name {
            "int32_t" => Some(Self::Int),
            "uint32_t" => Some(Self::Uint),
            "float32_t" => Some(Self::Float),
            "float64_t" => Some(Self::Double),
            _ => SCALARS.iter().find(|row| row.1 == name).map(|row| row.0),
        }
    }

    /// The scalar that `prefix` stands for in names such as `i64vec2` and `usampler2D`.
    #[doc(hidden)]
    pub fn from_prefix(prefix: &str) -> Option<Self> {
        match prefix {
            "" | "f32" => Some(Self::Float),
            "i" | "i32" => Some(Self::Int),
            "u" | "u32" => Some(Self::Uint),
            "f64" => Some(Self::Double),
            _ => SCALARS.iter().find(|row| row.2 == prefix).map(|row| row.0),
        }
    }
}

impl fmt::Display for Scalar {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_table_follows_the_enum() {
        for (index, row) in super::SCALARS.iter().enumerate() {
            assert_eq!(row.0 as usize, index);
        }
    }
}
