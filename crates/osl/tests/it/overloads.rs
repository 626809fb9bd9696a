//! Which overload a call or an operator means, and the types that come of it.

use glsl_front_osl::ast::{ExprId, ExprKind, NodeId, StmtKind};
use glsl_front_osl::{Shader, codes};

use crate::{accepts, draws, file, valid};

fn exprs(shader: &Shader) -> impl Iterator<Item = ExprId> {
    shader
        .ast()
        .nodes()
        .filter_map(|node| if let NodeId::Expr(id) = node { Some(id) } else { None })
}

/// The overload of the last call of `name`.
fn chosen(declarations: &str, statement: &str, name: &str) -> String {
    let shader = valid(&file(declarations, statement));
    let is_call = |&id: &ExprId| matches!(&shader.ast()[id].kind, ExprKind::Call { callee, .. } if callee.name == name);
    shader
        .symbols()
        .describe(shader.symbol_of(exprs(&shader).filter(is_call).last().unwrap()).unwrap())
}

fn type_of(declarations: &str, expression: &str) -> String {
    let shader = valid(&file(declarations, &format!("color c; matrix m; {expression};")));
    let mut statements = shader
        .ast()
        .stmts()
        .filter_map(|(_, stmt)| if let StmtKind::Expr(id) = stmt.kind { Some(id) } else { None });
    shader.symbols().type_name(shader.type_of(statements.next_back().unwrap()))
}

#[test]
fn arguments_rank_by_how_little_they_convert() {
    let all = "void f(float x) {} void f(color x) {} void f(vector x) {}";
    assert_eq!(chosen(all, "f(1);", "f"), "void f(float x)");
    assert_eq!(chosen(all, "f(P);", "f"), "void f(vector x)");
    assert_eq!(
        chosen("void f(float a[]) {} void f(float a[2]) {}", "float a[2]; f(a);", "f"),
        "void f(float a[2])"
    );
    assert_eq!(chosen("", "max(1, 2);", "max"), "int max(int a, int b)");
    assert_eq!(chosen("", "mod(1, 2);", "mod"), "int mod(int a, int b)");
    assert_eq!(chosen("", "max(1, 2.0);", "max"), "float max(float a, float b)");
    assert_eq!(
        chosen("", "mix(0, color(1), u);", "mix"),
        "color mix(color x, color y, float alpha)"
    );
}

#[test]
fn the_expected_type_flows_down() {
    let noise = |statement| chosen("", statement, "noise").replace(" noise(point p)", "");
    assert_eq!(noise("noise(P);"), "float");
    assert_eq!(noise("color c = 2 * -noise(P);"), "color");
    assert_eq!(noise("N = u ? 0 : noise(P);"), "normal");
    assert_eq!(noise("color c = noise(P) ? 1 : 0;"), "float");
    assert_eq!(noise("color c = (float) noise(P);"), "float");
    assert_eq!(noise("vector d = abs(noise(P));"), "vector");
    assert_eq!(noise("color c = point(noise(P));"), "point");
    assert_eq!(noise("color c = color(noise(P), 0, 0);"), "float");
    assert_eq!(noise("color c[1] = {noise(P)};"), "color");
    draws(
        "vector f(float x) { return x; } shader s() { vector d = f(noise(P)); }",
        codes::NO_OVERLOAD,
    );
}

#[test]
fn structs_that_only_the_return_type_tells_apart_need_a_context() {
    let both =
        "struct A { int a; }; struct B { int b; }; A f() { return {1}; } B f() { return {1}; }";
    assert_eq!(chosen(both, "B b = f();", "f"), "B f()");
    draws(&file(both, "f();"), codes::AMBIGUOUS_CALL);
}

#[test]
fn built_in_operators() {
    for (expression, ty) in [
        ("1 / 2", "int"),
        ("1 / 2.0", "float"),
        ("P - P", "vector"),
        ("N + P", "point"),
        ("N * P", "normal"),
        ("2 * c", "color"),
        ("1 / m", "matrix"),
        ("m == 1", "int"),
        ("c * Ci", "closure color"),
        ("u ? 1 : c", "color"),
        ("u, \"a\"", "string"),
    ] {
        assert_eq!(type_of("", expression), ty, "{expression}");
    }
}

#[test]
fn overloaded_operators_leave_the_built_in_ones_alone() {
    let product = "vector __operator__mul__(matrix m, vector d) { return transform(m, d); }";
    assert_eq!(type_of(product, "m * P"), "vector");
    assert_eq!(type_of(product, "u * v"), "float");
    let negation = "struct S { int a; }; string __operator__neg__(S s) { return \"\"; }";
    assert_eq!(type_of(negation, "-S(1)"), "string");
}

#[test]
fn a_remembered_choice_gives_way_to_a_new_overload_or_another_context() {
    accepts(&file(
        "float before() { return noise(1); } string noise(int i) { return \"\"; }",
        "string s = noise(1); float f = noise(P); color c = noise(P); float g = noise(P);",
    ));
}
