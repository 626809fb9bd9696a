//! Storing and loading trees.

use glsl_front_ast::{
    Ast, BinaryOp, DeclKind, Declarator, ExprId, ExprKind, TypeSpecifierKind, Variables,
};
use serde_json::{Value, json};

/// A tree as the first release stored it. This file is never to change.
const FORMAT_1: &str = include_str!("format-1.json");

/// Makes `int a = value;` the next item.
fn declare(ast: &mut Ast, value: ExprId) {
    let int = ast.add_type(TypeSpecifierKind::builtin("int"));
    let mut declarator = Declarator::new("a");
    declarator.initializer = Some(value);
    let item = ast.add_decl(DeclKind::Variables(Variables::new(int.into(), vec![declarator])));
    ast.items.push(item);
}

fn store_and_load(ast: &Ast) -> Ast {
    serde_json::from_str(&serde_json::to_string(ast).unwrap()).unwrap()
}

/// Why the stored form of `int a = x + y;` does not load after `change`.
fn refusal(change: impl FnOnce(&mut Value)) -> String {
    let mut ast = Ast::new();
    let [x, y] = ["x", "y"].map(|name| ast.add_expr(ExprKind::name(name)));
    let sum = ast.add_expr(ExprKind::binary(BinaryOp::Add, x, y));
    declare(&mut ast, sum);
    let mut stored = serde_json::to_value(&ast).unwrap();
    change(&mut stored);
    serde_json::from_value::<Ast>(stored).unwrap_err().to_string()
}

#[test]
fn format_1_still_loads() {
    let ast: Ast = serde_json::from_str(FORMAT_1).unwrap();
    assert!(ast.to_string().lines().eq(include_str!("format-1.glsl").lines()), "{ast}");
    assert_eq!(store_and_load(&ast), ast);
}

#[test]
fn faulty_trees_are_refused() {
    let with_lhs =
        |id: u32| refusal(|stored| stored["exprs"][2]["kind"]["Binary"]["lhs"] = json!(id));
    assert_eq!(with_lhs(3), "Expr(ExprId(3)) names no node");
    assert_eq!(with_lhs(2), "a node contains itself");
    assert_eq!(with_lhs(1), "Expr(ExprId(1)) is used twice");
    assert_eq!(refusal(|stored| stored["items"] = json!([1])), "Decl(DeclId(1)) names no node");
    assert!(refusal(|stored| stored["format"] = json!(2)).contains("format 2"));
}

#[test]
fn a_shared_node_is_stored_for_each_use() {
    let mut ast = Ast::new();
    let x = ast.add_expr(ExprKind::name("x"));
    let square = ast.add_expr(ExprKind::binary(BinaryOp::Mul, x, x));
    declare(&mut ast, square);
    assert_eq!(store_and_load(&ast).to_string(), "int a = x * x;\n");
}

#[test]
fn a_deep_tree_needs_little_stack() {
    let test = || {
        let mut ast = Ast::new();
        let mut sum = ast.add_expr(ExprKind::name("x"));
        for term in 0..20_000 {
            let term = ast.add_expr(ExprKind::Literal((f64::from(term) / 7.0).into()));
            sum = ast.add_expr(ExprKind::binary(BinaryOp::Add, sum, term));
        }
        declare(&mut ast, sum);
        assert!(store_and_load(&ast) == ast);
    };
    std::thread::Builder::new().stack_size(256 << 10).spawn(test).unwrap().join().unwrap();
}

#[test]
fn a_cycle_and_a_foreign_id_are_not_stored() {
    let mut ast = Ast::new();
    let x = ast.add_expr(ExprKind::name("x"));
    declare(&mut ast, x);
    ast[x].kind = ExprKind::binary(BinaryOp::Add, x, x);
    assert_eq!(serde_json::to_string(&ast).unwrap_err().to_string(), "a node contains itself");

    let mut other = Ast::new();
    declare(&mut other, x);
    assert_eq!(
        serde_json::to_string(&other).unwrap_err().to_string(),
        "Expr(ExprId(0)) names no node"
    );
}

#[test]
fn what_an_edit_leaves_behind_may_share_nodes() {
    let mut ast = Ast::new();
    let [old, x, y] = ["old", "x", "y"].map(|name| ast.add_expr(ExprKind::name(name)));
    declare(&mut ast, old);
    let sum = ast.add_expr(ExprKind::binary(BinaryOp::Add, x, y));
    ast.replace(old, sum);
    ast.add_expr(ExprKind::binary(BinaryOp::Mul, sum, sum));
    assert_eq!(store_and_load(&ast), ast);
}

#[test]
fn what_no_item_reaches_may_not_double_and_double() {
    let refusal = refusal(|stored| {
        let exprs = stored["exprs"].as_array_mut().unwrap();
        for last in 2..60 {
            let mut double = exprs[last].clone();
            double["kind"]["Binary"]["lhs"] = json!(last);
            double["kind"]["Binary"]["rhs"] = json!(last);
            exprs.push(double);
        }
    });
    assert!(refusal.ends_with("are used too often"), "{refusal}");
}
