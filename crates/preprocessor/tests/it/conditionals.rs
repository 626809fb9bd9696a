//! Conditional inclusion and its expressions.

use crate::support::{Run, c, glsl};

#[test]
fn only_the_first_true_branch_is_taken() {
    glsl("#if 0\na\n#elif 1\nb\n#elif 1/0\nc\n#else\nd\n#endif").gives("b");
    glsl("#ifdef A\n#if 1\na\n#else\nb\n#endif\n#else\nc\n#endif\n#ifndef A\nd\n#endif")
        .gives("c d");
    c("#define B\n#ifdef A\na\n#elifdef B\nb\n#endif").gives("b");
}

#[test]
fn expressions_follow_cpp() {
    let truths = [
        "1 + 2 * 3 == 7",
        "10 - 3 - 2 == 5",
        "-7 / 2 == -3 && -7 % 2 == -1",
        "(1 << 4 | 010 ^ 0x3 & 1) == 25",
        "-1 >> 1 == -1",
        "~0 == -1 && !!5 == +1",
        "-1 < 0 && -1 > 0u",
        "0xFFFFFFFF > 0",
        "1 || 1 / 0",
        "!(0 && 1 % 0)",
        "UNKNOWN == 0",
        "defined A && defined(A) && !defined B",
        "A(2) == 4",
        "(-9223372036854775807 - 1) / -1 != 0",
    ];
    for truth in truths {
        glsl(&format!("#define A(x) x * x\n#if {truth}\nyes\n#endif")).gives("yes");
    }
    for truth in [
        "(0 ? 1 / 0 : 1 ? 2 : 3) == 2",
        "1 ? 0 ? 0 : 1 : 0",
        "'a' == 97 && '\\n' == 10 && '\\x41' == '\\101'",
        "1LL",
    ] {
        c(&format!("#if {truth}\nyes\n#endif")).gives("yes");
    }
}

#[test]
fn glsl_wraps_at_32_bits_and_c_at_64() {
    let holds =
        |run: fn(&str) -> Run, truth: &str| run(&format!("#if {truth}\nyes\n#endif")).gives("yes");
    holds(
        glsl,
        "2147483647 + 1 == -2147483648 && -2147483648 < 0 && ~0 == 0xFFFFFFFF && 4294967296 > 1",
    );
    holds(
        glsl,
        "-2147483648 / -1 == 0 && -2147483648 % -1 == 0 && 1 << 32 == 0 && 1 >> -1 == 0 && -1 >> 99 == -1",
    );
    holds(
        c,
        "2147483647 + 1 > 0 && (1 == 1) << 32 == 4294967296 && ~0 != 0xFFFFFFFF && 1 >> -1 == 2",
    );
}

#[test]
fn a_faulty_expression_is_one_error_and_false() {
    for fault in [
        "",
        "1 +",
        "(1",
        "1.5",
        "09",
        "1 / 0",
        "1 ? 1 : 1",
        "A = 1",
        "\"a\"",
        "99999999999999999999",
    ] {
        let run = glsl(&format!("#if {fault}\na\n#else\nb\n#endif"));
        run.reports(&[(1, "invalid-condition")]);
        assert_eq!(run.text(), "b");
    }
    glsl("#if defined\n#endif\n#ifdef 1\n#endif")
        .reports(&[(1, "malformed-directive"), (3, "malformed-directive")]);
    glsl("#if 1)\n#else a\n#endif b").reports(&[
        (1, "extra-tokens"),
        (2, "extra-tokens"),
        (3, "extra-tokens"),
    ]);
}

#[test]
fn glsl_es_evaluates_no_undefined_name() {
    glsl("#version 300 es\n#if A\n#endif").reports(&[(2, "undefined-in-condition")]);
    glsl("#version 100\n#if defined A && A || 1 || B\na\n#endif").gives("#version 100 a");
}

#[test]
fn defined_from_a_macro_works_but_is_reported_in_glsl() {
    let text = "#define A\n#define HAS defined(A)\n#if HAS\na\n#endif";
    c(text).gives("a");
    glsl(text).reports(&[(3, "defined-from-macro")]);
}

#[test]
fn excluded_text_may_hold_anything() {
    glsl("#version 110\n#if 0\n@ ' \" \\\n é\n#bad\n#error\n#include\n#if (\n#else x\n#endif y\n/*\n#endif\n*/\n#endif\na")
        .gives("#version 110 a");
}

#[test]
fn nesting_is_checked_even_in_excluded_text() {
    let code = "unbalanced-conditional";
    glsl("#endif\n#else\n#elif 1\n#if 1").reports(&[(1, code), (2, code), (3, code), (4, code)]);
    glsl("#if 0\n#if 1\n#else\n#elif 1\n#endif\n#endif").reports(&[(4, code)]);
}

#[test]
fn scopes_tell_their_nesting_and_whether_they_are_taken() {
    let run = glsl("#if 0\n#ifdef A\na\n#endif\n#else\nb\n#endif").preprocessed;
    let text = |span| run.sources().text(span).unwrap();
    let index = |id: Option<glsl_front_preprocessor::ConditionalScopeId>| id.map(|id| id.index());
    let scopes = run.scopes().values();
    let scopes: Vec<_> = scopes
        .map(|s| (text(s.directive), text(s.body), s.is_taken, index(s.parent), index(s.previous)))
        .collect();
    assert_eq!(
        scopes,
        [
            ("#if 0", "#ifdef A\na\n#endif\n", false, None, None),
            ("#ifdef A", "a\n", false, Some(0), None),
            ("#else", "b\n", true, None, Some(0)),
        ]
    );
}

#[test]
fn only_c_has_binary_and_long_literals() {
    for literal in ["0b1", "1l", "1ull"] {
        let text = format!("#if {literal}\nyes\n#endif");
        c(&text).gives("yes");
        glsl(&text).reports(&[(1, "invalid-condition")]);
    }
}
