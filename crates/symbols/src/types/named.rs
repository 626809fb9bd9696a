//! Types that are known by their name and parameters alone.

use std::fmt;

use smol_str::SmolStr;

use super::{Scalar, Size};
use crate::SymbolId;

/// What a type with parameters in `<...>` is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Template {
    /// `coopmat<T, scope, rows, columns, use>`
    CooperativeMatrix,
    /// `fcoopmatNV<bits, scope, rows, columns>`, and its `i` and `u` forms
    CooperativeMatrixNv,
    /// `coopvecNV<T, size>`
    CooperativeVector,
    /// `vector<T, size>`, with a size that no ordinary vector has
    LongVector,
    /// `tensorARM<T, rank>`
    Tensor,
    /// `tensorLayoutNV<dimensions, clamp>`
    TensorLayout,
    /// `tensorViewNV<dimensions, has_dimensions, permutation...>`
    TensorView,
}

impl Template {
    /// The template that a keyword names.
    #[doc(hidden)]
    pub fn from_name(name: &str) -> Option<Self> {
        Some(match name {
            "coopmat" => Self::CooperativeMatrix,
            "fcoopmatNV" | "icoopmatNV" | "ucoopmatNV" => Self::CooperativeMatrixNv,
            "coopvecNV" => Self::CooperativeVector,
            "vector" => Self::LongVector,
            "tensorARM" => Self::Tensor,
            "tensorLayoutNV" => Self::TensorLayout,
            "tensorViewNV" => Self::TensorView,
            _ => return None,
        })
    }

    /// Whether values of it are made of components that operators work on.
    pub fn is_numeric(self) -> bool {
        !matches!(self, Self::Tensor | Self::TensorLayout | Self::TensorView)
    }

    /// Whether it is one of the cooperative matrices.
    pub fn is_matrix(self) -> bool {
        matches!(self, Self::CooperativeMatrix | Self::CooperativeMatrixNv)
    }
}

/// An instance of a [`Template`], such as `coopvecNV<float, 8>`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct TemplateType {
    /// Which template.
    pub template: Template,
    /// The type of the components, if it has any.
    pub scalar: Option<Scalar>,
    /// The parameters after the component type.
    pub sizes: Vec<Size>,
}

impl TemplateType {
    #[doc(hidden)]
    pub fn new(template: Template, scalar: Option<Scalar>, sizes: Vec<Size>) -> Self {
        Self { template, scalar, sizes }
    }
}

impl fmt::Display for TemplateType {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut first = self.scalar.map(|scalar| scalar.name().to_owned());
        f.write_str(match self.template {
            Template::CooperativeMatrix => "coopmat",
            Template::CooperativeMatrixNv => {
                first = self.scalar.map(|scalar| scalar.bits().to_string());
                match self.scalar {
                    Some(scalar) if scalar.is_signed_integer() => "icoopmatNV",
                    Some(scalar) if scalar.is_unsigned_integer() => "ucoopmatNV",
                    _ => "fcoopmatNV",
                }
            }
            Template::CooperativeVector => "coopvecNV",
            Template::LongVector => "vector",
            Template::Tensor => "tensorARM",
            Template::TensorLayout => "tensorLayoutNV",
            Template::TensorView => "tensorViewNV",
        })?;
        let sizes = self.sizes.iter().filter_map(|size| Some(size.get()?.to_string()));
        let parameters: Vec<_> = first.into_iter().chain(sizes).collect();
        if parameters.is_empty() { Ok(()) } else { write!(f, "<{}>", parameters.join(", ")) }
    }
}

/// A type that stands for a declaration: a buffer reference or a subroutine type.
///
/// It names its symbol rather than holding the members, because a buffer reference may be used
/// before its members are declared, and by them.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct DeclaredType {
    /// Its name.
    pub name: SmolStr,
    /// Its declaration: the block of a buffer reference, or the subroutine type with its signature.
    pub symbol: SymbolId,
}

impl DeclaredType {
    #[doc(hidden)]
    pub fn new(name: SmolStr, symbol: SymbolId) -> Self {
        Self { name, symbol }
    }
}
