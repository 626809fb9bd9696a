//! Qualifiers added to names that are declared already (GLSL 4.60, sections 4.8.1 and 4.9).

use glsl_front_ast::{Ident, Qualifier};
use glsl_front_source::Span;
use glsl_front_source::hash::HashSet;
use glsl_front_symbols::{
    Modifier, Modifiers, ReferenceKind, Storage, SymbolId, SymbolKind, SymbolTable,
};

use super::Site;
use crate::{checker::Checker, codes};

/// The symbols that have been used so far. Each use is looked at once, however often this is asked.
#[derive(Debug, Default)]
pub(crate) struct UsedSymbols {
    references_seen: usize,
    symbols: HashSet<SymbolId>,
}

impl UsedSymbols {
    fn contains(&mut self, symbol: SymbolId, table: &SymbolTable) -> bool {
        let fresh = &table.references()[self.references_seen..];
        let uses = fresh.iter().filter(|reference| reference.kind == ReferenceKind::Use);
        self.symbols.extend(uses.map(|reference| reference.symbol));
        self.references_seen += fresh.len();
        self.symbols.contains(&symbol)
    }
}

impl<'a> Checker<'a> {
    /// `invariant gl_Position;` and `precise x;`
    pub(super) fn requalify(&mut self, list: &'a [Qualifier], names: &'a [Ident], span: Span) {
        let mut written = self.qualifiers(list, Site::Requalified);
        let place = "a name that is declared already";
        let is_misplaced =
            written.qualifiers.storage.is_some() || written.qualifiers.precision.is_some();
        if is_misplaced {
            // `uniform vec3;` with a slip in the type looks like this too.
            let message = format!("`{}` needs a type and a name to declare", written.qualifiers);
            self.scopes.reported.extend(names.iter().map(|name| name.name.as_str()));
            return self.error(codes::MISPLACED_QUALIFIER, span, message);
        }
        self.allow_modifiers(
            &mut written,
            Modifiers::of(&[Modifier::Invariant, Modifier::Precise]),
            place,
        );
        let added = written.qualifiers.modifiers;
        if added.contains(Modifier::Invariant) && !self.require_global("`invariant`", span) {
            return;
        }
        for name in names {
            let Some(id) = self.lookup(&name.name).filter(|&id| {
                self.declared_type(id).is_none() && self.table[id].kind != SymbolKind::Block
            }) else {
                self.undeclared(&name.name, name.span, SymbolKind::Variable);
                continue;
            };
            let storage = self.table[id].qualifiers.storage;
            if added.contains(Modifier::Invariant) {
                self.check_invariant(storage, name.span);
                // ESSL 1.00, section 4.6.4.
                if self.is_es_before(300) && name.name == "gl_FrontFacing" {
                    self.error(
                        codes::BENT_RULE,
                        name.span,
                        "`gl_FrontFacing` cannot be `invariant`",
                    );
                }
            }
            if matches!(storage, Some(Storage::In | Storage::Out))
                && self.table[id].kind != SymbolKind::Parameter
                && self.interface.used.contains(id, &self.table)
            {
                self.error(
                    codes::BAD_REDECLARATION,
                    name.span,
                    format!("`{}` can only be qualified before its first use", name.name),
                );
            }
            let is_builtin_constant = self.table[id].is_builtin && storage == Some(Storage::Const);
            if !written.qualifiers.layout.is_empty() && !is_builtin_constant {
                self.misplaced("layout", place, written.span);
            }
            self.refer(id, name.span, ReferenceKind::Redeclaration);
            let symbol = self.table.symbol_mut(id);
            symbol.qualifiers.modifiers = symbol.qualifiers.modifiers | added;
            symbol.is_specialized |= written.qualifiers.layout.has("constant_id");
        }
    }
}
