//! Unary, binary, assignment and selection operators (GLSL 4.60, sections 5.8 and 5.9).

use glsl_front_ast::{AssignOp, BinaryOp, ExprId, ExprKind, UnaryOp};
use glsl_front_source::{Code, Diagnostic, Span};
use glsl_front_symbols::{Contents, Feature, Scalar, Type};

use super::{
    Write,
    operand_types::{binary_type, is_arithmetic, is_integer_operator, reference_arithmetic},
};
use crate::{
    analysis::{Constness, ExprInfo},
    checker::Checker,
    codes,
};

impl Checker<'_> {
    pub(super) fn unary(&mut self, op: UnaryOp, operand: ExprId, span: Span) -> ExprInfo {
        if !self.read_operands(&[operand]) {
            return ExprInfo::error();
        }
        let ty = self.ty(operand).clone();
        let fits = match op {
            UnaryOp::Not => ty == Type::BOOL,
            UnaryOp::BitNot => ty.scalar().is_some_and(Scalar::is_integer),
            _ if op.writes() && matches!(ty, Type::Reference(_)) => {
                self.has(Feature::BufferReferenceArithmetic)
            }
            _ => ty.scalar().is_some_and(is_arithmetic),
        };
        if !fits {
            let diagnostic = Diagnostic::new(
                codes::BAD_OPERANDS,
                span,
                format!("`{op}` cannot be applied to `{ty}`"),
            );
            let is_boolean_vector =
                op == UnaryOp::Not && matches!(ty, Type::Vector(Scalar::Bool, _));
            self.report(if is_boolean_vector {
                diagnostic.with_help("use `not(...)`")
            } else {
                diagnostic
            });
            return ExprInfo::error();
        }
        if op == UnaryOp::BitNot {
            self.require(Feature::IntegerOperators, span);
        }
        self.require_arithmetic(ty.contents(), span);
        if op.writes() {
            self.check_writable(operand, Write::Step);
            return ExprInfo { constness: Constness::Runtime, ..self.combined(ty, &[operand]) };
        }
        self.operation(ty, &[operand])
    }

    /// The result of an operator. SPIR-V specializes no operation on floats (`GL_KHR_vulkan_glsl`, section 4.11).
    fn operation(&self, ty: Type, operands: &[ExprId]) -> ExprInfo {
        let mut info = self.combined(ty, operands);
        if info.constness == Constness::Specialized
            && operands.iter().any(|&operand| self.ty(operand).holds(Contents::FLOAT))
        {
            info.constness = Constness::Runtime;
        }
        info
    }

    pub(super) fn binary(
        &mut self,
        op: BinaryOp,
        lhs: ExprId,
        rhs: ExprId,
        span: Span,
    ) -> ExprInfo {
        if op == BinaryOp::Comma {
            // The reference compiler only minds a sampler that has just been combined.
            let is_combined = matches!(self.ast[rhs].kind, ExprKind::Constructor { .. });
            self.check_not_opaque_operand(
                rhs,
                ",",
                if is_combined { codes::BAD_OPERANDS } else { codes::BENT_RULE },
                span,
            );
            return ExprInfo {
                symbol: None,
                constness: Constness::Runtime,
                ..self.info(rhs).clone()
            };
        }
        if !self.read_operands(&[lhs, rhs]) {
            return ExprInfo::error();
        }
        match self.checked_binary_type(op, op.as_str(), lhs, rhs, span) {
            Some(ty) if matches!(op, BinaryOp::Shl | BinaryOp::Shr) => {
                self.operation(ty, &[lhs, rhs]).with_precision(self.info(lhs).precision)
            }
            Some(ty) => self.operation(ty, &[lhs, rhs]),
            None => ExprInfo::error(),
        }
    }

    fn checked_binary_type(
        &mut self,
        op: BinaryOp,
        spelling: &str,
        lhs: ExprId,
        rhs: ExprId,
        span: Span,
    ) -> Option<Type> {
        let (left, right) = (self.ty(lhs), self.ty(rhs));
        let contents = left.contents() | right.contents();
        let Some(ty) = binary_type(op, left, right, self.conversions) else {
            return self.bad_operands(op, spelling, lhs, rhs, span);
        };
        if is_integer_operator(op) {
            self.require(Feature::IntegerOperators, span);
        }
        self.require_arithmetic(contents, span);
        if contents.intersects(Contents::ARRAY) {
            self.check_whole_array(&self.ty(lhs).clone(), Some(op), span);
        }
        Some(ty)
    }

    /// Reports operands that the version does not take. Those that a later one takes still give a type.
    #[cold]
    fn bad_operands(
        &mut self,
        op: BinaryOp,
        spelling: &str,
        lhs: ExprId,
        rhs: ExprId,
        span: Span,
    ) -> Option<Type> {
        let (left, right) = (self.ty(lhs).clone(), self.ty(rhs).clone());
        if let Some(ty) = reference_arithmetic(op, &left, &right) {
            self.check_reference_step(
                if matches!(left, Type::Reference(_)) { &left } else { &right },
                span,
            );
            return Some(ty);
        }
        if let Some(ty) = binary_type(op, &left, &right, self.conversions.of_any_version()) {
            let (a, b) = (left.scalar()?, right.scalar()?);
            if !self.require_conversion(&left, &left.with_scalar(b), self.span(lhs)) {
                self.require_conversion(&right, &right.with_scalar(a), self.span(rhs));
            }
            return Some(ty);
        }
        let message = format!("`{spelling}` cannot be applied to `{left}` and `{right}`");
        let diagnostic = Diagnostic::new(codes::BAD_OPERANDS, span, message);
        let help = match (op, &left) {
            (BinaryOp::Rem, _) if left.holds(Contents::FLOAT) => {
                Some("for floats, use `mod(x, y)`")
            }
            (BinaryOp::Lt | BinaryOp::Gt | BinaryOp::Le | BinaryOp::Ge, Type::Vector(..)) => {
                Some("to compare vectors, use `lessThan(x, y)` and its like")
            }
            _ => None,
        };
        self.report(help.into_iter().fold(diagnostic, Diagnostic::with_help));
        None
    }

    /// `GL_EXT_buffer_reference2`: a step is as long as the block, which therefore needs a size.
    pub(super) fn check_reference_step(&mut self, reference: &Type, span: Span) {
        self.require(Feature::BufferReferenceArithmetic, span);
        if matches!(reference, Type::Reference(declared) if self.table[declared.symbol].ty.holds(Contents::UNSIZED))
        {
            self.error(
                codes::UNSIZED_ARRAY,
                span,
                format!(
                    "`{reference}` ends in an array without a size, so it cannot be stepped over"
                ),
            );
        }
    }

    /// The rules for an operator that takes an array, or a struct with one, as a whole: `op`, or else `=`.
    fn check_whole_array(&mut self, ty: &Type, op: Option<BinaryOp>, span: Span) {
        let spelling = op.map_or("=", BinaryOp::as_str);
        self.require(Feature::ArrayObjects, span);
        if self.check_sized(ty, span, &format!("`{spelling}`"))
            && ty.holds(Contents::SPECIALIZED_SIZE)
            && !(op.is_none() && self.has(Feature::SpecConstantComposites))
        {
            let message = format!(
                "`{spelling}` cannot be applied to an array whose size is a specialization constant"
            );
            self.error(codes::BAD_OPERANDS, span, message);
        }
    }

    /// GLSL 4.60, section 4.1.7: an opaque value is only indexed, selected from or passed.
    fn check_not_opaque_operand(
        &mut self,
        operand: ExprId,
        spelling: &str,
        code: Code,
        span: Span,
    ) -> bool {
        let is_wrong = self.is_fixed_handle(self.ty(operand));
        if is_wrong {
            self.error(
                code,
                span,
                format!("`{spelling}` cannot be applied to `{}`", self.ty(operand)),
            );
        }
        !is_wrong
    }

    pub(super) fn assignment(
        &mut self,
        op: AssignOp,
        lhs: ExprId,
        rhs: ExprId,
        span: Span,
    ) -> ExprInfo {
        let ty = self.ty(lhs).clone();
        let is_writable = self.check_writable(lhs, Write::Assignment);
        if self.read_operands(&[rhs]) && is_writable {
            match op.binary() {
                None => self.plain_assignment(&ty, rhs, span),
                Some(operator) => self.compound_assignment(operator, op.as_str(), lhs, rhs, span),
            }
        }
        ExprInfo::of(ty, Constness::Runtime).with_precision(self.info(lhs).precision)
    }

    fn plain_assignment(&mut self, ty: &Type, rhs: ExprId, span: Span) {
        if matches!(ty, Type::Array(_) | Type::Struct(_)) {
            if ty.is_block() {
                return self.error(
                    codes::BAD_OPERANDS,
                    span,
                    "a block cannot be assigned as a whole; assign its members",
                );
            }
            if ty.holds(Contents::UNSIZED) {
                return self.check_whole_array(ty, None, span);
            }
            // GLSL 1.10 copies a struct whatever it holds; ESSL 1.00 leaves that undefined.
            if ty.as_array().is_some() || ty.holds(Contents::ARRAY) && self.is_es() {
                self.check_whole_array(ty, None, span);
            }
            self.require_arithmetic(ty.contents(), span);
        }
        self.expect_type(rhs, ty, || "the assigned value".to_owned());
    }

    fn compound_assignment(
        &mut self,
        op: BinaryOp,
        spelling: &str,
        lhs: ExprId,
        rhs: ExprId,
        span: Span,
    ) {
        if self.info(lhs).is_write_only {
            self.error(
                codes::BENT_RULE,
                span,
                format!("`{spelling}` reads its left side, which is `writeonly`"),
            );
        }
        if let Some(result) = self
            .checked_binary_type(op, spelling, lhs, rhs, span)
            .filter(|result| result != self.ty(lhs))
        {
            let message = format!(
                "`{spelling}` gives `{result}` here, which cannot be stored in `{}`",
                self.ty(lhs)
            );
            self.error(codes::TYPE_MISMATCH, span, message);
        }
    }

    pub(super) fn conditional(
        &mut self,
        condition: ExprId,
        then: ExprId,
        otherwise: ExprId,
        span: Span,
    ) -> ExprInfo {
        let is_boolean = self.check_condition(condition);
        if !self.read_operands(&[then, otherwise])
            || !self.check_not_opaque_operand(then, "?:", codes::BAD_OPERANDS, span)
        {
            return ExprInfo::error();
        }
        let (first, second) = (self.ty(then).clone(), self.ty(otherwise).clone());
        let ty = if self.conversions.allows(&second, &first) {
            first
        } else if self.conversions.allows(&first, &second)
            || self.require_conversion(&first, &second, self.span(then))
        {
            second
        } else if self.require_conversion(&second, &first, self.span(otherwise)) {
            first
        } else {
            let message = format!(
                "the two values of `?:` must have one type, but are `{first}` and `{second}`"
            );
            self.error(codes::TYPE_MISMATCH, self.span(otherwise), message);
            return ExprInfo::error();
        };
        if ty.as_array().is_some() {
            self.bend(Feature::ArrayObjects, span);
            self.check_sized(&ty, span, "`?:`");
        }
        self.require_arithmetic(ty.contents(), span);
        if is_boolean {
            self.combined(ty, &[condition, then, otherwise])
        } else {
            ExprInfo::error()
        }
    }

    /// Reports unless the checked expression is a `bool`.
    pub(crate) fn check_condition(&mut self, condition: ExprId) -> bool {
        self.check_readable(condition);
        *self.ty(condition) == Type::BOOL
            || self.check_condition_type(&self.ty(condition).clone(), self.span(condition))
    }

    pub(crate) fn check_condition_type(&mut self, ty: &Type, span: Span) -> bool {
        let is_boolean = *ty == Type::BOOL;
        if !is_boolean && !ty.is_error() {
            let message = format!("a condition must be `bool`, but this is `{ty}`");
            let diagnostic = Diagnostic::new(codes::TYPE_MISMATCH, span, message);
            let is_vector = matches!(ty, Type::Vector(Scalar::Bool, _));
            self.report(if is_vector {
                diagnostic.with_help("use `any(...)` or `all(...)`")
            } else {
                diagnostic
            });
        }
        is_boolean
    }
}
