//! Changes that need more than assigning to a node's fields: wrapping, copying, inserting, removing.

use crate::{
    Ast, Decl, DeclId, DeclKind, ExprId, ExprKind, Id, NodeId, StmtId, StmtKind, TypeSpecifierKind,
};

impl Ast {
    /// Puts `wrap(inner)` in the place of the expression `id`, which moves to the new id `inner`.
    /// Returns `inner`.
    pub fn wrap_expr(&mut self, id: ExprId, wrap: impl FnOnce(ExprId) -> ExprKind) -> ExprId {
        let inner = self.add_expr(self[id].clone());
        self[id].kind = wrap(inner);
        inner
    }

    /// Puts `wrap(inner)` in the place of the statement `id`, which moves to the new id `inner`.
    /// Returns `inner`.
    pub fn wrap_stmt(&mut self, id: StmtId, wrap: impl FnOnce(StmtId) -> StmtKind) -> StmtId {
        let inner = self.add_stmt(self[id].clone());
        self[id].kind = wrap(inner);
        inner
    }

    /// Makes `old` the same node as `new`, wherever it is used. `new` may lie under `old`, but not
    /// the other way round: for that there are [`wrap_expr`](Self::wrap_expr) and
    /// [`wrap_stmt`](Self::wrap_stmt).
    ///
    /// # Panics
    ///
    /// If the two are [`NodeId`]s of different kinds.
    pub fn replace<I: Id>(&mut self, old: I, new: I) {
        match (old.into(), new.into()) {
            (NodeId::Expr(old), NodeId::Expr(new)) => self[old] = self[new].clone(),
            (NodeId::Stmt(old), NodeId::Stmt(new)) => self[old] = self[new].clone(),
            (NodeId::Decl(old), NodeId::Decl(new)) => self[old] = self[new].clone(),
            (NodeId::Type(old), NodeId::Type(new)) => self[old] = self[new].clone(),
            (old, new) => panic!("{new:?} cannot stand for {old:?}"),
        }
    }

    /// Copies `node` and all under it, so that the copy can be changed on its own.
    pub fn duplicate<I: Id>(&mut self, node: I) -> I {
        self.copy(None, node)
    }

    /// Copies `node` and all under it out of another tree. The copy's spans are still those of the
    /// other tree's source.
    pub fn import<I: Id>(&mut self, other: &Ast, node: I) -> I {
        self.copy(Some(other), node)
    }

    fn copy<I: Id>(&mut self, other: Option<&Ast>, root: I) -> I {
        let originals: Vec<_> = other.unwrap_or(self).descendants(root).collect();
        // In this order, the copies of a node's children are the last ones made, the first on top.
        let mut copies = Vec::new();
        for &original in originals.iter().rev() {
            let from = other.unwrap_or(self);
            let copy = match original {
                NodeId::Expr(id) => NodeId::Expr(self.add_expr(from[id].clone())),
                NodeId::Stmt(id) => NodeId::Stmt(self.add_stmt(from[id].clone())),
                NodeId::Decl(id) => NodeId::Decl(self.add_decl(from[id].clone())),
                NodeId::Type(id) => NodeId::Type(self.add_type(from[id].clone())),
            };
            self.map_children(copy, |child| copies.pop().unwrap_or(child));
            copies.push(copy);
        }
        copies.pop().and_then(I::from_node).expect("a copy is of its original's kind")
    }

    /// The node that `node` is a child of; none for an item or a node that is not in the shader.
    ///
    /// This searches the shader, as inserting and removing do. For many changes in a large shader,
    /// edit the lists in a [`VisitMut`](crate::VisitMut) instead.
    pub fn parent(&self, node: impl Id) -> Option<NodeId> {
        let node = node.into();
        self.nodes().find(|&parent| {
            let mut is_child = false;
            self.for_each_child(parent, |child| is_child |= child == node);
            is_child
        })
    }

    /// Adds an item at the top of the shader, after the directives and the `precision` statements
    /// that stand there.
    pub fn prepend_item(&mut self, item: DeclId) {
        let is_heading = |id: &&DeclId| {
            matches!(self[**id].kind, DeclKind::Directive(_) | DeclKind::Precision { .. })
        };
        let at = self.items.iter().take_while(is_heading).count();
        self.items.insert(at, item);
    }

    /// Removes the items for which `keep` says `false`, in one pass.
    pub fn retain_items(&mut self, mut keep: impl FnMut(&Decl) -> bool) {
        self.items.retain(|&item| keep(&self.decls[item]));
    }

    /// Puts `new` before the item or member `anchor`. Returns `false` if `anchor` is neither.
    pub fn insert_decl_before(&mut self, anchor: DeclId, new: DeclId) -> bool {
        self.decl_list(anchor).map(|(list, at)| list.insert(at, new)).is_some()
    }

    /// Puts `new` after the item or member `anchor`. Returns `false` if `anchor` is neither.
    pub fn insert_decl_after(&mut self, anchor: DeclId, new: DeclId) -> bool {
        self.decl_list(anchor).map(|(list, at)| list.insert(at + 1, new)).is_some()
    }

    /// Removes an item, a member or a declaration statement. Returns `false` if `decl` is none of
    /// those.
    pub fn remove_decl(&mut self, decl: DeclId) -> bool {
        if let Some((list, at)) = self.decl_list(decl) {
            list.remove(at);
            return true;
        }
        match self.parent(decl) {
            Some(NodeId::Stmt(stmt)) if self[stmt].kind == StmtKind::Decl(decl) => {
                self.remove_stmt(stmt)
            }
            _ => false,
        }
    }

    /// Puts `new` before `anchor`, adding braces if `anchor` is the body of a branch or a loop.
    /// Returns `false` if `anchor` is not in the shader, starts a `for` or is a function's body.
    pub fn insert_stmt_before(&mut self, anchor: StmtId, new: StmtId) -> bool {
        self.stmt_list(anchor).map(|(list, at)| list.insert(at, new)).is_some()
    }

    /// Puts `new` after `anchor`, in the way of [`insert_stmt_before`](Self::insert_stmt_before).
    pub fn insert_stmt_after(&mut self, anchor: StmtId, new: StmtId) -> bool {
        self.stmt_list(anchor).map(|(list, at)| list.insert(at + 1, new)).is_some()
    }

    /// Removes a statement. Where the syntax needs one, `;` or `{}` stays in its place. Returns
    /// `false` if it is not in the shader.
    pub fn remove_stmt(&mut self, stmt: StmtId) -> bool {
        match self.parent(stmt) {
            Some(NodeId::Stmt(parent)) => match &mut self[parent].kind {
                StmtKind::Block(body) | StmtKind::Switch { body, .. } => {
                    body.retain(|&id| id != stmt)
                }
                StmtKind::If { otherwise, .. } if *otherwise == Some(stmt) => *otherwise = None,
                StmtKind::Attributed { .. } => return self.remove_stmt(parent),
                _ => self[stmt].kind = StmtKind::Empty,
            },
            Some(_) => self[stmt].kind = StmtKind::Block(Vec::new()),
            None => return false,
        }
        true
    }

    /// The list that holds `decl`, and its place there.
    fn decl_list(&mut self, decl: DeclId) -> Option<(&mut Vec<DeclId>, usize)> {
        if self.items.contains(&decl) {
            return locate(&mut self.items, decl);
        }
        let members = match self.parent(decl)? {
            NodeId::Decl(parent) => match &mut self[parent].kind {
                DeclKind::Block(block) => &mut block.members,
                _ => return None,
            },
            NodeId::Type(parent) => match &mut self[parent].kind {
                TypeSpecifierKind::Struct(definition) => &mut definition.members,
                _ => return None,
            },
            NodeId::Expr(_) | NodeId::Stmt(_) => return None,
        };
        locate(members, decl)
    }

    /// The list that holds `stmt`, made if need be, and its place there.
    fn stmt_list(&mut self, stmt: StmtId) -> Option<(&mut Vec<StmtId>, usize)> {
        let NodeId::Stmt(mut parent) = self.parent(stmt)? else { return None };
        match self[parent].kind {
            StmtKind::Block(_) | StmtKind::Switch { .. } => {}
            StmtKind::Attributed { .. } => return self.stmt_list(parent),
            StmtKind::For { init, .. } if init == stmt => return None,
            _ => {
                let block = self.add_stmt(StmtKind::Block(vec![stmt]));
                let swap = |child| if child == NodeId::Stmt(stmt) { block.into() } else { child };
                self.map_children(parent.into(), swap);
                parent = block;
            }
        }
        match &mut self[parent].kind {
            StmtKind::Block(body) | StmtKind::Switch { body, .. } => locate(body, stmt),
            _ => None,
        }
    }
}

fn locate<I: Copy + PartialEq>(list: &mut Vec<I>, id: I) -> Option<(&mut Vec<I>, usize)> {
    let at = list.iter().position(|&other| other == id)?;
    Some((list, at))
}
