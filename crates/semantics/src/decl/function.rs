//! Prototypes and definitions (GLSL 4.60, section 6.1).

use std::sync::Arc;

use glsl_front_ast::{self as ast, Function, Ident, QualifierKind};
use glsl_front_source::hash::{HashMap, Seeded};
use glsl_front_source::{Diagnostic, Limit, Span};
use glsl_front_symbols::{
    Contents, Feature, Modifier, Modifiers, Parameter, Qualifiers, ReferenceKind, ScopeId,
    ScopeKind, Signature, Stage, Storage, SymbolId, SymbolKind, Type,
};

use super::{Site, variable::VALUE_MODIFIERS};
use crate::{checker::Checker, codes, stmt::Flow};

/// The shader's functions by name.
#[derive(Debug)]
pub(crate) struct Functions<'a> {
    by_name: HashMap<&'a str, Overloads>,
    /// The arguments that calls have compared with parameters so far.
    comparisons: usize,
}

/// Most names have one function, which needs no list.
#[derive(Debug)]
enum Overloads {
    One(SymbolId),
    Many(Vec<SymbolId>),
}

impl<'a> Functions<'a> {
    pub(crate) fn with_capacity(names: usize) -> Self {
        Self { by_name: HashMap::with_capacity_and_hasher(names, Seeded), comparisons: 0 }
    }

    fn add(&mut self, name: &'a str, id: SymbolId) {
        let extend = |overloads: &mut Overloads| match overloads {
            Overloads::One(first) => *overloads = Overloads::Many(vec![*first, id]),
            Overloads::Many(all) => all.push(id),
        };
        self.by_name.entry(name).and_modify(extend).or_insert(Overloads::One(id));
    }

    #[inline]
    pub(crate) fn overloads(&self, name: &str) -> &[SymbolId] {
        match self.by_name.get(name) {
            None => &[],
            Some(Overloads::One(only)) => std::slice::from_ref(only),
            Some(Overloads::Many(all)) => all,
        }
    }

    pub(crate) fn names(&self) -> impl Iterator<Item = &'a str> {
        self.by_name.keys().copied()
    }
}

impl<'a> Checker<'a> {
    pub(super) fn function(&mut self, function: &'a Function) {
        // The functions of a preamble are read when a shader first calls them.
        if self.is_preamble() {
            return;
        }
        let (name, first_reference) = (&function.name, self.table.references().len());
        self.check_function_attributes(function);
        if function.is_variadic && function.spirv_instruction.is_none() {
            self.error(
                codes::BAD_TYPE,
                function.prototype_span,
                "only a `spirv_instruction` can take `...`",
            );
        }
        function.spirv_instruction.iter().for_each(|instruction| self.spirv_arguments(instruction));
        if !self.scopes.is_global() {
            let code = if self.is_es() { codes::MISPLACED_DECLARATION } else { codes::BENT_RULE };
            if !self.is_desktop_before(120) {
                self.error(code, name.span, "a function can only be declared at global scope");
            }
        }
        let (return_type, qualifiers) = self.return_type(function);
        let parameters =
            function.parameters.iter().map(|parameter| self.parameter(parameter)).collect();
        let signature = Arc::new(Signature::new(parameters, function.is_variadic));
        let subroutine_types =
            function.return_type.qualifiers.iter().find_map(|qualifier| match &qualifier.kind {
                QualifierKind::Subroutine(types) => Some(types),
                _ => None,
            });
        let id = if subroutine_types.is_some_and(Vec::is_empty) {
            self.subroutine_type(function, return_type, qualifiers, signature.clone())
        } else {
            self.declare_function(function, return_type, qualifiers, &signature)
        };
        self.check_inlining(function, id);
        if let Some(types) = subroutine_types {
            self.subroutine(id, types);
        }
        // The types in the prototype belong to the function, which had no symbol when they were read.
        self.table.attribute_references(first_reference, id);
        match function.body {
            Some(body) => self.function_body(function, body, id, &signature),
            None => self.scoped(ScopeKind::Function, function.prototype_span, |checker| {
                checker.add_parameters(function, id, &signature)
            }),
        }
    }

    /// Ends the run where so many calls meet so many overloads that it would take quadratic time.
    #[inline]
    pub(crate) fn spend_on_overloads(&mut self, name: &str, arguments: usize, span: Span) {
        let cost = self.functions.overloads(name).len().saturating_mul(arguments);
        self.functions.comparisons = self.functions.comparisons.saturating_add(cost);
        let most = self.reporter.limits().overloads();
        let allowed = (self.exprs.len() / 16).saturating_add(most.saturating_mul(4));
        if self.functions.comparisons > allowed.saturating_mul(most) {
            self.limit_exceeded(Limit::Overloads, span);
        }
    }

    fn return_type(&mut self, function: &'a Function) -> (Type, Qualifiers) {
        let mut written = self.qualifiers(&function.return_type.qualifiers, Site::Function);
        let span = self.ast[function.return_type.specifier].span;
        let ty = self.type_specifier(function.return_type.specifier);
        let place = "the result of a function";
        self.allow_storage(&mut written, &[], place);
        let memory =
            if crate::rules::is_memory(&ty) { Modifiers::MEMORY } else { Modifiers::default() };
        let mut ignored = Modifiers::INTERPOLATION | Modifiers::AUXILIARY | memory;
        if self.is_stage_outside(&[Stage::TessControl, Stage::TessEvaluation]) {
            ignored = ignored.without(Modifier::Patch.into());
        }
        self.ignore_modifiers(&mut written, ignored, place);
        self.allow_modifiers(&mut written, VALUE_MODIFIERS | Modifier::Subroutine, place);
        self.apply_precision(&mut written, &ty, span);
        self.require_arithmetic(ty.contents(), span);
        if self.is_fixed_handle(&ty) {
            self.error(
                codes::BAD_TYPE,
                span,
                format!("a function cannot return `{ty}`, which holds an opaque type"),
            );
        }
        if self.is_es_before(300) && ty.as_struct().is_some() && ty.holds(Contents::ARRAY) {
            self.require(Feature::ArrayObjects, span);
        }
        (if self.check_sized(&ty, span, place) { ty } else { Type::Error }, written.qualifiers)
    }

    /// Section 6.1.1.
    fn parameter(&mut self, parameter: &'a ast::Parameter) -> Parameter {
        let mut written = self.qualifiers(&parameter.ty.qualifiers, Site::Parameter);
        let base = self.type_specifier(parameter.ty.specifier);
        let ty = self.with_array_sizes(base, &parameter.array);
        let ty = self.value_type(ty, parameter.span);
        self.allow_storage(
            &mut written,
            &[Storage::Const, Storage::In, Storage::Out, Storage::InOut],
            "a parameter",
        );
        self.ignore_memory_qualifiers(&mut written, &ty);
        self.allow_modifiers(&mut written, VALUE_MODIFIERS | Modifiers::MEMORY, "a parameter");
        self.apply_precision(&mut written, &ty, parameter.span);
        self.require_arithmetic(ty.contents(), parameter.span);
        let storage = *written.qualifiers.storage.get_or_insert(Storage::In);
        if matches!(storage, Storage::Out | Storage::InOut)
            && self.is_fixed_handle(&ty)
            && !crate::rules::is_mutable_handle(&ty)
        {
            self.misplaced(
                storage.keyword(),
                &format!("`{ty}`, which holds an opaque type"),
                written.span,
            );
        }
        let ty =
            if self.check_sized(&ty, parameter.span, "a parameter") { ty } else { Type::Error };
        Parameter::new(
            parameter.name.as_ref().map(|name| name.name.clone()),
            ty,
            written.qualifiers,
        )
    }

    fn declare_function(
        &mut self,
        function: &'a Function,
        ty: Type,
        qualifiers: Qualifiers,
        signature: &Arc<Signature>,
    ) -> SymbolId {
        let name = &function.name;
        let is_same = |&&id: &&SymbolId| {
            self.table[id].signature.as_ref().is_some_and(|other| other.takes_same_types(signature))
        };
        if let Some(&id) = self.functions.overloads(&name.name).iter().find(is_same) {
            if self.is_es()
                && self.table[id].ty == ty
                && self.table[id].qualifiers.precision != qualifiers.precision
            {
                let message = format!(
                    "the result of `{}` has another precision in an earlier declaration",
                    name.name
                );
                self.error_about(codes::BENT_RULE, name.span, message, id);
            }
            self.redeclare_function(id, function, &ty, signature);
            return id;
        }
        if self.functions.overloads(&name.name).len() >= self.reporter.limits().overloads() {
            self.limit_exceeded(Limit::Overloads, name.span);
        }
        self.check_function_name(name, &ty, signature);
        let id = self.add_symbol(name, SymbolKind::Function, ty, qualifiers);
        let symbol = self.table.symbol_mut(id);
        (symbol.signature, symbol.definition) =
            (Some(signature.clone()), function.body.map(|_| name.span));
        symbol.scope = ScopeId::GLOBAL;
        if function.spirv_instruction.is_some() {
            symbol.qualifiers.modifiers = symbol.qualifiers.modifiers | Modifier::Instruction;
        }
        self.functions.add(&name.name, id);
        id
    }

    fn check_function_name(&mut self, name: &'a Ident, ty: &Type, signature: &Signature) {
        if name.name == "main" {
            if !signature.parameters.is_empty() || !matches!(ty, Type::Void | Type::Error) {
                self.error(codes::BAD_MAIN, name.span, "`main` must be declared as `void main()`");
            }
        } else if self.is_es() {
            // ESSL 1.00 allows new overloads of a built-in; later versions allow none.
            let is_taken = (self.imports.layers().flat_map(|layer| layer.overloads(&name.name)))
                .any(|builtin| {
                    !self.is_es_before(300) || builtin.signature().takes_same_types(signature)
                });
            if is_taken {
                self.error(
                    codes::REDEFINITION,
                    name.span,
                    format!("in ESSL, the built-in `{}` cannot be declared again", name.name),
                );
            }
        }
        self.check_reserved_name(name, SymbolKind::Function);
        if let Some(&first) = self
            .functions
            .overloads(&name.name)
            .first()
            .filter(|&&first| self.table[first].qualifiers.has(Modifier::Subroutine))
        {
            let message = format!("the subroutine `{}` cannot be overloaded", name.name);
            self.error_about(codes::BAD_SUBROUTINE, name.span, message, first);
        }
        let is_clash =
            |&id: &SymbolId| self.table[id].scope == self.scopes.current && !self.are_separate(id);
        if let Some(variable) = self.scopes.get(&name.name).filter(is_clash) {
            self.redefinition(name, variable);
        }
    }

    /// GLSL 1.10 lets a variable and a function share a name.
    fn are_separate(&self, other: SymbolId) -> bool {
        self.is_desktop_before(120) && self.table[other].kind != SymbolKind::Struct
    }

    /// Reports a global variable or type that takes the name of a function.
    pub(crate) fn check_clash_with_function(&mut self, name: &Ident, symbol: SymbolId) {
        if let Some(&function) =
            self.functions.overloads(&name.name).first().filter(|_| !self.are_separate(symbol))
        {
            self.redefinition(name, function);
        } else if self.is_es()
            && !self.is_es_before(300)
            && self.imports.layers().any(|layer| layer.has_function(&name.name))
        {
            self.error(
                codes::REDEFINITION,
                name.span,
                format!("in ESSL, a global cannot hide the built-in function `{}`", name.name),
            );
        }
    }

    fn redeclare_function(
        &mut self,
        id: SymbolId,
        function: &Function,
        ty: &Type,
        signature: &Arc<Signature>,
    ) {
        let (name, first) = (&function.name, &self.table[id]);
        let old = first.signature.iter().flat_map(|signature| &signature.parameters);
        let differs = |(old, new): (&Parameter, &Parameter)| {
            old.qualifiers.storage != new.qualifiers.storage
                || self.is_es() && old.qualifiers.precision != new.qualifiers.precision
        };
        if let Some(definition) = first.definition.filter(|_| function.body.is_some()) {
            let diagnostic = Diagnostic::new(
                codes::REDEFINITION,
                name.span,
                format!("`{}{signature}` already has a body", name.name),
            );
            self.report(diagnostic.with_label(definition, "first defined here"));
        } else if first.ty != *ty && !ty.is_error() && !first.ty.is_error() {
            let message = format!(
                "`{}` was declared to return `{}`; overloads must differ in their parameters",
                name.name, first.ty
            );
            self.error_about(codes::BAD_REDECLARATION, name.span, message, id);
        } else if let Some(index) = old.zip(&signature.parameters).position(differs) {
            let message = format!(
                "this parameter of `{}` has other qualifiers in an earlier declaration",
                name.name
            );
            self.error_about(
                codes::BAD_REDECLARATION,
                function.parameters[index].span,
                message,
                id,
            );
        } else if self.is_es_before(300) && function.body.is_none() && first.definition.is_none() {
            self.error_about(
                codes::REDEFINITION,
                name.span,
                "ESSL 1.00 allows only one prototype of a function",
                id,
            );
        }
        self.refer(id, name.span, ReferenceKind::Redeclaration);
        if function.body.is_some() {
            let symbol = self.table.symbol_mut(id);
            (symbol.definition, symbol.signature) =
                (symbol.definition.or(Some(name.span)), Some(signature.clone()));
        }
    }

    fn add_parameters(&mut self, function: &'a Function, id: SymbolId, signature: &Signature) {
        for (written, parameter) in function.parameters.iter().zip(&signature.parameters) {
            let Some(name) = &written.name else { continue };
            let symbol = self.add_symbol(
                name,
                SymbolKind::Parameter,
                parameter.ty.clone(),
                parameter.qualifiers.clone(),
            );
            self.table.symbol_mut(symbol).parent = Some(id);
            if function.body.is_some() {
                self.bind(name, symbol);
            }
        }
    }

    fn function_body(
        &mut self,
        function: &'a Function,
        body: ast::StmtId,
        id: SymbolId,
        signature: &Signature,
    ) {
        let outer = std::mem::replace(&mut self.flow, Flow::of(id));
        self.scoped(
            ScopeKind::Function,
            function.prototype_span.to(self.ast[body].span),
            |checker| {
                checker.add_parameters(function, id, signature);
                // Only in ESSL 1.00 is the body a scope inside that of the parameters.
                if checker.is_es_before(300) {
                    checker.statement(body)
                } else {
                    checker.statement_in_same_scope(body)
                }
            },
        );
        let flow = std::mem::replace(&mut self.flow, outer);
        let ty = &self.table[id].ty;
        if !flow.has_returned
            && !flow.is_broken
            && !matches!(ty, Type::Void | Type::Error)
            && function.name.name != "main"
        {
            let message =
                format!("`{}` must return `{ty}`, but has no `return`", function.name.name);
            let span = self.ast[body].span;
            let closing_brace = if span.is_none() || span.is_from_macro() {
                span.at_end()
            } else {
                Span::new(span.end - 1, span.end)
            };
            self.error_about(codes::BAD_RETURN, closing_brace, message, id);
        }
    }
}
