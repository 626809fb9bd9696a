//! Gives each expression its type (GLSL 4.60, chapter 5). Start at [`Checker::expression`].

mod access;
mod call;
mod candidate;
mod construct;
mod initializer;
mod lvalue;
mod name;
mod operand_types;
mod operator;
mod overload;
mod undeclared;

use glsl_front_ast::{BinaryOp, ExprId, ExprKind, FloatSuffix, IntSuffix, Literal};
use glsl_front_source::{Limit, Span};
use glsl_front_symbols::{Feature, Scalar, Type};

pub(crate) use self::{
    access::{length_of, swizzle_indices},
    lvalue::{Place, Write},
};
use crate::{
    analysis::{Constness, ExprInfo},
    checker::Checker,
    codes,
    stmt::Branching,
};

/// What is left to do in an expression. A stack of these stands in for recursion, because a sum or
/// a chain of selections may have any length.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Step {
    Enter(ExprId),
    /// The operands have been checked.
    Finish(ExprId),
    /// The operands that follow are not always evaluated.
    Branch(Branching),
    Join(Branching),
}

/// An array size in a constructor starts a new walk from inside another.
const NESTED_WALK_COST: usize = 6;

impl<'a> Checker<'a> {
    /// Checks `root` and all below it.
    pub(crate) fn expression(&mut self, root: ExprId) {
        if !self.leaf(root) {
            self.nested(NESTED_WALK_COST, self.span(root), |checker| checker.walk(root));
        }
    }

    /// Checks an expression whose value is taken.
    pub(crate) fn rvalue(&mut self, expr: ExprId) {
        self.expression(expr);
        self.check_readable(expr);
    }

    fn walk(&mut self, root: ExprId) {
        let base = self.steps.len();
        self.enter(root);
        while self.steps.len() > base {
            // More steps than nodes: a tool has made an expression part of itself.
            if self.steps.len() > 4 * self.exprs.len() + 16 {
                self.limit_exceeded(Limit::Nesting, self.span(root));
            }
            match self.steps.pop() {
                _ if self.reporter.is_aborted() => self.steps.truncate(base),
                Some(Step::Enter(id)) if !self.leaf(id) => self.enter(id),
                Some(Step::Finish(id)) => self.exprs[id.index()] = self.compound(id),
                Some(Step::Branch(branching)) => *self.flow.depth_of(branching) += 1,
                Some(Step::Join(branching)) => *self.flow.depth_of(branching) -= 1,
                _ => {}
            }
        }
    }

    /// Checks `id` if it has no operands.
    #[inline]
    fn leaf(&mut self, id: ExprId) -> bool {
        let expr = &self.ast[id];
        self.exprs[id.index()] = match &expr.kind {
            ExprKind::Name(name) => self.name(name, expr.span),
            ExprKind::Literal(literal) => self.literal(literal, expr.span),
            _ => return false,
        };
        true
    }

    fn enter(&mut self, id: ExprId) {
        self.steps.push(Step::Finish(id));
        match self.ast[id].kind {
            ExprKind::Unary { operand, .. }
            | ExprKind::Cast { operand, .. }
            | ExprKind::Field { base: operand, .. } => {
                self.push_operands(&[operand]);
            }
            ExprKind::Binary { op: BinaryOp::And | BinaryOp::Or, lhs, rhs, .. } => {
                self.push_branches(Branching::ShortCircuit, lhs, &[rhs]);
            }
            ExprKind::Binary { lhs, rhs, .. }
            | ExprKind::Assign { lhs, rhs, .. }
            | ExprKind::Index { base: lhs, index: rhs } => {
                self.push_operands(&[lhs, rhs]);
            }
            ExprKind::Conditional { condition, then, otherwise } => {
                self.push_branches(Branching::Selection, condition, &[then, otherwise]);
            }
            ExprKind::Call { callee, ref args } => match self.value_in_callee(callee) {
                Some(value) => {
                    self.steps.extend(args.iter().rev().chain([&value]).map(|&id| Step::Enter(id)))
                }
                None => self.push_operands(args),
            },
            ExprKind::Constructor { ref args, .. }
            | ExprKind::Qualified { ref args, .. }
            | ExprKind::InitializerList(ref args) => {
                self.push_operands(args);
            }
            _ => {}
        }
    }

    /// Checks the leading leaves at once, and leaves the other operands for later, in order.
    #[inline]
    fn push_operands(&mut self, mut operands: &[ExprId]) {
        while let [first, rest @ ..] = operands
            && self.leaf(*first)
        {
            operands = rest;
        }
        self.steps.extend(operands.iter().rev().map(|&id| Step::Enter(id)));
    }

    fn push_branches(&mut self, branching: Branching, condition: ExprId, branches: &[ExprId]) {
        self.steps.push(Step::Join(branching));
        self.steps.extend(branches.iter().rev().map(|&id| Step::Enter(id)));
        self.steps.push(Step::Branch(branching));
        self.push_operands(&[condition]);
    }

    /// Whether the operand that is being checked stands directly before a `.` or `[`, or in an index.
    pub(crate) fn is_in_selection(&self) -> bool {
        matches!(self.steps.last(), Some(&Step::Finish(parent)) if matches!(self.ast[parent].kind, ExprKind::Field { .. } | ExprKind::Index { .. }))
    }

    fn compound(&mut self, id: ExprId) -> ExprInfo {
        let expr = &self.ast[id];
        match expr.kind {
            ExprKind::Unary { op, operand } => self.unary(op, operand, expr.span),
            ExprKind::Binary { op, op_span, lhs, rhs } => self.binary(op, lhs, rhs, op_span),
            ExprKind::Assign { op, op_span, lhs, rhs } => self.assignment(op, lhs, rhs, op_span),
            ExprKind::Conditional { condition, then, otherwise } => {
                self.conditional(condition, then, otherwise, expr.span)
            }
            ExprKind::Index { base, index } => self.index(base, index),
            ExprKind::Field { base, ref field } => self.field(base, field),
            ExprKind::Call { callee, ref args } => self.call(callee, args, expr.span),
            ExprKind::Constructor { ty, ref args } => {
                let ty = self.type_specifier(ty);
                self.construct(ty, args, expr.span)
            }
            ExprKind::Cast { ty, operand } => {
                self.require(Feature::Casts, expr.span);
                let ty = self.type_specifier(ty);
                self.construct(ty, &[operand], expr.span)
            }
            ExprKind::Qualified { ref qualifier, ref args } => {
                self.qualified(qualifier, args, expr.span)
            }
            _ => ExprInfo::error(),
        }
    }

    /// GLSL 4.60, sections 4.1.2 to 4.1.4.
    fn literal(&mut self, literal: &Literal, span: Span) -> ExprInfo {
        let (scalar, needs) = match *literal {
            Literal::Bool(_) => (Scalar::Bool, None),
            Literal::Int { suffix, .. } => match suffix {
                IntSuffix::U => (Scalar::Uint, Some(Feature::UnsignedIntegers)),
                IntSuffix::S => (Scalar::Int16, Some(Feature::Int16Arithmetic)),
                IntSuffix::Us => (Scalar::Uint16, Some(Feature::Int16Arithmetic)),
                IntSuffix::L => (Scalar::Int64, Some(Feature::Int64Arithmetic)),
                IntSuffix::Ul => (Scalar::Uint64, Some(Feature::Int64Arithmetic)),
                _ => (Scalar::Int, None),
            },
            Literal::Float { suffix, .. } => match suffix {
                FloatSuffix::None => (Scalar::Float, None),
                FloatSuffix::F => (Scalar::Float, Some(Feature::FloatSuffix)),
                FloatSuffix::Lf => (Scalar::Double, Some(Feature::Doubles)),
                FloatSuffix::Hf => (Scalar::Float16, Some(Feature::Float16Arithmetic)),
                _ => {
                    return ExprInfo::of(
                        self.type_by_keyword(suffix.type_name(), span),
                        Constness::Constant,
                    );
                }
            },
            Literal::String(_) => {
                self.require(Feature::Strings, span);
                return ExprInfo::of(Type::String, Constness::Constant);
            }
            _ => return ExprInfo::error(),
        };
        if let Some(feature) = needs {
            self.require(feature, span);
        }
        ExprInfo::of(Type::Scalar(scalar), Constness::Constant)
    }

    /// `nonuniformEXT(value)` (`GL_EXT_nonuniform_qualifier`).
    fn qualified(
        &mut self,
        qualifier: &glsl_front_ast::Qualifier,
        args: &[ExprId],
        span: Span,
    ) -> ExprInfo {
        use glsl_front_ast::PlainQualifier::{NonUniformExt, SubgroupUniformExt};
        match (qualifier.as_plain(), args) {
            (Some(NonUniformExt | SubgroupUniformExt), &[value]) => {
                return self.info(value).clone();
            }
            (Some(word @ (NonUniformExt | SubgroupUniformExt)), _) => {
                self.error(codes::BAD_CONSTRUCTOR, span, format!("`{word}` takes one argument"));
            }
            _ => self.error(
                codes::NOT_CALLABLE,
                qualifier.span,
                "this qualifier cannot be applied to a value",
            ),
        }
        ExprInfo::error()
    }

    /// The least constness and the greatest precision among `operands`.
    pub(crate) fn combined(&self, ty: Type, operands: &[ExprId]) -> ExprInfo {
        let mut info = ExprInfo::of(ty, Constness::Constant);
        for operand in operands.iter().map(|&operand| self.info(operand)) {
            info.constness = info.constness.min(operand.constness);
            info.precision = info.precision.max(operand.precision);
        }
        if info.precision.is_some() && info.ty.scalar().is_none_or(|scalar| scalar == Scalar::Bool)
        {
            info.precision = None;
        }
        info
    }

    /// Reports those of `operands` that cannot be read, and tells whether all have a type.
    #[inline]
    pub(crate) fn read_operands(&mut self, operands: &[ExprId]) -> bool {
        let mut all_typed = true;
        for &operand in operands {
            self.check_readable(operand);
            all_typed &= !self.ty(operand).is_error();
        }
        all_typed
    }
}
