//! Measures nesting, so that a pass may recurse on a tree that is within the limit.

use glsl_front_source::tree::Agenda;

use crate::{Ast, ExprId, ExprKind, NodeId, StmtKind};

impl Ast {
    /// The first node under `roots` that lies more than `limit` levels deep.
    ///
    /// The left operand of a binary operator and an `if` after `else` are on the level of their
    /// parent: a pass has to loop over those. Where one level as people count it takes two nodes,
    /// as in `if (a) {` and `a + x * (`, each is half a level. So but for those loops, a tree
    /// within the limit is at most `2 * limit` nodes deep.
    #[doc(hidden)]
    pub fn find_too_deep(
        &self,
        roots: impl IntoIterator<Item = NodeId>,
        limit: usize,
    ) -> Option<NodeId> {
        let mut agenda = Agenda::new();
        roots.into_iter().for_each(|root| agenda.push((root, 0)));
        while let Some((node, halves)) = agenda.pop() {
            if halves > limit.saturating_mul(2) {
                return Some(node);
            }
            self.for_each_child(node, |child| {
                agenda.push((child, halves + self.halves(node, child)))
            });
        }
        None
    }

    /// An expression that lies more than `limit` levels below another, in a tree that is still being
    /// parsed: it has no roots yet, and each operand is older than its operator.
    #[doc(hidden)]
    pub fn find_too_deep_expr(&self, limit: usize) -> Option<ExprId> {
        let mut halves = vec![0; self.exprs().len()];
        for (id, _) in self.exprs().rev() {
            let own = halves[id.index()];
            if own > limit.saturating_mul(2) {
                return Some(id);
            }
            self.for_each_child(id.into(), |child| {
                if let NodeId::Expr(operand) = child {
                    halves[operand.index()] = own + self.halves(id.into(), child);
                }
            });
        }
        None
    }

    /// The half levels between a node and its child.
    fn halves(&self, parent: NodeId, child: NodeId) -> usize {
        match (parent, child) {
            (NodeId::Expr(parent), NodeId::Expr(child)) => match self[parent].kind {
                ExprKind::Binary { lhs, rhs, .. } => usize::from(child != lhs || child == rhs),
                _ if matches!(self[child].kind, ExprKind::Binary { .. }) => 1,
                _ => 2,
            },
            (NodeId::Stmt(parent), NodeId::Stmt(child)) => {
                match (&self[parent].kind, &self[child].kind) {
                    (StmtKind::If { then, .. }, StmtKind::If { .. }) if *then != child => 0,
                    (StmtKind::Block(_), StmtKind::Block(_)) => 2,
                    (StmtKind::Block(_), _) | (_, StmtKind::Block(_)) => 1,
                    _ => 2,
                }
            }
            _ => 1,
        }
    }
}
