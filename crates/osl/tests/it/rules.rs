//! The rules of the language: a small shader for each side of each.

use glsl_front_osl::codes;

use crate::{accepts, body, draws, file};

const PAIR: &str = "struct S { float a; float b; };";

#[test]
fn the_outermost_block_is_the_global_scope() {
    draws(&body("float u;"), codes::REDECLARED_NAME);
    draws("float f() { return 1; } shader s() { float f; }", codes::REDECLARED_NAME);
    draws("shader s(normal N = 0) {}", codes::REDECLARED_NAME);
    draws("shader s(float a = 0) { float a; }", codes::REDECLARED_NAME);
    draws("void f(float a) { float a; } shader s() {}", codes::REDECLARED_NAME);
    accepts(&body("{ float u, length; }"));
    accepts(
        "float f(float u) { float length = u; return length; } shader noise() { float x = noise(P); }",
    );
    accepts("shader s(float a = 0) { float b; } void a() {} void b() {}");
}

#[test]
fn functions_that_compilers_may_lack_give_up_their_names() {
    accepts(&body("color absorption = 1; float random = 0.5;"));
    accepts(&body("Ci = absorption() + henyey_greenstein(0.2);"));
}

#[test]
fn names_are_visible_from_their_declaration_to_the_end_of_their_scope() {
    draws(&body("float x = x;"), codes::UNDECLARED_NAME);
    draws(&body("for (int i = 0; i < 2; i++) ; i = 1;"), codes::UNDECLARED_NAME);
    draws("int f(int n) { return f(n); } shader s() {}", codes::UNDECLARED_NAME);
    draws("struct S { S inner; }; shader s() {}", codes::UNDECLARED_NAME);
    accepts(&body("if (u) float x = 1; x = 2; { float x = x; }"));
    accepts("shader s(float a = u, float b = a) { float f() { return a + b; } f(); }");
}

#[test]
fn nested_functions_hide_outer_overloads_unless_they_are_global() {
    draws(&body("{ float sin(string s) { return 0; } sin(1); }"), codes::NO_OVERLOAD);
    accepts(&body("float sin(string s) { return 0; } sin(1); sin(\"a\");"));
    accepts(&body("{ float sin(string s) { return 0; } } sin(1);"));
}

#[test]
fn implicit_conversions() {
    accepts(&body(
        "float f = 1; color c = f; point p = c; matrix m = 2; closure color z = 0; z = 0.0;",
    ));
    accepts(&body("float a[2], b[3]; b = a; color c[2]; vector d[2]; c = d;"));
    for wrong in [
        "float f = (float) P;",
        "color c = Ci;",
        "Ci = 1;",
        "float a[2], b[3]; a = b;",
        "float f; f *= P;",
    ] {
        draws(&body(wrong), codes::TYPE_MISMATCH);
    }
    draws(&body("int i; i *= 0.5;"), codes::LOSSY_CONVERSION);
    draws("int f() { return 1.5; } shader s() {}", codes::TYPE_MISMATCH);
    draws("closure color f() { return 0; } shader s() {}", codes::TYPE_MISMATCH);
    draws("void f(int i) {} shader s() { f(1.5); }", codes::NO_OVERLOAD);
}

#[test]
fn lists_in_braces() {
    accepts(&body(
        "color c = {1, 2, 3}; point p = {\"world\", 1, 2, 3}; matrix m = {1}; float a[3] = {1};",
    ));
    accepts(&file(PAIR, "S short_one = {1}; S two[2] = {{1, 2}, S(3, 4)};"));
    accepts("shader s(float a[] = {}, closure color c[2] = {0, 0}) {}");
    accepts(&file(
        "struct S { color c; float a[2]; }; void f(S s, int i[]) {}",
        "f({{1, 2, 3}, {4, 5}}, {6});",
    ));
    for wrong in ["float f = {1};", "float a[2] = {};", "S s = {1, 2, 3};", "S s = {{1}, 2};"] {
        draws(&file(PAIR, wrong), codes::INVALID_INITIALIZER);
    }
    draws(&file(&format!("{PAIR} void f(S s) {{}}"), "f({1});"), codes::NO_OVERLOAD);
    draws(&file(PAIR, "S s = S(1);"), codes::INVALID_CONSTRUCTOR);
    draws(&body("int a[2] = {1.5, 2};"), codes::TYPE_MISMATCH);
    draws(&body("int a[2] = {1, 2.5};"), codes::LOSSY_CONVERSION);
}

#[test]
fn arrays() {
    for wrong in [
        "shader s() { float a[0]; }",
        "shader s(output float a[] = {1}) {}",
        "struct S { float a[]; }; shader s() {}",
        "struct S { float a; }; shader s(S all[1] = {{1}}) {}",
        "struct A { float a[2]; }; struct B { A a; }; shader s() { B b[2]; }",
    ] {
        draws(wrong, codes::INVALID_ARRAY);
    }
    accepts(&body("matrix m[2]; float f = m[0][1][2] + P[7];"));
    for wrong in ["matrix m; m[0];", "matrix m; m[0][0][0];", "P[1.0];", "string s; s[0];"] {
        draws(&body(wrong), codes::INVALID_INDEX);
    }
    draws("void f(float a[2]) {} shader s() { float b[3]; f(b); }", codes::NO_OVERLOAD);
}

#[test]
fn operators_refuse_what_has_no_meaning() {
    let wrong = [
        "m + m", "m * P", "P < P", "u << 1", "~u", "t + t", "-t", "Ci - Ci", "Ci * Ci", "Ci * N",
        "Ci == Ci",
    ];
    for expression in
        wrong.into_iter().chain(["s == s", "!s", "a + a", "u ? a : a", "u ? t : 1", "t++"])
    {
        draws(
            &file(PAIR, &format!("matrix m; string t; S s; float a[2]; {expression};")),
            codes::INVALID_OPERANDS,
        );
    }
    accepts(&body("if (Ci) Ci = -Ci * 2 + color(1) * Ci; if (\"a\" and P or not Ci) ;"));
    draws(&body("Ci ? 1 : 0;"), codes::INVALID_CONDITION);
}

#[test]
fn writes() {
    draws("shader s(color c = 0) { c[0]++; }", codes::WRITE_TO_INPUT);
    draws("shader s(float a = 0) { getattribute(\"a\", a); }", codes::WRITE_TO_INPUT);
    let set = "void set(output float x) { x = 1; } void pass(output float x) { set(x); }";
    draws(&format!("{set} shader s(float a = 0) {{ pass(a); }}"), codes::WRITE_TO_INPUT);
    draws(&file(set, "int i; set(i);"), codes::OUTPUT_ARGUMENT);
    draws("void f(float x) { x = 1; } shader s() {}", codes::WRITE_TO_READ_ONLY);
    accepts(&file(set, "set(u + 1); P = N; set(N[0]);"));
    accepts("void unused(output float x) {} shader s(float a = 0) { unused(a); }");
}

#[test]
fn prototypes() {
    draws("float f(); shader s() { f(); }", codes::MISSING_RETURN);
    accepts("float f(); float f() { return 1; } float f(); shader s() { f(); }");
    accepts(
        "closure color toon(normal n) [[ int builtin = 1 ]]; shader s() { Ci = toon(N, \"label\", 1); }",
    );
}

#[test]
fn formats() {
    accepts(&body("int a[2]; printf(\"%% %5.2f %03d %s %s %x\", P, 1, \"a\", Ci, a);"));
    for wrong in
        ["printf(\"%d\");", "printf(\"\", 1);", "error(\"%g\", 1);", "fprintf(\"%d\", \"%s\", 1);"]
    {
        draws(&body(wrong), codes::FORMAT_MISMATCH);
    }
}

#[test]
fn metadata() {
    let param = |metadata: &str| format!("shader s(float a = 0 [[ {metadata} ]]) {{}}");
    accepts(&param(
        "float a = -M_PI, color c = color(1, 2 * 3, 4), int a = 1 << 4, string s[2] = {\"x\", \"y\"},",
    ));
    draws(&param("int m = 0.5"), codes::TYPE_MISMATCH);
    draws(&param("float m = 2 * M_PI"), codes::METADATA_VALUE);
    draws(&param("float m = sqrt(2)"), codes::METADATA_VALUE);
}

#[test]
fn a_jump_cannot_leave_a_nested_function() {
    draws(&body("for (;;) { void f() { break; } continue; }"), codes::MISPLACED_JUMP);
}

#[test]
fn one_mistake_gets_one_message() {
    draws(
        &body("float x = sin(nope * 2)  + nope[0]; color c = color(nope, 1, 2); if (nope.x) ;"),
        codes::UNDECLARED_NAME,
    );
    draws("Nope f(Nope a) { return {a.x}; } shader s() { Nope n = f(1); }", codes::UNDECLARED_NAME);
}

#[test]
fn nowarn_silences_the_next_line_only() {
    accepts("shader s() {\n#pragma osl nowarn\nint i = 1.5;\n}");
    draws("shader s() {\n#pragma osl nowarn\nint i;\ni = 1.5;\n}", codes::LOSSY_CONVERSION);
}
