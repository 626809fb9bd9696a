//! Parses pieces of text into the tree of a shader, which is how tools make new nodes.

use glsl_front_grammar::{self as grammar, Fragment};

use crate::ast::{DeclId, DeclKind, Directive, ExprId, NodeId, StmtId};
use crate::source::Reporter;
use crate::symbols::GlslDialect;
use crate::{Diagnostic, Error, SourceFile, Span, Syntax, codes, preprocessor};

impl Syntax {
    /// Parses an expression into the tree, where nothing refers to it yet.
    ///
    /// The text is read with the shader's keywords, but without its macros, and with the default
    /// levels and limits. Its nodes have no spans, so a fault that checking finds in them has no
    /// location.
    ///
    /// ```
    /// let mut syntax = glsl_front::parse_syntax("", &Default::default())?;
    /// let sum = syntax.parse_expression("(a * b) + c")?;
    /// assert_eq!(syntax.ast().print_node(sum), "a * b + c");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the text is not one expression.
    pub fn parse_expression(&mut self, text: &str) -> Result<ExprId, Error<()>> {
        let nodes = self.fragment(Fragment::Expression, text)?;
        only(nodes.filter_map(|n| if let NodeId::Expr(id) = n { Some(id) } else { None }).collect())
    }

    /// Parses a statement, in the way of [`parse_expression`](Self::parse_expression).
    ///
    /// # Errors
    /// If the text is not one statement.
    pub fn parse_statement(&mut self, text: &str) -> Result<StmtId, Error<()>> {
        only(self.parse_statements(text)?)
    }

    /// Parses any number of statements, in the way of [`parse_expression`](Self::parse_expression).
    ///
    /// # Errors
    /// If the syntax is wrong.
    pub fn parse_statements(&mut self, text: &str) -> Result<Vec<StmtId>, Error<()>> {
        let nodes = self.fragment(Fragment::Statements, text)?;
        Ok(nodes.filter_map(|n| if let NodeId::Stmt(id) = n { Some(id) } else { None }).collect())
    }

    /// Parses a declaration, a function or a directive, in the way of
    /// [`parse_expression`](Self::parse_expression). An `#extension` holds for later fragments.
    ///
    /// # Errors
    /// If the text is not one such item.
    pub fn parse_declaration(&mut self, text: &str) -> Result<DeclId, Error<()>> {
        only(self.parse_declarations(text)?)
    }

    /// Parses any number of items, in the way of [`parse_declaration`](Self::parse_declaration).
    ///
    /// # Errors
    /// If the syntax is wrong.
    pub fn parse_declarations(&mut self, text: &str) -> Result<Vec<DeclId>, Error<()>> {
        let nodes = self.fragment(Fragment::Declarations, text)?;
        let items: Vec<_> =
            nodes.filter_map(|n| if let NodeId::Decl(id) = n { Some(id) } else { None }).collect();
        for &item in &items {
            if let DeclKind::Directive(directive) = &self.ast[item].kind
                && let Directive::Extension { name, behavior } = &**directive
            {
                self.dialect.apply(&name.name, glsl_front_semantics::behavior_of(*behavior));
            }
        }
        Ok(items)
    }

    fn fragment(
        &mut self,
        kind: Fragment,
        text: &str,
    ) -> Result<impl Iterator<Item = NodeId> + use<>, Error<()>> {
        let (file, mut reporter) = (SourceFile::new("<fragment>", text), Reporter::new());
        let dialect = GlslDialect::from_language(self.language().clone());
        let settings = preprocessor::Options::new();
        let nodes =
            grammar::parse_fragment(&mut self.ast, kind, file, &settings, dialect, &mut reporter);
        match reporter.has_errors() {
            true => Err(Error::new(reporter.into_diagnostics(), None)),
            false => Ok(nodes.into_iter()),
        }
    }
}

fn only<I: Copy>(nodes: Vec<I>) -> Result<I, Error<()>> {
    match nodes[..] {
        [node] => Ok(node),
        _ => {
            let message = format!("expected one item in the fragment, found {}", nodes.len());
            let diagnostic = Diagnostic::new(codes::SYNTAX_ERROR, Span::NONE, message);
            Err(Error::new(vec![diagnostic], None))
        }
    }
}
