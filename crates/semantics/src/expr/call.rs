//! Calls of functions and subroutines, and of structs as constructors (GLSL 4.60, sections 5.3 and 6.1).

use glsl_front_ast::{ArraySize, ExprId, ExprKind};
use glsl_front_source::Span;
use glsl_front_symbols::{Feature, ReferenceKind, Signature, SymbolId, SymbolKind, Type};

use super::{
    candidate::Candidate,
    overload::{Choice, Rivals, matches_pattern},
};
use crate::{
    analysis::{Constness, ExprInfo},
    checker::Checker,
    codes,
};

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
        if !sizes.is_empty() {
            self.require(Feature::ArrayObjects, span);
        }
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
        if let Some(explained) = self.explain_missing_function(name, args, name_span) {
            let overloads = explained.stand_in.map_or(&[][..], |layer| layer.overloads(name));
            let candidates = overloads.iter().map(|overload| (overload, overload.signature()));
            if let Choice::One(overload) =
                self.choose(candidates, args, self.conversions, Rivals::Ranked)
            {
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
        // The call goes through the type, whose name is not written here.
        self.refer(subroutine, Span::NONE, ReferenceKind::Call);
        if self.fits(self.signature(Candidate::User(subroutine)), args, self.conversions) {
            return self.apply(subroutine, args, span);
        }
        if self.read_operands(args) {
            self.no_overload(&[Candidate::User(subroutine)], args, span);
        }
        ExprInfo::error()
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
        let Some(overload) = is_builtin.then(|| self.imports.overload(function)).flatten() else {
            return ExprInfo {
                symbol: Some(function),
                ..ExprInfo::of(ty, Constness::Runtime).with_precision(declared_precision)
            };
        };
        if let Some(special) = overload.special {
            self.check_special_call(special, overload, args, span);
        }
        if !matches!(ty, Type::Scalar(_) | Type::Void) {
            ty = self.generic_result(function, ty, &signature, args);
        }
        let mut info = self.combined(ty, args);
        if info.constness != Constness::Constant || args.is_empty() || !overload.is_foldable {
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
