//! Which declaration a name means at the current place (GLSL 4.60, section 4.2).

use std::collections::hash_map::Entry;

use glsl_front_ast::Ident;
use glsl_front_source::hash::{HashMap, HashSet, Seeded};
use glsl_front_source::{Diagnostic, Limit, Span};
use glsl_front_symbols::{
    Feature, Qualifiers, ScopeId, ScopeKind, Symbol, SymbolId, SymbolKind, Type,
};

use crate::{checker::Checker, codes};

/// The visible names of variables and types. Functions, being global, are kept apart.
pub(crate) struct Scopes<'a> {
    visible: HashMap<&'a str, SymbolId>,
    /// Each local name with what it hides, to put back when its scope ends.
    hidden: Vec<(&'a str, Option<SymbolId>)>,
    pub(crate) current: ScopeId,
    /// Unknown names that have been reported once.
    pub(crate) reported: HashSet<&'a str>,
    /// The words of declarations and statements that have a syntax error.
    pub(crate) in_broken_text: HashSet<&'a str>,
}

impl<'a> Scopes<'a> {
    pub(crate) fn with_capacity(names: usize) -> Self {
        Self {
            visible: HashMap::with_capacity_and_hasher(names, Seeded),
            hidden: Vec::new(),
            current: ScopeId::GLOBAL,
            reported: HashSet::default(),
            in_broken_text: HashSet::default(),
        }
    }

    #[inline]
    pub(crate) fn get(&self, name: &str) -> Option<SymbolId> {
        self.visible.get(name).copied()
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = (&'a str, SymbolId)> {
        self.visible.iter().map(|(&name, &symbol)| (name, symbol))
    }

    #[inline]
    pub(crate) fn is_global(&self) -> bool {
        self.current == ScopeId::GLOBAL
    }

    /// Makes `name` mean `symbol` from here to the end of the shader.
    pub(crate) fn bind_globally(&mut self, name: &'a str, symbol: SymbolId) {
        self.visible.insert(name, symbol);
    }
}

impl<'a> Checker<'a> {
    /// Runs `check` in a new scope.
    #[inline]
    pub(crate) fn scoped<T>(
        &mut self,
        kind: ScopeKind,
        span: Span,
        check: impl FnOnce(&mut Self) -> T,
    ) -> T {
        let outer = self.scopes.current;
        let (names, precisions) = (self.scopes.hidden.len(), self.precisions.mark());
        self.scopes.current = self.table.add_scope(kind, Some(outer), span);
        let result = check(self);
        self.leave_scope(outer, names, precisions);
        result
    }

    fn leave_scope(&mut self, outer: ScopeId, names: usize, precisions: crate::decl::Mark) {
        for (name, hidden) in self.scopes.hidden.drain(names..).rev() {
            match hidden {
                Some(symbol) => self.scopes.visible.insert(name, symbol),
                None => self.scopes.visible.remove(name),
            };
        }
        self.precisions.restore(precisions);
        self.scopes.current = outer;
    }

    /// Adds a symbol of the current scope without making its name visible.
    #[inline]
    pub(crate) fn add_symbol(
        &mut self,
        name: &Ident,
        kind: SymbolKind,
        ty: Type,
        qualifiers: Qualifiers,
    ) -> SymbolId {
        // Messages and listings repeat a name for each use.
        if name.name.len() > self.reporter.limits().name_length() {
            self.limit_exceeded(Limit::NameLength, name.span);
        }
        self.table.add(Symbol::new(
            name.name.clone(),
            kind,
            ty,
            qualifiers,
            name.span,
            self.scopes.current,
        ))
    }

    /// Makes `name` mean `symbol` to the end of the current scope, and reports a clash.
    pub(crate) fn bind(&mut self, name: &'a Ident, symbol: SymbolId) {
        self.check_reserved_name(name, self.table[symbol].kind);
        let is_global = self.scopes.is_global();
        let previous = match self.scopes.visible.entry(&name.name) {
            Entry::Occupied(mut entry) => Some(entry.insert(symbol)),
            Entry::Vacant(entry) => {
                entry.insert(symbol);
                None
            }
        };
        if !is_global {
            self.scopes.hidden.push((&name.name, previous));
        }
        if self.is_preamble() {
            return;
        }
        if let Some(previous) =
            previous.filter(|&previous| self.table[previous].scope == self.scopes.current)
        {
            self.redefinition(name, previous);
        } else if is_global {
            self.check_clash_with_function(name, symbol);
        }
    }

    #[cold]
    pub(crate) fn redefinition(&mut self, name: &Ident, previous: SymbolId) {
        let previous = &self.table[previous];
        let message = format!(
            "`{}` is already declared in this scope, as a {}",
            name.name,
            previous.kind.label()
        );
        let label = previous.span;
        self.report(
            Diagnostic::new(codes::REDEFINITION, name.span, message)
                .with_label(label, "first declared here"),
        );
    }

    #[inline]
    pub(crate) fn is_reserved(&self, name: &Ident) -> bool {
        name.name.starts_with("gl_") && !self.has(Feature::SpirvIntrinsics) && !self.is_preamble()
    }

    /// Names that start with `gl_` or hold `__` belong to the language (GLSL 4.60, section 3.7).
    pub(crate) fn check_reserved_name(&mut self, name: &Ident, kind: SymbolKind) {
        if self.is_reserved(name) {
            // The reference compiler lets structs and their members have them.
            let is_let_pass = kind == SymbolKind::Struct;
            let message = format!(
                "`{}` cannot be declared: names that start with `gl_` are reserved",
                name.name
            );
            self.error(
                if is_let_pass { codes::BENT_RULE } else { codes::RESERVED_NAME },
                name.span,
                message,
            );
        } else if name.name.as_bytes().windows(2).any(|pair| pair == b"__")
            && !self.has(Feature::SpirvIntrinsics)
            && !self.is_preamble()
        {
            let code = if self.is_es_before(300) {
                codes::RESERVED_NAME
            } else {
                codes::DOUBLE_UNDERSCORE
            };
            self.error(
                code,
                name.span,
                format!("names that hold `__`, as `{}` does, are reserved", name.name),
            );
        }
    }
}
