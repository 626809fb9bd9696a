//! Declarations, and the directives that stand among them.

use std::fmt;

use glsl_front_source::Span;
use smol_str::SmolStr;

use crate::words::spelled;
use crate::{ArraySize, DeclId, ExprId, FullType, Ident, Qualifier, Spirv, StmtId, TypeSpecId};

/// A declaration: at the top level, as a statement, or as a member of a struct or a block.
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

    /// The prototype or definition, if this is one.
    pub fn as_function(&self) -> Option<&Function> {
        match &self.kind {
            DeclKind::Function(function) => Some(function),
            _ => None,
        }
    }

    /// The variables, if this declares some.
    pub fn as_variables(&self) -> Option<&Variables> {
        match &self.kind {
            DeclKind::Variables(variables) => Some(variables),
            _ => None,
        }
    }

    /// The interface block, if this is one.
    pub fn as_block(&self) -> Option<&Block> {
        match &self.kind {
            DeclKind::Block(block) => Some(block),
            _ => None,
        }
    }

    /// The prototype or definition, if this is one, to change it.
    pub fn as_function_mut(&mut self) -> Option<&mut Function> {
        match &mut self.kind {
            DeclKind::Function(function) => Some(function),
            _ => None,
        }
    }

    /// The variables, if this declares some, to change them.
    pub fn as_variables_mut(&mut self) -> Option<&mut Variables> {
        match &mut self.kind {
            DeclKind::Variables(variables) => Some(variables),
            _ => None,
        }
    }

    /// The interface block, if this is one, to change it.
    pub fn as_block_mut(&mut self) -> Option<&mut Block> {
        match &mut self.kind {
            DeclKind::Block(block) => Some(block),
            _ => None,
        }
    }
}

/// The forms of a declaration.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum DeclKind {
    /// `uniform float a, b[2];`, and with no names `struct S { int i; };`
    Variables(Variables),
    /// A prototype or a definition.
    Function(Box<Function>),
    /// `uniform Camera { mat4 view; } camera;`
    Block(Box<Block>),
    /// `layout(buffer_reference) buffer Node;`
    ForwardBlock {
        /// The qualifiers, `buffer` among them.
        qualifiers: Vec<Qualifier>,
        /// The block that is defined later.
        name: Ident,
    },
    /// `precision highp float;`
    Precision {
        /// The new default.
        precision: Precision,
        /// The type that it is for.
        ty: TypeSpecId,
    },
    /// `layout(local_size_x = 8) in;`
    Defaults(Vec<Qualifier>),
    /// `invariant gl_Position, color;`
    Requalify {
        /// The qualifiers to add.
        qualifiers: Vec<Qualifier>,
        /// Names that are declared already.
        names: Vec<Ident>,
    },
    /// `spirv_execution_mode(...);` or `spirv_execution_mode_id(...);`
    SpirvExecutionMode(Box<Spirv>),
    /// A directive that outlives preprocessing. One that is written in the middle of a
    /// declaration or a statement stands before it.
    Directive(Box<Directive>),
    /// A `;` on its own at the top level.
    Empty,
    /// Text that was reported as a syntax error.
    Error,
}

/// Variables or members that share a type.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Variables {
    /// The qualifiers and the type.
    pub ty: FullType,
    /// The names; there may be none.
    pub declarators: Vec<Declarator>,
}

impl Variables {
    /// `ty declarators;`
    pub fn new(ty: FullType, declarators: Vec<Declarator>) -> Self {
        Self { ty, declarators }
    }
}

/// One name in a declaration: `b[2] = {1.0, 2.0}`.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Declarator {
    /// The name.
    pub name: Ident,
    /// The sizes after the name, outermost first. They go outside those of the type.
    pub array: Vec<ArraySize>,
    /// What follows `=`. Members and block instances have none.
    pub initializer: Option<ExprId>,
    /// From the name to the end of the initializer.
    pub span: Span,
}

impl Declarator {
    /// Just a name.
    pub fn new(name: impl Into<Ident>) -> Self {
        let name = name.into();
        Self { span: name.span, name, array: Vec::new(), initializer: None }
    }
}

/// A function's prototype, and its body if this is the definition.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Function {
    /// `spirv_instruction(...)` before the prototype.
    pub spirv_instruction: Option<Spirv>,
    /// `[[...]]` before the prototype.
    pub attributes: Vec<Attribute>,
    /// The return type, with all qualifiers before it, such as `subroutine`.
    pub return_type: FullType,
    /// The name.
    pub name: Ident,
    /// The parameters; none for `f(void)`.
    pub parameters: Vec<Parameter>,
    /// Whether `...` ends the parameters.
    pub is_variadic: bool,
    /// `[[...]]` after the parameters.
    pub trailing_attributes: Vec<Attribute>,
    /// From the return type to the closing parenthesis.
    pub prototype_span: Span,
    /// A [`StmtKind::Block`](crate::StmtKind::Block), or none for a prototype.
    pub body: Option<StmtId>,
}

impl Function {
    /// The prototype `return_type name();`
    pub fn new(return_type: FullType, name: impl Into<Ident>) -> Self {
        Self {
            spirv_instruction: None,
            attributes: Vec::new(),
            return_type,
            name: name.into(),
            parameters: Vec::new(),
            is_variadic: false,
            trailing_attributes: Vec::new(),
            prototype_span: Span::NONE,
            body: None,
        }
    }
}

/// A function's parameter: `inout float weights[4]`.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Parameter {
    /// The qualifiers and the type.
    pub ty: FullType,
    /// The name, if it has one.
    pub name: Option<Ident>,
    /// The sizes after the name, outermost first.
    pub array: Vec<ArraySize>,
    /// Its text.
    pub span: Span,
}

impl Parameter {
    /// `ty name`
    pub fn new(ty: FullType, name: Option<Ident>) -> Self {
        Self { ty, name, array: Vec::new(), span: Span::NONE }
    }
}

/// An interface block.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Block {
    /// The qualifiers, among them the storage.
    pub qualifiers: Vec<Qualifier>,
    /// The name that the API knows it by. It is empty for a nested block that is written without one.
    pub name: Ident,
    /// Each is a [`DeclKind::Variables`], a nested [`DeclKind::Block`] or a [`DeclKind::Error`].
    pub members: Vec<DeclId>,
    /// The name that the shader knows it by. Without one, the members are global names.
    pub instance: Option<Declarator>,
}

impl Block {
    /// A block without an instance name.
    pub fn new(qualifiers: Vec<Qualifier>, name: impl Into<Ident>, members: Vec<DeclId>) -> Self {
        Self { qualifiers, name: name.into(), members, instance: None }
    }
}

/// One entry of `[[unroll, dependency_length(4)]]`.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Attribute {
    /// The name.
    pub name: Ident,
    /// What stands in parentheses after it.
    pub args: Vec<ExprId>,
    /// Its text, without the brackets.
    pub span: Span,
}

impl Attribute {
    /// `name(args)`
    pub fn new(name: impl Into<Ident>, args: Vec<ExprId>) -> Self {
        let name = name.into();
        Self { span: name.span, name, args }
    }
}

spelled! {
    /// The precision in a `precision` statement.
    Precision {
        Low = "lowp",
        Medium = "mediump",
        High = "highp",
    }
}

/// A directive that a compiler still needs after preprocessing.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum Directive {
    /// `#version 300 es`
    Version {
        /// The number.
        number: u32,
        /// `core`, `compatibility` or `es`, if written.
        profile: Option<Ident>,
    },
    /// `#extension GL_EXT_name : enable`
    Extension {
        /// The extension, or `all`.
        name: Ident,
        /// What is asked of it.
        behavior: Behavior,
    },
    /// `#pragma optimize(off)`: the tokens after `pragma`, with one space where there was any.
    Pragma(SmolStr),
}

spelled! {
    /// What `#extension` asks for.
    Behavior {
        Require = "require",
        Enable = "enable",
        Warn = "warn",
        Disable = "disable",
    }
}

impl fmt::Display for Directive {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Version { number, profile: None } => write!(f, "#version {number}"),
            Self::Version { number, profile: Some(profile) } => {
                write!(f, "#version {number} {profile}")
            }
            Self::Extension { name, behavior } => write!(f, "#extension {name} : {behavior}"),
            Self::Pragma(text) if text.is_empty() => f.write_str("#pragma"),
            Self::Pragma(text) => write!(f, "#pragma {text}"),
        }
    }
}
