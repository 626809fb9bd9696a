//! A shader that has been parsed but not checked. This is the form in which tools change it.

use glsl_front_grammar::{self as grammar, Parsed};

use crate::error::Verdict;
use crate::preprocessor::Preprocessed;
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
/// ```
/// let file = glsl_front::SourceFile::new("light.glsl", "Light sun");
/// let error = glsl_front::parse_syntax_source(file, &Default::default()).unwrap_err();
/// assert_eq!(error.diagnostics()[0].location().unwrap().file(), "light.glsl");
/// ```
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
    /// Parses `file`. The diagnostics also stay in `reporter`, for the run to go on.
    pub(crate) fn read(file: SourceFile, options: &Options, reporter: &mut Reporter) -> Syntax {
        let (settings, dialect) = (options.preprocessor(&file), options.dialect(&file));
        let Parsed { ast, preprocessed, dialect, .. } =
            grammar::parse(file, settings, dialect, reporter);
        Syntax { ast, preprocessed, dialect, diagnostics: reporter.diagnostics().to_vec() }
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
}
