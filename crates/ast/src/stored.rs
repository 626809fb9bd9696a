//! The stored form of a tree: a format version, the four arenas as lists, and ids as indices.
//!
//! Loading checks what indexing and walking rely on, so stored data cannot cause a panic or a hang.

use glsl_front_source::Arena;
use glsl_front_source::tree::stored::{check_shape, known_format};
use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::{Ast, Decl, DeclId, Expr, ExprId, NodeId, Stmt, StmtId, TypeSpecId, TypeSpecifier};

/// The format that is written. Every earlier one has to keep loading, also from an encoding that
/// goes by position: so a new variant goes last, and a new field needs a new format.
const FORMAT: u32 = 1;

#[derive(Serialize)]
#[serde(rename = "Ast")]
struct Writing<'a> {
    format: u32,
    items: &'a [DeclId],
    exprs: &'a Arena<ExprId, Expr>,
    stmts: &'a Arena<StmtId, Stmt>,
    decls: &'a Arena<DeclId, Decl>,
    types: &'a Arena<TypeSpecId, TypeSpecifier>,
}

#[derive(Deserialize)]
#[serde(rename = "Ast")]
struct Reading {
    /// Checked as it is read, ahead of the nodes that a newer format would trip over.
    #[serde(rename = "format", deserialize_with = "known_format::<_, FORMAT>")]
    _format: (),
    items: Vec<DeclId>,
    exprs: Arena<ExprId, Expr>,
    stmts: Arena<StmtId, Stmt>,
    decls: Arena<DeclId, Decl>,
    types: Arena<TypeSpecId, TypeSpecifier>,
}

impl Serialize for Ast {
    /// Writes each node once for each place where it is used, since a stored tree may not share any.
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut unshared = Ast::new();
        let ast = if self.check_shape().is_ok() {
            self
        } else {
            unshared.items = self.items.iter().map(|&item| unshared.import(self, item)).collect();
            &unshared
        };
        let Ast { items, exprs, stmts, decls, types } = ast;
        Writing { format: FORMAT, items, exprs, stmts, decls, types }.serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Ast {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let Reading { items, exprs, stmts, decls, types, .. } = Reading::deserialize(deserializer)?;
        let ast = Ast { items, exprs, stmts, decls, types };
        ast.check_shape().map_err(Error::custom)?;
        Ok(ast)
    }
}

impl Ast {
    fn check_shape(&self) -> Result<(), String> {
        let all: Vec<NodeId> = (self.exprs.ids().map(NodeId::from))
            .chain(self.stmts.ids().map(NodeId::from))
            .chain(self.decls.ids().map(NodeId::from))
            .chain(self.types.ids().map(NodeId::from))
            .collect();
        check_shape(&all, self.items.iter().map(|&item| item.into()), |node| self.children(node))
    }
}
