//! `#version`, `#line`, `#error`, directives that are passed on, the hook and the handler.

use std::sync::Arc;

use glsl_front_preprocessor::{BasicDialect, Directive, HookAction, Options, Rules};
use glsl_front_source::{Control, Diagnostic, Reporter, SourceFile};

use crate::support::{Run, c, files, glsl, glsl_with};

#[test]
fn directives_keep_their_place_and_are_not_expanded() {
    glsl("#version 450 core\n#define on 1\nint\n # /**/ extension GL_x:enable // c\n#\n#pragma debug(on)\nx;")
        .gives("#version 450 core int #extension GL_x:enable #pragma debug(on) x ;");
}

#[test]
fn version_comes_first() {
    glsl("/* a */ // b\n\n#version 450").gives("#version 450");
    glsl("\u{FEFF}  #version 300 es").gives("#version 300 es");
    glsl("// a\n#version 100").gives("#version 100");
    glsl("// a\n#version 300 es").reports(&[(2, "version-not-first")]);
    glsl("#version 450\n#version 450").reports(&[(2, "misplaced-version")]);
    let late = glsl("#define A\n#version 330\n__VERSION__");
    late.reports(&[(2, "misplaced-version")]);
    assert_eq!(late.text(), "#version 330 330");
}

#[test]
fn line_changed_its_meaning_in_330() {
    for (version, line) in [("150", 11), ("330", 10), ("100", 10)] {
        glsl(&format!("#version {version}\n#line 10\n__LINE__"))
            .gives(&format!("#version {version} {line}"));
    }
}

#[test]
fn line_takes_expressions_and_names() {
    glsl("#define N 5\n#line N * 2 (N + 1)\n__LINE__ __FILE__\n#line 3\n__FILE__").gives("10 6 6");
    let run = glsl("#line 7 \"a.glsl\"\n\n@");
    assert_eq!(run.diagnostics[0].location().unwrap().to_string(), "a.glsl:8:1");
    c("# 7 \"a.h\" 1\n__LINE__ __FILE__").gives("7 \"a.h\"");
    glsl("#line\n#line -1\n#line 1 2 3").reports(&[
        (1, "invalid-condition"),
        (2, "malformed-directive"),
        (3, "extra-tokens"),
    ]);
}

#[test]
fn plain_glsl_has_no_file_names_in_line() {
    let file = SourceFile::new("main", "#line 7 \"a.glsl\"");
    Run::new(file, &Options::new(), Rules::glsl(450, false), Reporter::new())
        .reports(&[(1, "line-file-name")]);
}

#[test]
fn c_only_warns_of_extra_tokens_and_redefinition() {
    let run = c("#define A 1\n#define A 2\n#if 1\nA\n#endif A");
    run.reports(&[(2, "macro-replaced"), (5, "ignored-tokens")]);
    assert_eq!(
        (run.text().as_str(), run.diagnostics.iter().any(Diagnostic::is_error)),
        ("2", false)
    );
}

#[test]
fn a_bad_directive_skips_its_line() {
    let run = glsl("#defne A 1\na\n#error it's  bad\n#warning w\nb");
    run.reports(&[(1, "unknown-directive"), (3, "error-directive"), (4, "unknown-directive")]);
    assert_eq!(run.diagnostics[0].help(), Some("did you mean `#define`?"));
    assert_eq!(run.diagnostics[1].message(), "#error it's bad");
    assert_eq!(run.text(), "a b");
    c("#warning w\n#version 450").reports(&[(1, "warning-directive"), (2, "unknown-directive")]);
}

#[test]
fn the_handler_ends_the_run() {
    let reporter = Reporter::new().with_handler(Arc::new(|_: &Diagnostic| Control::Abort));
    let run = Run::new(
        SourceFile::new("main", "a\n#error\nb @"),
        &Options::new(),
        BasicDialect::default(),
        reporter,
    );
    run.reports(&[(2, "error-directive")]);
    assert_eq!(run.text(), "a");
}

#[test]
fn a_hook_gives_meaning_to_an_engines_directives() {
    let hook = |directive: &Directive| match (directive.name(), directive.header()) {
        ("moj_import" | "pragma", Some((name, style))) => {
            HookAction::Include(name.to_owned(), style)
        }
        ("import", _) => {
            HookAction::Insert(SourceFile::new("module", directive.text().replace("::", "_")))
        }
        ("stage", _) => HookAction::Skip,
        ("refuse", _) => HookAction::Error("refused".to_owned()),
        _ => HookAction::Pass,
    };
    let options = files(&[("mc:fog.glsl", "fog"), ("b", "b")]).with_directive_hook(Arc::new(hook));
    glsl_with(
        "#moj_import <mc:fog.glsl>\n#pragma include \"b\"\n#import a::c\n#stage x\n#pragma p",
        &options,
    )
    .gives("fog b a_c #pragma p");
    glsl_with("#other\n#refuse\n#if 0\n#refuse\n#endif", &options)
        .reports(&[(1, "unknown-directive"), (2, "malformed-directive")]);
}

#[test]
fn preludes_follow_version_and_shift_no_line() {
    let options = Options::new()
        .with_define("A", "1")
        .with_prelude(SourceFile::new("first", "\n\n#define B A\n__VERSION__"))
        .with_prelude(SourceFile::new("second", "B"));
    glsl_with("#version 330\n__LINE__ B", &options).gives("#version 330 330 1 2 1");
    glsl_with("__LINE__", &options).gives("450 1 1");
}

#[test]
fn source_strings_are_joined_with_nothing_between() {
    let strings = [
        ("a", "#version 450\nflo"),
        ("b", "at __FILE__\n#line 9 5\n"),
        ("c", "__FILE__ __LINE__\n@"),
    ];
    let run = Run::new(
        SourceFile::from_strings(strings),
        &Options::new(),
        BasicDialect::default(),
        Reporter::new(),
    );
    assert_eq!(run.text(), "#version 450 float 1 6 1");
    assert_eq!(run.diagnostics[0].location().unwrap().to_string(), "c:2:1");
}

#[test]
fn a_file_name_comes_back_as_it_was_given() {
    let name = r#""a\"b\\c""#;
    let run = c(&format!("#line 1 {name}\n__FILE__"));
    run.gives(name);
    assert_eq!(run.preprocessed.sources().location(run.span(name)).unwrap().file(), r#"a"b\c"#);
}

#[test]
fn the_name_of_a_directive_may_be_continued() {
    glsl("#ver\\\nsion 460\n__VERSION__").gives("#version 460 460");
}
