//! Walks the declarations and statements of a file in order.

use glsl_front_source::Span;

use super::Checker;
use crate::ast::{DeclId, DeclKind, ExprId, Function, StmtId, StmtKind};
use crate::codes;
use crate::symbols::Type;

enum Task<'a> {
    Decl(DeclId),
    Stmt(StmtId),
    LoopCondition(ExprId),
    Expr(ExprId),
    CloseScope,
    CloseLoop,
    CloseFunction(&'a Function),
    CloseShader,
}

/// What is left to do, the next thing last.
type Tasks<'a> = Vec<Task<'a>>;

impl<'a> Checker<'a> {
    pub(super) fn file(&mut self) {
        let (mut items, mut tasks) = (self.ast.items.iter(), Tasks::new());
        while !self.reporter.is_aborted()
            && let Some(task) = tasks.pop().or_else(|| items.next().map(|&id| Task::Decl(id)))
        {
            match task {
                Task::Decl(id) => self.declaration(id, &mut tasks),
                Task::Stmt(id) => self.statement(id, &mut tasks),
                Task::LoopCondition(id) => {
                    self.expression(id, None);
                    self.check_value_condition(id);
                }
                Task::Expr(id) => _ = self.expression(id, None),
                Task::CloseScope => self.scopes.close(),
                Task::CloseLoop => self.count_loop(-1),
                Task::CloseFunction(function) => self.close_function(function),
                Task::CloseShader => self.close_shader(),
            }
        }
    }

    fn declaration(&mut self, id: DeclId, tasks: &mut Tasks<'a>) {
        let body = match &self.ast[id].kind {
            DeclKind::Shader(shader) => {
                self.open_shader(id, shader);
                tasks.push(Task::CloseShader);
                Some(shader.body)
            }
            DeclKind::Function(function) if self.is_library && function.body.is_none() => {
                return self.builtin_prototype(function);
            }
            DeclKind::Function(function) => {
                self.open_function(function);
                tasks.push(Task::CloseFunction(function));
                function.body
            }
            DeclKind::Struct(definition) => return self.structure(definition),
            DeclKind::Variables(variables) => return self.variables(variables),
            DeclKind::Error => None,
        };
        // The outermost block opens no scope of its own.
        if let Some(StmtKind::Block(statements)) = body.map(|body| &self.ast[body].kind) {
            tasks.extend(statements.iter().rev().map(|&id| Task::Stmt(id)));
        }
    }

    fn statement(&mut self, id: StmtId, tasks: &mut Tasks<'a>) {
        let span = self.ast[id].span;
        match self.ast[id].kind {
            StmtKind::Decl(decl) => self.declaration(decl, tasks),
            StmtKind::Expr(expr) => _ = self.expression(expr, None),
            StmtKind::Block(ref statements) => {
                self.scopes.open();
                tasks.push(Task::CloseScope);
                tasks.extend(statements.iter().rev().map(|&id| Task::Stmt(id)));
            }
            StmtKind::If { condition, then, otherwise } => {
                self.expression(condition, None);
                self.check_condition(condition);
                tasks.extend(otherwise.into_iter().chain([then]).map(Task::Stmt));
            }
            StmtKind::While { condition, body } => {
                self.count_loop(1);
                tasks.extend([Task::CloseLoop, Task::Stmt(body), Task::LoopCondition(condition)]);
            }
            StmtKind::DoWhile { body, condition } => {
                self.count_loop(1);
                tasks.extend([Task::CloseLoop, Task::LoopCondition(condition), Task::Stmt(body)]);
            }
            StmtKind::For { init, condition, step, body } => {
                self.scopes.open();
                self.count_loop(1);
                tasks.extend([Task::CloseScope, Task::CloseLoop, Task::Stmt(body)]);
                tasks.extend(step.map(Task::Expr));
                tasks.extend(condition.map(Task::LoopCondition));
                tasks.push(Task::Stmt(init));
            }
            StmtKind::Break => self.jump("break", span),
            StmtKind::Continue => self.jump("continue", span),
            StmtKind::Return(value) => self.return_statement(value, span),
            StmtKind::Empty | StmtKind::Error => {}
        }
    }

    fn count_loop(&mut self, change: i32) {
        if let Some(frame) = self.frames.last_mut() {
            frame.open_loops = frame.open_loops.saturating_add_signed(change);
        }
    }

    fn jump(&mut self, word: &str, span: Span) {
        if self.frames.last().is_none_or(|frame| frame.open_loops == 0) {
            self.fault(codes::MISPLACED_JUMP, span, format!("`{word}` stands outside a loop"));
        }
    }

    fn check_condition(&mut self, id: ExprId) {
        let ty = self.ty(id);
        if !ty.is_testable() && !ty.is_error() {
            let message = format!("a value of type `{}` cannot be a condition", self.name_of(ty));
            self.fault(codes::INVALID_CONDITION, self.span(id), message);
        }
    }

    /// Checks the condition of a loop or of `?:`, which unlike that of `if` cannot be a closure.
    pub(super) fn check_value_condition(&mut self, id: ExprId) {
        if self.ty(id) == Type::CLOSURE {
            let message = "a closure can be the condition of `if`, but not of a loop or `?:`";
            self.fault(codes::INVALID_CONDITION, self.span(id), message);
        }
        self.check_condition(id);
    }
}
