//! Elements, components and fields, and what may be written.

use glsl_front_source::{Diagnostic, suggest};

use super::Checker;
use super::names::MOST_COMPARED;
use crate::ast::{ArrayLength, ExprId, ExprKind, Ident};
use crate::codes;
use crate::symbols::{SymbolKind, Type};

impl Checker<'_> {
    pub(super) fn index(&mut self, id: ExprId, is_indexed_again: bool) -> Type {
        let ExprKind::Index { base, index } = self.ast[id].kind else { return Type::ERROR };
        let index_type = self.ty(index);
        if index_type != Type::INT && !index_type.is_error() {
            let message =
                format!("an index has to be an `int`, not `{}`", self.name_of(index_type));
            self.fault(codes::INVALID_INDEX, self.span(index), message);
        }
        let message = match self.ty(base) {
            ty if ty.is_error() || ty.is_array() => return ty.element(),
            ty if ty.is_triple() => return Type::FLOAT,
            Type::MATRIX if is_indexed_again => {
                return Type::FLOAT.with_array(Some(ArrayLength::Sized(4)));
            }
            Type::MATRIX => "a matrix needs two indices: `[row][column]`".to_owned(),
            ty => format!("a value of type `{}` cannot be indexed", self.name_of(ty)),
        };
        self.fault(codes::INVALID_INDEX, self.span(id), message)
    }

    pub(super) fn field(&mut self, id: ExprId, base: Type, field: &Ident) -> Type {
        let name = field.name.as_str();
        let fields = self.fields_of(base).filter(|_| !base.is_array());
        if let Some(&symbol) = fields.and_then(|fields| fields.by_name.get(name)) {
            return self.link(id, field.span, symbol);
        }
        let help = match (base, name) {
            (Type::ERROR, _) => return Type::ERROR,
            (Type::COLOR, "r" | "g" | "b") => return Type::FLOAT,
            (_, "x" | "y" | "z") if base.is_spatial() => return Type::FLOAT,
            (Type::COLOR, _) => {
                Some("its components are `r`, `g` and `b`, one at a time".to_owned())
            }
            _ if base.is_spatial() => {
                Some("its components are `x`, `y` and `z`, one at a time".to_owned())
            }
            _ if !self.reporter.may_suggest() => None,
            _ => (self.fields_of(base).filter(|_| !base.is_array()))
                .and_then(|fields| {
                    suggest(
                        name,
                        fields
                            .in_order
                            .iter()
                            .take(MOST_COMPARED)
                            .map(|&id| self.symbols()[id].name()),
                    )
                })
                .map(|near| format!("did you mean `{near}`?")),
        };
        let message = format!("`{}` has no field `{name}`", self.name_of(base));
        let diagnostic = Diagnostic::new(codes::UNKNOWN_FIELD, field.span, message);
        self.report(help.into_iter().fold(diagnostic, Diagnostic::with_help));
        Type::ERROR
    }

    /// Records that `target` is written, and reports it if it must not be. A temporary may be.
    pub(super) fn write(&mut self, target: ExprId) {
        let mut root = target;
        while let ExprKind::Index { base, .. } | ExprKind::Field { base, .. } = self.ast[root].kind
        {
            root = base;
        }
        let (ExprKind::Name(name), Some(id)) =
            (&self.ast[root].kind, self.analysis.targets[root.index()])
        else {
            return;
        };
        let symbol = &self.analysis.symbols[id];
        if symbol.kind == SymbolKind::Parameter {
            self.written.insert(id);
        }
        let (code, message) = match symbol.kind {
            _ if symbol.is_output => return,
            SymbolKind::ShaderParameter => (
                codes::WRITE_TO_INPUT,
                format!("cannot write to `{name}`, a shader parameter that is not `output`"),
            ),
            SymbolKind::Parameter => (
                codes::WRITE_TO_READ_ONLY,
                format!("`{name}` is not `output`, yet this changes the caller's argument"),
            ),
            SymbolKind::Global => {
                (codes::WRITE_TO_READ_ONLY, format!("the global variable `{name}` is read-only"))
            }
            _ => return,
        };
        self.report(self.with_declaration(Diagnostic::new(code, self.span(target), message), id));
    }
}
