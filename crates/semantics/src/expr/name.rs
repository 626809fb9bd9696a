//! Names used as values (GLSL 4.60, section 4.2).

use glsl_front_source::Span;
use glsl_front_symbols::{Modifier, ReferenceKind, Storage, SymbolId, SymbolKind, Type};

use crate::{
    analysis::{Constness, ExprInfo},
    checker::Checker,
    codes,
};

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
                    format!("`{name}` names a {}, not a value", kind.label()),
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
            Some(explained) => self.import_from(explained.stand_in?, name),
            None => {
                self.undeclared(name, span, SymbolKind::Variable);
                None
            }
        }
    }
}
