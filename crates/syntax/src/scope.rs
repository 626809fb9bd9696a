//! The names in scope at a position.

use std::ops::Range;

use glsl_front_source::hash::{HashMap, HashSet};
use glsl_front_source::{FileId, SourceOrder, Span};
use glsl_front_symbols::{ScopeId, ScopeKind, Symbol, SymbolId, SymbolKind, Type};

use crate::Document;

impl Document<'_> {
    /// The shader's symbols that a name written at `offset` could mean: the macros, then scope by
    /// scope from the innermost. Hidden names and built-ins are left out; overloads are all there.
    pub fn symbols_in_scope(&self, file: FileId, offset: usize) -> Vec<SymbolId> {
        let position = self.sources().span(file, offset..offset);
        if position.is_none() {
            return Vec::new();
        }
        let (symbols, here) = (self.symbols(), self.sources().order(position));
        let is_around = |span| self.extent(span).is_some_and(|it| it.start < here && here < it.end);
        let is_past = |span| self.extent(span).is_some_and(|it| it.end <= here);

        let innermost = symbols
            .scopes()
            .filter(|(_, scope)| scope.kind != ScopeKind::Members && is_around(scope.span))
            .last()
            .map_or(ScopeId::GLOBAL, |(id, _)| id);
        let chain = std::iter::successors(Some(innermost), |&scope| symbols[scope].parent);
        let distances: HashMap<ScopeId, usize> = chain.zip(1..).collect();

        // A variable's scope starts after its initializer (GLSL 4.60, section 4.2.2).
        let variables = self.ast.decls().filter_map(|(_, decl)| decl.as_variables());
        let unfinished = variables
            .flat_map(|variables| &variables.declarators)
            .filter(|one| self.extent(one.span).is_some_and(|it| it.start < here && here <= it.end))
            .map(|declarator| declarator.name.span);
        let undefined = self.preprocessed.macros().values();
        let undefined = undefined.filter(|one| one.ended_at().is_some_and(is_past));
        let absent: HashSet<Span> =
            unfinished.chain(undefined.map(|one| one.name_span())).collect();

        let mut found: Vec<_> = symbols
            .declared()
            .filter(|(_, it)| is_usable(it) && is_past(it.span) && !absent.contains(&it.span))
            .filter_map(|(id, symbol)| match symbol.kind {
                SymbolKind::Macro => Some((0, id)),
                _ => Some((*distances.get(&symbol.scope)?, id)),
            })
            .collect();
        found.sort_unstable();
        let mut nearest = HashMap::default();
        found.retain(|&(distance, id)| {
            // A macro with parameters only takes the name where a parenthesis follows.
            let symbol = &symbols[id];
            (symbol.kind == SymbolKind::Macro && symbol.signature.is_some())
                || *nearest.entry(&symbol.name).or_insert(distance) == distance
        });
        found.into_iter().map(|(_, id)| id).collect()
    }

    /// When the preprocessor comes to the start and to the end of the text that stands for `span`.
    fn extent(&self, span: Span) -> Option<Range<SourceOrder>> {
        let sources = self.sources();
        let range = sources.file_range(span)?;
        let written = sources.span(range.file, range.range());
        Some(sources.order(written.at_start())..sources.order(written.at_end()))
    }
}

/// A block's name means nothing inside the shader, unless it is a buffer reference.
fn is_usable(symbol: &Symbol) -> bool {
    symbol.kind != SymbolKind::Block || matches!(symbol.ty, Type::Reference(_))
}
