//! Works out the values of constant expressions (GLSL 4.60, section 4.3.3). Start at [`Evaluator::evaluate`].
//!
//! Checking only records *whether* an expression is constant. A value is computed when a rule or a
//! user asks for it, which for most expressions is never.

mod budget;
mod functions;
mod matrix;
mod operators;
mod packing;

use std::ops::Range;

use glsl_front_ast::{Ast, ExprId, ExprKind, Literal};
use glsl_front_source::Limit;
use glsl_front_source::hash::HashMap;
use glsl_front_symbols::{Component, SymbolKind, SymbolTable, Type, Value};

pub(crate) use self::{budget::Budget, functions::is_foldable};
use crate::{
    analysis::{Constness, ExprInfo},
    checker::Checker,
    codes,
    expr::{length_of, swizzle_indices},
};

/// Why an expression has no value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum NoValue {
    NotConstant,
    TooLarge,
}

pub(crate) struct Evaluator<'e> {
    pub(crate) ast: &'e Ast,
    pub(crate) exprs: &'e [ExprInfo],
    pub(crate) symbols: &'e SymbolTable,
    pub(crate) budget: &'e mut Budget,
}

/// A value with its type.
#[derive(Clone, Copy)]
struct Operand<'v> {
    ty: &'v Type,
    components: &'v [Component],
}

impl Evaluator<'_> {
    pub(crate) fn evaluate(&mut self, root: ExprId) -> Result<Value, NoValue> {
        if self.exprs.get(root.index()).is_none_or(|info| info.constness == Constness::Runtime) {
            return Err(NoValue::NotConstant);
        }
        if root.index() < self.ast.exprs().len()
            && matches!(self.ast[root].kind, ExprKind::Literal(_) | ExprKind::Name(_))
        {
            return self.combine(root, &[], &[]).ok_or(NoValue::NotConstant);
        }
        // A stack rather than recursion, since a sum may have any number of terms.
        let (mut pending, mut values) = (vec![(root, false)], Vec::<Value>::new());
        let mut buffer = [root; 3];
        while let Some((id, has_operands)) = pending.pop() {
            let is_checked = id.index() < self.exprs.len().min(self.ast.exprs().len());
            // More pending than there are nodes: a tool has changed the tree into a cycle.
            if !is_checked || pending.len() > self.exprs.len() {
                return Err(NoValue::NotConstant);
            }
            // After an error, a constant can have an operand that is none.
            if self.exprs[id.index()].constness == Constness::Runtime {
                return Err(NoValue::NotConstant);
            }
            let operands = operands(self.ast, id, &mut buffer);
            if !has_operands && !operands.is_empty() {
                pending.push((id, true));
                pending.extend(operands.iter().rev().map(|&operand| (operand, false)));
                continue;
            }
            self.spend(id, operands)?;
            let first = values.len() - operands.len();
            let value = self.combine(id, operands, &values[first..]).ok_or(NoValue::NotConstant)?;
            values.truncate(first);
            values.push(value);
        }
        values.pop().ok_or(NoValue::NotConstant)
    }

    fn spend(&mut self, id: ExprId, operands: &[ExprId]) -> Result<(), NoValue> {
        self.budget.spend_on_operation()?;
        let size_of = |id: &ExprId| self.exprs[id.index()].ty.component_count();
        self.budget.spend_on_value(match self.ast[id].kind {
            // A name shares the value of its symbol.
            ExprKind::Name(_) => 0,
            ExprKind::Index { .. } | ExprKind::Field { .. } => size_of(&id),
            // A comparison gives one component but reads all.
            _ => operands.iter().map(size_of).fold(size_of(&id), u64::max),
        })
    }

    fn combine(&self, id: ExprId, ids: &[ExprId], values: &[Value]) -> Option<Value> {
        let info = &self.exprs[id.index()];
        let ty = &info.ty;
        let operand = |at: usize| Operand {
            ty: &self.exprs[ids[at].index()].ty,
            components: values[at].components(),
        };
        let all = || (0..ids.len()).map(operand);
        let value = match &self.ast[id].kind {
            ExprKind::Name(_) => return self.symbols.get(info.symbol?)?.value.clone(),
            ExprKind::Literal(literal) => literal_value(literal)?.convert(ty.scalar()?).into(),
            ExprKind::Unary { op, .. } => operators::unary(*op, operand(0))?,
            ExprKind::Binary { op, .. } => operators::binary(*op, operand(0), operand(1), ty)?,
            ExprKind::Conditional { .. } => {
                let taken = if operand(0).components.first()?.to_bool() { 1 } else { 2 };
                converted(operand(taken), ty).collect()
            }
            ExprKind::Index { .. } => {
                let size = usize::try_from(ty.component_count()).ok()?;
                let start = usize::try_from(values[1].as_integer()?).ok()?.checked_mul(size)?;
                operand(0).components.get(start..start.checked_add(size)?)?.into()
            }
            ExprKind::Field { field, .. } => select(operand(0), &field.name)?,
            ExprKind::Call { callee, .. } => {
                match (info.symbol.and_then(|id| self.symbols.get(id)), &self.ast[*callee].kind) {
                    (Some(function), _) if function.kind == SymbolKind::Function => {
                        let parameters = &function.signature.as_ref()?.parameters;
                        let arguments: Vec<Vec<_>> = all()
                            .zip(parameters)
                            .map(|(given, wanted)| converted(given, &wanted.ty).collect())
                            .collect();
                        let result = functions::fold(&function.name, &arguments, parameters, ty)?;
                        let scalar = ty.scalar()?;
                        result.into_iter().map(|component| component.convert(scalar)).collect()
                    }
                    (_, ExprKind::Field { base, .. }) => {
                        Component::Int(length_of(&self.exprs.get(base.index())?.ty)?.get()?.into())
                            .into()
                    }
                    _ => construct(ty, all())?,
                }
            }
            ExprKind::InitializerList(items) if items.is_empty() => zero(ty)?,
            ExprKind::Constructor { .. } | ExprKind::Cast { .. } | ExprKind::InitializerList(_) => {
                construct(ty, all())?
            }
            _ => return None,
        };
        (value.components().len() as u64 == ty.component_count()).then_some(value)
    }
}

/// The subexpressions whose values `id` needs.
fn operands<'x>(ast: &'x Ast, id: ExprId, buffer: &'x mut [ExprId; 3]) -> &'x [ExprId] {
    let mut few = |ids: &[ExprId]| {
        buffer[..ids.len()].copy_from_slice(ids);
        ids.len()
    };
    let count = match ast[id].kind {
        ExprKind::Unary { operand, .. }
        | ExprKind::Cast { operand, .. }
        | ExprKind::Field { base: operand, .. } => few(&[operand]),
        ExprKind::Binary { lhs, rhs, .. } | ExprKind::Index { base: lhs, index: rhs } => {
            few(&[lhs, rhs])
        }
        ExprKind::Conditional { condition, then, otherwise } => few(&[condition, then, otherwise]),
        ExprKind::Call { ref args, .. }
        | ExprKind::Constructor { ref args, .. }
        | ExprKind::InitializerList(ref args) => {
            return args;
        }
        _ => 0,
    };
    &buffer[..count]
}

fn literal_value(literal: &Literal) -> Option<Component> {
    match *literal {
        Literal::Bool(value) => Some(Component::Bool(value)),
        Literal::Int { value, .. } => Some(Component::Uint(value)),
        Literal::Float { value, .. } => Some(Component::Float(value)),
        _ => None,
    }
}

/// The components of `operand` after its conversion to `ty`.
fn converted<'v>(operand: Operand<'v>, ty: &Type) -> impl Iterator<Item = Component> + use<'v> {
    let scalar = ty.scalar();
    operand
        .components
        .iter()
        .map(move |&component| scalar.map_or(component, |scalar| component.convert(scalar)))
}

fn select(base: Operand<'_>, name: &str) -> Option<Value> {
    let Some(definition) = base.ty.as_struct() else {
        return swizzle_indices(name)
            .map(|index| base.components.get(usize::from(index?)).copied())
            .collect();
    };
    let position = definition.position(name)?;
    let start = usize::try_from(definition.first_component(position)).ok()?;
    let size = usize::try_from(definition.members()[position].ty.component_count()).ok()?;
    Some(base.components.get(start..start + size)?.into())
}

/// The value that a constructor makes (GLSL 4.60, section 5.4).
fn construct<'v>(
    ty: &Type,
    arguments: impl ExactSizeIterator<Item = Operand<'v>> + Clone,
) -> Option<Value> {
    let only = arguments.clone().next().filter(|_| arguments.len() == 1);
    let size = usize::try_from(ty.component_count()).ok()?;
    Some(match (ty, only) {
        (Type::Array(array), _) => {
            arguments.flat_map(|argument| converted(argument, array.element())).collect()
        }
        (Type::Struct(definition), _) => arguments
            .zip(definition.members())
            .flat_map(|(argument, member)| converted(argument, &member.ty))
            .collect(),
        (&Type::Matrix { scalar, columns, rows }, Some(only))
            if matches!(only.ty, Type::Scalar(_) | Type::Matrix { .. }) =>
        {
            matrix::from_one(only, columns, rows)?
                .into_iter()
                .map(|component| component.convert(scalar))
                .collect()
        }
        (_, Some(only @ Operand { ty: Type::Scalar(_), .. })) => {
            std::iter::repeat_n(converted(only, ty).next()?, size).collect()
        }
        _ => arguments.flat_map(|argument| converted(argument, ty)).take(size).collect(),
    })
}

/// The value of `{}`.
fn zero(ty: &Type) -> Option<Value> {
    let mut components = Vec::new();
    push_zeros(ty, &mut components, &mut HashMap::default())?;
    Some(components.as_slice().into())
}

/// Each type is walked once, and copied from `known` after that: it may be deep and much repeated.
fn push_zeros<'t>(
    ty: &'t Type,
    components: &mut Vec<Component>,
    known: &mut HashMap<&'t Type, Range<usize>>,
) -> Option<()> {
    let start = components.len();
    match (known.get(ty), ty) {
        // An error can leave a struct without members, of which an array may have billions.
        _ if ty.component_count() == 0 => {}
        (Some(range), _) => components.extend_from_within(range.clone()),
        (None, Type::Array(array)) => {
            push_zeros(array.element(), components, known)?;
            let element = start..components.len();
            (1..array.size().get()?).for_each(|_| components.extend_from_within(element.clone()));
        }
        (None, Type::Struct(definition)) => {
            for member in definition.members() {
                push_zeros(&member.ty, components, known)?;
            }
        }
        (None, _) => {
            let zero = Component::Int(0).convert(ty.scalar()?);
            components.resize(start + usize::try_from(ty.component_count()).ok()?, zero);
        }
    }
    known.insert(ty, start..components.len());
    Some(())
}

impl Checker<'_> {
    /// The value of a checked expression, if it is constant.
    pub(crate) fn value(&mut self, expr: ExprId) -> Option<Value> {
        let (ast, exprs, symbols) = (self.ast, &self.exprs, &self.table);
        let value =
            Evaluator { ast, exprs, symbols, budget: &mut self.constant_budget }.evaluate(expr);
        self.within_budget(value, expr)
    }

    /// The value of a checked expression, if it is constant, converted to `ty`.
    pub(crate) fn value_as(&mut self, expr: ExprId, ty: &Type) -> Option<Value> {
        let value = self.value(expr)?;
        let scalar = ty.scalar().filter(|_| ty != self.ty(expr));
        // The value of a name is shared, but a listing of the symbols repeats it.
        if scalar.is_none() && self.ast[expr].as_name().is_none() {
            return Some(value);
        }
        let paid = self.constant_budget.spend_on_value(value.components().len() as u64);
        let value = self.within_budget(paid.map(|()| value), expr)?;
        Some(scalar.map(|scalar| value.convert(scalar)).unwrap_or(value))
    }

    fn within_budget(&mut self, value: Result<Value, NoValue>, expr: ExprId) -> Option<Value> {
        if value == Err(NoValue::TooLarge) {
            self.limit_exceeded(Limit::ConstantSize, self.span(expr));
        }
        value.ok()
    }

    /// The value of a checked expression, if it is an integer that no specialization can change.
    pub(crate) fn known_integer(&mut self, expr: ExprId) -> Option<i64> {
        let is_integer = matches!(self.ty(expr), Type::Scalar(scalar) if scalar.is_integer());
        if !is_integer || self.info(expr).constness != Constness::Constant {
            return None;
        }
        // One that does not fit is past every bound either way.
        Some(self.value(expr)?.as_integer().unwrap_or(i64::MAX))
    }

    /// Checks `expr`, which has to be a constant integer at least as constant as `least`.
    pub(crate) fn constant_integer(
        &mut self,
        expr: ExprId,
        least: Constness,
        what: impl std::fmt::Display,
    ) -> Option<i64> {
        self.expression(expr);
        self.checked_integer(expr, least, what)
    }

    /// The same for an expression that has been checked.
    pub(crate) fn checked_integer(
        &mut self,
        expr: ExprId,
        least: Constness,
        what: impl std::fmt::Display,
    ) -> Option<i64> {
        let (ty, span) = (self.ty(expr), self.span(expr));
        match ty {
            Type::Error => None,
            // The narrower integers convert implicitly.
            Type::Scalar(scalar) if scalar.is_integer() && scalar.bits() <= 32 => {
                let constness = self.info(expr).constness;
                let value = if constness >= least {
                    self.value(expr).and_then(|value| value.as_integer())
                } else {
                    None
                };
                // Some specialization constants, such as the length of a cooperative matrix, have no default.
                let value = value
                    .or((constness == Constness::Specialized && constness >= least).then_some(1));
                if value.is_none() {
                    let specialized = if constness == Constness::Specialized {
                        " that cannot be specialized"
                    } else {
                        ""
                    };
                    self.error(
                        codes::NOT_CONSTANT,
                        span,
                        format!("{what} must be a constant expression{specialized}"),
                    );
                }
                value
            }
            _ => {
                self.error(
                    codes::TYPE_MISMATCH,
                    span,
                    format!("{what} must be an `int` or `uint`, but this is `{ty}`"),
                );
                None
            }
        }
    }
}
