//! What the checker finds, in tables beside the tree.

use crate::ast::{Ast, DeclId};
use crate::symbols::{Reference, SymbolId, SymbolTable, Type};

#[derive(Clone, Debug)]
pub(crate) struct Analysis {
    pub(crate) symbols: SymbolTable,
    /// By `ExprId`.
    pub(crate) types: Vec<Type>,
    /// By `ExprId`: the variable, field, function, overloaded operator or struct that it names.
    pub(crate) targets: Vec<Option<SymbolId>>,
    pub(crate) references: Vec<Reference>,
    /// The first shader of the file.
    pub(crate) shader: Option<DeclId>,
    /// The symbols of its parameters.
    pub(crate) shader_params: Vec<SymbolId>,
}

impl Analysis {
    pub(crate) fn new(ast: &Ast, mut symbols: SymbolTable) -> Self {
        symbols.reserve(ast.decls.len());
        let count = ast.exprs.len();
        Self {
            symbols,
            types: vec![Type::ERROR; count],
            targets: vec![None; count],
            references: Vec::with_capacity(count / 2),
            shader: None,
            shader_params: Vec::new(),
        }
    }
}
