//! Storing and loading trees.

use glsl_front_osl::ast::Ast;
use serde_json::{Value, json};

use crate::syntax;

/// The tree of `format-1.osl` as the first release stored it. These files are never to change.
const FORMAT_1: &str = include_str!("format-1.json");

#[test]
fn format_1_still_loads() {
    let ast: Ast = serde_json::from_str(FORMAT_1).unwrap();
    assert_eq!(ast.to_string(), syntax(include_str!("format-1.osl")).to_string());
    assert_eq!(serde_json::from_str::<Ast>(&serde_json::to_string(&ast).unwrap()).unwrap(), ast);
}

#[test]
fn faulty_trees_are_refused() {
    let refusal = |key: &str, value: Value| {
        let mut stored: Value = serde_json::from_str(FORMAT_1).unwrap();
        stored[key] = value;
        serde_json::from_value::<Ast>(stored).unwrap_err().to_string()
    };
    assert!(refusal("format", json!(2)).contains("format 2"));
    assert_eq!(refusal("items", json!([999])), "Decl(DeclId(999)) names no node");
    let cycle = json!([{"kind": {"Block": [0]}, "span": {"start": 0, "end": 0}}]);
    let stored = json!({"format": 1, "items": [], "exprs": [], "stmts": cycle, "decls": []});
    assert_eq!(
        serde_json::from_value::<Ast>(stored).unwrap_err().to_string(),
        "a node contains itself"
    );
    assert!(refusal("items", json!([0, 0])).ends_with("is used twice"));
}
