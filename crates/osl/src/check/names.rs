//! Declares names and looks them up.

use glsl_front_source::{Diagnostic, Limit, Span, suggest};

use super::{Binding, Checker};
use crate::ast::{ExprId, Ident};
use crate::codes;
use crate::symbols::{Reference, Symbol, SymbolId, SymbolKind, Type};

/// How many of a shader's names a misspelt one is compared with, so that errors stay cheap.
pub(super) const MOST_COMPARED: usize = 1000;

/// What the place of a name asks it to be.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    Variable,
    Callee,
    Type,
}

impl Role {
    fn admits(self, kind: SymbolKind) -> bool {
        match kind {
            SymbolKind::Function => self == Self::Callee,
            SymbolKind::Struct => self != Self::Variable,
            _ => self == Self::Variable,
        }
    }

    fn noun(self) -> &'static str {
        match self {
            Self::Variable => "variable",
            Self::Callee => "function",
            Self::Type => "type",
        }
    }
}

impl<'a> Checker<'a> {
    /// The symbol that `name` stands for, or its first overload. Reports a name that cannot play `role`.
    pub(super) fn resolve(&mut self, name: &'a str, span: Span, role: Role) -> Option<SymbolId> {
        let Some(binding) = self.scopes.get(name) else {
            self.report_undeclared(name, span, role);
            return None;
        };
        let id = binding.symbols()[0];
        let kind = self.symbols()[id].kind;
        if role.admits(kind) {
            return Some(id);
        }
        let message = format!("`{name}` is a {kind}, not a {}", role.noun());
        self.report(self.with_declaration(Diagnostic::new(codes::MISUSED_NAME, span, message), id));
        None
    }

    fn report_undeclared(&mut self, name: &'a str, span: Span, role: Role) {
        if !self.undeclared.insert(name) || self.passes_over(codes::UNDECLARED_NAME) {
            return;
        }
        let message = format!("undeclared {} `{name}`", role.noun());
        let diagnostic = Diagnostic::new(codes::UNDECLARED_NAME, span, message);
        let is_recursive = role == Role::Callee
            && self.frames.iter().any(|frame| self.symbols()[frame.symbol].name == name);
        let may_suggest = self.reporter.may_suggest();
        let candidates =
            self.scopes.nearby().filter(|&(_, id)| role.admits(self.symbols()[id].kind));
        let near = may_suggest.then(|| suggest(name, candidates.map(|(name, _)| name))).flatten();
        let diagnostic = if is_recursive {
            diagnostic.with_note("OSL has no recursion: a function is visible only after its body")
        } else if let Some(near) = near {
            diagnostic.with_help(format!("did you mean `{near}`?"))
        } else {
            diagnostic
        };
        self.report(diagnostic);
    }

    /// Points at the declaration of `id`, unless that is a built-in.
    pub(super) fn with_declaration(&self, diagnostic: Diagnostic, id: SymbolId) -> Diagnostic {
        diagnostic.with_label(self.symbols()[id].span, "declared here")
    }

    pub(super) fn refer(&mut self, span: Span, symbol: SymbolId) {
        self.analysis.references.push(Reference { span, symbol });
    }

    /// Records that the expression `id`, by the name at `span`, stands for `symbol`, and gives its type.
    pub(super) fn link(&mut self, id: ExprId, span: Span, symbol: SymbolId) -> Type {
        self.analysis.targets[id.index()] = Some(symbol);
        self.refer(span, symbol);
        self.symbols()[symbol].ty
    }

    /// Adds a symbol to the table, without making it visible.
    pub(super) fn add_symbol(&mut self, name: &Ident, kind: SymbolKind, ty: Type) -> SymbolId {
        self.check_limit(Limit::NameLength, name.name.len() as u64, name.span);
        if name.name.starts_with("___") {
            self.fault(codes::RESERVED_NAME, name.span, "names that start with `___` are reserved");
        }
        let parent = self.frames.last().map(|frame| frame.symbol);
        self.analysis
            .symbols
            .push(Symbol { parent, ..Symbol::new(name.name.clone(), kind, ty, name.span) })
    }

    /// Declares a variable, a parameter or a struct in the current scope.
    pub(super) fn declare(&mut self, name: &'a Ident, kind: SymbolKind, ty: Type) -> SymbolId {
        self.check_name_is_free(name, kind);
        let id = self.add_symbol(name, kind, ty);
        self.scopes.bind(&name.name, Binding::Single(id));
        id
    }

    pub(super) fn check_name_is_free(&mut self, name: &Ident, kind: SymbolKind) {
        let Some(binding) = self.scopes.get_here(&name.name) else { return };
        let yields =
            |id: SymbolId| self.symbols()[id].signature().is_some_and(|signature| signature.yields);
        let is_function = binding.is_function();
        if is_function && kind == SymbolKind::Function {
            return;
        }
        let Some(&other) = binding.symbols().iter().find(|&&id| !yields(id)) else { return };
        let other_kind = self.symbols()[other].kind;
        let origin = if is_function && self.symbols().is_builtin(other) { "built-in " } else { "" };
        let text = &name.name;
        let diagnostic = if is_function && kind == SymbolKind::ShaderParameter {
            let message = format!("the parameter `{text}` hides the {origin}function of that name");
            Diagnostic::new(codes::HIDDEN_FUNCTION, name.span, message)
        } else {
            let message = format!("`{text}` is already the name of a {origin}{other_kind}");
            let diagnostic = Diagnostic::new(codes::REDECLARED_NAME, name.span, message);
            if self.scopes.is_global()
                && !self.frames.is_empty()
                && self.symbols()[other].parent.is_none()
            {
                diagnostic
                    .with_note("a shader's parameters and outermost block are in the global scope")
            } else {
                diagnostic
            }
        };
        self.report(self.with_declaration(diagnostic, other));
    }
}
