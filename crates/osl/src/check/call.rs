//! Checks a call against the overload that it means.

use glsl_front_source::{Diagnostic, Span};

use super::names::Role;
use super::overload::{Choice, stands_for_array};
use super::{Binding, Checker};
use crate::ast::{ExprId, ExprKind, Ident};
use crate::codes;
use crate::symbols::{Body, Formal, Rest, SymbolId, SymbolKind, Type};

/// How many overloads, or types of arguments, a message lists.
const MOST_LISTED: usize = 16;

impl<'a> Checker<'a> {
    pub(super) fn call(
        &mut self,
        id: ExprId,
        callee: &'a Ident,
        args: &[ExprId],
        expected: Option<Type>,
    ) -> Type {
        let span = self.span(id);
        let Some(first) = self.resolve(&callee.name, callee.span, Role::Callee) else {
            return Type::ERROR;
        };
        if self.symbols()[first].kind == SymbolKind::Struct {
            self.construct_struct(span, first, args.len());
            return self.link(id, callee.span, first);
        }
        if args.iter().any(|&arg| self.ty(arg).is_error() && self.list_items(arg).is_none()) {
            self.refer(callee.span, first);
            return Type::ERROR;
        }
        let Some(choice) = self.choose(span, &callee.name, args, expected) else {
            self.refer(callee.span, first);
            // The message is costly, and no limit counts those that are not reported.
            if self.passes_over(codes::NO_OVERLOAD) {
                return Type::ERROR;
            }
            let overloads = self.scopes.get(&callee.name).map_or(&[][..], Binding::symbols);
            let message =
                format!("no overload of `{}` takes ({})", callee.name, self.argument_types(args));
            self.report(
                self.with_candidates(Diagnostic::new(codes::NO_OVERLOAD, span, message), overloads),
            );
            return Type::ERROR;
        };
        self.check_tie(span, &choice, args);
        self.check_has_result(span, choice.function);
        self.pass_arguments(span, choice.function, args);
        self.link(id, callee.span, choice.function)
    }

    pub(super) fn argument_types(&self, args: &[ExprId]) -> String {
        let name = |&arg| {
            if self.list_items(arg).is_some() { "{...}".into() } else { self.name_of(self.ty(arg)) }
        };
        let names = args.iter().take(MOST_LISTED).map(name);
        names.chain((args.len() > MOST_LISTED).then(|| "...".into())).collect::<Vec<_>>().join(", ")
    }

    fn with_candidates(&self, mut diagnostic: Diagnostic, candidates: &[SymbolId]) -> Diagnostic {
        // Overloads that differ in their return type alone would crowd out the others.
        let mut listed = candidates.to_vec();
        if diagnostic.code() == codes::NO_OVERLOAD {
            listed.dedup_by(|a, b| {
                const COMPARED: usize = 64;
                let types = |id: SymbolId| self.params(id).iter().take(COMPARED).map(Formal::ty);
                types(*a).eq(types(*b))
            });
        }
        for &id in listed.iter().take(MOST_LISTED) {
            diagnostic =
                diagnostic.with_note(format!("candidate: {}", self.symbols().describe_briefly(id)));
        }
        match listed.len().saturating_sub(MOST_LISTED) {
            0 => diagnostic,
            more => diagnostic.with_note(format!("and {more} more")),
        }
    }

    fn params(&self, function: SymbolId) -> &[Formal] {
        self.symbols()[function].signature().map_or(&[], |signature| &signature.params)
    }

    fn check_tie(&mut self, span: Span, choice: &Choice, args: &[ExprId]) {
        let Choice { function, ref rivals, .. } = *choice;
        let symbols = self.symbols();
        let reads_list_otherwise = |&rival: &SymbolId| {
            let mut params = self.params(function).iter().zip(self.params(rival)).zip(args);
            params.any(|((a, b), &arg)| a.ty != b.ty && self.list_items(arg).is_some())
        };
        let return_type = symbols[function].ty;
        let returns_other_struct = |&rival: &SymbolId| {
            return_type.as_struct().is_some()
                && symbols[rival].ty.as_struct().is_some()
                && symbols[rival].ty != return_type
        };
        let name = &symbols[function].name;
        let diagnostic = if rivals
            .iter()
            .any(|rival| reads_list_otherwise(rival) || returns_other_struct(rival))
        {
            Diagnostic::new(
                codes::AMBIGUOUS_CALL,
                span,
                format!("the call of `{name}` is ambiguous"),
            )
        } else if rivals.iter().all(|&rival| symbols.is_builtin(rival)) {
            // That `noise(P)` on its own is a float surprises nobody.
            return;
        } else {
            let message = format!(
                "the call of `{name}` is ambiguous; it means `{}`",
                symbols.describe_briefly(function)
            );
            Diagnostic::new(codes::TIED_OVERLOADS, span, message)
        };
        self.report(self.with_candidates(diagnostic, &[&[function], &rivals[..]].concat()));
    }

    fn check_has_result(&mut self, span: Span, function: SymbolId) {
        let symbol = &self.symbols()[function];
        let lack = match symbol.signature().map(|signature| signature.body) {
            _ if symbol.ty == Type::VOID || symbol.ty.is_error() => return,
            Some(Body::Prototype) => "no body before this call",
            Some(Body::WithoutReturn) => "no `return` statement",
            _ => return,
        };
        let message = format!(
            "`{}` should return a `{}`, but has {lack}",
            symbol.name,
            self.name_of(symbol.ty)
        );
        self.report(
            self.with_declaration(Diagnostic::new(codes::MISSING_RETURN, span, message), function),
        );
    }

    fn pass_arguments(&mut self, span: Span, function: SymbolId, args: &[ExprId]) {
        let count = self.params(function).len();
        for (position, &arg) in args.iter().enumerate().take(count) {
            let param = &self.params(function)[position];
            if self.list_items(arg).is_some() {
                for (list, ty) in self.read_list_as(arg, param.ty).unwrap_or_default() {
                    self.analysis.types[list.index()] = ty;
                }
            } else if stands_for_array(param.ty, self.ty(arg)) {
                let message = format!("`{}` is an array, but gets a single value", param.name);
                self.fault(codes::VALUE_AS_ARRAY, self.span(arg), message);
            } else if param.is_output {
                self.pass_output(arg, &param.clone());
            }
        }
        let rest = self.symbols()[function].signature().and_then(|signature| signature.rest);
        if let (Some(Rest::Formatted), Some(format)) = (rest, count.checked_sub(1)) {
            self.check_format(span, args[format], &args[count..]);
        }
    }

    fn pass_output(&mut self, arg: ExprId, param: &Formal) {
        let found = self.ty(arg);
        let problem = if found.is_scalar() && param.ty.is_numeric() && found != param.ty {
            format!("has to be a `{}`, not `{}`", self.name_of(param.ty), self.name_of(found))
        } else if !param.is_written {
            return;
        } else if matches!(self.ast[arg].kind, ExprKind::Literal(_)) {
            "cannot be a literal".to_owned()
        } else {
            return self.write(arg);
        };
        let message = format!("the argument for the `output` parameter `{}` {problem}", param.name);
        self.fault(codes::OUTPUT_ARGUMENT, self.span(arg), message);
    }
}
