//! Definition and expansion.

use glsl_front_preprocessor::{BasicDialect, MacroOrigin, MacroUseKind, Options, Preprocessor};
use glsl_front_source::{Reporter, SourceFile};

use crate::support::{c, glsl, glsl_with};

#[test]
fn results_are_scanned_again_with_the_text_that_follows() {
    glsl("#define A B\n#define B(x) [x]\nA(1) A").gives("[ 1 ] B");
    glsl("#define OPEN F(\n#define F(x) [x]\nOPEN 1)").gives("[ 1 ]");
    glsl("#define f(a) a*g\n#define g(a) f(a)\nf(2)(9)").gives("2 * 9 * g");
}

#[test]
fn a_macro_never_calls_itself() {
    glsl("#define A A B\n#define B A\nA").gives("A A");
    glsl("#define A A\n#define ID(x) x\nID(ID(A))").gives("A");
    glsl("#define F(x) x(1)\nF(F)").gives("F ( 1 )");
}

#[test]
fn arguments_are_expanded_first_unless_pasted() {
    glsl("#define N 4\n#define CAT(a, b) a##b\n#define XCAT(a, b) CAT(a, b)\nCAT(v, N) XCAT(v, N)")
        .gives("vN v4");
    glsl("#define F(a, b) b a\nF(b, (a, a))").gives("( a , a ) b");
    glsl("#define F(x) <x>\nF() F\n(\n1\n)").gives("< > < 1 >");
}

#[test]
fn pasting_skips_empty_operands_and_expands_its_result() {
    glsl("#define T(a, b, c) a##b##c\n#define xz 1\nT(,,) T(x,,z) T(,y,) T(p q, r, s t) T(<,<,=) T(1,.,5f)")
        .gives("1 y p qrs t <<= 1.5f");
    glsl("#define CAT(a, b) a##b\nCAT(/, /)").reports(&[(2, "invalid-paste")]);
}

#[test]
fn a_space_before_the_parenthesis_makes_an_object_macro() {
    glsl("#define A (x)\n#define B/**/(x)\n#define C\\\n(x) x\nA B C(1)").gives("( x ) ( x ) 1");
}

#[test]
fn faulty_calls_are_reported_once() {
    glsl("#define F(a, b) a\nF(1)\nF(1, 2, 3)")
        .reports(&[(2, "macro-argument-count"), (3, "macro-argument-count")]);
    glsl("#define F() a\nF(1)").reports(&[(2, "macro-argument-count")]);
    glsl("#define F(a) a\nF(1\n2").reports(&[(2, "unterminated-macro-call")]);
    glsl("#define F(a) a\n#if F(1\n#endif")
        .reports(&[(2, "unterminated-macro-call"), (2, "invalid-condition")]);
}

#[test]
fn directives_work_among_arguments() {
    let run = glsl("#define F(a) a a\nF(\n#if 0\n1\n#else\n#pragma p\n2\n#endif\n)");
    run.reports(&[(3, "directive-in-macro-call")]);
    assert_eq!(run.text(), "2 2 #pragma p");
}

#[test]
fn faulty_definitions_are_reported() {
    for line in ["", "1", "F(", "F(a", "F(a,)", "F(a b)", "F(a, a)", "F(...)", "F(a) ###a"] {
        glsl(&format!("#define {line}\nF")).reports(&[(1, "malformed-directive")]);
    }
    for line in
        ["F(a) #b", "F ## a", "F a ##", "F(..., a)", "F(...) __VA_OPT__", "F(...) __VA_OPT__(a"]
    {
        c(&format!("#define {line}\nF")).reports(&[(1, "malformed-directive")]);
    }
}

#[test]
fn a_definition_may_be_repeated_but_not_changed() {
    glsl("#define A(x) x + 1\n#define A( x )  x /**/ + 1 \n#undef A\n#define A 2\nA").gives("2");
    for second in ["A(x) x+1", "A(y) y + 1", "A (x) x + 1", "A(x) x + 2"] {
        glsl(&format!("#define A(x) x + 1\n#define {second}")).reports(&[(2, "macro-redefined")]);
    }
}

#[test]
fn reserved_names_differ_by_version() {
    let reserved = "reserved-macro-name";
    let text = "#define a__b\n#undef __LINE__\n#define GL_x\n#define defined";
    let warning = "double-underscore-macro";
    glsl(&format!("#version 450\n{text}")).reports(&[
        (2, warning),
        (3, warning),
        (4, reserved),
        (5, reserved),
    ]);
    glsl(&format!("#version 300 es\n{text}")).reports(&[
        (2, warning),
        (3, reserved),
        (4, reserved),
        (5, reserved),
    ]);
    glsl(&format!("#version 100\n{text}")).reports(&[
        (2, reserved),
        (3, reserved),
        (4, reserved),
        (5, reserved),
    ]);
    c(text).reports(&[(4, reserved)]);
}

#[test]
fn pasting_and_continuation_differ_by_version() {
    let text = "#define A(x) \\\n x##1\nA(a)";
    glsl(&format!("#version 120\n{text}"))
        .reports(&[(2, "line-continuation"), (4, "token-pasting")]);
    glsl(&format!("#version 330\n{text}")).reports(&[(2, "line-continuation")]);
    glsl(&format!("#version 300 es\n{text}")).reports(&[(4, "token-pasting")]);
    glsl("#version 120\n#define S(x) #x").reports(&[(2, "token-pasting")]);
    glsl("#define S(x) #x\n#define P(x) a######x\nS(b) P(c)").gives("\"b\" ac");
    glsl(&format!("#version 420\n{text}")).gives("#version 420 a1");
}

#[test]
fn builtin_macros_follow_the_place_and_the_version() {
    glsl("#version 310 es\n#define L __LINE__\n__VERSION__ GL_ES __FILE__\nL\n#line 20 3\nL __FILE__")
        .gives("#version 310 es 310 1 0 4 20 3");
    c("__FILE__ __COUNTER__ __COUNTER__ __STDC__ __VERSION__").gives("\"main\" 0 1 1 __VERSION__");
}

#[test]
fn a_builtin_macro_keeps_its_body_when_its_first_mention_repeats_it() {
    c("#define __STDC__ 1\n__STDC__").gives("1");
    c("#define __STDC__ 1\n#define OTHER a b c\n__STDC__ OTHER").gives("1 a b c");
}

#[test]
fn a_directive_among_arguments_is_no_argument_of_the_next_call() {
    for (body, result) in [("", ""), ("x", "1 "), ("x x", "1 1 ")] {
        c(&format!("#define G(x) {body}\n#define F(a) G(a\nF(1\n#pragma p\n) )"))
            .gives(&format!("{result}#pragma p"));
    }
}

#[test]
fn a_token_that_was_an_argument_many_times_keeps_its_spelling() {
    let chain: String = (0..100).map(|n| format!("#define D{n}(x) D{}(x)\n", n + 1)).collect();
    let run = c(&format!("{chain}#define D100(x) x\nD0(word)"));
    let (sources, span) = (run.preprocessed.sources(), run.span("word"));
    assert_eq!(sources.text(span), Some("word"));
    assert_eq!(sources.spelling(span), sources.file_range(span));
    assert!(sources.macro_chain(span).count() < 40);
}

#[test]
fn the_callers_defines_come_first() {
    let options =
        Options::new().with_define("A", "1").with_define("MAX(a, b)", "b").with_define("A", "2\n3");
    let options = options.with_define("END", "\\").with_define("GL_MINE", "4");
    glsl_with("#version 100\nMAX(0, A) GL_MINE", &options).gives("#version 100 2 3 4");
}

#[test]
fn c_has_variadic_macros() {
    c("#define F(a, ...) a: __VA_ARGS__\nF(1) F(1, 2, 3)").gives("1 : 1 : 2 , 3");
    c("#define F(a, rest...) f(a, ##rest)\nF(1) F(1,) F(1, 2)")
        .gives("f ( 1 ) f ( 1 , ) f ( 1 , 2 )");
    c("#define E\n#define F(...) <__VA_OPT__((a) __VA_ARGS__)>\nF() F(E) F(1)")
        .gives("< > < > < ( a ) 1 >");
    c("#define F(x, ...) x##__VA_OPT__(b c)##d #__VA_OPT__(x  x)\nF(a) F(a, 1)")
        .gives("ad \"\" ab cd \"a a\"");
}

#[test]
fn c_makes_strings_and_pragmas() {
    c("#define S(x) #x\nS( a  +\nb \"\\n\" '\"' )").gives(r#""a + b \"\\n\" '\"'""#);
    c("#define E\n#define S(x) #x\n#define F(x) S([x])\nF(E E) F(a E) F( E a)")
        .gives(r#""[ ]" "[a ]" "[ a]""#);
    c("#define S(x) #x\n#define F(x, ...) S((a, ## __VA_ARGS__))\nF() F(,b) F(, b)")
        .gives(r#""(a)" "(a,b)" "(a, b)""#);
    c("#define P(x) _Pragma(#x)\na P(error \"no\") b").gives("a #pragma error \"no\" b");
}

#[test]
fn text_output_glues_no_tokens() {
    let text = "#version 450\n#define N -\n#define E\n#define ID(x) x\n  -N 1;+E+ ID(a)ID(b) ID(1).ID(x) /E/\n#pragma a(b)\nc";
    let mut reporter = Reporter::new();
    let options = Options::new();
    let (output, _) = Preprocessor::new(
        SourceFile::new("a", text),
        &options,
        BasicDialect::default(),
        &mut reporter,
    )
    .into_text();
    assert_eq!(output, "#version 450\n  - - 1;+ + a b 1 .x / /\n#pragma a(b)\nc\n");
}

#[test]
fn definitions_and_uses_are_recorded() {
    let text = "#define A(x) x B\n#define B\nA(A(1))\n#ifdef B\n#undef B\n#endif\n__LINE__";
    let run = glsl_with(text, &Options::new().with_define("C", "1")).preprocessed;
    let macros: Vec<_> = run
        .macros()
        .values()
        .map(|found| (found.name(), found.origin(), found.ended_at().is_some()))
        .collect();
    let (source, caller, builtin) =
        (MacroOrigin::Source, MacroOrigin::Caller, MacroOrigin::Builtin);
    assert_eq!(
        macros,
        [
            ("C", caller, false),
            ("A", source, false),
            ("B", source, true),
            ("__LINE__", builtin, false)
        ]
    );
    let first = &run.macros().as_slice()[1];
    assert_eq!(run.sources().text(first.body_span()), Some("x B"));
    assert_eq!(first.parameters().unwrap()[0].name, "x");

    let uses: Vec<_> = run
        .macro_uses()
        .iter()
        .map(|found| (run.sources().location(found.span).unwrap().line(), found.kind))
        .collect();
    let call = MacroUseKind::Call;
    assert_eq!(
        uses,
        [
            (1, call),
            (3, call),
            (3, call),
            (4, MacroUseKind::Test),
            (5, MacroUseKind::Undefine),
            (7, call)
        ]
    );
}

#[test]
fn a_comment_in_one_of_the_callers_defines_ends_with_it() {
    let define = |options: Options, (name, value)| options.with_define(name, value);
    let open = [("A", "/*"), ("B", "1"), ("C", "*/")].into_iter().fold(Options::new(), define);
    let run = glsl_with("B", &open);
    run.reports(&[(1, "unterminated-comment")]);
    assert_eq!(run.text(), "1");
    let closed = [("A", "1 /* one */"), ("GL_B", "2")].into_iter().fold(Options::new(), define);
    glsl_with("A GL_B", &closed).gives("1 2");
}
