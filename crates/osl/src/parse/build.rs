//! What the actions of the grammar call: it adds nodes and counts nesting.

mod recover;

use glsl_front_source::{Diagnostic, Limit, Reporter, SourceMap, Span};
use lalrpop_util::ParseError;

pub(crate) use self::recover::Gap;
use super::feed::Feed;
use super::input::Tokens;
use super::params::BrokenList;
use super::token::Tok;
use crate::ast::{
    ArrayLength, Ast, BinaryOp, Decl, DeclKind, Declarator, Expr, ExprId, ExprKind, Function,
    Ident, Metadatum, Parameter, ShaderDecl, ShaderType, Stmt, StmtId, StmtKind, TypeName,
    TypeSpecifier,
};
use crate::codes;
use crate::dialect::SilencedLines;

/// The run has been aborted.
#[derive(Debug)]
pub(crate) struct Stop;

type Error = ParseError<u32, Tok, Stop>;

/// A block whose `}` has not come yet.
pub(crate) struct Block {
    start: u32,
    /// The nesting around its statements.
    depth: usize,
    statements: Vec<StmtId>,
}

impl Block {
    pub(crate) fn with(mut self, statement: StmtId) -> Self {
        self.statements.push(statement);
        self
    }
}

/// An `if (condition) then else` whose last statement has not come yet.
pub(crate) struct Branch {
    start: u32,
    condition: ExprId,
    then: StmtId,
}

pub(crate) type ElseChain = Vec<Branch>;

/// What stands before the name of a parameter.
pub(crate) struct ParamHead {
    pub(crate) start: u32,
    pub(crate) is_output: bool,
    pub(crate) ty: TypeSpecifier,
}

pub(crate) struct Builder<'a> {
    pub(crate) tokens: &'a Tokens,
    feed: &'a Feed<'a>,
    sources: &'a SourceMap,
    silenced: &'a SilencedLines,
    reporter: &'a mut Reporter,
    ast: Ast,
    /// The operators and the statements other than blocks that are open.
    depth: usize,
    open_blocks: usize,
    /// The nesting around the latest list of parameters.
    parameters_depth: usize,
    /// That list, if it has had an error.
    broken_list: Option<BrokenList>,
    /// Also those that were not reported, since they follow from another.
    syntax_errors: usize,
}

impl<'a> Builder<'a> {
    pub(super) fn new(
        tokens: &'a Tokens,
        feed: &'a Feed<'a>,
        sources: &'a SourceMap,
        silenced: &'a SilencedLines,
        reporter: &'a mut Reporter,
    ) -> Self {
        let mut ast = Ast::new();
        // A long text may end at a limit long before it needs its share.
        ast.exprs.reserve((tokens.all.len() / 2).min(1 << 20));
        Self {
            tokens,
            feed,
            sources,
            silenced,
            reporter,
            ast,
            depth: 0,
            open_blocks: 0,
            parameters_depth: 0,
            broken_list: None,
            syntax_errors: 0,
        }
    }

    pub(super) fn finish(self) -> Ast {
        if let (Some(open), Some(&(_, end)), 0) =
            (self.tokens.unclosed, self.tokens.all.last(), self.syntax_errors)
        {
            let diagnostic =
                Diagnostic::new(codes::SYNTAX, end, "expected `}` before the end of the file");
            self.reporter
                .report(diagnostic.with_label(open, "this `{` is still open"), self.sources);
        }
        self.ast
    }

    pub(crate) fn expr(&mut self, start: u32, kind: ExprKind, end: u32) -> ExprId {
        self.ast.add_expr(Expr::new(kind, Span::new(start, end)))
    }

    pub(crate) fn binary(
        &mut self,
        start: u32,
        lhs: ExprId,
        op: (BinaryOp, Span),
        rhs: ExprId,
        end: u32,
    ) -> ExprId {
        self.expr(start, ExprKind::Binary { op: op.0, op_span: op.1, lhs, rhs }, end)
    }

    pub(crate) fn parenthesized(&mut self, inner: ExprId) -> ExprId {
        if let Expr { kind: ExprKind::Binary { op: BinaryOp::Comma, .. }, span } = self.ast[inner] {
            let message = "commas in parentheses give only the last value";
            let help = "to make a triple, put its type before the parentheses";
            self.warn(Diagnostic::new(codes::COMMA_IN_PARENTHESES, span, message).with_help(help));
        }
        inner
    }

    pub(crate) fn extra_comma(&mut self, span: Span) {
        self.warn(Diagnostic::new(codes::EXTRA_COMMA, span, "this comma follows another"));
    }

    fn warn(&mut self, warning: Diagnostic) {
        if !self.silenced.silences(&warning, self.sources) {
            self.reporter.report(warning, self.sources);
        }
    }

    pub(crate) fn stmt(&mut self, start: u32, kind: StmtKind, end: u32) -> StmtId {
        self.ast.add_stmt(Stmt::new(kind, Span::new(start, end)))
    }

    /// Opens a level of nesting, which `nesting_expr` or `nesting_stmt` closes.
    pub(crate) fn deeper<T>(&mut self, opener: (T, Span)) -> Result<(T, Span), Error> {
        self.depth += 1;
        self.check_limit(Limit::Nesting, self.depth, opener.1).map(|()| opener)
    }

    fn check_limit(&mut self, limit: Limit, amount: usize, span: Span) -> Result<(), Error> {
        if amount > self.reporter.limits().get(limit) {
            self.reporter.limit_exceeded(limit, span, self.sources);
        }
        if self.reporter.is_aborted() { Err(ParseError::User { error: Stop }) } else { Ok(()) }
    }

    pub(crate) fn nesting_expr(&mut self, start: u32, kind: ExprKind, end: u32) -> ExprId {
        self.depth -= 1;
        self.expr(start, kind, end)
    }

    pub(crate) fn nesting_stmt(&mut self, start: u32, kind: StmtKind, end: u32) -> StmtId {
        self.depth -= 1;
        self.stmt(start, kind, end)
    }

    pub(crate) fn extend_chain(
        &mut self,
        mut chain: ElseChain,
        start: u32,
        condition: ExprId,
        then: StmtId,
    ) -> ElseChain {
        self.depth -= 1;
        chain.push(Branch { start, condition, then });
        chain
    }

    pub(crate) fn close_chain(&mut self, chain: ElseChain, last: StmtId, end: u32) -> StmtId {
        chain.into_iter().rfold(last, |otherwise, Branch { start, condition, then }| {
            self.stmt(start, StmtKind::If { condition, then, otherwise: Some(otherwise) }, end)
        })
    }

    pub(crate) fn open_block(&mut self, start: u32) -> Block {
        self.open_blocks += 1;
        Block { start, depth: self.depth, statements: Vec::new() }
    }

    pub(crate) fn close_block(&mut self, block: Block, end: u32) -> StmtId {
        self.open_blocks -= 1;
        self.stmt(block.start, StmtKind::Block(block.statements), end)
    }

    pub(crate) fn local(&mut self, start: u32, kind: DeclKind, end: u32) -> StmtId {
        let decl = self.ast.add_decl(Decl::new(kind, Span::new(start, end)));
        self.stmt(start, StmtKind::Decl(decl), end)
    }

    pub(crate) fn item(&mut self, (kind, span): (DeclKind, Span)) {
        let decl = self.ast.add_decl(Decl::new(kind, span));
        self.ast.items.push(decl);
    }

    pub(crate) fn declarator(
        name: Ident,
        array: Option<ArrayLength>,
        initializer: Option<ExprId>,
        end: u32,
    ) -> Declarator {
        Declarator { span: Span::new(name.span.start, end), name, array, initializer }
    }

    pub(crate) fn open_parameters(&mut self) {
        (self.parameters_depth, self.broken_list) = (self.depth, None);
    }

    pub(crate) fn parameter(
        ParamHead { start, is_output, ty }: ParamHead,
        declarator: Declarator,
        metadata: Option<Vec<Metadatum>>,
        end: u32,
    ) -> Parameter {
        let metadata = metadata.unwrap_or_default();
        Parameter { is_output, ty, declarator, metadata, span: Span::new(start, end) }
    }

    pub(crate) fn function(
        return_type: TypeSpecifier,
        name: Ident,
        params: Vec<Parameter>,
        metadata: [Option<Vec<Metadatum>>; 2],
        body: Option<StmtId>,
    ) -> Box<Function> {
        Box::new(Function {
            return_type,
            name,
            metadata: metadata.into_iter().flatten().flatten().collect(),
            params,
            body,
        })
    }

    pub(crate) fn function_or_shader(&mut self, function: Box<Function>) -> DeclKind {
        let TypeName::Struct(word) = &function.return_type.name else {
            return DeclKind::Function(function);
        };
        let Some(&ty) = ShaderType::ALL.iter().find(|ty| ty.as_str() == word) else {
            return DeclKind::Function(function);
        };
        let Function { name, metadata, params, body, .. } = *function;
        let Some(body) = body else {
            if self.broken_list.is_none() {
                let diagnostic = Diagnostic::new(codes::SYNTAX, name.span, "a shader needs a body");
                self.reporter.report(diagnostic, self.sources);
            }
            return DeclKind::Error;
        };
        DeclKind::Shader(Box::new(ShaderDecl { ty, name, metadata, params, body }))
    }
}
