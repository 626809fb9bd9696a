//! Precision qualifiers and their defaults (GLSL 4.60 and ESSL 3.20, sections 4.7.3 and 4.7.4).

use glsl_front_ast::{self as ast, TypeSpecId};
use glsl_front_source::{Diagnostic, Span};
use glsl_front_symbols::{
    Contents, Dimension, Feature, Precision, Scalar, Stage, TextureKind, TextureType, Type,
};

use super::Written;
use crate::{checker::Checker, codes};

/// The `precision` statements in force, one for each type.
#[derive(Debug, Default)]
pub(crate) struct Precisions {
    pub(crate) defaults: Vec<(Type, Precision)>,
    /// Each place in `defaults` that a statement has changed, with what to put back when its scope ends.
    replaced: Vec<(usize, Precision)>,
    /// The types whose missing default has been reported.
    reported: Vec<Type>,
}

/// Lets [`Precisions::restore`] end a scope.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Mark {
    defaults: usize,
    replaced: usize,
}

impl Precisions {
    #[inline]
    pub(crate) fn mark(&self) -> Mark {
        Mark { defaults: self.defaults.len(), replaced: self.replaced.len() }
    }

    #[inline]
    pub(crate) fn restore(&mut self, outer: Mark) {
        for &(at, precision) in self.replaced[outer.replaced..].iter().rev() {
            self.defaults[at].1 = precision;
        }
        self.replaced.truncate(outer.replaced);
        self.defaults.truncate(outer.defaults);
    }

    fn set(&mut self, ty: Type, precision: Precision) {
        match self.defaults.iter().position(|(known, _)| *known == ty) {
            Some(at) => {
                self.replaced.push((at, std::mem::replace(&mut self.defaults[at].1, precision)))
            }
            None => self.defaults.push((ty, precision)),
        }
    }
}

/// The type whose default precision `ty` takes, if `ty` has a precision at all.
fn governing_type(ty: &Type) -> Option<&Type> {
    let ty = ty.innermost();
    match ty.scalar() {
        Some(Scalar::Float) => Some(&Type::FLOAT),
        Some(Scalar::Int | Scalar::Uint) => Some(&Type::INT),
        Some(_) => None,
        None if ty.as_struct().is_some() => None,
        None => (ty.holds(Contents::SAMPLER | Contents::IMAGE | Contents::ATOMIC_COUNTER)
            || crate::rules::plane_scalar(ty).is_some())
        .then_some(ty),
    }
}

/// Whether it is `sampler2D` or `samplerCube`, or their texture without a sampler.
fn has_low_default(texture: TextureType) -> bool {
    matches!(texture.kind, TextureKind::Sampler | TextureKind::Texture)
        && matches!(texture.dimension, Dimension::Two | Dimension::Cube)
        && texture.scalar == Scalar::Float
        && !(texture.is_arrayed || texture.is_multisampled || texture.is_shadow)
}

impl Checker<'_> {
    pub(super) fn precision_statement(
        &mut self,
        precision: ast::Precision,
        ty: TypeSpecId,
        span: Span,
    ) {
        self.require(Feature::PrecisionQualifiers, span);
        let precision = match precision {
            ast::Precision::Low => Precision::Low,
            ast::Precision::Medium => Precision::Medium,
            ast::Precision::High => Precision::High,
        };
        let (span, ty) = (self.ast[ty].span, self.type_specifier(ty));
        if governing_type(&ty) == Some(&ty) {
            self.check_counter_precision(&ty, precision, span);
            self.precisions.set(ty, precision);
        } else if !ty.is_error() {
            let message = format!(
                "a default precision is for `float`, `int` or an opaque type, not for `{ty}`"
            );
            self.error(codes::BAD_PRECISION, span, message);
        }
    }

    /// Checks the written precision against `ty`, or fills in the default.
    #[inline]
    pub(super) fn apply_precision(&mut self, written: &mut Written, ty: &Type, span: Span) {
        if written.qualifiers.precision.is_some()
            || self.is_es()
            || !self.precisions.defaults.is_empty()
        {
            written.qualifiers.precision = self.precision(written, ty, span);
        }
    }

    fn precision(&mut self, written: &Written, ty: &Type, span: Span) -> Option<Precision> {
        let (Some(governing), precision) = (governing_type(ty), written.qualifiers.precision)
        else {
            if let Some(precision) =
                written.qualifiers.precision.filter(|_| !ty.is_error() && !self.is_preamble())
            {
                let code =
                    if self.ignores_precision() { codes::BENT_RULE } else { codes::BAD_PRECISION };
                self.error(code, written.span, format!("`{precision}` cannot qualify `{ty}`"));
            }
            return None;
        };
        if let Some(precision) = precision {
            self.check_counter_precision(governing, precision, written.span);
            return Some(precision);
        }
        let stated = self
            .precisions
            .defaults
            .iter()
            .rfind(|(known, _)| known == governing)
            .map(|default| default.1);
        let default = stated.or_else(|| self.predeclared_precision(governing));
        if default.is_none()
            && self.is_es()
            && !self.is_preamble()
            && !self.precisions.reported.contains(governing)
        {
            self.precisions.reported.push(governing.clone());
            let message = format!(
                "this `{}` has no precision, and `{governing}` has no default one here",
                ty.innermost()
            );
            let help = format!("add `precision mediump {governing};` near the top");
            self.report(Diagnostic::new(codes::MISSING_PRECISION, span, message).with_help(help));
        }
        default
    }

    fn predeclared_precision(&self, ty: &Type) -> Option<Precision> {
        let is_fragment = self.is_stage(&[Stage::Fragment]);
        match ty {
            _ if !self.is_es() => None,
            Type::Scalar(Scalar::Float) => (!is_fragment).then_some(Precision::High),
            Type::Scalar(_) => Some(if is_fragment { Precision::Medium } else { Precision::High }),
            _ if ty.holds(Contents::ATOMIC_COUNTER) => Some(Precision::High),
            Type::Texture(texture) if has_low_default(*texture) => Some(Precision::Low),
            _ => self.imports.layers().find_map(|layer| layer.default_precision(ty)),
        }
    }

    fn check_counter_precision(&mut self, ty: &Type, precision: Precision, span: Span) {
        if precision != Precision::High && ty.holds(Contents::ATOMIC_COUNTER) {
            self.error(codes::BAD_PRECISION, span, "an atomic counter can only be `highp`");
        }
    }

    /// Desktop OpenGL gives precisions no meaning, and the reference compiler does not look at them.
    pub(crate) fn ignores_precision(&self) -> bool {
        !self.is_es() && !self.is_vulkan()
    }
}
