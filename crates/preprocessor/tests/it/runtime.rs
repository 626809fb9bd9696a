//! Text for a driver.

use std::process::Command;

use glsl_front_preprocessor::{
    BasicDialect, Options, Rules, RuntimeOptions, RuntimeText, runtime_text,
};
use glsl_front_source::{Reporter, SourceFile};

use crate::support::{files, glsl_with, is_installed};

#[track_caller]
fn runtime_of(file: SourceFile, options: &Options, keeps_conditionals: bool) -> RuntimeText {
    let mut reporter = Reporter::new();
    let runtime = RuntimeOptions::new().with_conditionals_kept(keeps_conditionals);
    let output =
        runtime_text(file, options, BasicDialect::new(450, false), &runtime, &mut reporter);
    assert_eq!(reporter.diagnostics(), []);
    output
}

#[track_caller]
fn runtime(text: &str, options: &Options, keeps_conditionals: bool) -> RuntimeText {
    runtime_of(SourceFile::new("main", text), options, keeps_conditionals)
}

#[test]
fn macros_and_comments_stay_and_conditionals_go() {
    let text = "\u{FEFF}// head\r\n#version 450\r\n#define F(x) x // f\r\n  #if N\r\n  F(a)\r\n#else\r\nb\r\n#endif\r\n#pragma p\0";
    let options =
        Options::new().with_define("N", "1").with_prelude(SourceFile::new("prelude", "p"));
    let expected = "\
// head\n#version 450\n#line 1 1\n#define N 1\n#line 1 2\np\n#line 3 0\n#define F(x) x // f\n\n  F(a)\n\n\n\n#pragma p\n";
    let output = runtime(text, &options, false);
    assert_eq!(output.text(), expected);
    assert_eq!(output.files().collect::<Vec<_>>(), [(0, "main"), (1, "<defines>"), (2, "prelude")]);
}

#[test]
fn line_directives_suit_the_version() {
    let options = files(&[("a", "a")]);
    assert_eq!(
        runtime("#version 150\n#include <a>\nb", &options, false).text(),
        "#version 150\n#line 0 1\na\n#line 2 0\nb\n"
    );
    assert_eq!(
        runtime("#version 100\n#include <a>\nb", &options, false).text(),
        "#version 100\n#line 1 1\na\n#line 3 0\nb\n"
    );
}

#[test]
fn the_shaders_own_lines_and_numbers_are_kept_apart_from_ours() {
    let output = runtime(
        "#line 10\n#include <a>\n#line 20 1\nb\n#line 30 \"c\"\nc",
        &files(&[("a", "a")]),
        false,
    );
    assert_eq!(output.text(), "#line 10\n#line 1 2\na\n#line 20 1\nb\n#line 30 3\nc\n");
    assert_eq!(output.files().collect::<Vec<_>>(), [(0, "main"), (1, "main"), (2, "a"), (3, "c")]);
}

#[test]
fn c_compilers_get_file_names() {
    let file = SourceFile::new("dir\\main", "#include <a>\nb");
    let output = runtime_text(
        file,
        &files(&[("a", "a")]),
        Rules::c(),
        &RuntimeOptions::new(),
        &mut Reporter::new(),
    );
    assert_eq!(output.text(), "#line 1 \"a\"\na\n#line 2 \"dir\\\\main\"\nb\n");
}

#[test]
fn source_strings_keep_their_numbers() {
    let file = SourceFile::from_strings([("a", "// a\n"), ("b", "#version 450\nb\n"), ("c", "c")]);
    assert_eq!(
        runtime_of(file, &Options::new(), false).text(),
        "// a\n#version 450\n#line 2 1\nb\n#line 1 2\nc\n"
    );
}

#[test]
fn the_end_of_an_include_swallows_nothing() {
    let options = files(&[("a", "// a\\"), ("b", "#define B \\\n")]);
    glsl_with(
        runtime("#include <a>\n#include <b>\nB __LINE__", &options, false).text(),
        &Options::new(),
    )
    .gives("3");
}

#[test]
fn kept_conditionals_give_the_driver_every_choice() {
    let options = files(&[
        ("once", "#pragma once\nonce __LINE__"),
        ("guard", "#ifndef G\n#define G\n#include <guard>\nguard\n#endif"),
    ]);
    let text = "#if V == 1\n#include <once>\n#include <guard>\n#elif V == 2\n#include <missing>\n#error two\n#endif\n\
                __LINE__\n#include <once>\n#include <guard>\n#include <once>\n__LINE__";
    let output = runtime(text, &options, true);
    let variant = |value| glsl_with(output.text(), &Options::new().with_define("V", value));
    variant("0").gives("8 once 2 guard 12");
    variant("1").gives("once 2 guard 8 12");
    variant("2").reports(&[(5, "error-directive"), (6, "error-directive")]);
    assert_eq!(output.text().matches("once __LINE__").count(), 2);
}

#[test]
fn a_drivers_message_leads_back_to_the_nested_include() {
    if !is_installed("glslangValidator") {
        return;
    }
    let options = files(&[
        (
            "lib/outer.glsl",
            "// Outer.\n#if 0\n#include \"unused.glsl\"\n#endif\n#include \"inner.glsl\"\n",
        ),
        (
            "lib/inner.glsl",
            "/* Inner,\n   in two lines. */\n#ifdef PLANT\nfloat f() { return missing; }\n#endif\n",
        ),
    ]);
    let folder = tempfile::TempDir::new().unwrap();
    let path = folder.path().join("out.vert");
    for (version, keeps_conditionals) in [("120", false), ("450", false), ("300 es", true)] {
        let text = format!("#version {version}\n\n#include \"lib/outer.glsl\"\nvoid main() {{}}\n");
        let output = runtime(&text, &options.clone().with_define("PLANT", "1"), keeps_conditionals);
        std::fs::write(&path, output.text()).unwrap();
        let log =
            String::from_utf8(Command::new("glslangValidator").arg(&path).output().unwrap().stdout)
                .unwrap();
        let error = log
            .lines()
            .find_map(|line| line.strip_prefix("ERROR: "))
            .expect("the planted error is found");
        let place: Vec<u32> =
            error.split(':').take(2).map(|number| number.parse().unwrap()).collect();
        assert_eq!((output.file_name(place[0]), place[1]), (Some("lib/inner.glsl"), 4), "{log}");
    }
}
