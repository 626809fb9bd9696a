//! Gives each expression its type.
//!
//! Overloads can differ in their return type alone, so the type that the context expects flows
//! down first: from a declaration, an assignment, `return` or a cast, through operators and the
//! arms of `?:`, and into the arguments of calls. The types themselves then flow up.

use super::Checker;
use super::initializer::Site;
use super::names::Role;
use crate::ast::{BinaryOp, ExprId, ExprKind, Literal};
use crate::symbols::{SymbolKind, Type};

pub(super) enum Step {
    /// Schedules the operands of an expression, and then `Leave`.
    Enter(ExprId, Option<Type>),
    /// Finds the type of an expression from those of its operands.
    Leave(ExprId, Option<Type>),
    /// Leaves an index that is indexed in turn, and so may be a row of a matrix.
    LeaveInnerIndex(ExprId),
    /// Enters the value of an assignment, now that its target has a type.
    EnterValue { target: ExprId, value: ExprId },
    /// Enters an expression or a list that has to make a value of the type.
    Initialize(ExprId, Type, Site),
    /// Checks that an expression converts to the type.
    Convert(ExprId, Type, Site),
    /// Checks that the items of a list would construct the type.
    Construct(ExprId, Type),
}

impl Checker<'_> {
    pub(super) fn expression(&mut self, id: ExprId, expected: Option<Type>) -> Type {
        self.run(Step::Enter(id, expected));
        self.ty(id)
    }

    pub(super) fn initialize(&mut self, id: ExprId, ty: Type, site: Site) {
        self.run(Step::Initialize(id, ty, site));
    }

    fn run(&mut self, first: Step) {
        self.steps.push(first);
        while let Some(step) = self.steps.pop() {
            match step {
                _ if self.reporter.is_aborted() => self.steps.clear(),
                Step::Enter(id, expected) => self.enter(id, expected),
                Step::Leave(id, expected) => {
                    self.analysis.types[id.index()] = self.leave(id, expected)
                }
                Step::LeaveInnerIndex(id) => self.analysis.types[id.index()] = self.index(id, true),
                Step::EnterValue { target, value } => self.enter(value, Some(self.ty(target))),
                Step::Initialize(id, ty, site) => self.enter_initializer(id, ty, site),
                Step::Convert(id, ty, site) => self.convert(id, self.ty(id), ty, site),
                Step::Construct(id, ty) => self.analysis.types[id.index()] = self.construct(id, ty),
            }
        }
    }

    pub(super) fn enter_all(&mut self, operands: &[ExprId], expected: Option<Type>) {
        self.steps.extend(operands.iter().rev().map(|&id| Step::Enter(id, expected)));
    }

    fn enter(&mut self, id: ExprId, expected: Option<Type>) {
        self.steps.push(Step::Leave(id, expected));
        match self.ast[id].kind {
            ExprKind::Name(_) | ExprKind::Literal(_) => {}
            ExprKind::Unary { operand, .. } => self.enter_all(&[operand], expected),
            ExprKind::Binary { lhs, rhs, .. } => self.enter_all(&[lhs, rhs], expected),
            ExprKind::Assign { lhs, rhs, .. } => {
                self.steps
                    .extend([Step::EnterValue { target: lhs, value: rhs }, Step::Enter(lhs, None)]);
            }
            ExprKind::Conditional { condition, then, otherwise } => {
                self.enter_all(&[then, otherwise], expected);
                self.enter_all(&[condition], None);
            }
            ExprKind::Index { mut base, index } => {
                self.enter_all(&[index], None);
                while let ExprKind::Index { base: inner, index } = self.ast[base].kind {
                    self.steps.extend([Step::LeaveInnerIndex(base), Step::Enter(index, None)]);
                    base = inner;
                }
                self.enter_all(&[base], None);
            }
            ExprKind::Field { base, .. } => self.enter_all(&[base], None),
            ExprKind::Call { ref callee, ref args } => {
                let symbol = self
                    .scopes
                    .get(&callee.name)
                    .map(|binding| &self.symbols()[binding.symbols()[0]]);
                match symbol.filter(|symbol| symbol.kind == SymbolKind::Struct) {
                    Some(symbol) => self.enter_fields(symbol.ty, args, Site::Argument),
                    None => self.enter_all(args, expected),
                }
            }
            ExprKind::Constructor { ty, ref args } => self.enter_components(ty.into(), args),
            ExprKind::Cast { ty, operand } => self.enter_all(&[operand], Some(ty.into())),
            // An argument of a function: its type is known only once the overload is.
            ExprKind::InitializerList(ref items) => self.enter_all(items, None),
        }
    }

    fn leave(&mut self, id: ExprId, expected: Option<Type>) -> Type {
        let span = self.span(id);
        match self.ast[id].kind {
            ExprKind::Name(ref name) => match self.resolve(name, span, Role::Variable) {
                Some(symbol) => self.link(id, span, symbol),
                None => Type::ERROR,
            },
            ExprKind::Literal(Literal::Int(_)) => Type::INT,
            ExprKind::Literal(Literal::Float(_)) => Type::FLOAT,
            ExprKind::Literal(Literal::String(_)) => Type::STRING,
            ExprKind::Unary { op, operand } => self.unary(id, op, operand, expected),
            ExprKind::Binary { op: BinaryOp::Comma, rhs, .. } => self.ty(rhs),
            ExprKind::Binary { op, op_span, lhs, rhs } => {
                self.binary(id, op, op_span, [lhs, rhs], expected)
            }
            ExprKind::Assign { op, op_span, lhs, rhs } => {
                let target = self.ty(lhs);
                let (value, found) = match op.binary() {
                    None => (rhs, self.ty(rhs)),
                    Some(op) => (id, self.binary(id, op, op_span, [lhs, rhs], Some(target))),
                };
                self.convert(value, found, target, Site::Variable);
                self.write(lhs);
                target
            }
            ExprKind::Conditional { condition, then, otherwise } => {
                self.check_value_condition(condition);
                self.arms(span, then, otherwise)
            }
            ExprKind::Index { .. } => self.index(id, false),
            ExprKind::Field { base, ref field } => self.field(id, self.ty(base), field),
            ExprKind::Call { ref callee, ref args } => self.call(id, callee, args, expected),
            ExprKind::Constructor { ty, .. } => self.construct(id, ty.into()),
            ExprKind::Cast { ty, operand } => self.cast(span, self.ty(operand), ty.into()),
            ExprKind::InitializerList(_) => Type::ERROR,
        }
    }
}
