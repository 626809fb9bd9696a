//! Walks over the tree: [`Visit`] to read, [`VisitMut`] to change, [`Ast::nodes`] to search.
//!
//! All go depth first, on a stack of their own, so no tree is too deep for them.

use glsl_front_source::tree::{Agenda, walk};
use glsl_front_source::{visitor_hooks, visitor_walk};

use super::{
    Ast, DeclId, DeclKind, Declarator, ExprId, Metadatum, NodeId, Parameter, StmtId, StmtKind,
};

/// Reads a tree. Override the hooks that you need, and start it with [`Ast::visit`].
///
/// ```
/// # mod glsl_front { pub use glsl_front_osl as osl; pub use glsl_front_source as source; }
/// use glsl_front::osl::ast::{Ast, ExprId, ExprKind, Flow, Visit};
///
/// struct Callees<'a>(Vec<&'a str>);
///
/// impl<'a> Visit<'a> for Callees<'a> {
///     fn enter_expr(&mut self, ast: &'a Ast, id: ExprId) -> Flow {
///         if let ExprKind::Call { callee, .. } = &ast[id].kind {
///             self.0.push(callee.as_str());
///         }
///         Flow::Continue
///     }
/// }
///
/// let file = glsl_front::source::SourceFile::new("a.osl", "surface s() { Ci = diffuse(normalize(N)); }");
/// let shader = glsl_front::osl::Library::standard().parse(file, &Default::default(), &mut Default::default());
/// let mut callees = Callees(Vec::new());
/// shader.ast().visit(&mut callees);
/// assert_eq!(callees.0, ["diffuse", "normalize"]);
/// ```
pub trait Visit<'ast> {
    visitor_hooks!(&'ast Ast; "a declaration" DeclId enter_decl leave_decl);
    visitor_hooks!(&'ast Ast; "a statement" StmtId enter_stmt leave_stmt);
    visitor_hooks!(&'ast Ast; "an expression" ExprId enter_expr leave_expr);
}

/// Changes a tree. Override the hooks that you need, and start it with [`Ast::visit_mut`].
///
/// A node's children are listed after it has been entered. So what an `enter` hook puts under the
/// node is visited, and what a `leave` hook puts there is not.
pub trait VisitMut {
    visitor_hooks!(&mut Ast; "a declaration" DeclId enter_decl leave_decl);
    visitor_hooks!(&mut Ast; "a statement" StmtId enter_stmt leave_stmt);
    visitor_hooks!(&mut Ast; "an expression" ExprId enter_expr leave_expr);
}

impl Ast {
    /// Runs `visitor` over the whole file. Returns `false` if it stopped the walk.
    pub fn visit<'ast>(&'ast self, visitor: &mut (impl Visit<'ast> + ?Sized)) -> bool {
        walk(&mut Walk(self, visitor), self.items.iter().map(|&item| item.into()))
    }

    /// Runs `visitor` over `node` and all under it. Returns `false` if it stopped the walk.
    pub fn visit_node<'ast>(
        &'ast self,
        node: impl Into<NodeId>,
        visitor: &mut (impl Visit<'ast> + ?Sized),
    ) -> bool {
        walk(&mut Walk(self, visitor), [node.into()])
    }

    /// Runs `visitor` over the items that the file has now. Returns `false` if it stopped the walk.
    pub fn visit_mut(&mut self, visitor: &mut (impl VisitMut + ?Sized)) -> bool {
        let items: Vec<NodeId> = self.items.iter().map(|&item| item.into()).collect();
        walk(&mut Walk(self, visitor), items)
    }

    /// Every node of the file, each before its children.
    pub fn nodes(&self) -> impl Iterator<Item = NodeId> {
        let mut agenda = Agenda::new();
        self.items.iter().for_each(|&item| agenda.push(item.into()));
        std::iter::from_fn(move || {
            agenda.pop().inspect(|&node| self.for_each_child(node, |child| agenda.push(child)))
        })
    }

    /// The nodes that `node` refers to directly, in source order, but that the metadata of a shader
    /// or a function comes before its parameters.
    pub fn children<I: Into<NodeId>>(
        &self,
        node: I,
    ) -> impl DoubleEndedIterator<Item = NodeId> + use<I> {
        let mut children = Vec::new();
        self.for_each_child(node.into(), |child| children.push(child));
        children.into_iter()
    }

    fn for_each_child(&self, node: NodeId, mut each: impl FnMut(NodeId)) {
        match node {
            NodeId::Expr(id) => self[id].kind.for_each_operand(|operand| each(operand.into())),
            NodeId::Stmt(id) => statement_children(&self[id].kind, each),
            NodeId::Decl(id) => match &self[id].kind {
                DeclKind::Shader(shader) => head_values(&shader.metadata, &shader.params)
                    .chain([shader.body.into()])
                    .for_each(each),
                DeclKind::Function(function) => {
                    head_values(&function.metadata, &function.params)
                        .chain(function.body.map(NodeId::from))
                        .for_each(each);
                }
                DeclKind::Struct(definition) => {
                    definition
                        .fields
                        .iter()
                        .flat_map(|group| &group.declarators)
                        .filter_map(value)
                        .for_each(each);
                }
                DeclKind::Variables(variables) => {
                    variables.declarators.iter().filter_map(value).for_each(each)
                }
                DeclKind::Error => {}
            },
        }
    }
}

fn statement_children(kind: &StmtKind, each: impl FnMut(NodeId)) {
    let (expr, stmt) = (|id| Some(NodeId::Expr(id)), |id| Some(NodeId::Stmt(id)));
    let children: &[Option<NodeId>] = match *kind {
        StmtKind::Block(ref body) => return body.iter().map(|&id| id.into()).for_each(each),
        StmtKind::Decl(decl) => &[Some(decl.into())],
        StmtKind::Expr(value) | StmtKind::Return(Some(value)) => &[expr(value)],
        StmtKind::If { condition, then, otherwise } => {
            &[expr(condition), stmt(then), otherwise.and_then(stmt)]
        }
        StmtKind::While { condition, body } => &[expr(condition), stmt(body)],
        StmtKind::DoWhile { body, condition } => &[stmt(body), expr(condition)],
        StmtKind::For { init, condition, step, body } => {
            &[stmt(init), condition.and_then(expr), step.and_then(expr), stmt(body)]
        }
        StmtKind::Empty
        | StmtKind::Continue
        | StmtKind::Break
        | StmtKind::Return(None)
        | StmtKind::Error => &[],
    };
    children.iter().flatten().copied().for_each(each);
}

fn value(declarator: &Declarator) -> Option<NodeId> {
    declarator.initializer.map(NodeId::from)
}

fn head_values<'a>(
    metadata: &'a [Metadatum],
    params: &'a [Parameter],
) -> impl Iterator<Item = NodeId> {
    let entries = |metadata: &'a [Metadatum]| metadata.iter().map(|entry| &entry.declarator);
    let of_params = params
        .iter()
        .flat_map(move |param| [&param.declarator].into_iter().chain(entries(&param.metadata)));
    entries(metadata).chain(of_params).filter_map(value)
}

visitor_walk! {
    Decl: enter_decl, leave_decl;
    Stmt: enter_stmt, leave_stmt;
    Expr: enter_expr, leave_expr;
}
