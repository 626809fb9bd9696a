//! Calls of functions and subroutines, and of structs as constructors (GLSL 4.60, sections 5.3 and 6.1).

use glsl_front_ast::{ArraySize, ExprId, ExprKind};
use glsl_front_source::{Diagnostic, Span};
use glsl_front_symbols::{Feature, ReferenceKind, Scalar, Signature, SymbolId, SymbolKind, Type};

use super::overload::{Choice, accepts, matches_pattern};
use crate::{
    analysis::{Constness, ExprInfo},
    builtins::Overload,
    checker::Checker,
    codes,
    constant::is_foldable,
    convert::Conversions,
};

const MOST_CANDIDATES_SHOWN: usize = 4;

#[derive(Clone, Copy)]
enum Candidate<'a> {
    User(SymbolId),
    Builtin(&'a Overload),
}

impl<'a> Checker<'a> {
    /// The part of `callee` that is an expression in its own right.
    pub(super) fn value_in_callee(&mut self, callee: ExprId) -> Option<ExprId> {
        match self.ast[callee].kind {
            ExprKind::Name(_) => None,
            ExprKind::Field { base, .. } => Some(base),
            _ => self.array_type_callee(callee).is_none().then_some(callee),
        }
    }

    /// The name and the sizes in `S[2][3](...)`, if `S` is a type.
    fn array_type_callee(
        &mut self,
        mut callee: ExprId,
    ) -> Option<(ExprId, SymbolId, Vec<ArraySize>)> {
        let mut sizes = Vec::new();
        while let ExprKind::Index { base, index } = self.ast[callee].kind
            && sizes.len() <= self.exprs.len()
        {
            sizes.push(ArraySize::new(Some(index), self.span(index)));
            callee = base;
        }
        sizes.reverse();
        let symbol = self.lookup(self.ast[callee].as_name()?)?;
        self.declared_type(symbol).map(|_| (callee, symbol, sizes))
    }

    pub(super) fn call(&mut self, callee: ExprId, args: &[ExprId], span: Span) -> ExprInfo {
        let name = match &self.ast[callee].kind {
            ExprKind::Name(name) => name.as_str(),
            ExprKind::Field { base, field } => return self.method(*base, field, args),
            _ => {
                return match self.array_type_callee(callee) {
                    Some((name, symbol, sizes)) => {
                        self.construct_named(name, symbol, &sizes, args, span)
                    }
                    None => self.call_subroutine(callee, args),
                };
            }
        };
        if let Some(symbol) = self.scopes.get(name) {
            if self.declared_type(symbol).is_some() {
                return self.construct_named(callee, symbol, &[], args, span);
            }
            // GLSL 1.10 keeps functions and variables apart.
            if !self.is_desktop_before(120) || matches!(self.table[symbol].ty, Type::Subroutine(_))
            {
                self.expression(callee);
                return self.call_subroutine(callee, args);
            }
        }
        let Some(function) = self.resolve(name, args, self.span(callee)) else {
            return self.construct_unlisted_type(callee, name, args, span);
        };
        self.exprs[callee.index()].symbol = Some(function);
        self.refer(function, self.span(callee), ReferenceKind::Call);
        self.apply(function, args, span)
    }

    fn construct_named(
        &mut self,
        name: ExprId,
        symbol: SymbolId,
        sizes: &[ArraySize],
        args: &[ExprId],
        span: Span,
    ) -> ExprInfo {
        self.exprs[name.index()].symbol = Some(symbol);
        self.refer(symbol, self.span(name), ReferenceKind::Use);
        let element = self.declared_type(symbol).unwrap_or_default();
        let ty = self.with_array_sizes(element, sizes);
        ExprInfo { symbol: Some(symbol), ..self.construct(ty, args, span) }
    }

    /// A call that names no function at all: a built-in struct, a type that this version lacks, or a mistake.
    #[cold]
    fn construct_unlisted_type(
        &mut self,
        callee: ExprId,
        name: &'a str,
        args: &[ExprId],
        span: Span,
    ) -> ExprInfo {
        let name_span = self.span(callee);
        if self.candidates(name).next().is_some() {
            return ExprInfo::error();
        }
        if let Some(symbol) =
            self.import_object(name).filter(|&symbol| self.declared_type(symbol).is_some())
        {
            return self.construct_named(callee, symbol, &[], args, span);
        }
        if let Some(layer) =
            self.explain_missing_builtin(name, name_span, &|layer| layer.has_function(name))
        {
            let overloads = layer.map_or(&[][..], |layer| layer.overloads(name));
            let candidates = overloads.iter().map(|overload| (overload, overload.signature()));
            if let Choice::One(overload) = self.choose(candidates, args, self.conversions, true) {
                let function = self.import_overload(overload, name_span);
                self.refer(function, name_span, ReferenceKind::Call);
                return self.apply(function, args, span);
            }
        } else if let Some(ty) = self.type_of_other_version(name, name_span) {
            return self.construct(ty, args, span);
        } else {
            self.undeclared(name, name_span, SymbolKind::Function);
        }
        ExprInfo::error()
    }

    /// Section 6.1.2.
    fn call_subroutine(&mut self, callee: ExprId, args: &[ExprId]) -> ExprInfo {
        let span = self.span(callee);
        let subroutine = match self.ty(callee) {
            Type::Subroutine(declared) => declared.symbol,
            Type::Error => return ExprInfo::error(),
            other => {
                let message = format!("this cannot be called: it is a value of type `{other}`");
                match self.named_object(callee) {
                    Some(variable) => {
                        self.error_about(codes::NOT_CALLABLE, span, message, variable)
                    }
                    None => self.error(codes::NOT_CALLABLE, span, message),
                }
                return ExprInfo::error();
            }
        };
        self.refer_implicitly(subroutine);
        if self.fits(self.signature(Candidate::User(subroutine)), args, self.conversions) {
            return self.apply(subroutine, args, span);
        }
        if self.read_operands(args) {
            self.no_overload(&[Candidate::User(subroutine)], args, span);
        }
        ExprInfo::error()
    }

    fn signature(&self, candidate: Candidate<'a>) -> &Signature {
        static NONE: std::sync::LazyLock<Signature> = std::sync::LazyLock::new(Signature::default);
        match candidate {
            Candidate::User(symbol) => self.table[symbol].signature.as_deref().unwrap_or(&NONE),
            Candidate::Builtin(overload) => overload.signature(),
        }
    }

    /// The shader's overloads of `name`, then the built-in ones, the latest preamble first.
    fn candidates(&self, name: &'a str) -> impl Iterator<Item = Candidate<'a>> + Clone {
        let builtins = self.imports.layers().rev().flat_map(move |layer| layer.overloads(name));
        let offered = builtins.filter(|overload| overload.is_offered(&self.language));
        self.functions
            .overloads(name)
            .iter()
            .copied()
            .map(Candidate::User)
            .chain(offered.map(Candidate::Builtin))
    }

    /// The function that the call means. Unless `name` has no overload at all, a failure is reported.
    fn resolve(&mut self, name: &'a str, args: &[ExprId], span: Span) -> Option<SymbolId> {
        if args.iter().any(|&argument| self.ty(argument).is_error()) {
            return None;
        }
        let exact =
            self.candidates(name).find(|&candidate| self.is_exact(self.signature(candidate), args));
        match exact.or_else(|| self.resolve_with_conversions(name, args, span))? {
            Candidate::User(symbol) => Some(symbol),
            Candidate::Builtin(overload) => Some(self.import_overload(overload, span)),
        }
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
        if let Some(overload) = exact_elsewhere {
            return overload.map(Candidate::Builtin);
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
        match self.choose(of_kind(true), args, conversions, ranks) {
            Choice::None => self.choose(of_kind(false), args, conversions, true),
            choice => choice,
        }
    }

    /// `GL_EXT_long_vector`: what a built-in does to a `vec4`, it does to a vector of any length.
    fn long_vector_overload(&self, name: &'a str, args: &[ExprId]) -> Option<&'a Overload> {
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
                    4,
                ))
            }
            (_, Some((scalar, own))) if own == length => Some(Type::Vector(scalar, 4)),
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
    fn no_overload(&mut self, candidates: &[Candidate<'a>], args: &[ExprId], span: Span) {
        let mut closest = candidates.to_vec();
        closest.sort_by_cached_key(|&candidate| self.distance(self.signature(candidate), args));
        closest.dedup_by(|a, b| self.signature(*a).takes_same_types(self.signature(*b)));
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
                self.signature(candidate)
            ));
        }
        self.report(diagnostic);
    }

    /// Checks the arguments against the chosen function, and gives the type of the call.
    fn apply(&mut self, function: SymbolId, args: &[ExprId], span: Span) -> ExprInfo {
        let symbol = &self.table[function];
        let (mut ty, is_builtin, declared_precision) =
            (symbol.ty.clone(), symbol.is_builtin, symbol.qualifiers.precision);
        let Some(signature) = symbol.signature.clone() else { return ExprInfo::error() };
        for (parameter, &argument) in signature.parameters.iter().zip(args) {
            self.check_argument(parameter, argument, is_builtin);
        }
        if !is_builtin {
            return ExprInfo {
                symbol: Some(function),
                ..ExprInfo::of(ty, Constness::Runtime).with_precision(declared_precision)
            };
        }
        self.check_builtin_call(function, args, span);
        if !matches!(ty, Type::Scalar(_) | Type::Void) {
            ty = self.generic_result(function, ty, &signature, args);
        }
        let mut info = self.combined(ty, args);
        if info.constness != Constness::Constant
            || args.is_empty()
            || !is_foldable(&self.table[function].name)
        {
            info.constness = Constness::Runtime;
        }
        // A texel has the precision of its sampler, whatever that of the coordinates (ESSL 3.20, chapter 8).
        let sampler =
            args.first().filter(|&&first| info.precision.is_some() && self.ty(first).is_opaque());
        info.precision = declared_precision
            .or(sampler.map_or(info.precision, |&sampler| self.info(sampler).precision));
        ExprInfo { symbol: Some(function), ..info }
    }

    /// The type that a generic built-in returns for these arguments.
    fn generic_result(
        &mut self,
        function: SymbolId,
        declared: Type,
        signature: &Signature,
        args: &[ExprId],
    ) -> Type {
        let mut pairs = signature
            .parameters
            .iter()
            .zip(args)
            .map(|(parameter, &argument)| (&parameter.ty, self.ty(argument)));
        match &declared {
            Type::Vector(scalar, 4) => match pairs.find(|(_, given)| given.long_vector().is_some())
            {
                // The mask of a partition is a `uvec4` for every argument.
                Some(_) if self.table[function].name == "subgroupPartitionNV" => declared,
                Some((pattern, given)) if *pattern == declared => given.clone(),
                Some((_, given)) => given.with_scalar(*scalar),
                None => declared,
            },
            Type::Any | Type::Template(_) => {
                let matched = pairs.rfind(|(pattern, given)| {
                    **pattern == declared && matches_pattern(pattern, given)
                });
                match matched {
                    Some((_, given)) => given.clone(),
                    None => self.template_from_arguments(declared, args),
                }
            }
            _ => declared,
        }
    }
}
