//! Names used as values, and what is said of names that nothing declares.

use glsl_front_source::{Diagnostic, Span, suggest};
use glsl_front_symbols::{Modifier, ReferenceKind, Storage, SymbolId, SymbolKind, Type};

use crate::{
    analysis::{Constness, ExprInfo},
    checker::Checker,
    codes,
};

/// Looking for a near name reads every name, so it is only done for the first errors.
const MOST_SUGGESTIONS: usize = 25;

impl<'a> Checker<'a> {
    /// The variable or type that `name` means here, the shader's or a built-in one.
    #[inline]
    pub(crate) fn lookup(&mut self, name: &'a str) -> Option<SymbolId> {
        self.scopes.get(name).or_else(|| self.import_object(name))
    }

    pub(super) fn name(&mut self, name: &'a str, span: Span) -> ExprInfo {
        let Some(id) = self.lookup(name).or_else(|| self.unknown_value(name, span)) else {
            return ExprInfo::error();
        };
        self.refer(id, span, ReferenceKind::Use);
        let symbol = &self.table[id];
        match symbol.kind {
            SymbolKind::Variable | SymbolKind::Parameter | SymbolKind::Member => {}
            SymbolKind::Function => {
                return ExprInfo {
                    symbol: Some(id),
                    ..ExprInfo::of(Type::Function, Constness::Runtime)
                };
            }
            kind => {
                self.error_about(
                    codes::NOT_A_VALUE,
                    span,
                    format!("`{name}` names a {}, not a value", kind.name()),
                    id,
                );
                return ExprInfo::error();
            }
        }
        let constness = match (symbol.qualifiers.storage, &symbol.value) {
            (Some(Storage::Const), _) if symbol.is_specialized => Constness::Specialized,
            (Some(Storage::Const), Some(_)) => Constness::Constant,
            _ => Constness::Runtime,
        };
        let info = ExprInfo {
            ty: symbol.ty.clone(),
            symbol: Some(id),
            constness,
            precision: symbol.qualifiers.precision,
            is_write_only: symbol.qualifiers.has(Modifier::WriteOnly) && !symbol.ty.is_opaque(),
        };
        if symbol.is_builtin {
            self.check_builtin_use(id, span);
        }
        info
    }

    /// Reports a name that is no variable here. A built-in of another version is still returned.
    #[cold]
    fn unknown_value(&mut self, name: &'a str, span: Span) -> Option<SymbolId> {
        if let Some(&function) = self.functions.overloads(name).first() {
            if self.language.is_enabled("GL_NV_cooperative_matrix2") {
                return Some(function);
            }
            self.error_about(
                codes::NOT_A_VALUE,
                span,
                format!("`{name}` is a function; to call it, add `(...)`"),
                function,
            );
            return None;
        }
        if self.imports.is_withdrawn(name) {
            let message = format!("`{name}` was left out where its block was redeclared");
            self.error(codes::UNDECLARED_NAME, span, message);
            return None;
        }
        match self.explain_missing_builtin(name, span, &|layer| layer.object(name).is_some()) {
            Some(layer) => Some(self.import_from(layer?, name)?),
            None => {
                self.undeclared(name, span, SymbolKind::Variable);
                None
            }
        }
    }

    /// Reports the first use of a name that is not declared, with the nearest one that is.
    #[cold]
    pub(crate) fn undeclared(&mut self, name: &'a str, span: Span, wanted: SymbolKind) {
        // Where broken text mentions the name, its syntax error is the one mistake.
        if !self.scopes.reported.insert(name) || self.scopes.in_broken_text.contains(name) {
            return;
        }
        let what = match wanted {
            SymbolKind::Function => "function ",
            SymbolKind::Struct => "type ",
            _ => "",
        };
        let mut diagnostic = Diagnostic::new(
            codes::UNDECLARED_NAME,
            span,
            format!("{what}`{name}` is not declared"),
        );
        if self.may_suggest() {
            if wanted == SymbolKind::Function && self.is_function_declared_later(name) {
                diagnostic = diagnostic
                    .with_help("it is declared further down; move it up, or add a prototype");
            } else if let Some(near) = self.near_name(name, wanted) {
                diagnostic = diagnostic.with_help(format!("did you mean `{near}`?"));
            }
        }
        self.report(diagnostic);
    }

    pub(super) fn may_suggest(&mut self) -> bool {
        self.scopes.suggestions += 1;
        self.scopes.suggestions <= MOST_SUGGESTIONS
    }

    fn is_function_declared_later(&self, name: &str) -> bool {
        self.ast.items.iter().any(|&item| {
            self.ast[item].as_function().is_some_and(|function| function.name.name == name)
        })
    }

    /// Notes the words of text that did not parse, since any of them may have been meant as a declaration.
    #[cold]
    pub(crate) fn skip_broken_text(&mut self, span: Span) {
        let text = self.sources.text(span).unwrap_or_default();
        self.scopes
            .in_broken_text
            .extend(text.split(|c: char| !c.is_ascii_alphanumeric() && c != '_'));
    }

    fn near_name(&self, name: &str, wanted: SymbolKind) -> Option<String> {
        let is_type = |id: SymbolId| {
            matches!(self.table[id].kind, SymbolKind::Struct | SymbolKind::SubroutineType)
        };
        let own =
            self.scopes.iter().filter(|&(_, id)| is_type(id) == (wanted != SymbolKind::Variable));
        let mut names: Vec<&str> = own.map(|(name, _)| name).collect();
        if wanted != SymbolKind::Variable {
            let keywords = self.language.keywords().into_iter();
            names.extend(
                keywords
                    .filter(|(_, kind)| *kind == glsl_front_symbols::Keyword::Type)
                    .map(|(word, _)| word),
            );
        }
        if wanted == SymbolKind::Function {
            names.extend(self.functions.names());
            names.extend(self.imports.layers().flat_map(|layer| layer.function_names()));
        } else if wanted == SymbolKind::Variable {
            names.extend(self.imports.layers().flat_map(|layer| layer.object_names()));
        }
        suggest(name, names).map(str::to_owned)
    }
}
