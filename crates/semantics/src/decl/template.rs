//! Types with parameters: cooperative matrices and vectors, long vectors and tensors.
//!
//! See `GL_KHR_cooperative_matrix`, `GL_NV_cooperative_matrix`, `GL_NV_cooperative_matrix2`,
//! `GL_NV_cooperative_vector`, `GL_EXT_long_vector` and `GL_ARM_tensors`.

use std::{ops::RangeInclusive, sync::Arc};

use glsl_front_ast::{ExprId, Ident, TypeArgument};
use glsl_front_symbols::{Scalar, Size, Template, TemplateType, Type};

use crate::{analysis::Constness, checker::Checker, codes, wording::count};

/// A tensor layout or view has at most this many dimensions.
const MOST_DIMENSIONS: u32 = 5;
/// `gl_MatrixUseAccumulator`
const LAST_MATRIX_USE: u32 = 2;

/// How many numbers a template takes after its component type.
fn size_counts(template: Template) -> RangeInclusive<usize> {
    match template {
        Template::CooperativeMatrix => 4..=4,
        Template::CooperativeMatrixNv => 3..=3,
        Template::TensorLayout => 1..=2,
        Template::TensorView => 1..=2 + MOST_DIMENSIONS as usize,
        _ => 1..=1,
    }
}

/// Fills in the parameters that a tensor layout or view may leave out.
fn instantiate(template: Template, scalar: Option<Scalar>, mut sizes: Vec<Size>) -> Type {
    if let (Template::LongVector, Some(scalar), &[Size::Fixed(size @ 2..=4)]) =
        (template, scalar, sizes.as_slice())
    {
        return Type::Vector(scalar, size as u8);
    }
    let defaults = [0, 0].into_iter().chain(0..MOST_DIMENSIONS).take(*size_counts(template).end());
    sizes.extend(defaults.skip(sizes.len()).map(Size::Fixed));
    Type::Template(Arc::new(TemplateType::new(template, scalar, sizes)))
}

impl Checker<'_> {
    pub(super) fn template(&mut self, name: &Ident, args: &[TypeArgument]) -> Type {
        let Some(template) = Template::from_name(&name.name) else {
            self.error(codes::BAD_TYPE, name.span, format!("`{}` takes no parameters", name.name));
            return Type::Error;
        };
        let has_scalar = !matches!(template, Template::TensorLayout | Template::TensorView);
        let (counts, extra) = (size_counts(template), usize::from(has_scalar));
        if !args.len().checked_sub(extra).is_some_and(|given| counts.contains(&given)) {
            let most = if counts.start() == counts.end() { "" } else { "at most " };
            let message =
                format!("`{}` takes {most}{}", name.name, count(counts.end() + extra, "parameter"));
            self.error(codes::BAD_TYPE, name.span, message);
            return Type::Error;
        }
        let scalar = has_scalar.then(|| self.component_type(template, name, args[0]));
        let sizes: Vec<_> = (0..)
            .zip(&args[extra..])
            .map(|(at, &argument)| self.template_size(template, at, argument))
            .collect();
        match (scalar, sizes.into_iter().collect()) {
            (Some(None), _) | (_, None) => Type::Error,
            (scalar, Some(sizes)) => {
                self.within_limits(instantiate(template, scalar.flatten(), sizes), name.span)
            }
        }
    }

    fn component_type(
        &mut self,
        template: Template,
        name: &Ident,
        argument: TypeArgument,
    ) -> Option<Scalar> {
        let ty = match argument {
            TypeArgument::Expr(bits) if template == Template::CooperativeMatrixNv => {
                let bits = self.size(bits, 1, "the width of a component")?.get()?;
                Scalar::from_prefix(&format!("{}{bits}", name.name.get(..1)?))
                    .map_or(Type::Void, Type::Scalar)
            }
            TypeArgument::Type(ty) => self.type_specifier(ty),
            TypeArgument::Expr(expr) => self.type_named_by(expr).unwrap_or(Type::Void),
            _ => Type::Void,
        };
        match ty {
            Type::Scalar(scalar)
                if scalar != Scalar::Bool
                    || !template.is_matrix() && template != Template::CooperativeVector =>
            {
                if template == Template::Tensor {
                    self.check_tensor_element(scalar, name.span);
                }
                return Some(scalar);
            }
            // What a `spirv_type` computes like is not known; a float has the most operators.
            Type::Intrinsic(_) => return Some(Scalar::Float),
            Type::Error => {}
            _ => self.error(
                codes::BAD_TYPE,
                name.span,
                format!("the first parameter of `{}` must give a scalar type", name.name),
            ),
        }
        None
    }

    fn template_size(
        &mut self,
        template: Template,
        position: usize,
        argument: TypeArgument,
    ) -> Option<Size> {
        let expr = match argument {
            TypeArgument::Expr(expr) => expr,
            TypeArgument::Type(ty) => {
                self.error(
                    codes::BAD_TYPE,
                    self.ast[ty].span,
                    "this parameter must be a number, not a type",
                );
                return None;
            }
            _ => return None,
        };
        let range = match (template, position) {
            (Template::CooperativeMatrix, 3) => 0..=LAST_MATRIX_USE,
            (Template::TensorLayout | Template::TensorView, 0) => 1..=MOST_DIMENSIONS,
            (Template::TensorLayout | Template::TensorView, _) => 0..=MOST_DIMENSIONS,
            _ => 1..=u32::MAX,
        };
        self.expression(expr);
        let size = self.size_or_switch(expr, *range.start())?;
        if size.get().is_some_and(|size| size > *range.end()) {
            self.error(
                codes::BAD_TYPE,
                self.span(expr),
                format!("this parameter must be at most {}", range.end()),
            );
            return None;
        }
        Some(size)
    }

    fn size_or_switch(&mut self, expr: ExprId, least: u32) -> Option<Size> {
        match self.value(expr).and_then(|value| value.as_scalar()) {
            Some(switch) if least == 0 && *self.ty(expr) == Type::BOOL => {
                Some(Size::Fixed(switch.to_bool().into()))
            }
            // The default of a specialization constant need not be a usable size.
            _ if self.info(expr).constness == Constness::Specialized => {
                match self.checked_size(expr, 0, "a type's parameter")? {
                    Size::Specialized { default, constant, .. } => {
                        Some(Size::specialized(default.max(least), constant))
                    }
                    size => Some(size),
                }
            }
            _ => self.checked_size(expr, least, "a type's parameter"),
        }
    }

    /// What `createTensorLayoutNV` and its like return: the type whose parameters are their arguments.
    pub(crate) fn template_from_arguments(&mut self, declared: Type, args: &[ExprId]) -> Type {
        match &declared {
            Type::Template(pattern) if pattern.sizes.is_empty() => {
                let sizes: Option<Vec<_>> =
                    args.iter().map(|&argument| self.size_or_switch(argument, 0)).collect();
                sizes.map_or(Type::Error, |sizes| instantiate(pattern.template, None, sizes))
            }
            _ => declared,
        }
    }
}
