//! Prints statements. A statement neither starts nor ends a line: the list that holds it does.

use super::Piece::{Decl, Dedent, Indent, Line, Space, Stmt, Token};
use super::expr::any;
use super::{ERROR, Printer};
use crate::{Condition, DeclKind, StmtId, StmtKind};

impl<'a> Printer<'a> {
    pub(super) fn stmt(&mut self, id: StmtId) {
        match self.ast[id].kind {
            StmtKind::Decl(decl) => self.put([Decl(decl)]),
            StmtKind::Expr(expr) => self.put([any(expr), Token(";")]),
            StmtKind::Empty => self.token(";"),
            StmtKind::Block(ref body) => self.braces(body),
            StmtKind::If { condition, then, otherwise } => {
                self.put([Token("if"), Space, Token("("), any(condition), Token(")")]);
                let Some(otherwise) = otherwise else { return self.body(then) };
                if self.would_take_else(then) {
                    self.put([Space]);
                    self.braces(&[then]);
                    self.put([Space]);
                } else {
                    self.body_before_keyword(then);
                }
                self.token("else");
                match self.ast[otherwise].kind {
                    StmtKind::If { .. } => self.put([Space, Stmt(otherwise)]),
                    _ => self.body(otherwise),
                }
            }
            StmtKind::Switch { selector, ref body } => {
                self.put([Token("switch"), Space, Token("("), any(selector), Token(")")]);
                self.put([Space, Token("{"), Indent]);
                for &stmt in body {
                    match self.ast[stmt].kind {
                        StmtKind::Case(_) | StmtKind::Default => self.put([Line, Stmt(stmt)]),
                        _ => self.put([Indent, Line, Stmt(stmt), Dedent]),
                    }
                }
                self.put([Dedent, Line, Token("}")]);
            }
            StmtKind::Case(value) => self.put([Token("case"), Space, any(value), Token(":")]),
            StmtKind::Default => self.put([Token("default"), Token(":")]),
            StmtKind::While { condition, body } => {
                self.put([Token("while"), Space, Token("(")]);
                self.condition(condition);
                self.token(")");
                self.body(body);
            }
            StmtKind::DoWhile { body, condition } => {
                self.token("do");
                self.body_before_keyword(body);
                self.put([
                    Token("while"),
                    Space,
                    Token("("),
                    any(condition),
                    Token(")"),
                    Token(";"),
                ]);
            }
            StmtKind::For { init, condition, step, body } => {
                self.put([Token("for"), Space, Token("("), Stmt(init)]);
                if let Some(condition) = condition {
                    self.put([Space]);
                    self.condition(condition);
                }
                self.token(";");
                self.put(step.into_iter().flat_map(|step| [Space, any(step)]));
                self.token(")");
                self.body(body);
            }
            StmtKind::Continue => self.put([Token("continue"), Token(";")]),
            StmtKind::Break => self.put([Token("break"), Token(";")]),
            StmtKind::Return(None) => self.put([Token("return"), Token(";")]),
            StmtKind::Return(Some(value)) => {
                self.put([Token("return"), Space, any(value), Token(";")])
            }
            StmtKind::Discard => self.put([Token("discard"), Token(";")]),
            StmtKind::Jump(ref jump) => self.put([Token(jump.as_str()), Token(";")]),
            StmtKind::Attributed { ref attributes, statement } => {
                if !attributes.is_empty() {
                    self.attributes(attributes);
                    self.put([Space]);
                }
                self.put([Stmt(statement)]);
            }
            StmtKind::Error => self.token(ERROR),
        }
    }

    pub(super) fn braces(&mut self, body: &[StmtId]) {
        self.put([Token("{"), Indent]);
        self.put(body.iter().flat_map(|&stmt| [Line, Stmt(stmt)]));
        self.put((!body.is_empty()).then_some(Line));
        self.put([Dedent, Token("}")]);
    }

    /// Prints the statement that a branch or a loop governs.
    fn body(&mut self, id: StmtId) {
        match self.ast[id].kind {
            StmtKind::Block(_) => self.put([Space, Stmt(id)]),
            // A directive is no statement to a compiler, which would take the next one instead.
            StmtKind::Decl(decl) if matches!(self.ast[decl].kind, DeclKind::Directive(_)) => {
                self.put([Space]);
                self.braces(&[id]);
            }
            _ => self.put([Indent, Line, Stmt(id), Dedent]),
        }
    }

    fn body_before_keyword(&mut self, id: StmtId) {
        self.body(id);
        self.put([if matches!(self.ast[id].kind, StmtKind::Block(_)) { Space } else { Line }]);
    }

    /// Whether the statement ends in an `if` that an `else` after it would attach to.
    fn would_take_else(&self, mut id: StmtId) -> bool {
        loop {
            match self.ast[id].kind {
                StmtKind::If { otherwise: None, .. } => return true,
                StmtKind::If { otherwise: Some(last), .. }
                | StmtKind::While { body: last, .. }
                | StmtKind::For { body: last, .. }
                | StmtKind::Attributed { statement: last, .. } => id = last,
                _ => return false,
            }
        }
    }

    fn condition(&mut self, condition: Condition) {
        match condition {
            Condition::Expr(expr) => self.put([any(expr)]),
            Condition::Decl(decl) => match &self.ast[decl].kind {
                DeclKind::Variables(variables) => self.variables(variables),
                _ => self.token(ERROR),
            },
        }
    }
}
