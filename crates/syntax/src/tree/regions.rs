//! Lists the stretches of a file that deserve a node: from the AST, the preprocessor and the errors.

use std::ops::Range;

use glsl_front_ast::{Ast, Condition, DeclKind, ExprKind, NodeId, StmtKind, TypeSpecifierKind};
use glsl_front_grammar::codes::SYNTAX_ERROR;
use glsl_front_preprocessor::{Preprocessed, TextToken, TextTokenKind, TokenKind};
use glsl_front_source::hash::{HashMap, HashSet};
use glsl_front_source::tree::written_calls;
use glsl_front_source::{Diagnostic, FileId, SourceMap, Span};
use rowan::TextRange;

use crate::SyntaxKind;
use crate::parts::for_each_part;

/// A node to be.
pub(super) struct Region {
    /// Indices of tokens.
    pub(super) tokens: Range<usize>,
    pub(super) kind: SyntaxKind,
    pub(super) ast_node: Option<NodeId>,
}

/// The regions, of which those with the same tokens come outermost first, and the text of each AST node.
pub(super) fn list(
    ast: &Ast,
    preprocessed: &Preprocessed,
    diagnostics: &[Diagnostic],
    file: FileId,
    tokens: &[TextToken],
) -> (Vec<Region>, HashMap<NodeId, TextRange>) {
    let is_code = |token: &TextToken| {
        !token.scanned.is_trivia()
            && !token.is_in_directive
            && token.kind != TextTokenKind::Excluded
    };
    let code: Vec<_> = (0..tokens.len()).filter(|&index| is_code(&tokens[index])).collect();
    let is_opener = |&index: &usize| tokens[index].scanned == TokenKind::LeftParen;
    let mut list = List {
        sources: preprocessed.sources(),
        file,
        tokens,
        openers: code.iter().copied().filter(is_opener).collect(),
        code,
        is_owned: vec![false; tokens.len()],
        regions: Vec::new(),
        ranges: HashMap::default(),
        directives: HashMap::default(),
    };
    let calls = list.macro_calls();
    calls.iter().for_each(|call| list.own_last(call));
    list.ast(ast);
    list.errors(diagnostics);
    calls.into_iter().for_each(|call| list.add(call, SyntaxKind::MacroCall));
    list.directives_and_excluded();
    list.comments();
    (list.regions, list.ranges)
}

struct List<'a> {
    sources: &'a SourceMap,
    file: FileId,
    tokens: &'a [TextToken],
    /// The indices of the tokens that are neither trivia, nor in a directive, nor excluded.
    code: Vec<usize>,
    /// Those of them that are a `(`.
    openers: Vec<usize>,
    /// By token: whether it belongs to a call or a statement, so that as a parenthesis it groups nothing.
    is_owned: Vec<bool>,
    regions: Vec<Region>,
    ranges: HashMap<NodeId, TextRange>,
    /// The directives of the AST, by their first token.
    directives: HashMap<usize, NodeId>,
}

impl List<'_> {
    fn add(&mut self, tokens: Range<usize>, kind: SyntaxKind) {
        self.regions.push(Region { tokens, kind, ast_node: None });
    }

    /// The tokens of this file that stand for `span`.
    fn tokens_of(&self, span: Span) -> Option<Range<usize>> {
        let range = self.sources.file_range(span).filter(|range| range.file == self.file)?;
        let first = self.tokens.partition_point(|token| token.end <= range.start);
        let end = self.tokens.partition_point(|token| token.start < range.end);
        Some(first..if range.start == range.end { first } else { end.max(first) })
    }

    fn ast(&mut self, ast: &Ast) {
        let mut links = HashSet::default();
        // All the nodes that one macro call made have the same tokens, and the same parentheses around them.
        let mut macro_calls = HashSet::default();
        for node in ast.nodes() {
            let Some(tokens) = self.tokens_of(ast.span(node)) else { continue };
            self.ranges.insert(node, super::nest::text_range(self.tokens, &tokens));
            let kind = SyntaxKind::of_node(ast, node);
            if kind == SyntaxKind::Directive {
                self.directives.insert(tokens.start, node);
                continue;
            }
            self.own_parentheses(ast, node, &tokens);
            links.extend(self.next_link(ast, node, &tokens));
            if links.remove(&node) {
                continue;
            }
            if matches!(node, NodeId::Expr(_))
                && (!ast.span(node).is_from_macro() || macro_calls.insert(tokens.clone()))
            {
                self.parentheses(&tokens);
            }
            self.regions.push(Region { tokens, kind, ast_node: Some(node) });
            for_each_part(ast, node, |kind, span| {
                if let Some(tokens) = self.tokens_of(span) {
                    if matches!(kind, SyntaxKind::Qualifier | SyntaxKind::Attribute) {
                        self.own_last(&tokens);
                    }
                    self.add(tokens, kind);
                }
            });
        }
    }

    /// The child that continues the chain of `node`, and so gets no node of its own.
    fn next_link(&self, ast: &Ast, node: NodeId, tokens: &Range<usize>) -> Option<NodeId> {
        match node {
            NodeId::Expr(id) => {
                let ExprKind::Binary { op, lhs, .. } = ast[id].kind else { return None };
                let ExprKind::Binary { op: inner, .. } = ast[lhs].kind else { return None };
                let is_bare = self.tokens_of(ast[lhs].span)?.start == tokens.start;
                (is_bare && inner.binds_like(op)).then_some(lhs.into())
            }
            NodeId::Stmt(id) => {
                let StmtKind::If { otherwise: Some(next), .. } = ast[id].kind else { return None };
                matches!(ast[next].kind, StmtKind::If { .. }).then_some(next.into())
            }
            _ => None,
        }
    }

    /// Adds the pairs of parentheses that group the expression in `tokens`.
    fn parentheses(&mut self, tokens: &Range<usize>) {
        let mut first = self.code.partition_point(|&index| index < tokens.start);
        let mut after = self.code.partition_point(|&index| index < tokens.end);
        while first > 0
            && self.code_kind(first - 1) == Some(TokenKind::LeftParen)
            && self.code_kind(after) == Some(TokenKind::RightParen)
            && !self.is_owned[self.code[first - 1]]
            && !self.is_owned[self.code[after]]
        {
            self.add(self.code[first - 1]..self.code[after] + 1, SyntaxKind::ParenExpr);
            (first, after) = (first - 1, after + 1);
        }
    }

    fn code_kind(&self, place: usize) -> Option<TokenKind> {
        self.code.get(place).map(|&index| self.tokens[index].scanned)
    }

    /// Marks one of the pair of parentheses that the syntax of `node` has around an expression.
    fn own_parentheses(&mut self, ast: &Ast, node: NodeId, tokens: &Range<usize>) {
        if let NodeId::Expr(id) = node
            && let ExprKind::Call { .. } | ExprKind::Constructor { .. } | ExprKind::Qualified { .. } =
                ast[id].kind
        {
            self.own_last(tokens);
        } else if let Some(head) = self.head(ast, node, tokens)
            && let Some(&opener) =
                self.openers.get(self.openers.partition_point(|&it| it < head.start))
        {
            self.is_owned[opener] |= opener < head.end;
        }
    }

    /// The tokens of which the first `(` is that of the keyword of `node`, unless a macro makes that.
    fn head(&self, ast: &Ast, node: NodeId, tokens: &Range<usize>) -> Option<Range<usize>> {
        let (start, inner) = match node {
            NodeId::Stmt(id) => match ast[id].kind {
                StmtKind::If { condition: inner, .. }
                | StmtKind::Switch { selector: inner, .. }
                | StmtKind::While { condition: Condition::Expr(inner), .. } => {
                    (tokens.start, inner)
                }
                StmtKind::DoWhile { body, condition } => {
                    (self.tokens_of(ast[body].span)?.end, condition)
                }
                _ => return None,
            },
            NodeId::Decl(id) if matches!(ast[id].kind, DeclKind::SpirvExecutionMode(_)) => {
                return Some(tokens.clone());
            }
            NodeId::Type(id) if matches!(ast[id].kind, TypeSpecifierKind::Spirv(_)) => {
                return Some(tokens.clone());
            }
            _ => return None,
        };
        Some(start..self.tokens_of(ast[inner].span)?.start)
    }

    fn own_last(&mut self, tokens: &Range<usize>) {
        if let Some(last) = tokens.clone().next_back() {
            self.is_owned[last] = true;
        }
    }

    /// The AST has no error node where the parser could mend the text, so the diagnostics add theirs.
    fn errors(&mut self, diagnostics: &[Diagnostic]) {
        let faults = diagnostics.iter().filter(|diagnostic| diagnostic.code() == SYNTAX_ERROR);
        let mut faults: Vec<_> = faults.filter_map(|fault| self.tokens_of(fault.span())).collect();
        let unknown = self.code.iter().filter(|&&it| self.tokens[it].scanned == TokenKind::Unknown);
        faults.extend(unknown.map(|&index| index..index + 1));
        faults.into_iter().for_each(|tokens| self.add(tokens, SyntaxKind::Error));
    }

    /// The macro calls outside directives.
    fn macro_calls(&self) -> Vec<Range<usize>> {
        let calls = written_calls(self.sources).filter_map(|call| self.tokens_of(call));
        let calls = calls.filter(|call| self.code.binary_search(&call.start).is_ok());
        // The source map has no record of a built-in macro, whose body stands nowhere.
        let builtins =
            self.code.iter().filter(|&&it| self.tokens[it].kind == TextTokenKind::BuiltinMacro);
        calls.chain(builtins.map(|&index| index..index + 1)).collect()
    }

    fn directives_and_excluded(&mut self) {
        let kind = |token: &TextToken| match token.kind {
            TextTokenKind::Excluded => Some(SyntaxKind::Excluded),
            _ => token.is_in_directive.then_some(SyntaxKind::Directive),
        };
        let mut start = 0;
        for run in self.tokens.chunk_by(|a, b| kind(a) == kind(b)) {
            match kind(&run[0]) {
                Some(SyntaxKind::Directive) => {
                    let last = run.iter().rposition(|token| !token.scanned.is_trivia());
                    self.regions.push(Region {
                        tokens: start..start + last.map_or(0, |last| last + 1),
                        kind: SyntaxKind::Directive,
                        ast_node: self.directives.get(&start).copied(),
                    });
                }
                Some(kind) => self.add(start..start + run.len(), kind),
                None => {}
            }
            start += run.len();
        }
    }

    fn comments(&mut self) {
        for (index, token) in self.tokens.iter().enumerate() {
            if token.scanned.is_comment() {
                self.add(index..index + 1, SyntaxKind::Comment);
            }
        }
    }
}
