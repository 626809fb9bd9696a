//! What names stand for: variables, functions and structs, and their types.
//!
//! A shader's [`SymbolTable`] continues that of its library, which all shaders share: the ids of
//! built-ins come first, and are the same for every shader that was read with that library.

mod spelling;
mod ty;

use std::sync::Arc;

use glsl_front_source::hash::HashMap;
use glsl_front_source::{Span, arena_id};
use smol_str::SmolStr;

pub use self::ty::{BaseType, Type};

arena_id! {
    /// Names a [`Symbol`] in a [`SymbolTable`].
    pub struct SymbolId;
}

/// Something that has a name.
#[derive(Clone, Debug)]
pub struct Symbol {
    pub(crate) name: SmolStr,
    pub(crate) kind: SymbolKind,
    pub(crate) ty: Type,
    pub(crate) span: Span,
    pub(crate) parent: Option<SymbolId>,
    pub(crate) is_output: bool,
    pub(crate) details: Details,
}

const _: () = assert!(size_of::<Symbol>() <= 80);

/// What sort of thing a [`Symbol`] is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum SymbolKind {
    /// A variable that the renderer provides, such as `P`.
    Global,
    /// The shader.
    Shader,
    /// A parameter of the shader.
    ShaderParameter,
    /// One overload of a function.
    Function,
    /// A parameter of a function.
    Parameter,
    /// A local variable.
    Variable,
    /// A struct.
    Struct,
    /// A field of a struct.
    Field,
}

impl SymbolKind {
    /// The kind as one word that never changes, such as `shader_parameter`. The program's JSON has it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Global => "global_variable",
            Self::Shader => "shader",
            Self::ShaderParameter => "shader_parameter",
            Self::Function => "function",
            Self::Parameter => "parameter",
            Self::Variable => "variable",
            Self::Struct => "struct",
            Self::Field => "field",
        }
    }

    /// The kind in words for people, such as `shader parameter`, which it displays as.
    pub fn label(self) -> &'static str {
        match self {
            Self::Global => "global variable",
            Self::ShaderParameter => "shader parameter",
            _ => self.name(),
        }
    }
}

impl std::fmt::Display for SymbolKind {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.pad(self.label())
    }
}

#[derive(Clone, Debug)]
pub(crate) enum Details {
    None,
    Function(Signature),
    Struct(Box<Fields>),
}

/// What a function takes.
#[derive(Clone, Debug)]
pub struct Signature {
    pub(crate) params: Box<[Formal]>,
    pub(crate) rest: Option<Rest>,
    pub(crate) body: Body,
    /// Not every compiler declares it, so a shader may use its name for something else.
    pub(crate) yields: bool,
}

impl Signature {
    /// The parameters that every call has to give.
    pub fn params(&self) -> &[Formal] {
        &self.params
    }

    /// What may follow them.
    pub fn rest(&self) -> Option<Rest> {
        self.rest
    }
}

/// One parameter in a [`Signature`].
#[derive(Clone, Debug)]
pub struct Formal {
    pub(crate) name: SmolStr,
    pub(crate) ty: Type,
    pub(crate) is_output: bool,
    /// Whether the function can change it. Arguments are passed by reference, `output` or not.
    pub(crate) is_written: bool,
}

impl Formal {
    /// Its name.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Its type.
    pub fn ty(&self) -> Type {
        self.ty
    }

    /// Whether it is marked `output`.
    pub fn is_output(&self) -> bool {
        self.is_output
    }
}

/// The further arguments that a built-in function takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Rest {
    /// Pairs of a name and a value, as in `texture(file, u, v, "blur", 0.1)`.
    Options,
    /// The values that a format asks for, as in `printf`.
    Formatted,
    /// More values like the last, as in `concat`.
    More,
}

/// Where the result of a function comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Body {
    Builtin,
    Prototype,
    WithReturn,
    WithoutReturn,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Fields {
    pub(crate) in_order: Vec<SymbolId>,
    pub(crate) by_name: HashMap<SmolStr, SymbolId>,
    /// Whether an array lies in it at any depth.
    pub(crate) has_array: bool,
    /// How many numbers, strings and closures it holds at all depths.
    pub(crate) size: u64,
}

impl Symbol {
    pub(crate) fn new(name: SmolStr, kind: SymbolKind, ty: Type, span: Span) -> Self {
        Self { name, kind, ty, span, parent: None, is_output: false, details: Details::None }
    }

    /// Its name.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// What sort of thing it is.
    pub fn kind(&self) -> SymbolKind {
        self.kind
    }

    /// The type of a variable, the return type of a function, or the struct itself.
    pub fn ty(&self) -> Type {
        self.ty
    }

    /// Its name in its declaration; [`Span::NONE`] for a built-in.
    pub fn span(&self) -> Span {
        self.span
    }

    /// The shader, function or struct in which it is declared.
    pub fn parent(&self) -> Option<SymbolId> {
        self.parent
    }

    /// Whether it is an `output` parameter, or a global variable that shaders may write.
    pub fn is_output(&self) -> bool {
        self.is_output
    }

    /// What it takes, if it is a function.
    pub fn signature(&self) -> Option<&Signature> {
        match &self.details {
            Details::Function(signature) => Some(signature),
            _ => None,
        }
    }

    /// Its fields, if it is a struct; else none.
    pub fn fields(&self) -> &[SymbolId] {
        self.struct_details().map_or(&[], |fields| &fields.in_order)
    }

    pub(crate) fn struct_details(&self) -> Option<&Fields> {
        match &self.details {
            Details::Struct(fields) => Some(fields),
            _ => None,
        }
    }
}

/// A use of a symbol's name, other than in its declaration.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reference {
    /// Where the name stands.
    pub span: Span,
    /// What it stands for.
    pub symbol: SymbolId,
}

/// Every symbol that a shader declares or can use. Index it with a [`SymbolId`]; one of another
/// table may panic.
#[derive(Clone, Debug, Default)]
pub struct SymbolTable {
    builtins: Arc<Vec<Symbol>>,
    own: Vec<Symbol>,
}

impl SymbolTable {
    /// Every symbol, in the order of its id: the built-ins, then the shader's own.
    pub fn iter(&self) -> impl Iterator<Item = (SymbolId, &Symbol)> {
        self.builtins().chain(self.declared())
    }

    /// The symbols that the shader declares, in order.
    pub fn declared(&self) -> impl Iterator<Item = (SymbolId, &Symbol)> {
        (self.builtins.len()..).map(SymbolId::from_index).zip(&self.own)
    }

    /// The global variables, and the functions and structs of the library.
    pub fn builtins(&self) -> impl Iterator<Item = (SymbolId, &Symbol)> {
        (0..).map(SymbolId::from_index).zip(self.builtins.iter())
    }

    /// Whether the symbol is one of [`builtins`](Self::builtins).
    pub fn is_builtin(&self, id: SymbolId) -> bool {
        id.index() < self.builtins.len()
    }

    pub(crate) fn reserve(&mut self, additional: usize) {
        self.own.reserve(additional);
    }

    pub(crate) fn next_id(&self) -> SymbolId {
        SymbolId::from_index(self.builtins.len() + self.own.len())
    }

    pub(crate) fn push(&mut self, symbol: Symbol) -> SymbolId {
        let id = self.next_id();
        self.own.push(symbol);
        id
    }

    /// One of the shader's own symbols, to complete it.
    pub(crate) fn own_mut(&mut self, id: SymbolId) -> &mut Symbol {
        &mut self.own[id.index() - self.builtins.len()]
    }

    /// Makes every symbol a built-in, under the id that it has.
    pub(crate) fn into_builtins(self) -> Self {
        let mut builtins = Arc::unwrap_or_clone(self.builtins);
        builtins.extend(self.own.into_iter().map(|symbol| Symbol { span: Span::NONE, ..symbol }));
        Self { builtins: Arc::new(builtins), own: Vec::new() }
    }
}

impl std::ops::Index<SymbolId> for SymbolTable {
    type Output = Symbol;

    fn index(&self, id: SymbolId) -> &Symbol {
        self.builtins.get(id.index()).unwrap_or_else(|| &self.own[id.index() - self.builtins.len()])
    }
}
