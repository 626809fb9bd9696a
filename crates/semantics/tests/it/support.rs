//! Runs the checker on a small shader.

use expect_test::Expect;
use glsl_front_ast::Ast;
use glsl_front_preprocessor::{Options, Preprocessed};
use glsl_front_semantics::{Analysis, Builtins, Input};
use glsl_front_source::{Diagnostic, Levels, Reporter, SourceFile};
use glsl_front_symbols::{Availability, Environment, GlslDialect, Registry, Target};

pub(crate) struct Checked {
    pub(crate) ast: Ast,
    pub(crate) preprocessed: Preprocessed,
    pub(crate) analysis: Analysis,
    pub(crate) diagnostics: Vec<Diagnostic>,
}

/// Checks a fragment shader for OpenGL, unless its first line reads like `// stage: vert, target: vulkan, lenient`.
pub(crate) fn run(text: &str) -> Checked {
    run_with(text, Builtins::shared())
}

pub(crate) fn run_with(text: &str, builtins: &Builtins) -> Checked {
    let (header, rest) =
        text.split_once('\n').filter(|(first, _)| first.starts_with("//")).unwrap_or(("", text));
    let setting = |name: &str| {
        header.trim_start_matches("//").split(',').find_map(|part| part.trim().strip_prefix(name))
    };
    let target: Target = setting("target: ").unwrap_or("opengl").parse().unwrap();
    let stage = setting("stage: ").unwrap_or("frag").parse().ok();
    let environment =
        Environment::new(target.default_version()).with_target(target).with_stage(stage);
    let dialect = GlslDialect::new(&Registry::builtin(), environment, &Availability::known());

    let levels = Levels::new().with_lenient(setting("lenient").is_some());
    let mut reporter = Reporter::new().with_levels(levels);
    let parsed = glsl_front_grammar::parse(
        SourceFile::new("test", rest),
        &Options::new(),
        dialect,
        &mut reporter,
    );
    let input = Input::new(builtins, parsed.dialect.language(), &parsed.preprocessed);
    let input = input.with_version_assumed(parsed.dialect.is_version_assumed());
    let analysis = glsl_front_semantics::check(&parsed.ast, input, &mut reporter);
    reporter.sort(parsed.preprocessed.sources());
    Checked {
        ast: parsed.ast,
        preprocessed: parsed.preprocessed,
        analysis,
        diagnostics: reporter.into_diagnostics(),
    }
}

/// Checks a shader that has to be free of errors.
#[track_caller]
pub(crate) fn valid(text: &str) -> Checked {
    let checked = run(text);
    let errors: Vec<_> = checked
        .diagnostics
        .iter()
        .filter(|found| found.is_error())
        .map(ToString::to_string)
        .collect();
    assert!(errors.is_empty(), "{}", errors.join("\n"));
    checked
}

/// Compares the diagnostics, each as `line code: message` with its notes and help.
#[track_caller]
pub(crate) fn check(text: &str, expected: Expect) {
    let mut found = String::new();
    for diagnostic in run(text).diagnostics {
        let line = diagnostic.location().map_or(0, |location| location.line());
        let kind = if diagnostic.is_error() { "" } else { "warning " };
        found += &format!("{line} {kind}{}: {}\n", diagnostic.code(), diagnostic.message());
        for extra in diagnostic.notes().iter().map(String::as_str).chain(diagnostic.help()) {
            found += &format!("  {extra}\n");
        }
    }
    expected.assert_eq(&found);
}
