//! The stored form of a tree: a format version, the four arenas as lists, and ids as indices.
//!
//! Loading checks what indexing and walking rely on, so stored data cannot cause a panic or a hang.

use glsl_front_source::Arena;
use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::{Ast, Decl, DeclId, Expr, ExprId, NodeId, Stmt, StmtId, TypeSpecId, TypeSpecifier};

/// The format that is written. Every earlier one has to keep loading.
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
    #[serde(rename = "format", deserialize_with = "known_format")]
    _format: (),
    items: Vec<DeclId>,
    exprs: Arena<ExprId, Expr>,
    stmts: Arena<StmtId, Stmt>,
    decls: Arena<DeclId, Decl>,
    types: Arena<TypeSpecId, TypeSpecifier>,
}

fn known_format<'de, D: Deserializer<'de>>(deserializer: D) -> Result<(), D::Error> {
    match u32::deserialize(deserializer)? {
        FORMAT => Ok(()),
        other => Err(Error::custom(format!(
            "the tree has format {other}, and this version reads {FORMAT}"
        ))),
    }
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
    /// Checks that every id names a node, that no node contains itself, and that the shader uses
    /// none twice: sharing would let a small file stand for a tree of exponential size.
    fn check_shape(&self) -> Result<(), String> {
        let all: Vec<NodeId> = (self.exprs.ids().map(NodeId::from))
            .chain(self.stmts.ids().map(NodeId::from))
            .chain(self.decls.ids().map(NodeId::from))
            .chain(self.types.ids().map(NodeId::from))
            .collect();
        let slot = |node: NodeId| {
            let (exprs, stmts, decls) = (self.exprs.len(), self.stmts.len(), self.decls.len());
            let slot = match node {
                NodeId::Expr(id) => id.index(),
                NodeId::Stmt(id) => id.index().saturating_add(exprs),
                NodeId::Decl(id) => id.index().saturating_add(exprs + stmts),
                NodeId::Type(id) => id.index().saturating_add(exprs + stmts + decls),
            };
            (all.get(slot) == Some(&node))
                .then_some(slot)
                .ok_or_else(|| format!("{node:?} names no node"))
        };

        // Taking away the nodes that nothing refers to, again and again, leaves only cycles.
        let mut parents = vec![0_usize; all.len()];
        for child in all.iter().flat_map(|&node| self.children(node)) {
            parents[slot(child)?] += 1;
        }
        let mut free: Vec<usize> = (0..all.len()).filter(|&slot| parents[slot] == 0).collect();
        while let Some(parent) = free.pop() {
            for child in self.children(all[parent]) {
                let child = slot(child)?;
                parents[child] -= 1;
                free.extend((parents[child] == 0).then_some(child));
            }
        }
        if parents.iter().any(|&count| count > 0) {
            return Err("a node contains itself".into());
        }

        self.items.iter().try_for_each(|&item| slot(item.into()).map(drop))?;
        let mut is_used = vec![false; all.len()];
        for node in self.nodes() {
            if std::mem::replace(&mut is_used[slot(node)?], true) {
                return Err(format!("{node:?} is used twice"));
            }
        }
        Ok(())
    }
}

/// Stores a float as its shortest exact text, because JSON has no infinity and its readers may round.
pub(crate) mod exact_float {
    use serde::de::Error;
    use serde::{Deserialize, Deserializer, Serializer};

    pub(crate) fn serialize<S: Serializer>(value: &f64, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(&format_args!("{value:?}"))
    }

    pub(crate) fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<f64, D::Error> {
        String::deserialize(deserializer)?.parse().map_err(Error::custom)
    }
}
