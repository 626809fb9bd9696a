//! Statements (GLSL 4.60, sections 6.2 to 6.4).

use glsl_front_ast::{
    Condition, DeclKind, ExprId, Jump, PlainQualifier, Qualifier, StmtId, StmtKind,
};
use glsl_front_source::hash::HashMap;
use glsl_front_source::{Diagnostic, Limit, Span};
use glsl_front_symbols::{Feature, Scalar, ScopeKind, Stage, SymbolId, Type};

use crate::{analysis::Constness, checker::Checker, codes};

/// Where in a function the checker is.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Flow {
    pub(crate) function: Option<SymbolId>,
    loops: u32,
    switches: u32,
    /// The branches, loops and switches around this place.
    pub(crate) conditions: u32,
    /// The `&&` and `||` whose right side this place is in.
    pub(crate) short_circuits: u32,
    /// Whether a `return` has come before this place.
    pub(crate) has_returned: bool,
    /// Whether the function has text that did not parse, which may be its `return`.
    pub(crate) is_broken: bool,
    /// Whether the statement is a bare name, whose value nothing takes.
    pub(crate) is_value_unused: bool,
}

/// Why a part of an expression may not be evaluated.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Branching {
    /// `?:`
    Selection,
    /// `&&` and `||`
    ShortCircuit,
}

impl Flow {
    pub(crate) fn depth_of(&mut self, branching: Branching) -> &mut u32 {
        match branching {
            Branching::Selection => &mut self.conditions,
            Branching::ShortCircuit => &mut self.short_circuits,
        }
    }

    pub(crate) fn of(function: SymbolId) -> Self {
        Self { function: Some(function), ..Self::default() }
    }
}

impl Checker<'_> {
    /// Checks `id`, and if it is a compound statement, does so without a scope of its own.
    pub(crate) fn statement_in_same_scope(&mut self, id: StmtId) {
        match &self.ast[id].kind {
            StmtKind::Block(statements) => self.statements(statements, self.ast[id].span),
            _ => self.statements(&[id], self.ast[id].span),
        }
    }

    fn statements(&mut self, statements: &[StmtId], span: Span) {
        self.nested(1, span, |checker| {
            for &statement in statements {
                if !checker.reporter.is_aborted() {
                    checker.statement(statement);
                }
            }
        });
    }

    /// The body of a branch or `do`, which is a scope even without braces.
    fn substatement(&mut self, id: StmtId) {
        let statement = &self.ast[id];
        if matches!(statement.kind, StmtKind::Block(_) | StmtKind::Decl(_)) {
            self.scoped(ScopeKind::Statement, statement.span, |checker| {
                checker.statement_in_same_scope(id)
            });
        } else {
            self.statement_in_same_scope(id);
        }
    }

    pub(crate) fn statement(&mut self, id: StmtId) {
        let statement = &self.ast[id];
        let span = statement.span;
        match statement.kind {
            StmtKind::Decl(declaration) => self.declaration(declaration),
            StmtKind::Expr(expr) => {
                self.flow.is_value_unused = self.ast[expr].as_name().is_some();
                self.expression(expr);
                self.flow.is_value_unused = false;
            }
            StmtKind::Block(_) => self.substatement(id),
            StmtKind::If { .. } => self.selection(id),
            StmtKind::Switch { selector, ref body } => self.switch(selector, body, span),
            StmtKind::While { .. } | StmtKind::For { .. } | StmtKind::DoWhile { .. } => {
                self.iteration(id)
            }
            StmtKind::Attributed { ref attributes, statement } => {
                self.check_statement_attributes(attributes, statement);
                self.statements(&[statement], span);
            }
            _ => self.simple_statement(&statement.kind, span),
        }
    }

    #[inline(never)]
    fn simple_statement(&mut self, kind: &StmtKind, span: Span) {
        match kind {
            StmtKind::Return(value) => self.return_statement(*value, span),
            StmtKind::Break if self.flow.loops + self.flow.switches == 0 => {
                self.error(
                    codes::MISPLACED_STATEMENT,
                    span,
                    "`break` is only allowed in a loop or `switch`",
                );
            }
            StmtKind::Continue if self.flow.loops == 0 => {
                self.error(
                    codes::MISPLACED_STATEMENT,
                    span,
                    "`continue` is only allowed in a loop",
                );
            }
            StmtKind::Case(_) | StmtKind::Default => {
                self.error(
                    codes::MISPLACED_STATEMENT,
                    span,
                    "a label is only allowed directly in a `switch`",
                );
            }
            StmtKind::Discard => {
                self.require_stage(&[Stage::Fragment], "`discard`", span);
                self.check_not_with_pixel_local("`discard`", span);
            }
            StmtKind::Jump(jump) => self.extension_jump(jump, span),
            StmtKind::Error => {
                self.flow.is_broken = true;
                self.skip_broken_text(span);
            }
            _ => {}
        }
    }

    fn extension_jump(&mut self, jump: &Jump, span: Span) {
        self.warn_of_keyword(jump.as_str(), span);
        let stage = match jump {
            Jump::Demote | Jump::TerminateInvocation => Stage::Fragment,
            Jump::TerminateRayExt | Jump::IgnoreIntersectionExt => Stage::AnyHit,
            _ => return,
        };
        self.require_stage(&[stage], format_args!("`{jump}`"), span);
    }

    /// Follows a chain of `else if` in a loop, since it may have any length.
    fn selection(&mut self, mut id: StmtId) {
        let outside = self.flow.conditions;
        for _ in 0..=self.ast.stmts().len() {
            let StmtKind::If { condition, then, otherwise } = self.ast[id].kind else {
                self.substatement(id);
                self.flow.conditions = outside;
                return;
            };
            self.condition(Condition::Expr(condition));
            self.flow.conditions = outside + 1;
            self.substatement(then);
            match otherwise.filter(|_| !self.reporter.is_aborted()) {
                Some(next) => id = next,
                None => return self.flow.conditions = outside,
            }
        }
        // More links than statements: a tool has made the chain a cycle.
        self.limit_exceeded(Limit::Nesting, self.ast[id].span);
    }

    #[inline(never)]
    fn condition(&mut self, condition: Condition) {
        match condition {
            Condition::Expr(expr) => {
                self.expression(expr);
                self.check_condition(expr);
            }
            Condition::Decl(declaration) => {
                self.declaration(declaration);
                let declarator = self.ast[declaration]
                    .as_variables()
                    .and_then(|variables| variables.declarators.first());
                let variable =
                    declarator.and_then(|declarator| self.scopes.get(&declarator.name.name));
                if let Some(id) = variable {
                    self.check_condition_type(
                        &self.table[id].ty.clone(),
                        self.ast[declaration].span,
                    );
                }
            }
        }
    }

    /// Section 6.3: the body of `for` and `while` shares the scope of the loop's header.
    fn iteration(&mut self, id: StmtId) {
        let statement = &self.ast[id];
        self.flow.loops += 1;
        self.flow.conditions += 1;
        match statement.kind {
            StmtKind::DoWhile { body, condition } => {
                self.substatement(body);
                self.condition(Condition::Expr(condition));
            }
            StmtKind::While { condition, body } => {
                self.scoped(ScopeKind::Statement, statement.span, |checker| {
                    checker.condition(condition);
                    checker.statement_in_same_scope(body);
                })
            }
            StmtKind::For { init, condition, step, body } => {
                self.scoped(ScopeKind::Statement, statement.span, |checker| {
                    checker.statement_in_same_scope(init);
                    condition.into_iter().for_each(|condition| checker.condition(condition));
                    step.into_iter().for_each(|step| checker.expression(step));
                    checker.statement_in_same_scope(body);
                })
            }
            _ => {}
        }
        self.flow.loops -= 1;
        self.flow.conditions -= 1;
    }

    /// Section 6.2.
    fn switch(&mut self, selector: ExprId, body: &[StmtId], span: Span) {
        self.check_selector(selector);
        self.flow.switches += 1;
        self.flow.conditions += 1;
        let mut labels = HashMap::default();
        self.scoped(ScopeKind::Statement, span, |checker| {
            for &id in body {
                match checker.ast[id].kind {
                    StmtKind::Case(value) => {
                        checker.label(Some(value), selector, checker.ast[id].span, &mut labels)
                    }
                    StmtKind::Default => {
                        checker.label(None, selector, checker.ast[id].span, &mut labels)
                    }
                    _ => checker.statements(&[id], span),
                }
            }
        });
        self.flow.switches -= 1;
        self.flow.conditions -= 1;
        self.check_switch_ends(body);
    }

    #[inline(never)]
    fn check_selector(&mut self, selector: ExprId) {
        self.require(Feature::Switch, self.span(selector));
        self.rvalue(selector);
        let ty = self.ty(selector);
        if !matches!(ty, Type::Error | Type::Scalar(Scalar::Int | Scalar::Uint)) {
            let message = format!("`switch` needs an `int` or `uint`, but this is `{ty}`");
            self.error(codes::TYPE_MISMATCH, self.span(selector), message);
        }
    }

    /// `labels` holds the bits of each value so far, and `None` for `default`.
    #[inline(never)]
    fn label(
        &mut self,
        value: Option<ExprId>,
        selector: ExprId,
        span: Span,
        labels: &mut HashMap<Option<u32>, Span>,
    ) {
        let number = match value {
            Some(value) => {
                match self.constant_integer(value, Constness::Constant, "a `case` label") {
                    Some(number) => Some(number),
                    None => return,
                }
            }
            None => None,
        };
        if let Some(value) =
            value.filter(|&value| self.is_es() && self.ty(value) != self.ty(selector))
            && matches!(self.ty(selector), Type::Scalar(Scalar::Int | Scalar::Uint))
            && !self.conversions.scalar(Scalar::Int, Scalar::Uint)
        {
            self.error(
                codes::BENT_RULE,
                self.span(value),
                "in ESSL, a `case` label must have the type of the `switch`",
            );
        }
        if let Some(first) = labels.insert(number.map(|number| number as u32), span) {
            let label = number.map_or("default".to_owned(), |number| format!("case {number}"));
            let diagnostic = Diagnostic::new(
                codes::BAD_SWITCH,
                span,
                format!("this `switch` has `{label}` twice"),
            );
            self.report(diagnostic.with_label(first, "first here"));
        }
    }

    #[inline(never)]
    fn check_switch_ends(&mut self, body: &[StmtId]) {
        let ast = self.ast;
        let is_directive = |id: StmtId| matches!(ast[id].kind, StmtKind::Decl(decl) if matches!(ast[decl].kind, DeclKind::Directive(_)));
        let is_label = |id: StmtId| matches!(ast[id].kind, StmtKind::Case(_) | StmtKind::Default);
        let mut statements = body.iter().copied().filter(|&id| !is_directive(id));
        let early =
            statements.clone().take_while(|&id| !is_label(id) && ast[id].kind != StmtKind::Error);
        // The reference compiler lets pass what gives no code.
        let gives_code = |id: StmtId| match ast[id].kind {
            StmtKind::Decl(decl) => ast[decl].as_variables().is_some_and(|variables| {
                let is_const =
                    |qualifier: &Qualifier| qualifier.as_plain() == Some(&PlainQualifier::Const);
                !variables.ty.qualifiers.iter().any(is_const)
                    && variables.declarators.iter().any(|own| own.initializer.is_some())
            }),
            ref other => *other != StmtKind::Empty,
        };
        if let Some(first) = early.clone().next() {
            let code =
                if early.clone().any(gives_code) { codes::BAD_SWITCH } else { codes::BENT_RULE };
            self.error(
                code,
                ast[first].span,
                "no statement may come before the first label of a `switch`",
            );
        }
        if let Some(last) = statements.next_back().filter(|&id| is_label(id)) {
            // The versions in between dropped the rule.
            let is_dropped = if self.is_es() {
                self.environment.version().number() == 310
            } else {
                !self.is_desktop_before(440) && self.is_desktop_before(460)
            };
            let code = if is_dropped { codes::BENT_RULE } else { codes::BAD_SWITCH };
            self.error(
                code,
                ast[last].span,
                "the last label of a `switch` needs a statement, such as `break;`",
            );
        }
    }

    /// Section 6.4.
    fn return_statement(&mut self, value: Option<ExprId>, span: Span) {
        self.flow.has_returned = true;
        value.into_iter().for_each(|value| self.rvalue(value));
        let Some(function) = self.flow.function else { return };
        let (name, wanted) = (self.table[function].name.clone(), self.table[function].ty.clone());
        if name == "main" {
            self.check_not_with_pixel_local("`return` in `main`", span);
        }
        match (value, &wanted) {
            (None, Type::Void) | (_, Type::Error) => {}
            (None, _) => self.error(
                codes::BAD_RETURN,
                span,
                format!("`{name}` must return a value of type `{wanted}`"),
            ),
            (Some(_), Type::Void) => self.error(
                codes::BAD_RETURN,
                span,
                format!("`{name}` is `void`, so it cannot return a value"),
            ),
            (Some(value), _) => {
                if self.expect_type(value, &wanted, || format!("the value that `{name}` returns"))
                    && *self.ty(value) != wanted
                    && !self.is_es()
                {
                    self.bend(Feature::ReturnConversion, self.span(value));
                }
            }
        }
    }
}
