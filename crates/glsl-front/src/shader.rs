//! A shader that has been through the whole front end.

use std::path::Path;

use glsl_front_semantics::{self as semantics, Analysis, Input};

use crate::ast::ExprId;
use crate::error::Verdict;
use crate::preprocessor::Preprocessed;
use crate::source::Reporter;
use crate::symbols::{Language, SymbolId, SymbolTable, Type, Value};
use crate::unchecked::UNNAMED;
use crate::{Ast, Diagnostic, Environment, Error, Options, SourceFile, SourceMap, Syntax};

/// Runs the whole front end on `text`. It reads no file unless `options` has an include folder or a
/// resolver.
///
/// ```
/// use glsl_front::{Options, Stage};
///
/// let text = "#version 330\nuniform vec4 tint; out vec4 color; void main() { color = tint; }";
/// let shader = glsl_front::parse(text, &Options::new().with_stage(Stage::Fragment))?;
/// let tint = shader.symbols().global("tint").unwrap();
/// assert_eq!(shader.symbols()[tint].ty.to_string(), "vec4");
/// # Ok::<(), glsl_front::Error>(())
/// ```
///
/// # Errors
/// If the shader has at least one error.
pub fn parse(text: &str, options: &Options) -> Result<Shader, Error> {
    parse_source(SourceFile::new(UNNAMED, text), options)
}

/// [`parse`] for a file in any encoding. Its name gives the stage, unless `options` does, and a
/// quoted `#include` is looked for beside it.
///
/// ```
/// let error = glsl_front::parse_file("no/such.frag", &Default::default()).unwrap_err();
/// assert_eq!(error.io_error().unwrap().kind(), std::io::ErrorKind::NotFound);
/// ```
///
/// # Errors
/// If the file cannot be read, or the shader has at least one error.
pub fn parse_file(path: impl AsRef<Path>, options: &Options) -> Result<Shader, Error> {
    parse_source(options.read(path.as_ref())?, options)
}

/// [`parse`] for text with a name, in any encoding, or in several strings.
///
/// ```
/// use glsl_front::{SourceFile, Stage};
///
/// let strings = [("sky.vert", "#version 450\n"), ("body", "void main() { gl_Position = vec4(0); }")];
/// let shader = glsl_front::parse_source(SourceFile::from_strings(strings), &Default::default())?;
/// assert_eq!(shader.environment().stage(), Some(Stage::Vertex));
/// # Ok::<(), glsl_front::Error>(())
/// ```
///
/// # Errors
/// If the shader has at least one error.
pub fn parse_source(file: SourceFile, options: &Options) -> Result<Shader, Error> {
    let mut reporter = options.reporter();
    let syntax = Syntax::read(file, options, &mut reporter);
    analyse(syntax, options, reporter)
}

impl Syntax {
    /// Checks the tree as it is now, after any changes.
    ///
    /// The version, stage, target and available extensions are those that it was parsed with, and
    /// the diagnostics of that run count again. Which extensions are enabled is read from the tree.
    ///
    /// ```
    /// let options = glsl_front::Options::new();
    /// let mut syntax = glsl_front::parse_syntax("float now() { return time; }", &options)?;
    /// assert!(syntax.clone().check(&options).is_err());
    ///
    /// let time = syntax.parse_declaration("uniform float time;")?;
    /// syntax.ast_mut().prepend_item(time);
    /// assert!(syntax.check(&options)?.symbols().global("time").is_some());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the shader has at least one error.
    pub fn check(self, options: &Options) -> Result<Shader, Error> {
        let mut reporter = options.reporter();
        for diagnostic in &self.diagnostics {
            reporter.report(diagnostic.clone(), self.sources());
        }
        analyse(self, options, reporter)
    }
}

fn analyse(syntax: Syntax, options: &Options, mut reporter: Reporter) -> Result<Shader, Error> {
    if reporter.is_aborted() {
        return Err(Verdict::new(reporter, syntax.sources()).into_error());
    }
    let analysis = run_checker(&syntax, options, &mut reporter);
    Verdict::new(reporter, syntax.sources()).into_result(|diagnostics| Shader {
        syntax,
        analysis,
        diagnostics,
    })
}

pub(crate) fn run_checker(syntax: &Syntax, options: &Options, reporter: &mut Reporter) -> Analysis {
    if let Some(fault) = syntax.dialect.stage_fault() {
        reporter.report(fault, syntax.sources());
    }
    let input = Input::new(options.builtins_cache(), syntax.language(), &syntax.preprocessed)
        .with_version_assumed(syntax.is_version_assumed());
    semantics::check(&syntax.ast, input, reporter)
}

/// A checked shader: its AST, its symbols, and the type, symbol and value of each expression.
///
/// To change it, take it [`into_syntax`](Self::into_syntax) and [`check`](Syntax::check) that again.
#[derive(Clone, Debug)]
pub struct Shader {
    pub(crate) syntax: Syntax,
    pub(crate) analysis: Analysis,
    pub(crate) diagnostics: Vec<Diagnostic>,
}

impl Shader {
    /// The tree.
    pub fn ast(&self) -> &Ast {
        self.syntax.ast()
    }

    /// What the shader declares and the built-ins that it uses, with scopes, uses and calls.
    pub fn symbols(&self) -> &SymbolTable {
        self.analysis.symbols()
    }

    /// The warnings; in a recovered result, the errors too.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }

    /// The type of an expression, before any implicit conversion.
    pub fn type_of(&self, expr: ExprId) -> &Type {
        self.analysis.type_of(expr)
    }

    /// What a name or a member selection refers to, or the overload or struct that a call means.
    pub fn symbol_of(&self, expr: ExprId) -> Option<SymbolId> {
        self.analysis.symbol_of(expr)
    }

    /// The value of a constant expression, with specialization constants at their defaults.
    pub fn value_of(&self, expr: ExprId) -> Option<Value> {
        self.analysis.value_of(self.ast(), expr)
    }

    /// All that checking found out.
    pub fn analysis(&self) -> &Analysis {
        &self.analysis
    }

    /// What turns a span into a file, a line and a column.
    pub fn sources(&self) -> &SourceMap {
        self.syntax.sources()
    }

    /// The macros, conditionals, included files and text tokens of the run.
    pub fn preprocessed(&self) -> &Preprocessed {
        self.syntax.preprocessed()
    }

    /// The version, profile, stage and target.
    pub fn environment(&self) -> Environment {
        self.syntax.environment()
    }

    /// The keywords, features and extensions in force at the end of the text.
    pub fn language(&self) -> &Language {
        self.syntax.language()
    }

    /// The shader as it was before checking.
    pub fn syntax(&self) -> &Syntax {
        &self.syntax
    }

    /// Gives up the analysis, so that the tree can be changed.
    pub fn into_syntax(self) -> Syntax {
        self.syntax
    }

    /// Takes the shader apart, for a tool that changes the tree by what the analysis says of it.
    /// The ids of existing nodes stay valid as the tree changes.
    pub fn into_parts(self) -> (Syntax, Analysis) {
        (self.syntax, self.analysis)
    }
}
