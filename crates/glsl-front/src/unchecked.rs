//! A shader that has been parsed but not checked. This is the form in which tools change it.

use glsl_front_grammar::{self as grammar, Fragment, Parsed};

use crate::ast::{DeclId, DeclKind, Directive, ExprId, NodeId, StmtId};
use crate::error::Verdict;
use crate::preprocessor::{self, Preprocessed};
use crate::source::Reporter;
use crate::symbols::{GlslDialect, Language};
use crate::{Ast, Diagnostic, Environment, Error, Options, SourceFile, SourceMap};

/// The name of text that the caller did not name.
pub(crate) const UNNAMED: &str = "<source>";

/// Runs the preprocessor and the grammar only, so names need no declaration and types need not fit.
///
/// ```
/// let syntax = glsl_front::parse_syntax("Light sun() { return Light(up); }", &Default::default())?;
/// assert!(syntax.ast().function("sun").is_some());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// If a directive or the syntax is wrong.
pub fn parse_syntax(text: &str, options: &Options) -> Result<Syntax, Error<Syntax>> {
    parse_syntax_source(SourceFile::new(UNNAMED, text), options)
}

/// [`parse_syntax`] for text with a name, in any encoding, from disk, or in several strings.
///
/// # Errors
/// If a directive or the syntax is wrong.
pub fn parse_syntax_source(file: SourceFile, options: &Options) -> Result<Syntax, Error<Syntax>> {
    let mut reporter = options.reporter();
    let syntax = Syntax::read(file, options, &mut reporter);
    Verdict::new(reporter, syntax.sources())
        .into_result(|diagnostics| Syntax { diagnostics, ..syntax })
}

/// The AST of a shader, with the sources that its spans refer to. The AST is open to change.
///
/// ```
/// let mut syntax = glsl_front::parse_syntax("void main() {}", &Default::default())?;
/// let time = syntax.parse_declaration("uniform float time;")?;
/// syntax.ast_mut().prepend_item(time);
/// assert!(syntax.ast().to_string().starts_with("uniform float time;"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Syntax {
    pub(crate) ast: Ast,
    pub(crate) preprocessed: Preprocessed,
    pub(crate) dialect: GlslDialect,
    pub(crate) diagnostics: Vec<Diagnostic>,
}

impl Syntax {
    /// Parses `file`. The diagnostics are left in `reporter`.
    pub(crate) fn read(file: SourceFile, options: &Options, reporter: &mut Reporter) -> Syntax {
        let (settings, dialect) = (options.preprocessor(&file), options.dialect(&file));
        let Parsed { ast, preprocessed, dialect, .. } =
            grammar::parse(file, settings, dialect, reporter);
        Syntax { ast, preprocessed, dialect, diagnostics: Vec::new() }
    }

    /// The tree.
    pub fn ast(&self) -> &Ast {
        &self.ast
    }

    /// The tree, to change it.
    pub fn ast_mut(&mut self) -> &mut Ast {
        &mut self.ast
    }

    /// Takes the tree out.
    pub fn into_ast(self) -> Ast {
        self.ast
    }

    /// The warnings; in a recovered result, the errors too.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }

    /// What turns a span into a file, a line and a column.
    pub fn sources(&self) -> &SourceMap {
        self.preprocessed.sources()
    }

    /// The macros, conditionals, included files and text tokens of the run.
    pub fn preprocessed(&self) -> &Preprocessed {
        &self.preprocessed
    }

    /// The version, profile, stage and target.
    pub fn environment(&self) -> Environment {
        self.language().environment()
    }

    /// The keywords, features and extensions in force at the end of the text.
    pub fn language(&self) -> &Language {
        self.dialect.language()
    }

    /// Whether the text has no `#version`, so that the default was taken.
    pub fn is_version_assumed(&self) -> bool {
        self.dialect.is_version_assumed()
    }

    /// Parses an expression into the tree, where nothing refers to it yet.
    ///
    /// The text is read with the shader's keywords, but without its macros. Its nodes have no spans.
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
                && let Ok(behavior) = behavior.to_string().parse()
            {
                self.dialect.apply(&name.name, behavior);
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
            let diagnostic =
                Diagnostic::new(crate::codes::SYNTAX_ERROR, crate::Span::NONE, message);
            Err(Error::new(vec![diagnostic], None))
        }
    }
}
