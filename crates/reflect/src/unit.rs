//! One checked shader, and the questions that reflection and linking both ask of it.

use glsl_front_ast::{Ast, ExprId, ExprKind, NodeId};
use glsl_front_semantics::{Analysis, Constness};
use glsl_front_source::SourceMap;
use glsl_front_source::hash::{HashMap, HashSet};
use glsl_front_symbols::{
    Contents, Environment, Language, Layout, Qualifiers, ScopeId, Storage, StructType, Symbol,
    SymbolId, SymbolKind, SymbolTable, Type,
};

/// The parts of a checked shader.
#[derive(Clone, Copy, Debug)]
#[doc(hidden)]
pub struct Unit<'a> {
    pub ast: &'a Ast,
    pub analysis: &'a Analysis,
    pub sources: &'a SourceMap,
    pub language: &'a Language,
}

/// A global variable, or a block together with its instance.
#[derive(Clone, Copy)]
pub(crate) struct Global<'a> {
    /// The variable or the block name.
    pub(crate) id: SymbolId,
    pub(crate) symbol: &'a Symbol,
    pub(crate) instance: Option<(SymbolId, &'a Symbol)>,
}

impl<'a> Global<'a> {
    /// The variable, or the instance of a block that has one.
    pub(crate) fn object(self) -> (SymbolId, &'a Symbol) {
        self.instance.unwrap_or((self.id, self.symbol))
    }

    /// The type, with the array sizes of an instance.
    pub(crate) fn ty(self) -> &'a Type {
        &self.object().1.ty
    }

    pub(crate) fn qualifiers(self) -> &'a Qualifiers {
        &self.symbol.qualifiers
    }

    pub(crate) fn layout(self) -> &'a Layout {
        &self.symbol.qualifiers.layout
    }

    pub(crate) fn storage(self) -> Option<Storage> {
        self.symbol.qualifiers.storage
    }

    pub(crate) fn as_block(self) -> Option<&'a StructType> {
        self.symbol.ty.as_struct().filter(|_| self.symbol.kind == SymbolKind::Block)
    }
}

impl<'a> Unit<'a> {
    pub(crate) fn symbols(self) -> &'a SymbolTable {
        self.analysis.symbols()
    }

    pub(crate) fn environment(self) -> Environment {
        self.language.environment()
    }

    pub(crate) fn stage_layout(self, storage: Storage) -> Layout {
        self.analysis.stage_layout(storage).cloned().unwrap_or_default()
    }

    /// The functions that the shader declares, with or without a body.
    pub(crate) fn functions(self) -> impl Iterator<Item = (SymbolId, &'a Symbol)> {
        self.symbols().declared().filter(|(_, symbol)| symbol.kind == SymbolKind::Function)
    }

    pub(crate) fn main(self) -> Option<SymbolId> {
        let is_main = |symbol: &Symbol| symbol.name == "main" && symbol.definition.is_some();
        self.functions().find(|(_, symbol)| is_main(symbol)).map(|(id, _)| id)
    }

    /// The variables and blocks that the shader declares or redeclares, but for those with an error.
    pub(crate) fn globals(self) -> Vec<Global<'a>> {
        let written = self.symbols().iter().filter(|(_, symbol)| {
            symbol.scope == ScopeId::GLOBAL && !symbol.ty.holds(Contents::ERROR)
        });
        let instances: HashMap<_, _> = (written.clone())
            .filter(|(_, symbol)| symbol.kind == SymbolKind::Variable)
            .filter_map(|(id, symbol)| Some((symbol.parent?, (id, symbol))))
            .collect();
        written
            .filter(|(_, symbol)| match symbol.kind {
                SymbolKind::Variable => symbol.parent.is_none(),
                SymbolKind::Block => symbol.ty.as_struct().is_some(),
                _ => false,
            })
            .map(|(id, symbol)| Global { id, symbol, instance: instances.get(&id).copied() })
            .collect()
    }

    /// Whether an input or output has an element for each vertex or primitive.
    pub(crate) fn is_arrayed(self, global: Global<'a>) -> bool {
        let (qualifiers, stage) = (global.qualifiers(), self.environment().stage());
        qualifiers.needs_array_in(stage)
            || qualifiers.is_arrayed_in(stage) && global.ty().as_array().is_some()
    }

    /// The type of an input or output for one vertex and one view.
    pub(crate) fn per_vertex(self, global: Global<'a>) -> &'a Type {
        let ty = global.ty();
        let array = ty.as_array().filter(|_| self.is_arrayed(global));
        array.map_or(ty, |array| array.element()).per_view(global.qualifiers())
    }

    fn exprs(self) -> impl Iterator<Item = (ExprId, &'a ExprKind)> {
        self.ast.nodes().filter_map(move |node| match node {
            NodeId::Expr(id) => Some((id, &self.ast[id].kind)),
            _ => None,
        })
    }

    /// The arrays that are indexed by something other than a constant, so that no use sizes them.
    pub(crate) fn variably_indexed(self) -> HashSet<SymbolId> {
        let array = |(_, kind): (_, &ExprKind)| match *kind {
            ExprKind::Index { base, index }
                if self.analysis.constness_of(index) != Constness::Constant =>
            {
                self.analysis.symbol_of(base)
            }
            _ => None,
        };
        self.exprs().filter_map(array).collect()
    }
}
