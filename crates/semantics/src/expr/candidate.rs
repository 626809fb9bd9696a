//! Finds the function that a call by name means, or says why there is none (GLSL 4.60, section 6.1).
//! Start at [`Checker::resolve`].

use glsl_front_ast::ExprId;
use glsl_front_source::{Diagnostic, Span, clipped};
use glsl_front_symbols::{Feature, Scalar, Signature, SymbolId, Type};

use super::overload::{Choice, Rivals, accepts};
use crate::{
    builtins::{Digest, Overload},
    checker::Checker,
    codes,
    convert::Conversions,
};

const MOST_CANDIDATES_SHOWN: usize = 4;

#[derive(Clone, Copy)]
pub(super) enum Candidate<'a> {
    User(SymbolId),
    Builtin(&'a Overload),
}

impl<'a> Checker<'a> {
    /// The function that the call means. Unless `name` has no overload at all, a failure is reported.
    pub(super) fn resolve(
        &mut self,
        name: &'a str,
        args: &[ExprId],
        span: Span,
    ) -> Option<SymbolId> {
        if args.iter().any(|&argument| self.ty(argument).is_error()) {
            return None;
        }
        self.spend_on_overloads(name, args.len().max(1), span);
        match self
            .exact_candidate(name, args)
            .or_else(|| self.resolve_with_conversions(name, args, span))?
        {
            Candidate::User(symbol) => Some(symbol),
            Candidate::Builtin(overload) => Some(self.import_overload(overload, span)),
        }
    }

    /// The first of the [`candidates`](Self::candidates) that takes `args` as they are.
    fn exact_candidate(&self, name: &'a str, args: &[ExprId]) -> Option<Candidate<'a>> {
        let mut own = self.functions.overloads(name).iter().copied().map(Candidate::User);
        own.find(|&candidate| self.is_exact(self.signature(candidate), args)).or_else(|| {
            let digest = Digest::of(args.iter().map(|&argument| self.ty(argument)));
            let is_meant = |overload: &Overload| {
                self.is_exact(overload.signature(), args) && overload.is_offered(&self.language)
            };
            let mut layers = self.imports.layers().rev();
            layers
                .find_map(|layer| layer.find_overload(name, digest, is_meant))
                .map(Candidate::Builtin)
        })
    }

    pub(super) fn signature(&self, candidate: Candidate<'a>) -> &Signature {
        static NONE: std::sync::LazyLock<Signature> = std::sync::LazyLock::new(Signature::default);
        match candidate {
            Candidate::User(symbol) => self.table[symbol].signature.as_deref().unwrap_or(&NONE),
            Candidate::Builtin(overload) => overload.signature(),
        }
    }

    /// The shader's overloads of `name`, then the built-in ones, the latest preamble first.
    pub(super) fn candidates(&self, name: &'a str) -> impl Iterator<Item = Candidate<'a>> + Clone {
        let builtins = self.imports.layers().rev().flat_map(move |layer| layer.overloads(name));
        let offered = builtins.filter(|overload| overload.is_offered(&self.language));
        self.functions
            .overloads(name)
            .iter()
            .copied()
            .map(Candidate::User)
            .chain(offered.map(Candidate::Builtin))
    }

    fn resolve_with_conversions(
        &mut self,
        name: &'a str,
        args: &[ExprId],
        span: Span,
    ) -> Option<Candidate<'a>> {
        let builtins = || self.imports.layers().flat_map(|layer| layer.overloads(name));
        let not_offered = builtins().find(|overload| self.is_exact(overload.signature(), args));
        if let Some(overload) = not_offered {
            self.explain_unmet_needs(overload, args, span);
            return Some(Candidate::Builtin(overload));
        }
        match self.best_candidate(name, args, self.conversions) {
            Choice::One(candidate) => return Some(candidate),
            Choice::Ambiguous(candidates) => {
                let message =
                    format!("the call of `{name}` with {} is ambiguous", self.argument_types(args));
                self.report_candidates(
                    Diagnostic::new(codes::AMBIGUOUS_CALL, span, message),
                    &candidates,
                    "it could mean",
                );
                return None;
            }
            Choice::None => {}
        }
        let candidates: Vec<_> = self.candidates(name).collect();
        if candidates.is_empty() {
            return None;
        }
        if let Some(overload) = self.long_vector_overload(name, args) {
            return Some(Candidate::Builtin(overload));
        }
        let exact_elsewhere =
            self.explain_missing_overload(name, args, span, &|checker, signature| {
                checker.is_exact(signature, args)
            });
        if let Some(explained) = exact_elsewhere {
            return explained.stand_in.map(Candidate::Builtin);
        }
        if let Choice::One(candidate) =
            self.best_candidate(name, args, self.conversions.of_any_version())
        {
            let parameters = self.signature(candidate).parameters.clone();
            let (parameter, &argument) =
                parameters.iter().zip(args).find(|(parameter, argument)| {
                    !accepts(parameter, self.ty(**argument), self.conversions)
                })?;
            let (given, span) = (self.ty(argument).clone(), self.span(argument));
            let (from, to) = if parameter.is_input() {
                (&given, &parameter.ty)
            } else {
                (&parameter.ty, &given)
            };
            self.require_conversion(from, to, span);
            return Some(candidate);
        }
        self.no_overload(&candidates, args, span);
        None
    }

    /// The shader's own overloads come first, as they lie in the inner scope.
    fn best_candidate(
        &self,
        name: &'a str,
        args: &[ExprId],
        conversions: Conversions,
    ) -> Choice<Candidate<'a>> {
        let of_kind = |is_user: bool| {
            let candidates = self
                .candidates(name)
                .filter(move |candidate| matches!(candidate, Candidate::User(_)) == is_user);
            candidates.map(|candidate| (candidate, self.signature(candidate)))
        };
        let ranks = self.has(Feature::BestOverload) || self.has(Feature::ExplicitConversions);
        let rivals = if ranks { Rivals::Ranked } else { Rivals::Refused };
        match self.choose(of_kind(true), args, conversions, rivals) {
            Choice::None => self.choose(of_kind(false), args, conversions, Rivals::Ranked),
            choice => choice,
        }
    }

    /// `GL_EXT_long_vector`: a family such as `genFType` holds vectors of any length. Gives its overload for `vec4`.
    fn long_vector_overload(&self, name: &'a str, args: &[ExprId]) -> Option<&'a Overload> {
        let of_size = |size| self.overload_for_size(name, args, size);
        // `outerProduct` has all three sizes, but is written for each of them.
        of_size(2)
            .and(of_size(3))
            .and(of_size(4))
            .filter(|found| !matches!(found.symbol.ty, Type::Matrix { .. }))
    }

    /// The built-in that would be meant if the long vectors among `args` had `size` components.
    fn overload_for_size(&self, name: &'a str, args: &[ExprId], size: u8) -> Option<&'a Overload> {
        let (_, length) = args.iter().find_map(|&argument| self.ty(argument).long_vector())?;
        let stand_in = |argument: ExprId| match (self.ty(argument), self.ty(argument).long_vector())
        {
            // The functions with a carry or a high half take long vectors of any width.
            (_, Some((scalar, own)))
                if own == length
                    && matches!(
                        name,
                        "uaddCarry" | "usubBorrow" | "umulExtended" | "imulExtended"
                    ) =>
            {
                scalar.is_integer().then_some(Type::Vector(
                    if scalar.is_signed_integer() { Scalar::Int } else { Scalar::Uint },
                    size,
                ))
            }
            (_, Some((scalar, own))) if own == length => Some(Type::Vector(scalar, size)),
            (_, Some(_)) => None,
            (other, None) => Some(other.clone()),
        };
        let types: Vec<_> =
            args.iter().map(|&argument| stand_in(argument)).collect::<Option<_>>()?;
        self.candidates(name).find_map(|candidate| {
            let Candidate::Builtin(overload) = candidate else { return None };
            let parameters = &overload.signature().parameters;
            let takes = |(parameter, given): (&glsl_front_symbols::Parameter, &Type)| {
                parameter.ty == *given
                    || matches!(given, Type::Scalar(_))
                        && accepts(parameter, given, self.conversions)
            };
            (parameters.len() == types.len() && parameters.iter().zip(&types).all(takes))
                .then_some(overload)
        })
    }

    #[cold]
    pub(super) fn no_overload(
        &mut self,
        candidates: &[Candidate<'a>],
        args: &[ExprId],
        span: Span,
    ) {
        let mut rest: Vec<_> =
            candidates.iter().map(|&own| (self.distance(self.signature(own), args), own)).collect();
        let mut closest = Vec::new();
        while closest.len() < MOST_CANDIDATES_SHOWN
            && let Some(&(_, next)) = rest.iter().min_by_key(|(distance, _)| distance)
        {
            rest.retain(|&(_, other)| {
                !self.signature(other).takes_same_types(self.signature(next))
            });
            closest.push(next);
        }
        let (name, types) = (&self.symbol_of_candidate(closest[0]).name, self.argument_types(args));
        let (message, lead) = match closest.len() {
            1 => (format!("`{name}` does not take {types}"), "it is declared as"),
            _ => (format!("no overload of `{name}` takes {types}"), "close:"),
        };
        if !self.scopes.in_broken_text.contains(name.as_str()) {
            self.report_candidates(
                Diagnostic::new(codes::NO_MATCHING_OVERLOAD, span, message),
                &closest,
                lead,
            );
        }
    }

    fn symbol_of_candidate(&self, candidate: Candidate<'a>) -> &glsl_front_symbols::Symbol {
        match candidate {
            Candidate::User(symbol) => &self.table[symbol],
            Candidate::Builtin(overload) => &overload.symbol,
        }
    }

    fn report_candidates(
        &mut self,
        mut diagnostic: Diagnostic,
        candidates: &[Candidate<'a>],
        lead: &str,
    ) {
        for &candidate in candidates.iter().take(MOST_CANDIDATES_SHOWN) {
            let symbol = self.symbol_of_candidate(candidate);
            diagnostic = diagnostic.with_note(format!(
                "{lead} `{} {}{}`",
                symbol.ty,
                symbol.name,
                clipped(self.signature(candidate))
            ));
        }
        self.report(diagnostic);
    }
}
