//! The symbols of a shader, their scopes and their uses. Start at [`SymbolTable`].

mod image_format;
mod layout;
mod layout_group;
mod qualifiers;
mod symbol;
mod work_group;

use std::{ops::Index, sync::OnceLock};

use glsl_front_source::{Arena, Span, arena_id};

pub use self::{
    image_format::ImageFormat,
    layout::{Layout, LayoutEntry, MatrixOrder, Packing},
    layout_group::{INPUT_PRIMITIVES, LayoutGroup},
    qualifiers::{Modifier, Modifiers, Precision, Qualifiers, Storage},
    symbol::{Parameter, Signature, Symbol, SymbolKind},
    work_group::{GroupSizing, LOCAL_SIZES},
};

arena_id! {
    /// Names a [`Symbol`] of a [`SymbolTable`].
    pub struct SymbolId;
    /// Names a [`Scope`] of a [`SymbolTable`].
    pub struct ScopeId;
}

impl ScopeId {
    /// The scope of the built-ins, around the global one.
    pub const BUILTIN: Self = Self::from_index(0);
    /// The global scope.
    pub const GLOBAL: Self = Self::from_index(1);
}

crate::named_enum! {
    /// What opens a scope.
    ScopeKind, "kind of scope" {
        /// The language and its extensions.
        Builtin = "builtin",
        /// The shader.
        Global = "global",
        /// A function's parameters, and as a rule its body.
        Function = "function",
        /// A compound statement, a loop, a `switch` or a branch.
        Statement = "statement",
        /// The members of a struct, or of a block that has an instance name.
        Members = "members",
    }
}

/// A region in which names are declared.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Scope {
    /// What opens it.
    pub kind: ScopeKind,
    /// The scope around it.
    pub parent: Option<ScopeId>,
    /// The text that it covers; [`Span::NONE`] for the built-in and the global scope.
    pub span: Span,
}

crate::named_enum! {
    /// How a name is used.
    ReferenceKind, "kind of reference" {
        /// As a value or a type, or a macro's name.
        Use = "use",
        /// In a call of a function.
        Call = "call",
        /// In a further declaration: a definition after its prototype, or an array given its size.
        Redeclaration = "redeclaration",
    }
}

/// One place that names a symbol, other than its first declaration.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Reference {
    /// What is meant.
    pub symbol: SymbolId,
    /// The name as it is written here; [`Span::NONE`] for the calls through a subroutine type.
    pub span: Span,
    /// How it is used.
    pub kind: ReferenceKind,
    /// The function that holds this place, if any.
    pub within: Option<SymbolId>,
}

/// All that a shader declares, the built-ins that it uses, and every use of a name.
///
/// Index it with a [`SymbolId`] or a [`ScopeId`]; one of another table may panic.
#[derive(Clone, Debug)]
pub struct SymbolTable {
    symbols: Arena<SymbolId, Symbol>,
    scopes: Arena<ScopeId, Scope>,
    references: Vec<Reference>,
    /// Indices into `references`, sorted when first asked for: most callers never do.
    by_symbol: OnceLock<Vec<u32>>,
    by_function: OnceLock<Vec<u32>>,
}

impl SymbolTable {
    /// Every symbol, built-ins included.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = (SymbolId, &Symbol)> + Clone {
        self.symbols.iter()
    }

    /// The symbols that the shader declares.
    pub fn declared(&self) -> impl Iterator<Item = (SymbolId, &Symbol)> + Clone {
        self.iter().filter(|(_, symbol)| !symbol.is_builtin)
    }

    /// The symbols of the global scope.
    pub fn globals(&self) -> impl Iterator<Item = (SymbolId, &Symbol)> + Clone {
        self.in_scope(ScopeId::GLOBAL)
    }

    /// The symbols declared directly in `scope`.
    pub fn in_scope(&self, scope: ScopeId) -> impl Iterator<Item = (SymbolId, &Symbol)> + Clone {
        self.iter().filter(move |(_, symbol)| symbol.scope == scope)
    }

    /// The symbols called `name`, in any scope: overloads and shadowed names are several.
    pub fn named<'a>(
        &'a self,
        name: &'a str,
    ) -> impl Iterator<Item = (SymbolId, &'a Symbol)> + Clone {
        self.iter().filter(move |(_, symbol)| symbol.name == name)
    }

    /// The first symbol of the global scope that is called `name`.
    pub fn global(&self, name: &str) -> Option<SymbolId> {
        self.globals().find(|(_, symbol)| symbol.name == name).map(|(id, _)| id)
    }

    /// The symbol, unless `id` is of another table.
    pub fn get(&self, id: SymbolId) -> Option<&Symbol> {
        self.symbols.get(id)
    }

    /// Every scope, each after the one around it.
    pub fn scopes(&self) -> impl ExactSizeIterator<Item = (ScopeId, &Scope)> + Clone {
        self.scopes.iter()
    }

    /// Every use of a name.
    pub fn references(&self) -> &[Reference] {
        &self.references
    }

    /// The uses of `symbol`.
    pub fn references_to(&self, symbol: SymbolId) -> impl Iterator<Item = &Reference> + Clone {
        self.select(&self.by_symbol, symbol, |reference| reference.symbol)
    }

    /// The uses of names inside `function`, or with `None` outside all functions.
    pub fn references_within(
        &self,
        function: Option<SymbolId>,
    ) -> impl Iterator<Item = &Reference> + Clone {
        self.select(&self.by_function, function, |reference| reference.within)
    }

    /// The calls that `function` makes: its edges in the call graph.
    pub fn calls_from(&self, function: SymbolId) -> impl Iterator<Item = &Reference> + Clone {
        self.references_within(Some(function))
            .filter(|reference| reference.kind == ReferenceKind::Call)
    }

    /// `function` and all that it uses, directly or through calls, in the order of their ids.
    ///
    /// Global initializers run first, so what they use is always included. A used member brings
    /// its struct or block.
    pub fn reachable_from(&self, function: SymbolId) -> Vec<SymbolId> {
        let mut reached = vec![false; self.symbols.len()];
        let mut pending: Vec<_> = self.brought_by(None).chain([function]).collect();
        while let Some(id) = pending.pop() {
            if reached.get_mut(id.index()).is_some_and(|seen| !std::mem::replace(seen, true)) {
                pending.extend(self.brought_by(Some(id)));
            }
        }
        self.symbols.ids().filter(|id| reached[id.index()]).collect()
    }

    /// What is reached at once when `user` is, or with `None` before any function runs.
    #[doc(hidden)]
    pub fn brought_by(&self, user: Option<SymbolId>) -> impl Iterator<Item = SymbolId> {
        let uses = self.references_within(user);
        (uses.filter(|found| found.kind != ReferenceKind::Redeclaration).map(|found| found.symbol))
            .chain(user.and_then(|id| self[id].parent))
    }

    fn select<'a, K: Ord>(
        &'a self,
        order: &'a OnceLock<Vec<u32>>,
        wanted: K,
        key: fn(&Reference) -> K,
    ) -> impl Iterator<Item = &'a Reference> + Clone + use<'a, K> {
        let key = |&index: &u32| key(&self.references[index as usize]);
        let order = order.get_or_init(|| {
            let mut order: Vec<u32> = (0..).take(self.references.len()).collect();
            order.sort_by_key(key);
            order
        });
        let range = order.partition_point(|at| key(at) < wanted)
            ..order.partition_point(|at| key(at) <= wanted);
        order[range].iter().map(|&index| &self.references[index as usize])
    }
}

/// What the checker fills the table with.
#[doc(hidden)]
impl SymbolTable {
    pub fn with_capacity(symbols: usize, references: usize) -> Self {
        let mut table = Self {
            symbols: Arena::with_capacity(symbols),
            scopes: Arena::with_capacity(8),
            references: Vec::with_capacity(references),
            by_symbol: OnceLock::new(),
            by_function: OnceLock::new(),
        };
        table.add_scope(ScopeKind::Builtin, None, Span::NONE);
        table.add_scope(ScopeKind::Global, Some(ScopeId::BUILTIN), Span::NONE);
        table
    }

    #[inline]
    pub fn next_id(&self) -> SymbolId {
        self.symbols.next_id()
    }

    #[inline]
    pub fn add(&mut self, symbol: Symbol) -> SymbolId {
        self.symbols.alloc(symbol)
    }

    #[inline]
    pub fn symbol_mut(&mut self, id: SymbolId) -> &mut Symbol {
        &mut self.symbols[id]
    }

    #[inline]
    pub fn add_scope(&mut self, kind: ScopeKind, parent: Option<ScopeId>, span: Span) -> ScopeId {
        self.scopes.alloc(Scope { kind, parent, span })
    }

    /// The sorted orders are made once, so nothing may be selected while references are added.
    #[inline]
    pub fn add_reference(
        &mut self,
        symbol: SymbolId,
        span: Span,
        kind: ReferenceKind,
        within: Option<SymbolId>,
    ) {
        self.references.push(Reference { symbol, span, kind, within });
    }

    /// Places the references from index `first` on within `function`.
    pub fn attribute_references(&mut self, first: usize, function: SymbolId) {
        for reference in self.references.iter_mut().skip(first) {
            reference.within = reference.within.or(Some(function));
        }
    }
}

impl Index<SymbolId> for SymbolTable {
    type Output = Symbol;

    #[inline]
    fn index(&self, id: SymbolId) -> &Symbol {
        &self.symbols[id]
    }
}

impl Index<ScopeId> for SymbolTable {
    type Output = Scope;

    #[inline]
    fn index(&self, id: ScopeId) -> &Scope {
        &self.scopes[id]
    }
}
