//! The state of one check, and its ways of reporting.
//!
//! The checker walks the AST once, in source order. The modules `decl`, `stmt` and `expr` work out
//! what each node means, and call on `rules` for what only forbids.
//!
//! Invariant: whatever has been reported gets [`Type::Error`],
//! and every rule passes over that type in silence.

use glsl_front_ast::{Ast, ExprId};
use glsl_front_source::{Code, Diagnostic, Limit, Reporter, SourceMap, Span, hash::HashSet};
use glsl_front_symbols::{
    Environment, Feature, Language, ReferenceKind, Stage, Storage, SymbolId, SymbolTable, Target,
    Type,
};

use crate::{
    analysis::{Analysis, ExprInfo},
    builtins::{Builtins, Imports},
    codes,
    constant::Budget,
    convert::Conversions,
    decl::{Functions, Precisions},
    expr::Step,
    linkage::Linkage,
    rules::Interface,
    scope::Scopes,
    stmt::Flow,
};

/// Whose text is being checked.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Origin {
    Shader,
    /// A preamble, which declares built-ins and is bound by few rules.
    Preamble,
}

pub(crate) struct Checker<'a> {
    pub(crate) ast: &'a Ast,
    pub(crate) sources: &'a SourceMap,
    pub(crate) reporter: &'a mut Reporter,
    pub(crate) builtins: &'a Builtins,
    pub(crate) origin: Origin,
    pub(crate) environment: Environment,
    pub(crate) language: Language,
    /// Whether the shader has no `#version`, which messages about versions then mention.
    pub(crate) is_version_assumed: bool,
    pub(crate) conversions: Conversions,
    pub(crate) table: SymbolTable,
    pub(crate) exprs: Vec<ExprInfo>,
    pub(crate) scopes: Scopes<'a>,
    pub(crate) imports: Imports<'a>,
    pub(crate) functions: Functions<'a>,
    pub(crate) precisions: Precisions,
    pub(crate) interface: Interface<'a>,
    pub(crate) linkage: Linkage,
    pub(crate) flow: Flow,
    pub(crate) steps: Vec<Step>,
    pub(crate) arrays_of_arrays: HashSet<Type>,
    pub(crate) constant_budget: Budget,
    depth: usize,
}

impl<'a> Checker<'a> {
    pub(crate) fn new(
        ast: &'a Ast,
        sources: &'a SourceMap,
        reporter: &'a mut Reporter,
        builtins: &'a Builtins,
        language: Language,
        origin: Origin,
    ) -> Self {
        let (exprs, decls) = (ast.exprs().len(), ast.decls().len());
        Self {
            ast,
            sources,
            builtins,
            origin,
            environment: language.environment(),
            conversions: Conversions::of(&language),
            language,
            is_version_assumed: false,
            table: SymbolTable::with_capacity(decls + decls / 2 + 8, exprs / 2 + 8),
            exprs: vec![ExprInfo::default(); exprs],
            scopes: Scopes::with_capacity(decls.min(256) + 8),
            imports: Imports::default(),
            functions: Functions::with_capacity(ast.functions().count()),
            precisions: Precisions::default(),
            interface: Interface::default(),
            linkage: Linkage::default(),
            flow: Flow::default(),
            steps: Vec::with_capacity(32),
            arrays_of_arrays: HashSet::default(),
            constant_budget: Budget::new(reporter.limits().constant_size(), exprs),
            reporter,
            depth: 0,
        }
    }

    pub(crate) fn check_items(&mut self) {
        for &item in &self.ast.items {
            if self.reporter.is_aborted() {
                return;
            }
            self.declaration(item);
        }
        self.check_recursion();
        self.check_whole_interface();
    }

    pub(crate) fn finish(self) -> Analysis {
        Analysis {
            input_layout: self.interface.stage_layouts.of(Storage::In),
            output_layout: self.interface.stage_layouts.of(Storage::Out),
            constant_size: self.reporter.limits().constant_size(),
            symbols: self.table,
            exprs: self.exprs,
            linkage: self.linkage,
        }
    }

    #[inline]
    pub(crate) fn info(&self, expr: ExprId) -> &ExprInfo {
        &self.exprs[expr.index()]
    }

    #[inline]
    pub(crate) fn ty(&self, expr: ExprId) -> &Type {
        &self.info(expr).ty
    }

    #[inline]
    pub(crate) fn span(&self, expr: ExprId) -> Span {
        self.ast[expr].span
    }

    #[inline]
    pub(crate) fn refer(&mut self, symbol: SymbolId, span: Span, kind: ReferenceKind) {
        self.table.add_reference(symbol, span, kind, self.flow.function);
    }

    #[inline]
    pub(crate) fn is_preamble(&self) -> bool {
        self.origin == Origin::Preamble
    }

    #[inline]
    pub(crate) fn is_es(&self) -> bool {
        self.environment.is_es()
    }

    /// Whether this is an ESSL version before `number`.
    #[inline]
    pub(crate) fn is_es_before(&self, number: u32) -> bool {
        self.is_es() && self.environment.version().number() < number
    }

    /// Whether this is a desktop version before `number`.
    #[inline]
    pub(crate) fn is_desktop_before(&self, number: u32) -> bool {
        !self.is_es() && self.environment.version().number() < number
    }

    #[inline]
    pub(crate) fn is_vulkan(&self) -> bool {
        self.environment.target() == Target::Vulkan
    }

    #[inline]
    pub(crate) fn is_spirv(&self) -> bool {
        self.environment.target().is_spirv()
    }

    /// Whether the stage is known, and is one of `stages`.
    #[inline]
    pub(crate) fn is_stage(&self, stages: &[Stage]) -> bool {
        self.environment.stage().is_some_and(|stage| stages.contains(&stage))
    }

    /// Whether the stage is known, and is none of `stages`.
    #[inline]
    pub(crate) fn is_stage_outside(&self, stages: &[Stage]) -> bool {
        self.environment.stage().is_some_and(|stage| !stages.contains(&stage))
    }

    #[inline]
    pub(crate) fn has(&self, feature: Feature) -> bool {
        self.language.has(feature)
    }

    #[cold]
    pub(crate) fn report(&mut self, diagnostic: Diagnostic) {
        if diagnostic.code() == codes::FAILS_TO_LINK
            && self.linkage.faults.len() < self.reporter.limits().diagnostics().max(1)
        {
            self.linkage.faults.push((diagnostic.span(), diagnostic.message().to_owned()));
        }
        self.reporter.report(diagnostic, self.sources);
    }

    /// Reports at the level that `code` has, which may be a warning.
    #[cold]
    pub(crate) fn error(&mut self, code: Code, span: Span, message: impl Into<String>) {
        self.report(Diagnostic::new(code, span, message));
    }

    /// Reports, and points to the declaration of `symbol` too.
    #[cold]
    pub(crate) fn error_about(
        &mut self,
        code: Code,
        span: Span,
        message: impl Into<String>,
        symbol: SymbolId,
    ) {
        let diagnostic = Diagnostic::new(code, span, message);
        let symbol = &self.table[symbol];
        self.report(if symbol.span.is_none() {
            diagnostic
        } else {
            diagnostic.with_label(symbol.span, format!("`{}` is declared here", symbol.name))
        });
    }

    #[cold]
    pub(crate) fn limit_exceeded(&mut self, limit: Limit, span: Span) {
        self.reporter.limit_exceeded(limit, span, self.sources);
    }

    /// Runs `check` deeper in the tree. The parser bounds the depth of what it makes, but a tool may
    /// build anything. `cost` weighs the stack that one such level takes.
    #[inline]
    pub(crate) fn nested<T: Default>(
        &mut self,
        cost: usize,
        span: Span,
        check: impl FnOnce(&mut Self) -> T,
    ) -> T {
        const SLACK: usize = 16;
        if self.depth > self.reporter.limits().nesting().saturating_add(SLACK) {
            self.limit_exceeded(Limit::Nesting, span);
            return T::default();
        }
        self.depth += cost;
        let result = check(self);
        self.depth -= cost;
        result
    }
}
