//! One declared name and what is known of it.

use std::{fmt, sync::Arc};

use glsl_front_source::Span;
use smol_str::SmolStr;

use super::{Qualifiers, ScopeId, Storage, SymbolId};
use crate::{Type, Value};

crate::named_enum! {
    /// What a name stands for.
    SymbolKind, "kind of symbol" {
        /// A `#define`.
        Macro = "macro",
        /// A struct type.
        Struct = "struct",
        /// The block name of an interface block or buffer reference. Its instance is a `Variable`.
        Block = "block",
        /// A member of a struct or block. Those of a block without an instance name are global names.
        Member = "member",
        /// One overload of a function.
        Function = "function",
        /// A subroutine type.
        SubroutineType = "subroutine_type",
        /// A parameter of a function.
        Parameter = "parameter",
        /// A variable or constant.
        Variable = "variable",
    }
}

impl SymbolKind {
    /// The kind in words, such as `subroutine type`.
    pub const fn label(self) -> &'static str {
        match self {
            Self::SubroutineType => "subroutine type",
            _ => self.name(),
        }
    }
}

/// A parameter in a [`Signature`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Parameter {
    /// Its name, if it has one.
    pub name: Option<SmolStr>,
    /// Its type.
    pub ty: Type,
    /// Its qualifiers.
    pub qualifiers: Qualifiers,
}

impl Parameter {
    #[doc(hidden)]
    pub fn new(name: Option<SmolStr>, ty: Type, qualifiers: Qualifiers) -> Self {
        Self { name, ty, qualifiers }
    }

    /// Whether the argument is copied in.
    #[inline]
    pub fn is_input(&self) -> bool {
        self.qualifiers.storage != Some(Storage::Out)
    }

    /// Whether the argument is copied the same ways as that for `other`.
    #[doc(hidden)]
    pub fn has_same_direction(&self, other: &Self) -> bool {
        (self.is_input(), self.is_output()) == (other.is_input(), other.is_output())
    }

    /// Whether the argument is written to.
    #[inline]
    pub fn is_output(&self) -> bool {
        matches!(self.qualifiers.storage, Some(Storage::Out | Storage::InOut))
    }
}

/// The parameters of a function. They display as GLSL, in parentheses.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Signature {
    /// The parameters, in order.
    pub parameters: Vec<Parameter>,
    /// Whether any further arguments may follow.
    pub is_variadic: bool,
}

impl Signature {
    #[doc(hidden)]
    pub fn new(parameters: Vec<Parameter>, is_variadic: bool) -> Self {
        Self { parameters, is_variadic }
    }

    /// What tells it from other overloads.
    #[doc(hidden)]
    pub fn parameter_types(&self) -> Vec<Type> {
        self.parameters.iter().map(|parameter| parameter.ty.clone()).collect()
    }

    /// Whether both take the same types, and so declare the same overload.
    #[doc(hidden)]
    pub fn takes_same_types(&self, other: &Self) -> bool {
        self.parameters
            .iter()
            .map(|parameter| &parameter.ty)
            .eq(other.parameters.iter().map(|parameter| &parameter.ty))
    }
}

impl fmt::Display for Signature {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("(")?;
        for (index, parameter) in self.parameters.iter().enumerate() {
            f.write_str(if index == 0 { "" } else { ", " })?;
            if let Some(storage) =
                parameter.qualifiers.storage.filter(|&storage| storage != Storage::In)
            {
                write!(f, "{storage} ")?;
            }
            parameter.ty.fmt(f)?;
            if let Some(name) = &parameter.name {
                write!(f, " {name}")?;
            }
        }
        f.write_str(if self.is_variadic { ", ...)" } else { ")" })
    }
}

/// A declared name. It displays as a declaration, such as `uniform mat4 view`.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Symbol {
    /// The name.
    pub name: SmolStr,
    /// What it stands for.
    pub kind: SymbolKind,
    /// The type of a variable, the return type of a function, the type that a struct or block
    /// declares, or `void` for a macro.
    pub ty: Type,
    /// The qualifiers, with inherited layouts and default precision filled in.
    pub qualifiers: Qualifiers,
    /// The name in the first declaration; [`Span::NONE`] for a built-in that is not redeclared.
    pub span: Span,
    /// The scope that it is declared in.
    pub scope: ScopeId,
    /// The struct or block of a member, the function of a parameter, the block of an instance.
    pub parent: Option<SymbolId>,
    /// Whether the language or an extension declares it.
    pub is_builtin: bool,
    /// Whether it is a built-in that the shader declares again.
    pub is_redeclared: bool,
    /// The value of a constant, or the default of a specialization constant.
    pub value: Option<Value>,
    /// Whether the value can be changed by specialization.
    pub is_specialized: bool,
    /// For an array without a size: one more than the greatest constant index applied to it.
    pub implicit_size: Option<u32>,
    /// The parameters of a function or subroutine type.
    pub signature: Option<Arc<Signature>>,
    /// The name in the declaration of a function that has the body.
    pub definition: Option<Span>,
}

impl Symbol {
    #[doc(hidden)]
    #[inline]
    pub fn new(
        name: SmolStr,
        kind: SymbolKind,
        ty: Type,
        qualifiers: Qualifiers,
        span: Span,
        scope: ScopeId,
    ) -> Self {
        Self {
            name,
            kind,
            ty,
            qualifiers,
            span,
            scope,
            parent: None,
            is_builtin: false,
            is_redeclared: false,
            value: None,
            is_specialized: false,
            implicit_size: None,
            signature: None,
            definition: None,
        }
    }
}

impl fmt::Display for Symbol {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if !self.qualifiers.is_empty() {
            write!(f, "{} ", self.qualifiers)?;
        }
        match self.kind {
            SymbolKind::Macro => f.write_str("#define ")?,
            SymbolKind::Struct => f.write_str("struct ")?,
            SymbolKind::Block => {}
            _ => write!(f, "{} ", self.ty)?,
        }
        f.write_str(&self.name)?;
        match &self.signature {
            Some(signature) if self.kind == SymbolKind::Macro => {
                let names: Vec<_> = signature
                    .parameters
                    .iter()
                    .filter_map(|parameter| parameter.name.as_deref())
                    .collect();
                write!(f, "({})", names.join(", "))
            }
            Some(signature) => signature.fmt(f),
            None => Ok(()),
        }
    }
}
