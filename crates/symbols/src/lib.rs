//! What words mean: the versions and extensions of GLSL, its types, and the symbol table.
//!
//! A checked shader has a [`SymbolTable`], in which each [`Symbol`] has a [`Type`], its
//! [`Qualifiers`] and, if it is a constant, a [`Value`].
//!
//! A [`Registry`] holds the data of all versions and extensions. An [`Environment`] says what a
//! shader is written for, and a [`Language`] is the state of one run in it: the keywords, features
//! and layout qualifiers in force after the `#extension` directives so far.
//!
//! Nothing here knows a syntax tree.

#[doc(hidden)]
pub mod codes;
mod dialect;
mod environment;
mod feature;
mod keyword;
mod language;
mod registry;
#[cfg(feature = "serde")]
mod serialize;
mod stage;
mod table;
mod types;
mod value;
mod version;

pub use dialect::GlslDialect;
pub use environment::{Environment, EnvironmentCache, ParseNameError, Target};
pub use feature::{Feature, FeatureSet};
pub use keyword::{Keyword, SyntaxKeyword};
pub use language::{
    Availability, Behavior, ExtensionProblem, Language, LayoutUse, LayoutValue, Providers,
};
pub use registry::{Condition, DataError, DataFile, Extension, ExtensionId, LayoutSite, Registry};
pub use stage::Stage;
pub use table::{
    GroupSizing, INPUT_PRIMITIVES, ImageFormat, LOCAL_SIZES, Layout, LayoutEntry, LayoutGroup,
    MatrixOrder, Modifier, Modifiers, Packing, Parameter, Precision, Qualifiers, Reference,
    ReferenceKind, Scope, ScopeId, ScopeKind, Signature, Storage, Symbol, SymbolId, SymbolKind,
    SymbolTable,
};
pub use types::{
    ArrayType, Contents, DeclaredType, Dimension, Extent, Member, Placement, Scalar, Size,
    StructType, Template, TemplateType, TextureKind, TextureType, Type,
};
pub use value::{Component, Value};
pub use version::{Profile, Version};
