//! The stored form of a tree: a format version, the three arenas as lists, and ids as indices.
//!
//! A stored tree uses no node twice, and loading checks that, so stored data cannot cause a panic or a hang.

use glsl_front_source::{Arena, stored_form};
use serde::{Serialize, Serializer, ser};

use super::{Ast, Decl, DeclId, Expr, ExprId, NodeId, Stmt, StmtId};

stored_form! {
    format = 1;
    exprs: Arena<ExprId, Expr>,
    stmts: Arena<StmtId, Stmt>,
    decls: Arena<DeclId, Decl>,
}

impl Serialize for Ast {
    /// Fails if a node contains itself or is in two places, or an id is of another tree.
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.check_shape().map_err(ser::Error::custom)?;
        self.store(serializer)
    }
}
