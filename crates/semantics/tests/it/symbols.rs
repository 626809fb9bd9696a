//! The symbol table: what is declared, and which declaration each use means.

use expect_test::{Expect, expect};
use glsl_front_source::Span;
use glsl_front_symbols::SymbolKind;

use crate::support::{check, valid};

/// Lists each declared symbol as `place kind declaration <- places of its uses`.
#[track_caller]
fn symbols(text: &str, expected: Expect) {
    let checked = valid(text);
    let place = |span: Span| {
        let location = checked.preprocessed.sources().location(span).unwrap();
        format!("{}:{}", location.line(), location.column())
    };
    let (table, mut found) = (checked.analysis.symbols(), String::new());
    for (id, symbol) in table.declared() {
        let uses: String = table
            .references_to(id)
            .map(|reference| format!(" <- {}", place(reference.span)))
            .collect();
        found += &format!("{} {}: {symbol}{uses}\n", place(symbol.span), symbol.kind.name());
    }
    expected.assert_eq(&found);
}

#[test]
fn an_inner_name_hides_an_outer_one_after_its_initializer() {
    symbols(
        "#version 330\nint x;\nvoid main() {\nfloat x = float(x);\n{ int x = 2; x; }\nx;\n}",
        expect![[r#"
            2:5 variable: int x <- 4:17
            3:6 function: void main()
            4:7 variable: float x <- 6:1
            5:7 variable: int x <- 5:14
        "#]],
    );
}

#[test]
fn a_variable_hides_its_own_struct() {
    symbols(
        "#version 330\nstruct S { int i; };\nvoid main() {\nS S = S(1);\nS.i;\n}",
        expect![[r#"
        2:8 struct: struct S <- 4:1 <- 4:7
        2:16 member: int i <- 5:3
        3:6 function: void main()
        4:3 variable: S S <- 5:1
    "#]],
    );
}

#[test]
fn each_call_means_one_overload() {
    symbols(
        "#version 400\nvoid f(float);\nvoid f(double);\nvoid f(float a) {}\nvoid main() {\nf(1);\nf(1.0lf);\n}",
        expect![[r#"
            2:6 function: void f(float a) <- 4:6 <- 6:1
            3:6 function: void f(double) <- 7:1
            4:14 parameter: in float a
            5:6 function: void main()
        "#]],
    );
}

#[test]
fn a_nameless_block_lends_its_members_to_the_global_scope() {
    symbols(
        "#version 330\nuniform A { vec4 a; };\nuniform B { vec4 a; } b;\nvoid main() {\na;\nb.a;\n}",
        expect![[r#"
            2:9 block: layout(shared) uniform A
            2:18 member: uniform vec4 a <- 5:1
            3:9 block: layout(shared) uniform B
            3:18 member: uniform vec4 a <- 6:3
            3:23 variable: layout(shared) uniform B b <- 6:1
            4:6 function: void main()
        "#]],
    );
}

#[test]
fn macros_make_names() {
    symbols(
        "#version 330\n#define MAP(n) uniform sampler2D n##Map;\nMAP(normal)\nvoid main() {\nnormalMap;\n}",
        expect![[r#"
            3:1 variable: uniform sampler2D normalMap <- 5:1
            4:6 function: void main()
            2:9 macro: #define MAP(n) <- 3:1
        "#]],
    );
}

#[test]
fn scopes_follow_the_version() {
    valid("#version 100\nvoid f(int a) { int a; }");
    check(
        "#version 300 es\nvoid f(int a) { int a; }",
        expect![[r#"
        2 redefinition: `a` is already declared in this scope, as a parameter
    "#]],
    );
    valid("#version 110\nfloat f;\nvoid f() {}");
    check(
        "#version 120\nfloat f;\nvoid f() {}",
        expect![[r#"
        3 redefinition: `f` is already declared in this scope, as a variable
    "#]],
    );
    check(
        "#version 330\nvoid main() { for (int i = 0; ; ) { int i; } }",
        expect![[r#"
        2 redefinition: `i` is already declared in this scope, as a variable
    "#]],
    );
}

#[test]
fn used_built_ins_are_flagged() {
    let checked = valid("#version 330\nvoid main() { gl_FragDepth = max(gl_FragCoord.z, 0); }");
    let builtins = checked.analysis.symbols().iter().filter(|(_, symbol)| symbol.is_builtin);
    let found: Vec<_> = builtins.map(|(_, symbol)| symbol.to_string()).collect();
    assert_eq!(
        found,
        ["out float gl_FragDepth", "in vec4 gl_FragCoord", "float max(float x, float y)"]
    );
}

#[test]
fn the_call_graph_tells_what_main_reaches() {
    let checked = valid(
        "#version 330
        uniform float used, unused;
        float inner() { return used; }
        float outer() { return inner(); }
        float idle() { return unused; }
        void main() { outer(); }",
    );
    let table = checked.analysis.symbols();
    let main = table.global("main").unwrap();
    let callees: Vec<_> =
        table.calls_from(main).map(|call| table[call.symbol].name.as_str()).collect();
    assert_eq!(callees, ["outer"]);
    let reached: Vec<_> =
        table.reachable_from(main).into_iter().map(|id| table[id].name.as_str()).collect();
    assert_eq!(reached, ["used", "inner", "outer", "main"]);
}

#[test]
fn an_array_without_a_size_records_its_greatest_index() {
    let checked = valid("#version 120\nfloat a[];\nvoid main() { a[3]; a[1]; }");
    let (_, array) = checked
        .analysis
        .symbols()
        .declared()
        .find(|(_, symbol)| symbol.kind == SymbolKind::Variable)
        .unwrap();
    assert_eq!(array.implicit_size, Some(4));
}

#[test]
fn a_faulty_layout_qualifier_leaves_no_entry() {
    let checked = crate::support::run("#version 450\nlayout(made_up, location = 1) in vec4 a;");
    let symbols = checked.analysis.symbols();
    assert_eq!(symbols[symbols.global("a").unwrap()].to_string(), "layout(location = 1) in vec4 a");
}
