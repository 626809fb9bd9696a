//! Makes expressions.

use glsl_front_ast::{
    AssignOp, BinaryOp, Expr, ExprId, ExprKind, Literal, Qualifier, TypeSpecId, UnaryOp,
};
use glsl_front_source::Diagnostic;

use super::{Builder, List};
use crate::literal;
use crate::token::TokenRef;

/// What stands before the parenthesis of a call.
#[derive(Clone, Copy)]
pub(crate) enum Callee {
    Expr(ExprId),
    Type(TypeSpecId),
    Qualifier(List<Qualifier>),
}

/// A call whose parenthesis is still open.
#[derive(Clone, Copy)]
pub(crate) struct Call {
    callee: Callee,
    args: List<ExprId>,
}

impl Call {
    pub(crate) fn new(callee: Callee) -> Self {
        Call { callee, args: List::EMPTY }
    }
}

impl Builder<'_> {
    #[inline(always)]
    pub(crate) fn expr(&mut self, kind: ExprKind) -> ExprId {
        self.ast.add_expr(Expr::new(kind, self.span()))
    }

    pub(crate) fn name(&mut self, token: TokenRef) -> ExprId {
        self.expr(ExprKind::Name(self.input.name(token.index as usize)))
    }

    pub(crate) fn boolean(&mut self, token: TokenRef) -> ExprId {
        self.expr(ExprKind::Literal(Literal::Bool(self.text(token) == "true")))
    }

    pub(crate) fn number(&mut self, token: TokenRef) -> ExprId {
        self.literal(token, literal::number(self.text(token)))
    }

    pub(crate) fn string(&mut self, token: TokenRef) -> ExprId {
        self.literal(token, literal::string(self.text(token)))
    }

    #[inline]
    fn literal(&mut self, token: TokenRef, read: Result<Literal, Box<literal::Fault>>) -> ExprId {
        let kind = read.map_or_else(|fault| self.report_literal(token, *fault), ExprKind::Literal);
        self.expr(kind)
    }

    #[cold]
    fn report_literal(&mut self, token: TokenRef, fault: literal::Fault) -> ExprKind {
        if token.index > self.faulty_literal {
            self.faulty_literal = token.index;
            let diagnostic = Diagnostic::new(
                fault.code,
                self.input.tokens[token.index as usize].span,
                fault.message,
            );
            self.report(fault.help.into_iter().fold(diagnostic, Diagnostic::with_help));
        }
        fault.meant.map_or(ExprKind::Error, ExprKind::Literal)
    }

    pub(crate) fn field(&mut self, base: ExprId, field: TokenRef) -> ExprId {
        self.expr(ExprKind::Field { base, field: self.ident(field) })
    }

    pub(crate) fn unary(&mut self, op: UnaryOp, operand: ExprId) -> ExprId {
        self.expr(ExprKind::Unary { op, operand })
    }

    pub(crate) fn binary(
        &mut self,
        op: BinaryOp,
        lhs: ExprId,
        token: TokenRef,
        rhs: ExprId,
    ) -> ExprId {
        self.expr(ExprKind::Binary { op, op_span: self.span_of(token), lhs, rhs })
    }

    pub(crate) fn assign(
        &mut self,
        lhs: ExprId,
        (op, token): (AssignOp, TokenRef),
        rhs: ExprId,
    ) -> ExprId {
        self.expr(ExprKind::Assign { op, op_span: self.span_of(token), lhs, rhs })
    }

    pub(crate) fn argument(&mut self, call: Call, argument: ExprId) -> Call {
        Call { args: self.exprs.push(call.args, argument), ..call }
    }

    pub(crate) fn call(&mut self, call: Call) -> ExprId {
        let args = self.exprs.take(call.args);
        let kind = match call.callee {
            Callee::Expr(callee) => ExprKind::Call { callee, args },
            Callee::Type(ty) => ExprKind::Constructor { ty, args },
            Callee::Qualifier(qualifier) => ExprKind::Qualified {
                qualifier: Box::new(self.qualifiers.take_one(qualifier)),
                args,
            },
        };
        self.expr(kind)
    }

    pub(crate) fn initializer_list(&mut self, items: List<ExprId>) -> ExprId {
        let items = self.exprs.take(items);
        self.expr(ExprKind::InitializerList(items))
    }

    /// Makes an error node of an expression whose shape recovery has guessed, as where a missing
    /// `)` goes: checking a wrong guess would report what the author never wrote.
    #[inline]
    pub(crate) fn unless_guessed(&mut self, id: ExprId) -> ExprId {
        if self
            .guessed_at
            .is_some_and(|at| (self.extent.first..=self.extent.last + 1).contains(&at))
        {
            self.ast[id].kind = ExprKind::Error;
        }
        id
    }

    pub(crate) fn finish_expression(&mut self, id: ExprId) {
        self.roots.push(id.into());
    }
}
