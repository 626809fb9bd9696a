//! What the grammar's actions call to make nodes.
//!
//! Every value on the parser's stack is small and `Copy`: an id, or a [`List`] of things that wait
//! in one of the builder's [`Scratch`] stacks until their node is made.

mod decl;
mod expr;
mod list;
mod stmt;
mod ty;

use glsl_front_ast::{
    ArraySize, Ast, Attribute, DeclId, Declarator, ExprId, Ident, LayoutItem, NodeId, Parameter,
    Qualifier, Spirv, SpirvArgument, StmtId, TypeArgument,
};
use glsl_front_source::lr::{Actions, Extent, Tables};
use glsl_front_source::{Diagnostic, Limit, Reporter, SourceMap, Span};

use crate::generated::glsl::{self, Symbol};
use crate::input::Input;
use crate::token::{Terminal, TokenRef};
pub(crate) use expr::{Call, Callee};
pub(crate) use list::{List, Scratch};
pub(crate) use stmt::Placed;
pub(crate) use ty::Qualified;

pub(crate) struct Builder<'a> {
    pub(crate) input: Input,
    pub(crate) reporter: &'a mut Reporter,
    sources: &'a SourceMap,
    ast: &'a mut Ast,
    /// The nodes at the top level of what is parsed.
    roots: Vec<NodeId>,
    /// A fragment has none: they would be taken for places in the shader that it joins.
    keeps_spans: bool,
    /// The tokens of the rule being reduced.
    extent: Extent,
    /// The last token at which recovery guessed the shape of an expression.
    pub(crate) guessed_at: Option<u32>,
    /// The last literal that was reported. Recovery may have it parsed again.
    faulty_literal: u32,
    directives: stmt::Directives,

    pub(crate) array_sizes: Scratch<ArraySize>,
    pub(crate) attributes: Scratch<Attribute>,
    pub(crate) declarators: Scratch<Declarator>,
    pub(crate) exprs: Scratch<ExprId>,
    pub(crate) layout_items: Scratch<LayoutItem>,
    pub(crate) members: Scratch<DeclId>,
    names: Scratch<Ident>,
    parameters: Scratch<Parameter>,
    pub(crate) qualifiers: Scratch<Qualifier>,
    pub(crate) spirv_arguments: Scratch<SpirvArgument>,
    spirvs: Scratch<Spirv>,
    statements: Scratch<Placed<StmtId>>,
    pub(crate) type_arguments: Scratch<TypeArgument>,
}

impl<'a> Builder<'a> {
    pub(crate) fn new(
        mut input: Input,
        ast: &'a mut Ast,
        sources: &'a SourceMap,
        reporter: &'a mut Reporter,
    ) -> Self {
        Builder {
            directives: stmt::Directives::new(std::mem::take(&mut input.directives)),
            keeps_spans: input.keeps_spans,
            input,
            reporter,
            sources,
            ast,
            roots: Vec::with_capacity(32),
            extent: Extent::default(),
            guessed_at: None,
            faulty_literal: 0,
            array_sizes: Scratch::new(),
            attributes: Scratch::new(),
            declarators: Scratch::new(),
            exprs: Scratch::roomy(),
            layout_items: Scratch::new(),
            members: Scratch::new(),
            names: Scratch::new(),
            parameters: Scratch::new(),
            qualifiers: Scratch::new(),
            spirv_arguments: Scratch::new(),
            spirvs: Scratch::new(),
            statements: Scratch::roomy(),
            type_arguments: Scratch::new(),
        }
    }

    pub(crate) fn report(&mut self, diagnostic: Diagnostic) {
        self.reporter.report_once_per_spelling(diagnostic, self.sources);
    }

    /// Ends the run, because the input at `token` goes past `limit`.
    pub(crate) fn limit_exceeded(&mut self, limit: Limit, token: usize) {
        self.reporter.limit_exceeded(limit, self.input.tokens[token].span, self.sources);
    }

    /// Ends the run if an expression so far is more than `limit` levels deep.
    pub(crate) fn limit_expressions(&mut self, limit: usize) {
        if let Some(id) = self.ast.find_too_deep_expr(limit) {
            self.reporter.limit_exceeded(Limit::Nesting, self.ast[id].span, self.sources);
        }
    }

    /// The text of the rule being reduced.
    #[inline]
    fn span(&self) -> Span {
        let tokens = &self.input.tokens;
        let (first, last) =
            (&tokens[self.extent.first as usize], &tokens[self.extent.last as usize]);
        if self.keeps_spans { Span::new(first.span.start, last.span.end) } else { Span::NONE }
    }

    #[inline]
    fn span_of(&self, token: TokenRef) -> Span {
        if self.keeps_spans { self.input.tokens[token.index as usize].span } else { Span::NONE }
    }

    #[inline]
    fn text(&self, token: TokenRef) -> &str {
        self.input.text(token.index as usize)
    }

    #[inline]
    fn ident(&self, token: TokenRef) -> Ident {
        Ident::new(self.input.name(token.index as usize), self.span_of(token))
    }
}

/// The builder, with the values on the parser's stack.
pub(crate) struct Values<'a> {
    pub(crate) builder: Builder<'a>,
    stack: Vec<((), Symbol, ())>,
}

const _: () = assert!(size_of::<Symbol>() <= 24 && !std::mem::needs_drop::<Symbol>());

impl<'a> Values<'a> {
    pub(crate) fn new(builder: Builder<'a>) -> Self {
        Values { builder, stack: Vec::with_capacity(40) }
    }
}

impl Actions for Values<'_> {
    const TABLES: &'static Tables = &glsl::TABLES;

    #[inline]
    fn shift(&mut self, terminal: u8, index: u32) {
        let token = TokenRef { terminal: Terminal::End, index };
        self.stack.push((
            (),
            glsl::token_to_symbol(terminal.into(), token, Default::default()),
            (),
        ));
    }

    #[inline(always)]
    fn reduce(&mut self, rule: i16, extent: Extent) {
        self.builder.extent = extent;
        // No action fails, so the result owns nothing, and is spared the call that would drop it.
        let _ = std::mem::ManuallyDrop::new(glsl::reduce(
            &mut self.builder,
            rule,
            None,
            &mut Vec::new(),
            &mut self.stack,
            Default::default(),
        ));
    }

    fn truncate(&mut self, depth: usize) {
        self.stack.truncate(depth);
    }
}
