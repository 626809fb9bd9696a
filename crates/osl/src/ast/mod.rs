//! The syntax tree of an OSL file, as plain data.
//!
//! An [`Ast`] owns its expressions, statements and declarations, and each is reached by indexing
//! the tree with its id. The tree says what was written, after preprocessing. Generated shaders
//! make deep trees, so nothing here recurses.
//!
//! ```
//! # mod glsl_front { pub use glsl_front_osl as osl; }
//! use glsl_front::osl::ast::{Ast, BinaryOp, ExprKind, Literal, Span};
//!
//! let mut ast = Ast::new();
//! let lhs = ast.add_expr(ExprKind::Name("u".into()));
//! let rhs = ast.add_expr(ExprKind::Literal(Literal::Float(2.0)));
//! let product = ast.add_expr(ExprKind::Binary { op: BinaryOp::Mul, op_span: Span::NONE, lhs, rhs });
//! assert_eq!(ast.print_node(product), "u * 2.0");
//! ```

mod decl;
mod dump;
mod expr;
mod print;
mod stmt;
#[cfg(feature = "serde")]
mod stored;
mod visit;

pub use glsl_front_source::Span;
#[doc(inline)]
pub use glsl_front_source::tree::{Flow, Ident, PrintOptions};
use glsl_front_source::{Arena, arena_id, node_access};
pub use smol_str::SmolStr;

pub use self::decl::{
    ArrayLength, Decl, DeclKind, Declarator, Function, Metadatum, Parameter, ShaderDecl,
    ShaderType, SimpleType, Struct, TypeName, TypeSpecifier, Variables,
};
pub use self::dump::Dump;
pub use self::expr::{AssignOp, BinaryOp, Expr, ExprKind, Literal, UnaryOp};
pub use self::stmt::{Stmt, StmtKind};
pub use self::visit::{Visit, VisitMut};

/// The syntax tree of one file, with all that it includes.
///
/// A node that nothing refers to any longer stays in its arena, so ids never go stale. A node must
/// not contain itself. Indexing with an id of another tree may panic.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Ast {
    /// The declarations at the top level, in order.
    pub items: Vec<DeclId>,
    pub(crate) exprs: Arena<ExprId, Expr>,
    pub(crate) stmts: Arena<StmtId, Stmt>,
    pub(crate) decls: Arena<DeclId, Decl>,
}

arena_id! {
    /// Names an [`Expr`] of an [`Ast`].
    pub struct ExprId;
    /// Names a [`Stmt`] of an [`Ast`].
    pub struct StmtId;
    /// Names a [`Decl`] of an [`Ast`].
    pub struct DeclId;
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
}

node_access! {
    "an expression": Expr, ExprId, Expr, ExprKind, exprs, add_expr;
    "a statement": Stmt, StmtId, Stmt, StmtKind, stmts, add_stmt;
    "a declaration": Decl, DeclId, Decl, DeclKind, decls, add_decl;
}

impl Ast {
    /// An empty tree.
    pub fn new() -> Self {
        Self::default()
    }

    /// The first shader that the file defines.
    pub fn shader(&self) -> Option<&ShaderDecl> {
        self.items.iter().find_map(|&id| match &self[id].kind {
            DeclKind::Shader(shader) => Some(&**shader),
            _ => None,
        })
    }
}

const _: () = assert!(size_of::<Expr>() <= 48 && size_of::<Stmt>() <= 40);
