//! Look-ups by position.

use glsl_front::source::FileId;

use super::read_marked;

#[test]
fn symbols_are_found_through_arguments_and_includes() {
    let text = "#include \"lib.glsl\"\n#define TWICE(x) (x + x)\nfloat a = TWICE(su$m(vec2(1)));";
    let (shader, at) = read_marked(text);
    let document = shader.document();
    let sum = document.symbol_at(FileId::MAIN, at).unwrap();
    let declaration = shader.sources().locate(document.declaration(sum).unwrap()).unwrap();
    assert_eq!(declaration.to_string(), "lib.glsl:2:7");
    assert_eq!(
        document.occurrences(sum).map(|it| it.is_declaration).collect::<Vec<_>>(),
        [false, true]
    );
    assert_eq!(document.comment_above(sum).unwrap(), "Adds up.");
    assert_eq!(document.symbol_at(FileId::MAIN, at + 1), Some(sum), "at the end of the name");
    assert_eq!(document.symbol_at(FileId::MAIN, at + 7), None);
    assert_eq!(document.symbol_at(FileId::MAIN, usize::MAX), None);
}

#[test]
fn a_name_in_a_macro_can_mean_several_symbols() {
    let (shader, at) =
        read_marked("#define X $x\nint f(int x) { return X; } int g(int x) { return X; }");
    assert_eq!(shader.document().occurrences_at(FileId::MAIN, at).len(), 2);
}

#[test]
fn types() {
    for (text, expected) in [
        ("vec3 v; float a = $v.x;", Some("vec3")),
        ("vec3 v; vec2 a = v.x$y;", Some("vec2")),
        ("vec3 v; float a = len$gth(v);", Some("float")),
        ("bool b = 1 $< 2;", Some("bool")),
        ("#define WIDE(x) vec4(x)\nvec4 a = WIDE($1u);", Some("uint")),
        ("#define WIDE(x) vec4(x)\nvec4 a = WI$DE(1u);", Some("vec4")),
        ("mat2 $m;", Some("mat2")),
        ("int a; $ int b;", None),
    ] {
        let (shader, at) = read_marked(text);
        let found = shader.document().type_at(FileId::MAIN, at).map(|ty| ty.to_string());
        assert_eq!(found.as_deref(), expected, "{text}");
    }
}

#[test]
fn names_in_scope() {
    for (text, expected) in [
        (
            "int a, b; void f(float a) { { int c; } int d; $ int e; } int g;",
            "float a, int d, int b, void f",
        ),
        ("int a; void f() { float a = $1.0; }", "int a, void f"),
        ("void f() { for (int i;;) { $ } }", "int i, void f"),
        ("#include \"lib.glsl\"\n$", "float sum"),
        ("$\n#include \"lib.glsl\"\n", ""),
        ("#define A\n#define B\n#undef A\n$\n#define C\n", "void B"),
        ("struct S { int m; }; uniform U { int u; }; $", "S S, int u"),
        ("#define ID(x) x\nvoid f(int p) { ID($p); }", "void ID, int p, void f"),
    ] {
        let (shader, at) = read_marked(text);
        let found = shader.document().symbols_in_scope(FileId::MAIN, at);
        let found = found.iter().map(|&id| &shader.symbols()[id]);
        let found: Vec<_> = found.map(|symbol| format!("{} {}", symbol.ty, symbol.name)).collect();
        assert_eq!(found.join(", "), expected, "{text}");
    }
}

#[test]
fn comments_above() {
    for (text, expected) in [
        ("// Licence.\n\n// One.\r\n//   Two.\r\nint $a;", Some("One.\n  Two.")),
        ("/**\n * One.\n * Two.\n */\nlayout(std140)\nuniform $U { int a; };", Some("One.\nTwo.")),
        ("// Of S.\nstruct S {\n  // Of m.\n  int $m;\n};", Some("Of m.")),
        ("// Of f.\nvoid f(\n// Of p.\nint $p) {}", Some("Of p.")),
        ("void $f();\n// Defined.\nvoid f() {}", Some("Defined.")),
        ("// Of N.\n#define $N 1", Some("Of N.")),
        ("int a; // Of a.\nint $b;", None),
        ("// Far.\n\nint $a;", None),
    ] {
        let (shader, at) = read_marked(text);
        let document = shader.document();
        let comment = document.comment_above(document.symbol_at(FileId::MAIN, at).unwrap());
        assert_eq!(comment.as_deref(), expected, "{text}");
    }
}
