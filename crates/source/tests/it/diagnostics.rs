//! Levels, the handler, the limit, suggestions and rendering.

use std::sync::Arc;

use glsl_front_source::{
    Control, Diagnostic, Level, Levels, Limits, RenderStyle, Reporter, Severity, SourceFile,
    SourceMap, Span, suggest,
};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

glsl_front_source::codes! {
    /// An error.
    HARD = "hard", Error, "";
    /// An error that drivers
    /// let pass.
    SOFT = "soft", Lenient, "";
    /// A warning.
    MILD = "mild", Warning, "";
}

/// Reports each code once, and gives the severities of what is kept.
fn severities(mut reporter: Reporter) -> Vec<Severity> {
    for &code in ALL {
        reporter.report(Diagnostic::new(code, Span::NONE, "text"), &SourceMap::default());
    }
    reporter.diagnostics().iter().map(Diagnostic::severity).collect()
}

fn reported(text: &str, diagnostic: Diagnostic) -> Diagnostic {
    let mut reporter = Reporter::new();
    reporter.report(diagnostic, &SourceMap::new(SourceFile::new("a.frag", text)));
    reporter.into_diagnostics().remove(0)
}

#[test]
fn levels_follow_the_preset_and_then_the_user() {
    use Severity::{Error, Warning};

    let with = |levels| severities(Reporter::new().with_levels(levels));
    assert_eq!(with(Levels::new()), [Error, Error, Warning]);
    assert_eq!(with(Levels::new().with_lenient(true)), [Error, Warning, Warning]);
    assert_eq!(
        with(Levels::new().with_level("soft", Level::Deny).with_lenient(true)),
        [Error, Error, Warning]
    );
    assert_eq!(
        with(Levels::new().with_level(HARD, Level::Allow).with_level(MILD, Level::Deny)),
        [Error, Error]
    );
    assert_eq!(SOFT.summary(), "An error that drivers let pass.");
}

#[test]
fn the_handler_can_end_the_run() {
    assert_eq!(
        severities(Reporter::new().with_handler(Arc::new(|_: &Diagnostic| Control::Abort))).len(),
        1
    );
}

#[test]
fn too_many_errors_end_the_run_but_warnings_do_not() {
    let flood = |code| {
        let mut reporter = Reporter::new().with_limits(Limits::new().with_diagnostics(2));
        (0..5).for_each(|_| {
            reporter.report(Diagnostic::new(code, Span::NONE, "text"), &SourceMap::default())
        });
        reporter
    };
    let errors = flood(HARD);
    assert!(errors.is_aborted());
    assert_eq!(errors.diagnostics().len(), 3);
    assert_eq!(
        errors.diagnostics()[2].message(),
        "there are too many errors: the `diagnostics` limit is 2"
    );
    let warnings = flood(MILD);
    assert_eq!(
        (warnings.is_aborted(), warnings.has_errors(), warnings.diagnostics().len()),
        (false, false, 2)
    );
}

#[test]
fn suggestions_are_near_and_do_not_depend_on_order() {
    assert_eq!(suggest("colour", ["collar", "color"]), Some("color"));
    assert_eq!(suggest("UV", ["uv"]), Some("uv"));
    assert_eq!(suggest("vce3", ["vec3"]), Some("vec3"));
    assert_eq!(suggest("vec5", ["vec4", "vec2"]), Some("vec2"));
    assert_eq!(suggest("light", ["light", "shadow"]), None);
}

#[test]
fn rendering_marks_the_place() {
    let diagnostic = Diagnostic::new(HARD, Span::new(11, 12), "`a` is declared twice")
        .with_label(Span::new(4, 5), "first declared here")
        .with_help("rename it");
    let expected = "\
error[hard]: `a` is declared twice
 --> a.frag:2:5
  |
2 | int a;
  |     ^
  |
  = help: rename it
note: first declared here
 --> a.frag:1:5
  |
1 | int a;
  |     -";
    assert_eq!(reported("int a;\nint a;\n", diagnostic).render(RenderStyle::Plain), expected);
}

#[test]
fn a_long_line_is_cut_and_keeps_its_column() {
    let text = "a + ".repeat(100_000);
    let rendered = reported(&text, Diagnostic::new(HARD, Span::new(200_000, 200_001), "text"))
        .render(RenderStyle::Plain);
    assert!(rendered.contains("a.frag:1:200001") && rendered.len() < 600, "{rendered}");
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn no_control_code_is_shown(
        text in prop::collection::vec(prop::sample::select(&["a", "\t", "\n", "\r", "\x1B[2J", "\u{9B}", "\u{202E}", "\u{FEFF}", "变", "                                        "]), 0..30),
        ends in any::<[prop::sample::Index; 2]>(),
    ) {
        let text = text.concat();
        let [start, end] = ends.map(|end| end.index(text.len() + 1) as u32);
        let diagnostic = Diagnostic::new(HARD, Span::new(start, end), &text).with_note(&text).with_label(Span::new(0, end), &text);
        let diagnostic = reported(&text, diagnostic);
        for shown in [diagnostic.to_string(), diagnostic.render(RenderStyle::Plain)] {
            prop_assert!(!shown.contains(['\r', '\x1B', '\u{9B}', '\u{202E}']), "{shown:?}");
        }
    }
}
