//! Prints statements. The block around a statement puts it on its line.

use super::Piece::{Dedent, Indent, Line, Space, Token};
use super::{ERROR, Printer, item, node};
use crate::ast::{ExprId, StmtId, StmtKind};

impl Printer<'_> {
    pub(super) fn stmt(&mut self, id: StmtId) {
        match self.ast[id].kind {
            StmtKind::Decl(decl) => self.put([node(decl)]),
            StmtKind::Expr(value) => self.put([node(value), Token(";")]),
            StmtKind::Empty => self.put([Token(";")]),
            StmtKind::Block(ref body) => self.block(body),
            StmtKind::If { condition, then, otherwise } => {
                self.conditional(condition, then, otherwise)
            }
            StmtKind::While { condition, body } => {
                self.head("while", condition);
                self.governed(body, false);
            }
            StmtKind::DoWhile { body, condition } => {
                self.put([Token("do")]);
                self.governed(body, true);
                self.head("while", condition);
                self.put([Token(";")]);
            }
            StmtKind::For { init, condition, step, body } => {
                self.put([Token("for"), Space, Token("(")]);
                match self.ast[init].kind {
                    StmtKind::Expr(value) => self.put([item(value), Token(";")]),
                    _ => self.put([node(init)]),
                }
                for (clause, end) in [(condition, ";"), (step, ")")] {
                    self.put(
                        clause
                            .into_iter()
                            .flat_map(|clause| [Space, node(clause)])
                            .chain([Token(end)]),
                    );
                }
                self.governed(body, false);
            }
            StmtKind::Continue => self.put(["continue", ";"].map(Token)),
            StmtKind::Break => self.put(["break", ";"].map(Token)),
            StmtKind::Return(None) => self.put(["return", ";"].map(Token)),
            StmtKind::Return(Some(value)) => {
                self.put([Token("return"), Space, item(value), Token(";")])
            }
            StmtKind::Error => self.put([Token(ERROR)]),
        }
    }

    fn conditional(&mut self, condition: ExprId, then: StmtId, otherwise: Option<StmtId>) {
        self.head("if", condition);
        let Some(otherwise) = otherwise else { return self.governed(then, false) };
        if self.is_open(then) {
            self.put([Space]);
            self.block(&[then]);
            self.put([Space]);
        } else {
            self.governed(then, true);
        }
        self.put([Token("else")]);
        if matches!(self.ast[otherwise].kind, StmtKind::If { .. }) {
            self.put([Space, node(otherwise)]);
        } else {
            self.governed(otherwise, false);
        }
    }

    fn head(&mut self, keyword: &'static str, condition: ExprId) {
        self.put([Token(keyword), Space, Token("("), node(condition), Token(")")]);
    }

    fn block(&mut self, body: &[StmtId]) {
        let lines = body.iter().flat_map(|&stmt| [Line, node(stmt)]);
        self.put([Token("{"), Indent].into_iter().chain(lines).chain(body.first().map(|_| Line)));
        self.put([Dedent, Token("}")]);
    }

    /// Prints the statement that a branch or a loop governs.
    fn governed(&mut self, id: StmtId, keyword_follows: bool) {
        let is_block = matches!(self.ast[id].kind, StmtKind::Block(_));
        let gap = if is_block { Space } else { Line };
        self.put(if is_block { vec![gap, node(id)] } else { vec![Indent, gap, node(id), Dedent] });
        self.put(keyword_follows.then_some(gap));
    }

    /// Whether the statement ends in an `if` that would take an `else` after it.
    fn is_open(&self, id: StmtId) -> bool {
        let tails = std::iter::successors(Some(&self.ast[id].kind), |kind| match **kind {
            StmtKind::If { otherwise, .. } => otherwise.map(|last| &self.ast[last].kind),
            StmtKind::While { body, .. } | StmtKind::For { body, .. } => Some(&self.ast[body].kind),
            _ => None,
        });
        matches!(tails.last(), Some(StmtKind::If { .. }))
    }
}
