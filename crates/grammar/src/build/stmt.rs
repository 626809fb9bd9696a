//! Makes statements, and puts each directive into the innermost list that surrounds it.

use glsl_front_ast::{Attribute, Decl, DeclId, ExprId, NodeId, Stmt, StmtId, StmtKind};

use super::{Builder, List};
use crate::token::{Terminal, TokenRef};

/// A statement with its last token, or a directive with the token after it.
pub(crate) struct Placed<T> {
    pub(crate) node: T,
    pub(crate) token: u32,
}

/// The directives that are in no list yet.
pub(super) struct Directives {
    /// Those after the tokens that were looked at, the next one last.
    ahead: Vec<Placed<Decl>>,
    /// Those before, in order. They belong to lists that are still open.
    passed: Vec<Placed<Decl>>,
}

impl Directives {
    pub(super) fn new(mut all: Vec<Placed<Decl>>) -> Self {
        all.reverse();
        Directives { ahead: all, passed: Vec::new() }
    }

    /// Takes those after the token `after` and before the token `last`.
    #[inline]
    fn take(&mut self, after: u32, last: u32) -> std::vec::Drain<'_, Placed<Decl>> {
        while let Some(next) = self.ahead.pop_if(|next| next.token <= last) {
            self.passed.push(next);
        }
        let outside = self.passed.partition_point(|directive| directive.token <= after);
        self.passed.drain(outside..)
    }
}

impl Builder<'_> {
    #[inline]
    pub(crate) fn stmt(&mut self, kind: StmtKind) -> StmtId {
        self.ast.add_stmt(Stmt::new(kind, self.span()))
    }

    pub(crate) fn add_statement(
        &mut self,
        list: List<Placed<StmtId>>,
        node: StmtId,
    ) -> List<Placed<StmtId>> {
        self.statements.push(list, Placed { node, token: self.extent.last })
    }

    /// The statements of `list` and the directives between the tokens `open` and `close`.
    fn body(&mut self, list: List<Placed<StmtId>>, open: u32, close: u32) -> Vec<StmtId> {
        let mut directives = self.directives.take(open, close).peekable();
        let statements = self.statements.drain(list);
        let mut body = Vec::with_capacity(statements.len() + directives.len());
        let mut as_statement = |Placed { node, .. }: Placed<Decl>| {
            let span = node.span;
            let kind = StmtKind::Decl(self.ast.add_decl(node));
            self.ast.add_stmt(Stmt::new(kind, span))
        };
        for statement in statements {
            while let Some(directive) = directives.next_if(|next| next.token <= statement.token) {
                body.push(as_statement(directive));
            }
            body.push(statement.node);
        }
        body.extend(directives.map(as_statement));
        body
    }

    pub(crate) fn compound(&mut self, list: List<Placed<StmtId>>) -> StmtId {
        let body = self.body(list, self.extent.first, self.extent.last);
        self.stmt(StmtKind::Block(body))
    }

    pub(crate) fn switch(
        &mut self,
        selector: ExprId,
        open: TokenRef,
        list: List<Placed<StmtId>>,
    ) -> StmtId {
        let body = self.body(list, open.index, self.extent.last);
        self.stmt(StmtKind::Switch { selector, body })
    }

    pub(crate) fn jump(&mut self, word: TokenRef) -> StmtId {
        self.stmt(StmtKind::Jump(self.text(word).into()))
    }

    pub(crate) fn attributed(&mut self, attributes: List<Attribute>, statement: StmtId) -> StmtId {
        let attributes = self.attributes.take(attributes);
        self.stmt(StmtKind::Attributed { attributes, statement })
    }

    pub(crate) fn finish_statements(&mut self, list: List<Placed<StmtId>>) {
        let body = self.body(list, 0, u32::MAX);
        self.roots.extend(body.into_iter().map(NodeId::from));
    }

    pub(crate) fn add_item(&mut self, item: DeclId) {
        self.add_directives(self.extent.last);
        self.roots.push(item.into());
    }

    /// The outermost nodes, with the directives after the last of them.
    pub(crate) fn finish(mut self) -> Vec<NodeId> {
        match self.input.tokens[0].terminal {
            Terminal::Shader => self.add_directives(u32::MAX),
            Terminal::Statements => self.finish_statements(List::EMPTY),
            _ => {}
        }
        self.roots
    }

    /// Adds as items the directives that are left before the token `last`.
    fn add_directives(&mut self, last: u32) {
        for directive in self.directives.take(0, last) {
            self.roots.push(self.ast.add_decl(directive.node).into());
        }
    }
}
