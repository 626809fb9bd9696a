//! Walks over the tree: [`Visit`] to read, [`VisitMut`] to change, [`Ast::descendants`] to search.
//!
//! All go depth first in source order, on a stack of their own, so no tree is too deep for them.

use glsl_front_source::tree::{Agenda, walk};
use glsl_front_source::{visitor_hooks, visitor_walk};

use crate::{Ast, DeclId, ExprId, Id, NodeId, StmtId, TypeSpecId};

macro_rules! hooks {
    ($ast:ty) => {
        visitor_hooks!($ast; "a declaration" DeclId enter_decl leave_decl);
        visitor_hooks!($ast; "a statement" StmtId enter_stmt leave_stmt);
        visitor_hooks!($ast; "an expression" ExprId enter_expr leave_expr);
        visitor_hooks!($ast; "a type specifier" TypeSpecId enter_type leave_type);
    };
}

/// Reads a tree. Override the hooks that you need, and start it with [`Ast::visit`].
///
/// ```
/// # mod glsl_front { pub use glsl_front_ast as ast; }
/// use glsl_front::ast::{Ast, BinaryOp, ExprId, ExprKind, Flow, Visit};
///
/// struct Names<'a>(Vec<&'a str>);
///
/// impl<'a> Visit<'a> for Names<'a> {
///     fn enter_expr(&mut self, ast: &'a Ast, id: ExprId) -> Flow {
///         self.0.extend(ast[id].as_name());
///         Flow::Continue
///     }
/// }
///
/// let mut ast = Ast::new();
/// let [a, b] = ["a", "b"].map(|name| ast.add_expr(ExprKind::name(name)));
/// let sum = ast.add_expr(ExprKind::binary(BinaryOp::Add, a, b));
/// let mut names = Names(Vec::new());
/// ast.visit_node(sum, &mut names);
/// assert_eq!(names.0, ["a", "b"]);
/// ```
pub trait Visit<'ast> {
    hooks!(&'ast Ast);
}

/// Changes a tree. Override the hooks that you need, and start it with [`Ast::visit_mut`].
///
/// A node's children are listed after it has been entered. So what an `enter` hook puts under the
/// node is visited, and what a `leave` hook puts there is not: wrap a node when you leave it.
///
/// ```
/// # mod glsl_front { pub use glsl_front_ast as ast; }
/// use glsl_front::ast::{Ast, ExprId, ExprKind, VisitMut};
///
/// struct Saturate;
///
/// impl VisitMut for Saturate {
///     fn leave_expr(&mut self, ast: &mut Ast, id: ExprId) {
///         if ast[id].as_name() == Some("color") {
///             let callee = ast.add_expr(ExprKind::name("saturate"));
///             ast.wrap_expr(id, |inner| ExprKind::Call { callee, args: vec![inner] });
///         }
///     }
/// }
///
/// let mut ast = Ast::new();
/// let color = ast.add_expr(ExprKind::name("color"));
/// ast.visit_node_mut(color, &mut Saturate);
/// assert_eq!(ast.print_node(color), "saturate(color)");
/// ```
pub trait VisitMut {
    hooks!(&mut Ast);
}

impl Ast {
    /// Runs `visitor` over the whole shader. Returns `false` if it stopped the walk.
    pub fn visit<'ast>(&'ast self, visitor: &mut (impl Visit<'ast> + ?Sized)) -> bool {
        walk(&mut Walk(self, visitor), self.items.iter().map(|&item| item.into()))
    }

    /// Runs `visitor` over `node` and all under it. Returns `false` if it stopped the walk.
    pub fn visit_node<'ast>(
        &'ast self,
        node: impl Id,
        visitor: &mut (impl Visit<'ast> + ?Sized),
    ) -> bool {
        walk(&mut Walk(self, visitor), [node.into()])
    }

    /// Runs `visitor` over the items that the shader has now. Returns `false` if it stopped the walk.
    pub fn visit_mut(&mut self, visitor: &mut (impl VisitMut + ?Sized)) -> bool {
        let items = self.items.clone();
        walk(&mut Walk(self, visitor), items.into_iter().map(NodeId::from))
    }

    /// Runs `visitor` over `node` and all under it. Returns `false` if it stopped the walk.
    pub fn visit_node_mut(
        &mut self,
        node: impl Id,
        visitor: &mut (impl VisitMut + ?Sized),
    ) -> bool {
        walk(&mut Walk(self, visitor), [node.into()])
    }

    /// Every node of the shader, each before its children.
    pub fn nodes(&self) -> impl Iterator<Item = NodeId> {
        self.items.iter().flat_map(|&item| self.descendants(item))
    }

    /// `node` and all under it, each before its children.
    pub fn descendants(&self, node: impl Id) -> impl Iterator<Item = NodeId> {
        let mut agenda = Agenda::new();
        agenda.push(node.into());
        std::iter::from_fn(move || {
            let node = agenda.pop()?;
            self.for_each_child(node, |child| agenda.push(child));
            Some(node)
        })
    }
}

visitor_walk! {
    Decl: enter_decl, leave_decl;
    Stmt: enter_stmt, leave_stmt;
    Expr: enter_expr, leave_expr;
    Type: enter_type, leave_type;
}
