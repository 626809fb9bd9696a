//! Types as they are written.

use glsl_front_source::Span;
use smol_str::SmolStr;

use crate::{
    DeclId, ExprId, Ident, LayoutItem, PlainQualifier, Qualifier, QualifierKind, Spirv, TypeSpecId,
};

/// A type with its qualifiers: `layout(location = 0) in vec3`.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct FullType {
    /// The qualifiers, in the order written.
    pub qualifiers: Vec<Qualifier>,
    /// The type.
    pub specifier: TypeSpecId,
}

impl FullType {
    /// `qualifiers specifier`
    pub fn new(qualifiers: Vec<Qualifier>, specifier: TypeSpecId) -> Self {
        Self { qualifiers, specifier }
    }

    /// Whether `wanted` is among the qualifiers.
    pub fn has(&self, wanted: PlainQualifier) -> bool {
        self.qualifiers.iter().any(|qualifier| qualifier.as_plain() == Some(&wanted))
    }

    /// The entries of all its `layout(...)` qualifiers, in order.
    pub fn layout(&self) -> impl Iterator<Item = &LayoutItem> {
        self.qualifiers.iter().flat_map(|qualifier| match &qualifier.kind {
            QualifierKind::Layout(items) => items.as_slice(),
            _ => &[],
        })
    }
}

impl From<TypeSpecId> for FullType {
    fn from(specifier: TypeSpecId) -> Self {
        Self::new(Vec::new(), specifier)
    }
}

/// A type without qualifiers: `vec3`, `Light[4]`, `struct { int i; }`.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct TypeSpecifier {
    /// The type, or that of the elements if it is an array.
    pub kind: TypeSpecifierKind,
    /// The sizes after it, outermost first.
    pub array: Vec<ArraySize>,
    /// Its text, with the sizes.
    pub span: Span,
}

impl TypeSpecifier {
    /// A type that is no array, written at `span`.
    pub fn new(kind: TypeSpecifierKind, span: Span) -> Self {
        Self { kind, array: Vec::new(), span }
    }

    /// The keyword or the name that it starts with, or the name of the struct that it defines.
    pub fn name(&self) -> Option<&Ident> {
        match &self.kind {
            TypeSpecifierKind::Builtin(name)
            | TypeSpecifierKind::Named(name)
            | TypeSpecifierKind::Parameterized { name, .. } => Some(name),
            TypeSpecifierKind::Struct(definition) => definition.name.as_ref(),
            TypeSpecifierKind::Spirv(_) => None,
        }
    }
}

/// The forms of a type.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum TypeSpecifierKind {
    /// A type keyword of the shader's version or extensions: `void`, `vec3`, `sampler2D`.
    Builtin(Ident),
    /// An identifier: a struct, a buffer reference, a subroutine type, or nothing known.
    Named(Ident),
    /// A type keyword with parameters: `vector<float, 8>`.
    Parameterized {
        /// The keyword.
        name: Ident,
        /// What stands in the angle brackets.
        args: Vec<TypeArgument>,
    },
    /// `struct Light { vec3 color; }`
    Struct(Box<Struct>),
    /// `spirv_type(...)`
    Spirv(Box<Spirv>),
}

impl TypeSpecifierKind {
    /// The type keyword `name`.
    pub fn builtin(name: impl Into<SmolStr>) -> Self {
        Self::Builtin(Ident::new(name, Span::NONE))
    }

    /// The user's type `name`.
    pub fn named(name: impl Into<SmolStr>) -> Self {
        Self::Named(Ident::new(name, Span::NONE))
    }
}

/// A parameter of a type.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum TypeArgument {
    /// A type keyword.
    Type(TypeSpecId),
    /// A value, or an identifier that may turn out to name a type.
    Expr(ExprId),
}

/// The definition of a struct.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Struct {
    /// The name, if it has one.
    pub name: Option<Ident>,
    /// Each is a [`Variables`](crate::DeclKind::Variables) or an [`Error`](crate::DeclKind::Error),
    /// or in an invalid shader a [`Block`](crate::DeclKind::Block).
    pub members: Vec<DeclId>,
}

impl Struct {
    /// `struct name { members }`
    pub fn new(name: Option<Ident>, members: Vec<DeclId>) -> Self {
        Self { name, members }
    }
}

/// One dimension of an array: `[4]` or `[]`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct ArraySize {
    /// What stands in the brackets.
    pub size: Option<ExprId>,
    /// Its text, with the brackets.
    pub span: Span,
}

impl ArraySize {
    /// `[size]`, written at `span`.
    pub fn new(size: Option<ExprId>, span: Span) -> Self {
        Self { size, span }
    }
}
