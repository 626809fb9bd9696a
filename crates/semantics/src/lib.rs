//! Gives a GLSL AST its meaning: resolves names and overloads, works out types and constants, and
//! checks the rules of the specifications. It reads no file. Start at [`check`].
//!
//! ```
//! use glsl_front_preprocessor::Options;
//! use glsl_front_semantics::{Builtins, Input, check};
//! use glsl_front_source::{Reporter, SourceFile};
//! use glsl_front_symbols::GlslDialect;
//!
//! let file = SourceFile::new("a.glsl", "const float diagonal = length(vec2(3.0, 4.0));");
//! let mut reporter = Reporter::new();
//! let parsed = glsl_front_grammar::parse(file, &Options::new(), GlslDialect::default(), &mut reporter);
//! let input = Input::new(Builtins::shared(), parsed.dialect.language(), &parsed.preprocessed);
//! let analysis = check(&parsed.ast, input, &mut reporter);
//!
//! let symbols = analysis.symbols();
//! let diagonal = &symbols[symbols.global("diagonal").unwrap()];
//! assert_eq!(diagonal.value.as_ref().unwrap().to_string(), "5.0");
//! ```

mod analysis;
mod availability;
mod builtins;
mod checker;
pub mod codes;
mod constant;
mod convert;
mod decl;
mod expr;
#[doc(hidden)]
pub mod linkage;
mod macros;
mod rules;
mod scope;
mod stmt;
mod wording;

use glsl_front_ast::Ast;
use glsl_front_preprocessor::Preprocessed;
use glsl_front_source::{Reporter, Span};
use glsl_front_symbols::Language;

use crate::checker::{Checker, Origin};
pub use crate::{
    analysis::{Analysis, Constness},
    builtins::Builtins,
    decl::behavior_of,
};

/// What [`check`] needs to know besides the tree.
#[derive(Clone, Copy, Debug)]
pub struct Input<'a> {
    builtins: &'a Builtins,
    language: &'a Language,
    preprocessed: &'a Preprocessed,
    is_version_assumed: bool,
}

impl<'a> Input<'a> {
    /// `language` gives the environment and the available extensions. Which of those are enabled
    /// where is taken from the tree's own directives.
    pub fn new(
        builtins: &'a Builtins,
        language: &'a Language,
        preprocessed: &'a Preprocessed,
    ) -> Self {
        Self { builtins, language, preprocessed, is_version_assumed: false }
    }

    /// Tells that the shader has no `#version`, for the messages about versions to mention.
    #[must_use]
    pub fn with_version_assumed(self, is_version_assumed: bool) -> Self {
        Self { is_version_assumed, ..self }
    }
}

/// Checks `ast` as one compilation unit. There is a result whatever is reported.
pub fn check(ast: &Ast, input: Input<'_>, reporter: &mut Reporter) -> Analysis {
    let language = Language::new(
        input.builtins.registry(),
        input.language.environment(),
        input.language.availability(),
    );
    let mut checker = Checker::new(
        ast,
        input.preprocessed.sources(),
        reporter,
        input.builtins,
        language,
        Origin::Shader,
    );
    checker.is_version_assumed = input.is_version_assumed;
    checker.load_builtins(Span::NONE);
    checker.check_items();
    let mut analysis = checker.finish();
    macros::add_macros(&mut analysis.symbols, input.preprocessed);
    analysis
}
