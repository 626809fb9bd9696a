//! The tree that owns all nodes, and the ids that index it.

use glsl_front_source::{Arena, arena_id, node_access};

use crate::{
    Decl, DeclKind, Expr, ExprKind, Function, Stmt, StmtKind, TypeSpecifier, TypeSpecifierKind,
};

/// The syntax tree of one shader.
///
/// A node that nothing refers to any longer stays in its arena, so ids never go stale. A node may
/// be used in several places, but must not contain itself. Indexing with an id of another tree
/// may panic.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Ast {
    /// The declarations and directives at the top level, in order.
    pub items: Vec<DeclId>,
    pub(crate) exprs: Arena<ExprId, Expr>,
    pub(crate) stmts: Arena<StmtId, Stmt>,
    pub(crate) decls: Arena<DeclId, Decl>,
    pub(crate) types: Arena<TypeSpecId, TypeSpecifier>,
}

arena_id! {
    /// Names an [`Expr`] of an [`Ast`].
    pub struct ExprId;
    /// Names a [`Stmt`] of an [`Ast`].
    pub struct StmtId;
    /// Names a [`Decl`] of an [`Ast`].
    pub struct DeclId;
    /// Names a [`TypeSpecifier`] of an [`Ast`].
    pub struct TypeSpecId;
}

/// Names a node of any kind.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum NodeId {
    /// An expression.
    Expr(ExprId),
    /// A statement.
    Stmt(StmtId),
    /// A declaration.
    Decl(DeclId),
    /// A type specifier.
    Type(TypeSpecId),
}

impl Ast {
    /// An empty tree.
    pub fn new() -> Self {
        Self::default()
    }

    /// The prototypes and definitions at the top level, in order.
    pub fn functions(&self) -> impl Iterator<Item = (DeclId, &Function)> {
        self.items.iter().filter_map(|&id| Some((id, self[id].as_function()?)))
    }

    /// The first definition of a function called `name`.
    pub fn function(&self, name: &str) -> Option<(DeclId, &Function)> {
        self.functions().find(|(_, function)| function.name == name && function.body.is_some())
    }

    /// Makes room for so many more expressions, statements, declarations and types.
    #[doc(hidden)]
    pub fn reserve(&mut self, exprs: usize, stmts: usize, decls: usize, types: usize) {
        self.exprs.reserve(exprs);
        self.stmts.reserve(stmts);
        self.decls.reserve(decls);
        self.types.reserve(types);
    }
}

node_access! {
    "an expression": Expr, ExprId, Expr, ExprKind, exprs, add_expr;
    "a statement": Stmt, StmtId, Stmt, StmtKind, stmts, add_stmt;
    "a declaration": Decl, DeclId, Decl, DeclKind, decls, add_decl;
    "a type specifier": Type, TypeSpecId, TypeSpecifier, TypeSpecifierKind, types, add_type;
}
