//! Types, and which of them convert to which.

use super::SymbolId;
use crate::ast::{ArrayLength, SimpleType};

/// The type of a value. [`SymbolTable::type_name`](super::SymbolTable::type_name) spells it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Type {
    base: BaseType,
    array: Option<ArrayLength>,
}

/// A type that is no array.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum BaseType {
    /// One that a keyword names.
    Simple(SimpleType),
    /// `closure color`
    Closure,
    /// A struct.
    Struct(SymbolId),
    /// A parameter of a built-in function that takes a value of any type.
    Any,
    /// The type of something that was reported as an error.
    Error,
}

impl From<BaseType> for Type {
    fn from(base: BaseType) -> Self {
        Self { base, array: None }
    }
}

impl From<SimpleType> for Type {
    fn from(ty: SimpleType) -> Self {
        Self::simple(ty)
    }
}

impl Type {
    pub(crate) const INT: Self = Self::simple(SimpleType::Int);
    pub(crate) const FLOAT: Self = Self::simple(SimpleType::Float);
    pub(crate) const COLOR: Self = Self::simple(SimpleType::Color);
    pub(crate) const POINT: Self = Self::simple(SimpleType::Point);
    pub(crate) const VECTOR: Self = Self::simple(SimpleType::Vector);
    pub(crate) const NORMAL: Self = Self::simple(SimpleType::Normal);
    pub(crate) const MATRIX: Self = Self::simple(SimpleType::Matrix);
    pub(crate) const STRING: Self = Self::simple(SimpleType::String);
    pub(crate) const VOID: Self = Self::simple(SimpleType::Void);
    pub(crate) const CLOSURE: Self = Self { base: BaseType::Closure, array: None };
    pub(crate) const ERROR: Self = Self { base: BaseType::Error, array: None };

    const fn simple(ty: SimpleType) -> Self {
        Self { base: BaseType::Simple(ty), array: None }
    }

    /// The type itself, or that of its elements.
    pub fn base(self) -> BaseType {
        self.base
    }

    /// Its length, if it is an array.
    pub fn array_length(self) -> Option<ArrayLength> {
        self.array
    }

    /// Whether it is an array.
    pub fn is_array(self) -> bool {
        self.array.is_some()
    }

    /// Whether it is `color`, `point`, `vector` or `normal`.
    pub fn is_triple(self) -> bool {
        self == Self::COLOR || self.is_spatial()
    }

    /// Whether it stands for something that was reported as an error.
    pub fn is_error(self) -> bool {
        self.base == BaseType::Error
    }

    /// The struct, if it is one and no array of them.
    pub fn as_struct(self) -> Option<SymbolId> {
        match self {
            Self { base: BaseType::Struct(id), array: None } => Some(id),
            _ => None,
        }
    }

    pub(crate) fn with_array(self, array: Option<ArrayLength>) -> Self {
        Self { array, ..self }
    }

    pub(crate) fn element(self) -> Self {
        self.with_array(None)
    }

    pub(crate) fn is_spatial(self) -> bool {
        matches!(self, Self::POINT | Self::VECTOR | Self::NORMAL)
    }

    pub(crate) fn is_scalar(self) -> bool {
        matches!(self, Self::INT | Self::FLOAT)
    }

    pub(crate) fn is_numeric(self) -> bool {
        self.is_scalar() || self.is_triple() || self == Self::MATRIX
    }

    /// Whether a value of it is true or false: anything but a struct, an array or nothing at all.
    pub(crate) fn is_testable(self) -> bool {
        self.is_numeric() || matches!(self, Self::STRING | Self::CLOSURE)
    }

    /// Whether the two are stored alike, array lengths aside.
    pub(crate) fn has_elements_like(self, other: Self) -> bool {
        self.base == other.base || (self.element().is_triple() && other.element().is_triple())
    }

    /// Whether a `value` becomes this type without a cast and without loss.
    pub(crate) fn accepts(self, value: Self) -> bool {
        match (self.array, value.array) {
            (None, None) => {
                self.has_elements_like(value)
                    || (value.is_scalar() && self.is_numeric() && self != Self::INT)
            }
            (Some(ArrayLength::Sized(own)), Some(ArrayLength::Sized(other))) if own != other => {
                false
            }
            (Some(_), Some(_)) => self.has_elements_like(value),
            _ => false,
        }
    }
}
