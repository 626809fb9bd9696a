//! GLSL's types (GLSL 4.60, section 4.1). Start at [`Type`].

mod aggregate;
mod memory;
mod named;
mod scalar;
mod summary;
mod texture;

use std::{fmt, sync::Arc};

use smol_str::SmolStr;

use self::summary::Summary;
pub use self::{
    aggregate::{ArrayType, Member, Size, StructType},
    memory::{Extent, Placement},
    named::{DeclaredType, Template, TemplateType},
    scalar::Scalar,
    summary::Contents,
    texture::{Dimension, TextureKind, TextureType},
};
use crate::{Modifier, Qualifiers};

/// The type of a value. It stands alone, is cheap to clone, and displays as GLSL spells it.
///
/// ```
/// # mod glsl_front { pub use glsl_front_symbols as symbols; }
/// use glsl_front::symbols::{Scalar, Size, Type};
///
/// let ty = Type::from_name("ivec3").unwrap();
/// assert_eq!(ty, Type::Vector(Scalar::Int, 3));
/// assert_eq!(ty.array(Size::Fixed(2)).to_string(), "ivec3[2]");
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Type {
    /// Unknown, because of an error that has been reported.
    #[default]
    Error,
    /// `void`
    Void,
    /// One number or Boolean.
    Scalar(Scalar),
    /// A vector of two to four components.
    Vector(Scalar, u8),
    /// A matrix.
    Matrix {
        /// The type of the components.
        scalar: Scalar,
        /// The number of columns, two to four.
        columns: u8,
        /// The number of rows, two to four.
        rows: u8,
    },
    /// A sampler, texture, image, subpass input or attachment.
    Texture(TextureType),
    /// Any other opaque type, by name: `atomic_uint`, `sampler`, `accelerationStructureEXT`.
    Opaque(Arc<SmolStr>),
    /// An array.
    Array(Arc<ArrayType>),
    /// A struct or interface block.
    Struct(Arc<StructType>),
    /// A buffer reference.
    Reference(Arc<DeclaredType>),
    /// A subroutine type.
    Subroutine(Arc<DeclaredType>),
    /// A type with parameters, such as a cooperative matrix.
    Template(Arc<TemplateType>),
    /// A `spirv_type`, by its description.
    Intrinsic(Arc<SmolStr>),
    /// A string literal.
    String,
    /// In the signature of a generic built-in function: whatever the argument is.
    Any,
    /// The name of a function, as an argument of a built-in that calls it.
    Function,
}

const _: () = assert!(size_of::<Type>() <= 16);

impl Type {
    /// `bool`
    pub const BOOL: Self = Self::Scalar(Scalar::Bool);
    /// `int`
    pub const INT: Self = Self::Scalar(Scalar::Int);
    /// `uint`
    pub const UINT: Self = Self::Scalar(Scalar::Uint);
    /// `float`
    pub const FLOAT: Self = Self::Scalar(Scalar::Float);

    /// The `void`, scalar, vector, matrix or texture type that `name` spells, in whatever version.
    pub fn from_name(name: &str) -> Option<Self> {
        let size = |digit: u8| matches!(digit, b'2'..=b'4').then(|| digit - b'0');
        let scalar = |prefix: &[u8]| Scalar::from_prefix(&name[..prefix.len()]);
        let matrix = |prefix, columns, rows| {
            let scalar = scalar(prefix).filter(|scalar| scalar.is_float())?;
            Some(Self::Matrix { scalar, columns: size(columns)?, rows: size(rows)? })
        };
        match *name.as_bytes() {
            [b'f', b'l', b'o', b'a', b't'] => Some(Self::FLOAT),
            [b'i', b'n', b't'] => Some(Self::INT),
            [b'v', b'o', b'i', b'd'] => Some(Self::Void),
            [ref prefix @ .., b'v', b'e', b'c', digit] => {
                Some(Self::Vector(scalar(prefix)?, size(digit)?))
            }
            [ref prefix @ .., b'm', b'a', b't', digit] => matrix(prefix, digit, digit),
            [ref prefix @ .., b'm', b'a', b't', columns, b'x', rows] => {
                matrix(prefix, columns, rows)
            }
            _ => Scalar::from_name(name)
                .map(Self::Scalar)
                .or_else(|| TextureType::from_name(name).map(Self::Texture)),
        }
    }

    /// The opaque type that the keyword `name` stands for.
    #[doc(hidden)]
    pub fn opaque(name: &str) -> Self {
        // The two ray tracing extensions share the one type.
        let name =
            if name == "accelerationStructureNV" { "accelerationStructureEXT" } else { name };
        Self::Opaque(Arc::new(name.into()))
    }

    /// Whether it is the opaque type called `name`.
    #[doc(hidden)]
    pub fn is_named(&self, name: &str) -> bool {
        matches!(self, Self::Opaque(own) if **own == name)
    }

    /// Whether it is `atomic_uint`, and no array or struct of those.
    #[doc(hidden)]
    pub fn is_atomic_counter(&self) -> bool {
        self.is_named("atomic_uint")
    }

    /// The scalar if `size` is 1, else the vector.
    #[doc(hidden)]
    pub fn scalar_or_vector(scalar: Scalar, size: u8) -> Self {
        if size == 1 { Self::Scalar(scalar) } else { Self::Vector(scalar, size) }
    }

    /// An array of this type.
    #[must_use]
    pub fn array(self, size: Size) -> Self {
        if self.is_error() { self } else { Self::Array(Arc::new(ArrayType::new(self, size))) }
    }

    /// Whether it is [`Type::Error`].
    #[inline]
    pub fn is_error(&self) -> bool {
        matches!(self, Self::Error)
    }

    /// The type of the components of a scalar, vector or matrix, cooperative ones included.
    #[inline]
    pub fn scalar(&self) -> Option<Scalar> {
        match self {
            Self::Scalar(scalar) | Self::Vector(scalar, _) | Self::Matrix { scalar, .. } => {
                Some(*scalar)
            }
            Self::Template(instance) if instance.template.is_numeric() => instance.scalar,
            _ => None,
        }
    }

    /// The same shape with other components. A type without components stays as it is.
    #[must_use]
    #[doc(hidden)]
    pub fn with_scalar(&self, scalar: Scalar) -> Self {
        match *self {
            Self::Scalar(_) => Self::Scalar(scalar),
            Self::Vector(_, size) => Self::Vector(scalar, size),
            Self::Matrix { columns, rows, .. } => Self::Matrix { scalar, columns, rows },
            Self::Template(ref instance)
                if instance.template.is_numeric() && instance.scalar != Some(scalar) =>
            {
                Self::Template(Arc::new(TemplateType {
                    scalar: Some(scalar),
                    ..(**instance).clone()
                }))
            }
            _ => self.clone(),
        }
    }

    /// The array, if it is one.
    #[inline]
    pub fn as_array(&self) -> Option<&ArrayType> {
        if let Self::Array(array) = self { Some(array) } else { None }
    }

    /// The struct or block, if it is one.
    #[inline]
    pub fn as_struct(&self) -> Option<&StructType> {
        if let Self::Struct(definition) = self { Some(definition) } else { None }
    }

    /// The type without any of its array dimensions.
    #[inline]
    pub fn innermost(&self) -> &Self {
        let mut ty = self;
        while let Self::Array(array) = ty {
            ty = array.element();
        }
        ty
    }

    /// The sizes of its array dimensions, outermost first.
    pub fn dimensions(&self) -> impl Iterator<Item = Size> {
        std::iter::successors(self.as_array(), |array| array.element().as_array())
            .map(ArrayType::size)
    }

    /// The number of innermost elements, with an array that has no size taken as one.
    #[doc(hidden)]
    pub fn element_count(&self) -> u64 {
        self.dimensions().map(|size| size.get().map_or(1, u64::from)).fold(1, u64::saturating_mul)
    }

    /// Whether it is the type of an interface block, or an array of that.
    #[doc(hidden)]
    pub fn is_block(&self) -> bool {
        self.innermost().as_struct().is_some_and(StructType::is_block)
    }

    /// The kind of texture that it is, or is an array of.
    #[doc(hidden)]
    pub fn texture_kind(&self) -> Option<TextureKind> {
        if let Self::Texture(texture) = self.innermost() { Some(texture.kind) } else { None }
    }

    /// The type without the dimension that `perviewNV` among `qualifiers` adds.
    #[doc(hidden)]
    pub fn per_view(&self, qualifiers: &Qualifiers) -> &Self {
        self.as_array()
            .filter(|_| qualifiers.has(Modifier::PerView))
            .map_or(self, ArrayType::element)
    }

    /// The component type and size of a `vector<T, size>`.
    #[doc(hidden)]
    pub fn long_vector(&self) -> Option<(Scalar, Size)> {
        match self {
            Self::Template(instance) if instance.template == Template::LongVector => {
                Some((instance.scalar?, *instance.sizes.first()?))
            }
            _ => None,
        }
    }
}

impl fmt::Display for Type {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Error => f.write_str("{unknown}"),
            Self::Void => f.write_str("void"),
            Self::String => f.write_str("string"),
            Self::Any => f.write_str("anyType"),
            Self::Function => f.write_str("function"),
            Self::Scalar(scalar) => scalar.fmt(f),
            Self::Vector(scalar, size) => write!(f, "{}vec{size}", scalar.prefix()),
            Self::Matrix { scalar, columns, rows } if columns == rows => {
                write!(f, "{}mat{rows}", scalar.prefix())
            }
            Self::Matrix { scalar, columns, rows } => {
                write!(f, "{}mat{columns}x{rows}", scalar.prefix())
            }
            Self::Texture(texture) => texture.fmt(f),
            Self::Opaque(name) | Self::Intrinsic(name) => f.write_str(name),
            Self::Struct(definition) => f.write_str(definition.name().unwrap_or("struct")),
            Self::Reference(declared) | Self::Subroutine(declared) => f.write_str(&declared.name),
            Self::Template(instance) => instance.fmt(f),
            Self::Array(_) => {
                self.innermost().fmt(f)?;
                self.dimensions().try_for_each(|size| match size.get() {
                    Some(size) => write!(f, "[{size}]"),
                    None => f.write_str("[]"),
                })
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_display_as_they_are_spelt() {
        for name in [
            "void",
            "uint64_t",
            "bf16vec3",
            "dmat2x4",
            "mat3",
            "usampler2DMSArray",
            "i64image2DRect",
            "f16sampler2DArrayShadow",
            "isubpassInputMS",
            "uattachmentEXT",
            "textureCubeArray",
        ] {
            assert_eq!(Type::from_name(name).map(|ty| ty.to_string()).as_deref(), Some(name));
        }
    }

    #[test]
    fn other_words_are_no_types() {
        for name in ["vec5", "imat2", "sampler", "sampler2DX", "évec2", "texture", ""] {
            assert_eq!(Type::from_name(name), None, "{name}");
        }
    }
}
