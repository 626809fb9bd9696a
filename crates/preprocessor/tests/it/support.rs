//! Runs the preprocessor for the tests.

use std::sync::Arc;

use glsl_front_preprocessor::{
    BasicDialect, Dialect, MemoryResolver, Options, Preprocessed, Preprocessor, Rules,
};
use glsl_front_source::{Diagnostic, Reporter, SourceFile, Span};
use proptest::test_runner::{Config, RngSeed};

/// What a run gave.
pub(crate) struct Run {
    pub(crate) tokens: Vec<(String, Span)>,
    pub(crate) diagnostics: Vec<Diagnostic>,
    pub(crate) preprocessed: Preprocessed,
}

impl Run {
    pub(crate) fn new(
        file: SourceFile,
        options: &Options,
        dialect: impl Dialect,
        mut reporter: Reporter,
    ) -> Run {
        let mut preprocessor = Preprocessor::new(file, options, dialect, &mut reporter);
        let mut tokens = Vec::new();
        while let Some(token) = preprocessor.next() {
            let text = preprocessor
                .directive(token)
                .map_or_else(|| preprocessor.text(token).to_owned(), ToString::to_string);
            tokens.push((text, token.span));
        }
        let preprocessed = preprocessor.finish().0;
        Run { tokens, diagnostics: reporter.into_diagnostics(), preprocessed }
    }

    /// The tokens, with a space between any two.
    pub(crate) fn text(&self) -> String {
        self.tokens.iter().map(|(text, _)| text.as_str()).collect::<Vec<_>>().join(" ")
    }

    /// The line and the code of each diagnostic.
    pub(crate) fn codes(&self) -> Vec<(u32, &'static str)> {
        let line = |found: &Diagnostic| found.location().map_or(0, |location| location.line());
        self.diagnostics.iter().map(|found| (line(found), found.code().name())).collect()
    }

    /// The span of the first token with this text.
    pub(crate) fn span(&self, text: &str) -> Span {
        self.tokens.iter().find(|token| token.0 == text).expect("the token comes out").1
    }

    #[track_caller]
    pub(crate) fn gives(&self, expected: &str) {
        assert_eq!(self.diagnostics, []);
        assert_eq!(self.text(), expected);
    }

    #[track_caller]
    pub(crate) fn reports(&self, expected: &[(u32, &str)]) {
        assert_eq!(self.codes(), expected, "{:?}", self.diagnostics);
    }
}

/// Runs on GLSL, which is 4.50 unless the text says otherwise.
pub(crate) fn glsl(text: &str) -> Run {
    glsl_with(text, &Options::new())
}

pub(crate) fn glsl_with(text: &str, options: &Options) -> Run {
    Run::new(SourceFile::new("main", text), options, BasicDialect::new(450, false), Reporter::new())
}

pub(crate) fn c(text: &str) -> Run {
    c_with(text, &Options::new())
}

pub(crate) fn c_with(text: &str, options: &Options) -> Run {
    Run::new(SourceFile::new("main", text), options, Rules::c(), Reporter::new())
}

/// Options under which these files can be included.
pub(crate) fn files(files: &[(&str, &str)]) -> Options {
    let resolver = files
        .iter()
        .fold(MemoryResolver::new(), |resolver, &(name, text)| resolver.with_file(name, text));
    Options::new().with_resolver(Arc::new(resolver))
}

/// The same cases in every run.
pub(crate) fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        max_shrink_iters: 400,
        ..Config::default()
    }
}

/// Whether a program that serves as an oracle is installed.
pub(crate) fn is_installed(program: &str) -> bool {
    std::process::Command::new(program).arg("--version").output().is_ok()
}
