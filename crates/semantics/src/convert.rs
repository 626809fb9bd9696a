//! Implicit conversions (GLSL 4.60, section 4.1.10; `GL_EXT_shader_explicit_arithmetic_types`).

use glsl_front_ast::ExprId;
use glsl_front_source::Diagnostic;
use glsl_front_symbols::{Contents, Feature, Language, Scalar, Type};

use crate::{checker::Checker, codes};

/// The conversions and the arithmetic that the language has at the current place.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Conversions {
    int_to_uint: bool,
    int_to_float: bool,
    explicit_types: bool,
    /// Sized types that may be stored and loaded, but not computed with.
    pub(crate) storage_only: Contents,
}

/// Each sized type with the feature that allows computing with it.
pub(crate) const SIZED_ARITHMETIC: [(Contents, Feature); 3] = [
    (Contents::FLOAT16, Feature::Float16Arithmetic),
    (Contents::INT16, Feature::Int16Arithmetic),
    (Contents::INT8, Feature::Int8Arithmetic),
];

impl Conversions {
    /// Those of the latest version, to tell a missing conversion from an impossible one.
    const ALL: Self = Self {
        int_to_uint: true,
        int_to_float: true,
        explicit_types: false,
        storage_only: Contents::NONE,
    };

    pub(crate) fn of(language: &Language) -> Self {
        let explicit_types = language.has(Feature::ExplicitConversions);
        let lacking = SIZED_ARITHMETIC.iter().filter(|(_, feature)| !language.has(*feature));
        Self {
            int_to_uint: explicit_types || language.has(Feature::IntToUint),
            int_to_float: explicit_types || language.has(Feature::IntToFloat),
            explicit_types,
            storage_only: lacking.fold(Contents::NONE, |all, (contents, _)| all | *contents),
        }
    }

    /// These conversions and those that only a later version has.
    pub(crate) fn of_any_version(self) -> Self {
        Self { explicit_types: self.explicit_types, storage_only: self.storage_only, ..Self::ALL }
    }

    pub(crate) fn scalar(self, from: Scalar, to: Scalar) -> bool {
        use Scalar::{BFloat16, Bool, Double, Float, Float16, Int, Uint};
        let is_narrow = |scalar| Type::Scalar(scalar).holds(Contents::NARROW_FLOAT);
        match (from, to) {
            _ if from == to => true,
            (Int, Uint) => self.int_to_uint,
            (Int | Uint, Float) => self.int_to_float,
            (Int | Uint | Float, Double) => true,
            (Bool | Scalar::FloatUE8M0, _) | (_, Bool) => false,
            _ if is_narrow(from) => {
                matches!(to, Float | Double) || from.bits() < 16 && matches!(to, Float16 | BFloat16)
            }
            _ if is_narrow(to) => false,
            _ if !self.explicit_types
                && [from, to].iter().any(|&s| Type::Scalar(s).holds(self.storage_only)) =>
            {
                false
            }
            (Uint, Scalar::Int64) => self.explicit_types,
            _ if from.is_float() => to.is_float() && to.bits() > from.bits(),
            _ if to.is_float() => to.bits() >= from.bits(),
            _ => to.bits() > from.bits() || to.bits() == from.bits() && from.is_signed_integer(),
        }
    }

    /// Whether a value of type `from` can stand where `to` is wanted.
    #[inline]
    pub(crate) fn allows(self, from: &Type, to: &Type) -> bool {
        from == to || self.converts(from, to)
    }

    fn converts(self, from: &Type, to: &Type) -> bool {
        match (from, to) {
            (Type::Scalar(from), Type::Scalar(to)) => self.scalar(*from, *to),
            (Type::Vector(from, from_size), Type::Vector(to, to_size)) => {
                from_size == to_size && self.scalar(*from, *to)
            }
            (Type::Matrix { scalar: inner, .. }, Type::Matrix { scalar, .. }) => {
                self.scalar(*inner, *scalar) && from.with_scalar(*scalar) == *to
            }
            _ => from
                .long_vector()
                .zip(to.long_vector())
                .is_some_and(|(a, b)| a.1 == b.1 && self.scalar(a.0, b.0)),
        }
    }

    /// The type that both operands of a binary operator become.
    #[inline]
    pub(crate) fn common(self, a: Scalar, b: Scalar) -> Option<Scalar> {
        if a == b || self.scalar(b, a) {
            Some(a)
        } else if self.scalar(a, b) {
            Some(b)
        } else {
            None
        }
    }

    /// Whether an argument of type `from` fits `a` better than `b` (GLSL 4.60, section 6.1).
    pub(crate) fn is_better(self, from: Scalar, a: Scalar, b: Scalar) -> bool {
        let is_promotion = |to: Scalar| match to {
            Scalar::Double => from.is_float(),
            Scalar::Int => self.explicit_types && from.is_integer() && from.bits() < 32,
            _ => false,
        };
        if a == b || b == from || a == from {
            return a != b && a == from;
        }
        if is_promotion(a) != is_promotion(b) {
            // Without the explicit types a half float goes to the nearest float.
            return is_promotion(a) == (self.explicit_types || from == Scalar::Float);
        }
        !self.explicit_types && a.is_float() && b.is_float() && a.bits() < b.bits()
    }

    /// Settles what the explicit types leave open, as `GL_NV_gpu_shader5` does: an integer stays an
    /// integer and keeps its sign, and otherwise the narrower type is nearer.
    pub(crate) fn is_nearer(self, from: Scalar, a: Scalar, b: Scalar) -> bool {
        let distance = |to: Scalar| {
            (
                to.is_float() != from.is_float(),
                to.is_signed_integer() != from.is_signed_integer(),
                to.bits(),
            )
        };
        self.explicit_types && distance(a) < distance(b)
    }
}

impl Checker<'_> {
    /// Reports unless `expr` can stand where a value of type `wanted` does. `role` names that place.
    #[inline]
    pub(crate) fn expect_type(
        &mut self,
        expr: ExprId,
        wanted: &Type,
        role: impl FnOnce() -> String,
    ) -> bool {
        let fits = self.conversions.allows(self.ty(expr), wanted);
        if !fits {
            self.type_mismatch(expr, wanted, &role());
        }
        fits
    }

    #[cold]
    fn type_mismatch(&mut self, expr: ExprId, wanted: &Type, role: &str) {
        let (found, span) = (self.ty(expr).clone(), self.span(expr));
        if found.is_error() || wanted.is_error() || self.require_conversion(&found, wanted, span) {
            return;
        }
        let mut diagnostic = Diagnostic::new(
            codes::TYPE_MISMATCH,
            span,
            format!("{role} must be `{wanted}`, but this is `{found}`"),
        );
        if found.to_string() == wanted.to_string() {
            diagnostic =
                diagnostic.with_note("the types look alike, but come from different declarations");
        } else if found.scalar().is_some() && wanted.scalar().is_some() {
            let is_enough = matches!(found, Type::Scalar(_))
                || found.component_count() >= wanted.component_count();
            if is_enough {
                diagnostic = diagnostic.with_help(format!("convert it with `{wanted}(...)`"));
            }
        }
        self.report(diagnostic);
    }

    /// Reports the feature that the conversion needs, if a later version has it.
    #[cold]
    pub(crate) fn require_conversion(
        &mut self,
        from: &Type,
        to: &Type,
        span: glsl_front_source::Span,
    ) -> bool {
        let exists = self.conversions.of_any_version().allows(from, to);
        if exists {
            let feature = if to.scalar() == Some(Scalar::Uint) {
                Feature::IntToUint
            } else {
                Feature::IntToFloat
            };
            let providers = self.language.providers_of_feature(feature);
            self.unavailable(
                &format!("the implicit conversion of `{from}` to `{to}`"),
                &providers,
                span,
            );
        }
        exists
    }

    /// Reports a sized type that the enabled extensions only allow to be stored.
    #[inline]
    pub(crate) fn require_arithmetic(&mut self, contents: Contents, span: glsl_front_source::Span) {
        if contents.intersects(self.conversions.storage_only) {
            let lacking = SIZED_ARITHMETIC
                .iter()
                .find(|(sized, needs)| contents.intersects(*sized) && !self.has(*needs));
            if let Some(&(_, feature)) = lacking {
                self.require(feature, span);
            }
        }
    }
}
