//! Subroutine types, and the functions that they can call (GLSL 4.60, section 6.1.2).

use std::sync::Arc;

use glsl_front_ast::{Function, Ident};
use glsl_front_source::Span;
use glsl_front_source::hash::HashSet;
use glsl_front_symbols::{
    Modifier, Qualifiers, ReferenceKind, Signature, SymbolId, SymbolKind, Type,
};

use crate::{checker::Checker, codes, linkage::Series};

impl<'a> Checker<'a> {
    pub(super) fn subroutine_type(
        &mut self,
        function: &'a Function,
        ty: Type,
        qualifiers: Qualifiers,
        signature: Arc<Signature>,
    ) -> SymbolId {
        if function.body.is_some() {
            self.error(
                codes::BAD_SUBROUTINE,
                function.name.span,
                "a subroutine type has no body; write `subroutine(Type)` for a function",
            );
        }
        let id = self.add_symbol(&function.name, SymbolKind::SubroutineType, ty, qualifiers);
        self.table.symbol_mut(id).signature = Some(signature);
        self.bind(&function.name, id);
        id
    }

    /// Makes `function` one that a subroutine variable of the type `id`, written `name`, can call.
    fn associate(&mut self, function: SymbolId, id: SymbolId, name: &Ident) {
        let own = &self.table[function];
        let parameters = own.signature.as_ref().map_or(0, |own| own.parameters.len());
        self.spend_on_overloads(&own.name.clone(), parameters, name.span);
        if self.reporter.is_aborted() {
            return;
        }
        let (wanted, own) = (&self.table[id], &self.table[function]);

        let fits =
            wanted.signature.as_deref().zip(own.signature.as_deref()).is_some_and(|(a, b)| {
                wanted.ty == own.ty
                    && a.takes_same_types(b)
                    && a.parameters.iter().zip(&b.parameters).all(|(a, b)| a.has_same_direction(b))
            });
        let fault = if wanted.kind != SymbolKind::SubroutineType {
            format!("`{}` is no subroutine type", name.name)
        } else if !fits {
            format!("`{}` must have the parameters and result of `{}`", own.name, name.name)
        } else if own.definition.is_none() {
            format!("the subroutine `{}` needs a body", own.name)
        } else if self.functions.overloads(&own.name).first().is_some_and(|&first| {
            !self.table[first].qualifiers.has(Modifier::Subroutine) && first != function
        }) {
            format!("the subroutine `{}` cannot be overloaded", own.name)
        } else {
            // The type may call the function, which makes an edge of the call graph.
            return self.table.add_reference(function, Span::NONE, ReferenceKind::Call, Some(id));
        };
        self.error_about(codes::BAD_SUBROUTINE, name.span, fault, id);
    }

    /// Gives `function` its `index`, and associates it with `types`.
    pub(super) fn subroutine(&mut self, function: SymbolId, types: &'a [Ident]) {
        if let Some(index) = self.table[function].qualifiers.layout.value("index") {
            self.claim_slot(function, Series::SubroutineIndices, index);
        }
        let mut seen = HashSet::default();
        for name in types {
            let Some(id) = self.scopes.get(&name.name) else {
                self.undeclared(&name.name, name.span, SymbolKind::Struct);
                continue;
            };
            self.refer(id, name.span, ReferenceKind::Use);
            if seen.insert(id) {
                self.associate(function, id, name);
            }
        }
    }
}
