//! Chooses the overload that a call means (GLSL 4.60, section 6.1). Start at [`Checker::choose`].
//!
//! Invariant: the choice does not depend on the order of declaration.

use glsl_front_ast::ExprId;
use glsl_front_symbols::{Parameter, Scalar, Signature, Size, Type};

use crate::{checker::Checker, convert::Conversions};

pub(super) enum Choice<T> {
    One(T),
    /// These fit, and none is the best.
    Ambiguous(Vec<T>),
    None,
}

/// What happens when several overloads fit only after conversions.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Rivals {
    /// The best one wins.
    Ranked,
    /// The call is ambiguous, as before GLSL 4.00.
    Refused,
}

/// Whether `argument` is what the generic parameter `pattern` of a built-in stands for.
pub(super) fn matches_pattern(pattern: &Type, argument: &Type) -> bool {
    match (pattern, argument) {
        (Type::Any, _) => *argument != Type::Void,
        (Type::Array(pattern), Type::Array(given)) if pattern.size() == Size::Unsized => {
            pattern.element() == given.element()
                || matches_pattern(pattern.element(), given.element())
        }
        (Type::Template(pattern), Type::Template(given)) => {
            pattern.sizes.is_empty()
                && pattern.template == given.template
                && pattern.scalar.is_none_or(|scalar| given.scalar == Some(scalar))
        }
        _ => false,
    }
}

fn takes_count(signature: &Signature, count: usize) -> bool {
    signature.parameters.len() == count
        || signature.is_variadic && signature.parameters.len() < count
}

pub(super) fn accepts(parameter: &Parameter, argument: &Type, conversions: Conversions) -> bool {
    let ty = &parameter.ty;
    (!parameter.is_input() || conversions.allows(argument, ty))
        && (!parameter.is_output() || conversions.allows(ty, argument))
        || matches_pattern(ty, argument)
        || ty.is_error()
}

impl Checker<'_> {
    /// Whether `signature` takes `args` as they are.
    #[inline]
    pub(super) fn is_exact(&self, signature: &Signature, args: &[ExprId]) -> bool {
        takes_count(signature, args.len())
            && signature
                .parameters
                .iter()
                .zip(args)
                .all(|(parameter, &argument)| parameter.ty == *self.ty(argument))
    }

    pub(super) fn fits(
        &self,
        signature: &Signature,
        args: &[ExprId],
        conversions: Conversions,
    ) -> bool {
        takes_count(signature, args.len())
            && signature
                .parameters
                .iter()
                .zip(args)
                .all(|(parameter, &argument)| accepts(parameter, self.ty(argument), conversions))
    }

    /// The best of the candidates that take `args` after conversions.
    pub(super) fn choose<'s, T: Copy>(
        &self,
        candidates: impl Iterator<Item = (T, &'s Signature)>,
        args: &[ExprId],
        conversions: Conversions,
        rivals: Rivals,
    ) -> Choice<T> {
        let mut fitting: Vec<_> =
            candidates.filter(|(_, signature)| self.fits(signature, args, conversions)).collect();
        let Some(best) = fitting
            .iter()
            .copied()
            .reduce(|best, next| if self.is_better(next.1, best.1, args) { next } else { best })
        else {
            return Choice::None;
        };
        // Equal signatures are one built-in that several preambles declare.
        fitting.retain(|other| {
            !(other.1.takes_same_types(best.1)
                || rivals == Rivals::Ranked && self.is_better(best.1, other.1, args))
        });
        if fitting.is_empty() {
            Choice::One(best.0)
        } else {
            Choice::Ambiguous([best].iter().chain(&fitting).map(|candidate| candidate.0).collect())
        }
    }

    /// Whether `a` is better for some argument, and `b` for none.
    fn is_better(&self, a: &Signature, b: &Signature, args: &[ExprId]) -> bool {
        let wins_somewhere =
            |a: &Signature,
             b: &Signature,
             rule: fn(Conversions, Scalar, Scalar, Scalar) -> bool| {
                a.parameters.iter().zip(&b.parameters).zip(args).any(|((a, b), &argument)| {
                    let given = self.ty(argument);
                    match (given.scalar(), a.ty.scalar(), b.ty.scalar()) {
                        (Some(given), Some(a), Some(b)) => rule(self.conversions, given, a, b),
                        _ => a.ty == *given && b.ty != *given,
                    }
                })
            };
        let outcome = |rule| (wins_somewhere(a, b, rule), wins_somewhere(b, a, rule));
        match outcome(Conversions::is_better) {
            (false, false) => outcome(Conversions::is_nearer) == (true, false),
            (a_wins, b_wins) => a_wins && !b_wins,
        }
    }

    /// How far `signature` is from taking `args`, to list the closest overloads first.
    pub(super) fn distance(&self, signature: &Signature, args: &[ExprId]) -> usize {
        let cost = |(parameter, &argument): (&Parameter, &ExprId)| match self.ty(argument) {
            given if parameter.ty == *given => 0,
            given if accepts(parameter, given, self.conversions.of_any_version()) => 1,
            given if given.is_opaque() => 8,
            given if given.scalar() == parameter.ty.scalar() => 3,
            _ => 4,
        };
        signature.parameters.iter().zip(args).map(cost).sum::<usize>()
            + 4 * signature.parameters.len().abs_diff(args.len())
    }
}
