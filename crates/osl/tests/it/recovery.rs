//! What is reported and what is kept after a syntax error.

use expect_test::expect;
use glsl_front_osl::Library;
use glsl_front_preprocessor::Options;
use glsl_front_source::{Reporter, SourceFile};

use crate::{body, codes_of, messages, run};

#[test]
fn one_slip_gets_one_error() {
    for slip in [
        "for (int i = 0 i < 3; i++) { break; }",
        "float a[2] = {1 2}; a[0] = 1;",
        "if (u > 0 { u; } else { v; }",
        "if (u) v = ; else v;",
        "float x = sin(u; x = 1;",
        "u; } v; u;",
    ] {
        assert_eq!(run(&body(slip)).1.len(), 1, "{slip}: {}", messages(&body(slip)));
    }
}

#[test]
fn a_slip_in_a_macro_is_reported_once() {
    let text = format!("#define BROKEN(x) x + ;\n{}", body("BROKEN(u) BROKEN(v) u + ;"));
    assert_eq!(codes_of(&text), ["osl-syntax"; 2]);
}

#[test]
fn a_bad_literal_is_reported_once() {
    let text = format!(
        "#define ONE 1.0f\n{}",
        body("ONE; ONE; printf('hello'); int c = 'c' + '\\n' + 'é';")
    );
    assert_eq!(codes_of(&text), ["osl-invalid-literal"; 5]);
}

#[test]
fn a_reporter_serves_a_second_run_as_it_did_the_first() {
    let mut reporter = Reporter::new();
    for _ in 0..2 {
        let file = SourceFile::new("a.osl", format!("#define ONE 1.0f\n{}", body("ONE;")));
        Library::standard().parse(file, &Options::new(), &mut reporter);
    }
    assert_eq!(reporter.diagnostics().len(), 2);
}

#[test]
fn only_lost_text_hides_later_errors() {
    let later = ["osl-undeclared-name", "osl-misplaced-jump"];
    for (fault, is_lost) in [("1.0f;", false), ("#error", false), ("#include \"absent\"", true)] {
        let codes = codes_of(&body(&format!("\n{fault}\nfloat x = nope; break;")));
        assert_eq!(codes[1..], later[..if is_lost { 0 } else { 2 }], "{fault}");
    }
}

#[test]
fn a_shader_outlives_a_slip_in_its_metadata() {
    for metadata in [
        "[[ int m = ]]",
        "[[ int m = 0 int n = f(1) ]]",
        "[[ int m = 0 ]",
        "[[ ]]",
        "[[ int m = 0; ]]",
    ] {
        assert_eq!(kept_of(&format!(" {metadata} (float a = 1, float b = 2)")), "a=1 b=2 ");
    }
    for text in
        ["shader s [[ int m = 0 { u; }", "shader s [[ int m = 0", "shader s [[ int m = 0 ]] {}"]
    {
        assert_eq!(codes_of(text), ["osl-syntax"], "{text}");
    }
}

#[test]
fn recovery_keeps_the_rest_and_finds_later_errors() {
    let text = "struct S { float a b; int c; };\nshader s(float k = 1) {\n  u + ;\n  float x = P;\n  v v v;\n}";
    expect![[r#"
        a.osl:1:20: error[osl-syntax]: expected `;` or `,`, found `b`
        a.osl:3:7: error[osl-syntax]: expected an expression, found `;`
        a.osl:4:13: error[osl-type-mismatch]: expected `float`, found `point`
          help: pick a component, as with `[0]`
        a.osl:5:7: error[osl-syntax]: expected `;` or `,`, found `v`
    "#]]
    .assert_eq(&messages(text));
    assert_eq!(run(text).0.interface().unwrap().params().len(), 1);
}

/// The parameters that are left of a list with one slip.
#[track_caller]
fn kept_of(list: &str) -> String {
    let text = format!("shader s{list} {{ a = b; string late = 1; }}");
    assert!(matches!(codes_of(&text)[..], [_, "osl-type-mismatch"]), "{}", messages(&text));
    let interface = run(&text).0.interface().unwrap();
    let params = interface.params().iter();
    params.map(|param| format!("{}={} ", param.name(), param.default_text())).collect()
}

#[test]
fn a_shader_outlives_a_slip_in_its_parameters() {
    for (list, kept) in [
        ("(float a = 1 float b = 2)", "a=1 b=2"),
        ("(float a = 1; float b = 2)", "a=1 b=2"),
        ("(float a = 1, float b = 2;)", "a=1 b=2"),
        ("(float a = 1, float b = 2", "a=1 b=2"),
        ("(float a = 1), float b = 2)", "a=1 b=2"),
        ("(float a = 1, float b = 2))", "a=1 b=2"),
        ("((float a = 1, float b = 2)", "a=1 b=2"),
        ("(, float a = 1, float b = 2)", "a=1 b=2"),
        ("(const float a = 1, float b = 2)", "a=1 b=2"),
        ("(outptu float a = 1, float b = 2)", "a=1 b=2"),
        ("(float a = , float b = 2)", "a= b=2"),
        ("(float a = P 0, float b = 2)", "a= b=2"),
        ("(float a = sin(1, float b = 2)", "a= b=2"),
        ("(float a = max(1 2, 3), float b = 2)", "a= b=2"),
        ("(float c[2] {1, 2}, float b = 2)", "c= b=2"),
        ("(float c[2] = 1, 2}, float b = 2)", "c= b=2"),
        ("(float = 1, float b = 2)", "b=2"),
        ("(float a = 1 [[ int m = 0 int n = 1, int o = 2 ]], float b = 2)", "a=1 b=2"),
        ("(float a = 1 [[ int m = 0 ], float b = 2)", "a=1 b=2"),
        ("(float a = 1 int m = 0, int n = 1 ]], float b = 2)", "a= b=2"),
        ("(float a = 1, float b = 2) [[ int m = , int n = 1 ]]", "a=1 b=2"),
    ] {
        assert_eq!(kept_of(list).trim_end(), kept, "{list}");
    }
}

#[test]
fn a_function_outlives_a_slip_in_its_parameters() {
    for list in ["(float a output float b)", "(float a, out float b)", "(float, float b)", "(void)"]
    {
        let function = format!("void f{list} {{ b = a; string late = 1; }}");
        for text in [function.clone() + &body("f(1, 2, 3);"), body(&function)] {
            assert_eq!(codes_of(&text), ["osl-syntax", "osl-type-mismatch"], "{text}");
        }
    }
    let (shader, _) = run("void f(float a float b);\nvoid g(int i)\nvoid h() {}");
    expect![[r#"
        void f(float a, float b);

        <error>

        void h()
        {}
    "#]]
    .assert_eq(&shader.ast().to_string());
}

#[test]
fn a_body_without_its_brace_gets_one_error() {
    for statements in ["float x = 1; x = 2;", "if (u) { v; } u;", "for (;;) { v; } u;"] {
        assert_eq!(
            codes_of(&format!("shader s() {statements} }}")),
            ["osl-syntax"],
            "{statements}"
        );
    }
}

#[test]
fn each_slip_in_a_list_is_reported() {
    let text = "shader s(float a = 1 float b = *, int c = 3; int d = 4) {}";
    assert_eq!(codes_of(text), ["osl-syntax"; 3]);
    assert_eq!(run(text).0.interface().unwrap().params().len(), 4);
}

#[test]
fn a_statement_is_not_taken_for_a_broken_prototype() {
    for slip in ["color c(1, 0, 0);", "retrun sin(u);", "u\nsin(v) + 1;", "color c(1, 0;"] {
        let text = body(&format!("{slip} float x = sin(u); c = x; string late = 1;"));
        assert_eq!(codes_of(&text), ["osl-syntax", "osl-type-mismatch"], "{slip}");
    }
}
