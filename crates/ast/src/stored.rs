//! The stored form of a tree: a format version, the four arenas as lists, and ids as indices.
//!
//! Loading checks what indexing and walking rely on, so stored data cannot cause a panic or a hang.

use glsl_front_source::tree::stored::Misshapen;
use glsl_front_source::{Arena, stored_form};
use serde::{Serialize, Serializer, ser};

use crate::{Ast, Decl, DeclId, Expr, ExprId, NodeId, Stmt, StmtId, TypeSpecId, TypeSpecifier};

stored_form! {
    format = 1;
    exprs: Arena<ExprId, Expr>,
    stmts: Arena<StmtId, Stmt>,
    decls: Arena<DeclId, Decl>,
    types: Arena<TypeSpecId, TypeSpecifier>,
}

impl Serialize for Ast {
    /// Writes each node once for each place where it is used, since a stored tree may not share any.
    /// Fails if a node contains itself, or an id is of another tree.
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.check_shape() {
            Ok(()) => return self.store(serializer),
            Err(Misshapen::Shared(_) | Misshapen::SharedInLeftover(_)) => {}
            Err(fault) => return Err(ser::Error::custom(fault)),
        }
        let mut unshared = Ast::new();
        unshared.items = self.items.iter().map(|&item| unshared.import(self, item)).collect();
        unshared.store(serializer)
    }
}
