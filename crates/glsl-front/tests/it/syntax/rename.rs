//! Renaming, and each reason to refuse it.

use expect_test::expect;
use glsl_front::source::FileId;
use glsl_front::syntax::{LookAlikeKind, Rename, RenameError};

use super::{options, read, read_marked};

fn rename(text: &str, new_name: &str) -> Result<Rename, RenameError> {
    let (shader, at) = read_marked(text);
    shader.rename(shader.document().symbol_at(FileId::MAIN, at).unwrap(), new_name, &options())
}

#[test]
fn only_the_name_changes() {
    for (text, expected) in [
        (
            "int $a; // a\nint f() { int b = a; { int a; } return a; }",
            "int z; // a\nint f() { int b = z; { int a; } return z; }",
        ),
        (
            "void $f(); void f(int i) {} void f() { f(1); }",
            "void z(); void f(int i) {} void z() { f(1); }",
        ),
        ("struct $S { int S2; }; S s[1] = S[](S(1));", "struct z { int S2; }; z s[1] = z[](z(1));"),
        ("struct S { vec2 $x; } s; float f = s.x.x;", "struct S { vec2 z; } s; float f = s.z.x;"),
        ("#define M(x) x + x + a\nint $a, b = M(a);", "#define M(x) x + x + z\nint z, b = M(z);"),
        (
            "#define M { int $t; t++; }\nvoid f() { M M }",
            "#define M { int z; z++; }\nvoid f() { M M }",
        ),
        (
            "#ifndef N\n#define $N 1\n#endif\nint a = N;",
            "#ifndef z\n#define z 1\n#endif\nint a = z;",
        ),
        ("int $a\\\nb; int c = ab;", "int z; int c = z;"),
        ("uniform $B { int m; } b;", "uniform z { int m; } b;"),
        (
            "uniform B { int m; } $b; int f() { return b.m; }",
            "uniform B { int m; } z; int f() { return z.m; }",
        ),
        ("int f(int $p) { return (p); }", "int f(int z) { return (z); }"),
        (
            "subroutine void $T(); subroutine(T) void f() {} subroutine uniform T u;",
            "subroutine void z(); subroutine(z) void f() {} subroutine uniform z u;",
        ),
        ("out float $a; invariant a;", "out float z; invariant z;"),
    ] {
        let result = rename(text, "z").unwrap_or_else(|error| panic!("{text}: {error}"));
        assert_eq!(result.files()[0].text(), expected);
    }
}

#[test]
fn includes_are_edited() {
    let result = rename("#include \"lib.glsl\"\nfloat a = $sum(vec2(1));", "total").unwrap();
    let texts: Vec<_> = result.files().iter().map(|file| file.text()).collect();
    assert!(texts[0].ends_with("= total(vec2(1));") && texts[1].contains("float total(vec2 v)"));
}

#[test]
fn refusals_say_why() {
    let cases = [
        ("float a = $sin(1.0);", "b"),
        ("void $main() {}", "b"),
        ("int $a;", "1b"),
        ("int $a;", ""),
        ("int $a;", "vec2"),
        ("int $a;", "gl_b"),
        ("int $longer = 1, c = longer, b;", "b"),
        ("void $f() {} void g() {}", "g"),
        ("int $a; int f(int b) { return a; }", "b"),
        ("int b; int f(int $a) { return b; }", "b"),
        ("float $f(float x) { return x; } float a = sin(1.0);", "sin"),
        ("void $f(int i) {} void g(float x) { } void h() { g(1); }", "g"),
        ("#define B 1\nint $a;", "B"),
        ("#define J(a, b) a##b\nint $xy; int c = J(x, y);", "b"),
        ("#define M(a) int a; int a##_size;\nM($x)", "y"),
        ("#define M(a) v.a + a\nvec2 v; float $x; float b = M(x);", "y"),
        ("#define X x\nint f(int $x) { return X; } int g(int x) { return X; }", "y"),
        ("#define $A\n#ifdef B\nint b;\n#endif", "B"),
    ];
    let reasons = cases.map(|(text, name)| format!("{}\n", rename(text, name).expect_err(text)));
    expect![[r#"
        a built-in cannot be renamed
        `main` is the name of the entry point
        `1b` is not an identifier
        `` is not an identifier
        `vec2` is a keyword or a reserved name
        `gl_b` is a keyword or a reserved name
        a:1:29: the new name clashes: `b` is already declared in this scope, as a variable
        a:1:18: the new name clashes: `g()` already has a body
        a:1:30: this name would mean another declaration
        a:1:30: this name would mean another declaration
        a:1:42: this name would mean another declaration
        a:1:49: this name would mean another declaration
        a:1:9: the new name is that of a macro
        a:2:17: the name is put together with `##` here
        more than the name would change, since a macro makes something else of it
        more than the name would change, since a macro makes something else of it
        a:1:11: through a macro, this name also stands for something else
        more than the name would change, since a macro makes something else of it
    "#]]
    .assert_eq(&reasons.concat());
}

#[test]
fn a_name_in_the_callers_defines_is_refused() {
    let options = options().with_define("VALUE", "a");
    let shader = glsl_front::parse("int a, b = VALUE;", &options).unwrap();
    let refusal = shader.rename(shader.symbols().global("a").unwrap(), "z", &options);
    assert!(matches!(refusal, Err(RenameError::NotInFile(_))));
}

#[test]
fn look_alikes_are_reported() {
    let text =
        "#define UNUSED x\n#define DROP(a)\nvec2 $x; float y = x.x; DROP(x)\n#if 0\nx // x\n#endif";
    let result = rename(text, "z").unwrap();
    let found: Vec<_> =
        result.look_alikes().iter().map(|it| (it.location.line(), it.kind)).collect();
    use LookAlikeKind::{Excluded, MacroBody, Unresolved};
    assert_eq!(found, [(1, MacroBody), (3, Unresolved), (5, Excluded)]);
}

#[test]
fn errors_elsewhere_do_not_prevent_it() {
    let shader = read("int a; int b = a + unknown;");
    let result = shader.rename(shader.symbols().global("a").unwrap(), "z", &options()).unwrap();
    assert_eq!(result.files()[0].text(), "int z; int b = z + unknown;");
}

#[test]
fn an_old_error_is_known_on_another_line() {
    let shader = read("int a\\\nb;\nint c = unknown;");
    let result = shader.rename(shader.symbols().global("ab").unwrap(), "z", &options()).unwrap();
    assert_eq!(result.files()[0].text(), "int z;\nint c = unknown;");
}

#[test]
fn the_front_end_judges_names_that_may_be_reserved() {
    assert!(rename("int $a;", "GL_x").is_ok() && rename("int $a;", "a__b").is_ok());
    assert!(matches!(rename("#define $A 1", "GL_x"), Err(RenameError::Clash { .. })));
    assert!(matches!(rename("#version 100\nint $a;", "a__b"), Err(RenameError::Clash { .. })));
    for builtin in ["__LINE__", "__VERSION__", "GL_core_profile"] {
        assert!(rename("int $a;", builtin).is_err(), "{builtin}");
    }
}
