//! Declarations: shaders, functions, structs and variables, with their types and metadata.

use glsl_front_source::{Span, spelled};
use smol_str::SmolStr;

use super::{ExprId, Ident, StmtId};

/// A declaration, at the top level or as a statement.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Decl {
    /// What it is.
    pub kind: DeclKind,
    /// Its text, with the final `;` or `}`.
    pub span: Span,
}

impl Decl {
    /// A declaration written at `span`.
    pub fn new(kind: DeclKind, span: Span) -> Self {
        Self { kind, span }
    }
}

/// The forms of a declaration.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum DeclKind {
    /// `surface name(...) { ... }`, only at the top level.
    Shader(Box<ShaderDecl>),
    /// A prototype or a definition.
    Function(Box<Function>),
    /// `struct Name { ... };`, only at the top level.
    Struct(Box<Struct>),
    /// `float a, b[2];`, only as a statement.
    Variables(Variables),
    /// Text that was reported as a syntax error.
    Error,
}

spelled! {
    /// The word that opens a shader.
    #[non_exhaustive]
    ShaderType {
        Generic = "shader",
        Surface = "surface",
        Displacement = "displacement",
        Volume = "volume",
    }
}

/// The definition of a shader.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct ShaderDecl {
    /// What kind of shader it is.
    pub ty: ShaderType,
    /// Its name.
    pub name: Ident,
    /// The metadata after the name, then that after the parameters.
    pub metadata: Vec<Metadatum>,
    /// Its parameters.
    pub params: Vec<Parameter>,
    /// A block.
    pub body: StmtId,
}

impl ShaderDecl {
    /// `ty name(params) body`
    pub fn new(ty: ShaderType, name: Ident, params: Vec<Parameter>, body: StmtId) -> Self {
        Self { ty, name, metadata: Vec::new(), params, body }
    }
}

/// A function's prototype or definition.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Function {
    /// What it returns.
    pub return_type: TypeSpecifier,
    /// Its name.
    pub name: Ident,
    /// The metadata after the name, then that after the parameters.
    pub metadata: Vec<Metadatum>,
    /// Its parameters.
    pub params: Vec<Parameter>,
    /// A block, unless this is a prototype.
    pub body: Option<StmtId>,
}

impl Function {
    /// `return_type name(params) body`
    pub fn new(
        return_type: TypeSpecifier,
        name: Ident,
        params: Vec<Parameter>,
        body: Option<StmtId>,
    ) -> Self {
        Self { return_type, name, metadata: Vec::new(), params, body }
    }
}

/// A parameter of a shader or a function.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Parameter {
    /// Whether it is marked `output`.
    pub is_output: bool,
    /// Its type, or that of its elements.
    pub ty: TypeSpecifier,
    /// Its name, array size and default.
    pub declarator: Declarator,
    /// What stands in `[[ ]]` after it.
    pub metadata: Vec<Metadatum>,
    /// All of its text.
    pub span: Span,
}

impl Parameter {
    /// An input without metadata, and with no place in the source.
    pub fn new(ty: TypeSpecifier, declarator: Declarator) -> Self {
        Self { is_output: false, ty, declarator, metadata: Vec::new(), span: Span::NONE }
    }
}

/// One entry in `[[ ]]`, such as `string help = "Roughness"`.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Metadatum {
    /// Its type, or that of its elements.
    pub ty: SimpleType,
    /// Its name, array size and value.
    pub declarator: Declarator,
    /// All of its text.
    pub span: Span,
}

impl Metadatum {
    /// An entry with no place in the source.
    pub fn new(ty: SimpleType, declarator: Declarator) -> Self {
        Self { ty, declarator, span: Span::NONE }
    }
}

/// The definition of a struct.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Struct {
    /// Its name.
    pub name: Ident,
    /// Its fields, grouped as they were written.
    pub fields: Vec<Variables>,
}

impl Struct {
    /// `struct name { fields };`
    pub fn new(name: Ident, fields: Vec<Variables>) -> Self {
        Self { name, fields }
    }
}

/// Variables or fields that share a type.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Variables {
    /// Their type, or that of their elements.
    pub ty: TypeSpecifier,
    /// The names.
    pub declarators: Vec<Declarator>,
}

impl Variables {
    /// `ty declarators;`
    pub fn new(ty: TypeSpecifier, declarators: Vec<Declarator>) -> Self {
        Self { ty, declarators }
    }
}

/// `name`, `name[2]` or either with `= initializer`.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Declarator {
    /// What is declared.
    pub name: Ident,
    /// What stands in `[]`, if it is an array.
    pub array: Option<ArrayLength>,
    /// What follows `=`.
    pub initializer: Option<ExprId>,
    /// All of its text.
    pub span: Span,
}

impl Declarator {
    /// A name that is no array.
    pub fn new(name: Ident, initializer: Option<ExprId>) -> Self {
        Self { span: name.span, name, array: None, initializer }
    }
}

/// The length of an array.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub enum ArrayLength {
    /// `[3]`
    Sized(u32),
    /// `[]`: the caller or the renderer decides.
    Unsized,
}

impl std::fmt::Display for ArrayLength {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Sized(length) => write!(f, "[{length}]"),
            Self::Unsized => f.write_str("[]"),
        }
    }
}

/// A type as it is written.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct TypeSpecifier {
    /// Which type.
    pub name: TypeName,
    /// Its text.
    pub span: Span,
}

impl TypeSpecifier {
    /// A type written at `span`.
    pub fn new(name: TypeName, span: Span) -> Self {
        Self { name, span }
    }
}

/// The ways to name a type.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum TypeName {
    /// `float`
    Simple(SimpleType),
    /// `closure color`
    Closure(SimpleType),
    /// The name of a struct.
    Struct(SmolStr),
}

impl std::fmt::Display for TypeName {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Simple(ty) => ty.fmt(f),
            Self::Closure(ty) => write!(f, "closure {ty}"),
            Self::Struct(name) => f.write_str(name),
        }
    }
}

spelled! {
    /// A type whose name is a keyword.
    #[non_exhaustive]
    SimpleType {
        Int = "int",
        Float = "float",
        Color = "color",
        Point = "point",
        Vector = "vector",
        Normal = "normal",
        Matrix = "matrix",
        String = "string",
        Void = "void",
    }
}
