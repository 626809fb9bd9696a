//! Puts the preprocessor's macros and their uses into the symbol table.

use glsl_front_preprocessor::{MacroOrigin, MacroUseKind, Preprocessed};
use glsl_front_symbols::{
    Parameter, Qualifiers, ReferenceKind, ScopeId, Signature, Symbol, SymbolId, SymbolKind,
    SymbolTable, Type,
};

pub(crate) fn add_macros(table: &mut SymbolTable, preprocessed: &Preprocessed) {
    let first = table.next_id().index();
    for definition in preprocessed.macros().values() {
        let is_builtin = definition.origin() == MacroOrigin::Builtin;
        let scope = if is_builtin { ScopeId::BUILTIN } else { ScopeId::GLOBAL };
        let mut symbol = Symbol::new(
            definition.name().into(),
            SymbolKind::Macro,
            Type::Void,
            Qualifiers::default(),
            definition.name_span(),
            scope,
        );
        symbol.is_builtin = is_builtin;
        symbol.signature = definition.parameters().map(|parameters| {
            let parameters = parameters.iter().map(|parameter| {
                Parameter::new(Some(parameter.name.clone()), Type::Any, Qualifiers::default())
            });
            Signature::new(parameters.collect(), false).into()
        });
        table.add(symbol);
    }
    for found in preprocessed.macro_uses() {
        let kind = if found.kind == MacroUseKind::Repeat {
            ReferenceKind::Redeclaration
        } else {
            ReferenceKind::Use
        };
        table.add_reference(
            SymbolId::from_index(first + found.definition.index()),
            found.span,
            kind,
            None,
        );
    }
}
