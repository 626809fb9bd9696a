//! Compares the initializers that several shaders give one global (GLSL 4.60, section 4.3).

use glsl_front_ast::{ExprId, NodeId};
use glsl_front_semantics::Constness;
use glsl_front_source::Limit;
use glsl_front_source::hash::HashMap;
use glsl_front_symbols::Value;

use super::compare::{Comparison, Item, differ};
use super::{Declared, Linker, Shader, ShaderId};

/// Longer values are left out of messages.
const LONGEST_VALUE: usize = 16;

/// The initializers of the global variables, by their shader and their name.
pub(super) type Initializers<'a> = HashMap<(ShaderId, &'a str), ExprId>;

pub(super) fn initializers<'a>(shaders: &[&'a Shader<'a>]) -> Initializers<'a> {
    let mut found = Initializers::default();
    for shader in shaders {
        let ast = shader.unit.ast;
        let variables = ast.items.iter().filter_map(|&item| ast[item].as_variables());
        found.extend(variables.flat_map(|variables| &variables.declarators).filter_map(
            |declarator| {
                Some(((shader.id, declarator.name.name.as_str()), declarator.initializer?))
            },
        ));
    }
    found
}

impl Linker<'_> {
    /// Several initializers all have to be constant and equal.
    pub(super) fn same_initializers<'a>(
        &mut self,
        both: [Declared<'a>; 2],
        initializers: &Initializers<'_>,
    ) -> Comparison<'a> {
        let exprs = both.map(|own| initializers.get(&(own.shader.id, own.name())).copied());
        if (0..2).any(|side| exprs[side].is_none() && both[side].global.symbol.value.is_none()) {
            return Ok(());
        }
        let is_variable = |side: usize| {
            exprs[side].is_some_and(|expr| {
                both[side].shader.unit.analysis.constness_of(expr) == Constness::Runtime
            })
        };
        let values = [0, 1].map(|side| self.initial_value(both[side], exprs[side]));
        let is_known = |side: usize| is_variable(side) || values[side].is_some();
        // A NaN equals nothing, itself included.
        let is_equal = values[0].as_ref().zip(values[1].as_ref()).is_some_and(|(a, b)| {
            let mut components = a.components().iter().zip(b.components());
            components.all(|(a, b)| a == b || a.to_f64().is_nan() && b.to_f64().is_nan())
        });
        if is_equal || !is_known(0) || !is_known(1) {
            return Ok(());
        }
        differ(both.map(Item::of), |item| {
            match &values[usize::from(item.shader.id != both[0].shader.id)] {
                Some(value) if value.components().len() <= LONGEST_VALUE => {
                    format!("is set to {value}")
                }
                Some(_) => "has a value of its own".to_owned(),
                None => "has an initializer that is not constant".to_owned(),
            }
        })
    }

    /// The value of the initializer. The work on all of them together is bounded.
    fn initial_value(&mut self, declared: Declared<'_>, expr: Option<ExprId>) -> Option<Value> {
        let (unit, symbol) = (declared.shader.unit, declared.global.symbol);
        let expr = expr.filter(|_| symbol.value.is_none());
        if expr.is_some_and(|expr| unit.analysis.constness_of(expr) == Constness::Runtime) {
            return None;
        }
        let size = |node| match node {
            NodeId::Expr(expr) => unit.analysis.type_of(expr).component_count(),
            _ => 0,
        };
        let nodes = expr.into_iter().flat_map(|expr| unit.ast.descendants(expr));
        let cost = nodes.map(size).fold(symbol.ty.component_count(), u64::saturating_add);
        let Some(rest) = self.comparable.checked_sub(cost) else {
            self.reporter.limit_exceeded(Limit::ConstantSize, symbol.span, unit.sources);
            return None;
        };
        self.comparable = rest;
        let Some(expr) = expr else { return symbol.value.clone() };
        let value = unit.analysis.value_of(unit.ast, expr)?;
        Some(match symbol.ty.scalar() {
            Some(scalar) => value.convert(scalar),
            None => value,
        })
    }
}
