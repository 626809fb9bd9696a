//! The entry points, and what they return.

use glsl_front_preprocessor::{
    Options, Preprocessed, Preprocessor, RuntimeOptions, RuntimeText, runtime_text,
};
use glsl_front_source::{Diagnostic, Reporter, SourceFile, SourceMap};

use crate::analysis::Analysis;
use crate::ast::{Ast, ExprId};
use crate::dialect::OslDialect;
use crate::parse::Parsed;
use crate::symbols::{Reference, SymbolId, SymbolTable, Type};
use crate::{Interface, Library, check};

impl Library {
    /// Runs the whole front end on a shader. After errors, the result has what could be read.
    pub fn parse(&self, file: SourceFile, options: &Options, reporter: &mut Reporter) -> Shader {
        let parsed = self.read(file, options, reporter);
        let analysis = check::check_shader(self.input(&parsed), reporter);
        Shader { syntax: Syntax::new(parsed, reporter), analysis }
    }

    /// Runs the preprocessor and the grammar only.
    pub fn parse_syntax(
        &self,
        file: SourceFile,
        options: &Options,
        reporter: &mut Reporter,
    ) -> Syntax {
        Syntax::new(self.read(file, options, reporter), reporter)
    }

    /// The shader with its macros expanded and its includes in place, but for this library.
    pub fn preprocess(
        &self,
        file: SourceFile,
        options: &Options,
        reporter: &mut Reporter,
    ) -> (String, Preprocessed) {
        let options = self.options_for(&file, options);
        Preprocessor::new(file, &options, OslDialect::new(self), reporter).into_text()
    }

    /// The shader as one file that keeps its macros and comments, and needs no defines or includes.
    pub fn runtime_text(
        &self,
        file: SourceFile,
        options: &Options,
        runtime: &RuntimeOptions,
        reporter: &mut Reporter,
    ) -> RuntimeText {
        let options = self.options_for(&file, options);
        runtime_text(file, &options, OslDialect::new(self), runtime, reporter)
    }
}

/// A file that has been preprocessed and parsed.
#[derive(Clone, Debug)]
pub struct Syntax {
    ast: Ast,
    preprocessed: Preprocessed,
    diagnostics: Vec<Diagnostic>,
}

impl Syntax {
    fn new(Parsed { ast, preprocessed, .. }: Parsed, reporter: &mut Reporter) -> Self {
        reporter.sort(preprocessed.sources());
        Self { ast, preprocessed, diagnostics: reporter.diagnostics().to_vec() }
    }

    /// The syntax tree.
    pub fn ast(&self) -> &Ast {
        &self.ast
    }

    /// The tree, to change it.
    pub fn ast_mut(&mut self) -> &mut Ast {
        &mut self.ast
    }

    /// Takes the tree out, to change it.
    pub fn into_ast(self) -> Ast {
        self.ast
    }

    /// What gives spans their files, lines and columns.
    pub fn sources(&self) -> &SourceMap {
        self.preprocessed.sources()
    }

    /// The macros, conditionals and includes.
    pub fn preprocessed(&self) -> &Preprocessed {
        &self.preprocessed
    }

    /// The warnings and errors, in source order.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }
}

/// A file that has been parsed and checked.
#[derive(Clone, Debug)]
pub struct Shader {
    syntax: Syntax,
    analysis: Analysis,
}

impl Shader {
    /// The syntax tree.
    pub fn ast(&self) -> &Ast {
        self.syntax.ast()
    }

    /// Takes the tree out, to change it.
    pub fn into_ast(self) -> Ast {
        self.syntax.into_ast()
    }

    /// What gives spans their files, lines and columns.
    pub fn sources(&self) -> &SourceMap {
        self.syntax.sources()
    }

    /// The macros, conditionals and includes.
    pub fn preprocessed(&self) -> &Preprocessed {
        self.syntax.preprocessed()
    }

    /// The warnings and errors, in source order.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        self.syntax.diagnostics()
    }

    /// The shader's symbols, and those of its library.
    pub fn symbols(&self) -> &SymbolTable {
        &self.analysis.symbols
    }

    /// The type of an expression: the error type if it was reported, or was never reached.
    pub fn type_of(&self, expr: ExprId) -> Type {
        self.analysis.types.get(expr.index()).copied().unwrap_or(Type::ERROR)
    }

    /// The variable or field that an expression names, the struct that it constructs, or the
    /// function that it calls, be that through an overloaded operator.
    pub fn symbol_of(&self, expr: ExprId) -> Option<SymbolId> {
        *self.analysis.targets.get(expr.index())?
    }

    /// Every use of a symbol's name.
    pub fn references(&self) -> &[Reference] {
        &self.analysis.references
    }

    /// Lists the shader's parameters. Only a file with errors can lack a shader, and so an interface.
    pub fn interface(&self) -> Option<Interface> {
        Interface::new(self.ast(), &self.analysis)
    }
}
