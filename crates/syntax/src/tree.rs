//! The lossless tree of one file. Start at [`SyntaxTree`].
//!
//! [`regions`] lists the stretches of text that deserve a node, and [`nest`] puts the tokens in them.
//!
//! Invariant: the tree holds each token of the file once and in order, whatever the spans say.

mod kind;
mod nest;
mod regions;

use std::fmt;

use glsl_front_ast::{Ast, NodeId};
use glsl_front_preprocessor::Preprocessed;
use glsl_front_source::hash::HashMap;
use glsl_front_source::{Diagnostic, FileId};
use glsl_front_symbols::Language;
use rowan::{GreenNode, NodeOrToken, TextRange};

pub use self::kind::{Glsl, SyntaxKind};

/// A node of a [`SyntaxTree`].
pub type SyntaxNode = rowan::SyntaxNode<Glsl>;
/// A token of a [`SyntaxTree`].
pub type SyntaxToken = rowan::SyntaxToken<Glsl>;
/// A node or a token of a [`SyntaxTree`].
pub type SyntaxElement = rowan::SyntaxElement<Glsl>;

/// Every byte of one file, as a [`rowan`] tree. It displays as the file's text.
///
/// Comments, directives, macro calls and excluded regions are nodes, with declarations, statements
/// and expressions around them. It differs from the AST in three ways:
///
/// - What a macro makes is one node around the [`MacroCall`](SyntaxKind::MacroCall), and what comes
///   from one argument has its nodes inside the call.
/// - `a + b - c` is one [`BinaryExpr`](SyntaxKind::BinaryExpr), and a chain of `else if` one
///   [`IfStmt`](SyntaxKind::IfStmt), because rowan recurses on the depth of a tree. For the same
///   reason there are no nodes below a depth of 512.
/// - Parentheses that group are a [`ParenExpr`](SyntaxKind::ParenExpr).
#[derive(Clone)]
pub struct SyntaxTree {
    green: GreenNode,
    /// No two nodes have both the same text and the same kind.
    ast_nodes: HashMap<(TextRange, SyntaxKind), NodeId>,
    /// The text of each AST node of this file, also of those that have no node here.
    ranges: HashMap<NodeId, TextRange>,
}

impl SyntaxTree {
    #[doc(hidden)]
    pub fn new(
        ast: &Ast,
        preprocessed: &Preprocessed,
        language: &Language,
        diagnostics: &[Diagnostic],
        file: FileId,
    ) -> SyntaxTree {
        let text = preprocessed.sources().file(file).map_or("", |file| file.text());
        let tokens = preprocessed.text_tokens(file);
        let (regions, ranges) = regions::list(ast, preprocessed, diagnostics, file, &tokens);
        let (green, ast_nodes) = nest::build(text, &tokens, regions, language);
        SyntaxTree { green, ast_nodes, ranges }
    }

    /// The [`File`](SyntaxKind::File) node. Unlike the tree, nodes cannot be sent to another thread.
    pub fn root(&self) -> SyntaxNode {
        SyntaxNode::new_root(self.green.clone())
    }

    /// The AST node that `node` stands for; of a flat chain, the outermost. None for what has no
    /// id in the AST, such as a comment or a declarator: ask the node's ancestors.
    pub fn ast_node(&self, node: &SyntaxNode) -> Option<NodeId> {
        self.ast_nodes.get(&(node.text_range(), node.kind())).copied()
    }

    /// The node that stands for an AST node. For a link of a flat chain or an inner part of what a
    /// macro made, the smallest node around it. None if it is not in this file.
    pub fn syntax_node(&self, node: impl Into<NodeId>) -> Option<SyntaxNode> {
        let id = node.into();
        let (root, range) = (self.root(), *self.ranges.get(&id)?);
        let is_own = |node: &SyntaxNode| self.ast_node(node) == Some(id);
        if range.is_empty() {
            // An empty node lies between two tokens, under an ancestor of one of them.
            let around = root.token_at_offset(range.start()).flat_map(|it| it.parent_ancestors());
            if let Some(own) = around.flat_map(|parent| parent.children()).find(is_own) {
                return Some(own);
            }
        }
        let smallest = match root.covering_element(range) {
            NodeOrToken::Node(node) => node,
            NodeOrToken::Token(token) => token.parent()?,
        };
        smallest.ancestors().find(is_own).or(Some(smallest))
    }

    /// The text that stands for an AST node, if it is in this file.
    pub fn range(&self, node: impl Into<NodeId>) -> Option<TextRange> {
        self.ranges.get(&node.into()).copied()
    }
}

impl fmt::Display for SyntaxTree {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&self.root(), f)
    }
}

impl fmt::Debug for SyntaxTree {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:#?}", self.root())
    }
}
