//! What a type holds at any depth, answered without walking it.

use std::ops::BitOr;

use super::{Scalar, Template, TextureKind, Type};

/// A set of things that a type may be or hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[doc(hidden)]
pub struct Contents(u32);

impl Contents {
    pub const NONE: Self = Self(0);
    pub const ERROR: Self = Self(1);
    pub const BOOL: Self = Self(1 << 1);
    pub const INTEGER: Self = Self(1 << 2);
    pub const FLOAT: Self = Self(1 << 3);
    pub const DOUBLE: Self = Self(1 << 4);
    pub const INT64: Self = Self(1 << 5);
    pub const INT16: Self = Self(1 << 6);
    pub const INT8: Self = Self(1 << 7);
    pub const FLOAT16: Self = Self(1 << 8);
    /// `bfloat16_t` and the floats of 8 bits or fewer.
    pub const NARROW_FLOAT: Self = Self(1 << 9);
    pub const MATRIX: Self = Self(1 << 10);
    pub const ARRAY: Self = Self(1 << 11);
    pub const UNSIZED: Self = Self(1 << 12);
    pub const SPECIALIZED_SIZE: Self = Self(1 << 13);
    pub const STRUCT: Self = Self(1 << 14);
    /// A sampler, texture, subpass input or attachment.
    pub const SAMPLER: Self = Self(1 << 15);
    pub const IMAGE: Self = Self(1 << 16);
    pub const ATOMIC_COUNTER: Self = Self(1 << 17);
    pub const OTHER_OPAQUE: Self = Self(1 << 18);
    pub const REFERENCE: Self = Self(1 << 19);
    pub const COOPERATIVE_MATRIX: Self = Self(1 << 20);
    pub const COOPERATIVE_VECTOR: Self = Self(1 << 21);
    pub const SUBROUTINE: Self = Self(1 << 22);
    /// The floats of fewer than 8 bits, which have no address.
    pub const SUB_BYTE: Self = Self(1 << 23);
    pub const TENSOR: Self = Self(1 << 24);
    pub const OPAQUE: Self = Self(
        Self::SAMPLER.0
            | Self::IMAGE.0
            | Self::ATOMIC_COUNTER.0
            | Self::OTHER_OPAQUE.0
            | Self::SUBROUTINE.0,
    );

    #[inline]
    fn of_scalar(scalar: Scalar) -> Self {
        match scalar {
            Scalar::Bool => Self::BOOL,
            Scalar::Int | Scalar::Uint => Self::INTEGER,
            Scalar::Int8 | Scalar::Uint8 => Self::INTEGER | Self::INT8,
            Scalar::Int16 | Scalar::Uint16 => Self::INTEGER | Self::INT16,
            Scalar::Int64 | Scalar::Uint64 => Self::INTEGER | Self::INT64,
            Scalar::Float => Self::FLOAT,
            Scalar::Float16 => Self::FLOAT | Self::FLOAT16,
            Scalar::Double => Self::FLOAT | Self::DOUBLE,
            Scalar::FloatE3M2 | Scalar::FloatE2M3 | Scalar::FloatE2M1 => {
                Self::FLOAT | Self::NARROW_FLOAT | Self::SUB_BYTE
            }
            _ => Self::FLOAT | Self::NARROW_FLOAT,
        }
    }

    #[inline]
    pub fn intersects(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }

    #[must_use]
    pub fn without(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }
}

impl BitOr for Contents {
    type Output = Self;

    #[inline]
    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Summary {
    pub(super) contents: Contents,
    pub(super) depth: u32,
    pub(super) components: u64,
    pub(super) locations: u64,
    pub(super) uniform_locations: u64,
}

impl Type {
    /// Whether it is, or holds at any depth, one of `contents`.
    #[doc(hidden)]
    #[inline]
    pub fn holds(&self, contents: Contents) -> bool {
        self.contents().intersects(contents)
    }

    /// Whether it is or holds a sampler, image, atomic counter or other opaque type.
    pub fn is_opaque(&self) -> bool {
        self.holds(Contents::OPAQUE)
    }

    /// The number of scalars in a value. A handle counts as one, and so does an array without a size.
    #[inline]
    pub fn component_count(&self) -> u64 {
        match *self {
            Self::Scalar(_) => 1,
            Self::Vector(_, size) => size.into(),
            _ => self.summary().components,
        }
    }

    /// The number of locations that it takes as an input or output (GLSL 4.60, section 4.4.1).
    pub fn location_count(&self) -> u64 {
        self.summary().locations
    }

    /// The number of locations that it takes as a uniform: one for each innermost value (section 4.4.3).
    #[doc(hidden)]
    pub fn uniform_location_count(&self) -> u64 {
        self.summary().uniform_locations
    }

    /// How many arrays and structs lie inside one another.
    #[doc(hidden)]
    pub fn depth(&self) -> u32 {
        self.summary().depth
    }

    #[doc(hidden)]
    #[inline]
    pub fn contents(&self) -> Contents {
        match self {
            Self::Scalar(scalar) | Self::Vector(scalar, _) => Contents::of_scalar(*scalar),
            _ => self.any_contents(),
        }
    }

    fn any_contents(&self) -> Contents {
        match self {
            Self::Error => Contents::ERROR,
            Self::Void | Self::String | Self::Any | Self::Function | Self::Intrinsic(_) => {
                Contents::NONE
            }
            Self::Scalar(scalar) | Self::Vector(scalar, _) => Contents::of_scalar(*scalar),
            Self::Matrix { scalar, .. } => Contents::of_scalar(*scalar) | Contents::MATRIX,
            Self::Texture(texture) if texture.kind == TextureKind::Image => Contents::IMAGE,
            Self::Texture(_) => Contents::SAMPLER,
            Self::Opaque(_) if self.is_atomic_counter() => Contents::ATOMIC_COUNTER,
            // `sampler`, and the external samplers, whose names give no shape.
            Self::Opaque(name) if name.contains("sampler") => Contents::SAMPLER,
            Self::Opaque(_) => Contents::OTHER_OPAQUE,
            Self::Array(array) => array.summary.contents,
            Self::Struct(definition) => definition.summary.contents,
            Self::Reference(_) => Contents::REFERENCE,
            Self::Subroutine(_) => Contents::SUBROUTINE,
            Self::Template(instance) => match instance.template {
                Template::CooperativeMatrix | Template::CooperativeMatrixNv => {
                    Contents::COOPERATIVE_MATRIX
                }
                Template::CooperativeVector => Contents::COOPERATIVE_VECTOR,
                Template::LongVector => instance.scalar.map_or(Contents::NONE, Contents::of_scalar),
                Template::Tensor => Contents::OTHER_OPAQUE | Contents::TENSOR,
                Template::TensorLayout | Template::TensorView => Contents::NONE,
            },
        }
    }

    pub(super) fn summary(&self) -> Summary {
        let locations =
            |scalar: Scalar, size: u8| if scalar.bits() == 64 && size > 2 { 2 } else { 1 };
        let (components, locations) = match *self {
            Self::Array(ref array) => return array.summary,
            Self::Struct(ref definition) => return definition.summary,
            Self::Vector(scalar, size) => (u64::from(size), locations(scalar, size)),
            Self::Matrix { scalar, columns, rows } => {
                (u64::from(columns) * u64::from(rows), u64::from(columns) * locations(scalar, rows))
            }
            _ => (self.long_vector().and_then(|(_, size)| size.get()).map_or(1, u64::from), 1),
        };
        Summary { contents: self.contents(), depth: 0, components, locations, uniform_locations: 1 }
    }
}
