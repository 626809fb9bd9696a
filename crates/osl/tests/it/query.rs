//! The parameter query, the symbol table and visitors.

use expect_test::expect;
use glsl_front_osl::Value::{self, Array, Float, Int, NullClosure, Struct, Triple};
use glsl_front_osl::ast::{Ast, ExprId, ExprKind, ShaderType, VisitMut};

use crate::{TYPICAL, body, syntax, valid};

fn default_of(param: &str) -> Option<Value> {
    let shader =
        valid(&format!("struct S {{ color c; int i; }}; shader s(float first = 1, {param}) {{}}"));
    shader.interface().unwrap().params()[1].default().cloned()
}

#[test]
fn defaults_have_the_type_of_their_parameter() {
    let identity =
        Value::Matrix(Box::new(std::array::from_fn(|index| f64::from(index / 4 == index % 4))));
    for (param, value) in [
        ("float x = 7 / 2", Float(3.0)),
        ("float x = -M_PI / 2", Float(-std::f64::consts::FRAC_PI_2)),
        ("int x = 0xffffffff", Int(-1)),
        ("int x = (int) 2.9 + 1 / 0", Int(2)),
        ("int x = 1 > 2.0 ? 3 : 4", Int(4)),
        ("color x = 2", Triple([2.0; 3])),
        ("vector x = 1 - color(\"rgb\", 1, 2, 3)", Triple([0.0, -1.0, -2.0])),
        ("point x = {1, 2, 3}", Triple([1.0, 2.0, 3.0])),
        ("matrix x = 1", identity),
        ("string x = \"a\" \"\\n\"", Value::String("a\n".into())),
        ("closure color x = 0", NullClosure),
        ("float x[3] = {1, 2}", Array(vec![Float(1.0), Float(2.0)])),
        ("S x = S(1, 2)", Struct(vec![("c".into(), Triple([1.0; 3])), ("i".into(), Int(2))])),
    ] {
        assert_eq!(default_of(param), Some(value), "{param}");
    }
}

#[test]
fn a_computed_default_has_no_value() {
    for param in [
        "float x = first",
        "point x = P",
        "float x = sin(1)",
        "color x = color(\"hsv\", 1, 1, 1)",
        "float x[] = {u}",
    ] {
        assert_eq!(default_of(param), None, "{param}");
    }
}

#[test]
fn the_interface_has_types_and_metadata() {
    let interface = valid(TYPICAL).interface().unwrap();
    assert_eq!((interface.shader_type(), interface.name()), (ShaderType::Surface, "tiles"));
    assert_eq!(interface.metadatum("help").and_then(Value::as_str), Some("Tiles and grout"));
    let params: Vec<_> =
        interface.params().iter().map(|param| (param.type_name(), param.is_output())).collect();
    assert_eq!(params, [("float", false), ("color[]", false), ("closure color", true)]);
    assert_eq!(interface.param("Scale").unwrap().metadatum("max"), Some(&Float(100.0)));
    assert_eq!(interface.param("Tints").unwrap().default_text(), "{1, color(\"hsv\", 0.5, 1, 1)}");
}

#[test]
fn symbols_know_their_parents_and_uses() {
    let shader = valid(
        "struct S { int i; }; int f(output S s) { return s.i; } shader t(float a[] = {}) { S s; f(s); f(s); }",
    );
    let symbols = shader.symbols();
    let rows = symbols.declared().map(|(id, symbol)| {
        let uses = shader.references().iter().filter(|reference| reference.symbol == id).count();
        let parent = symbol.parent().map_or("-", |parent| symbols[parent].name());
        format!("{} | {} | {parent} | {uses}\n", symbol.kind(), symbols.describe(id))
    });
    expect![[r#"
        struct | struct S | - | 2
        field | int i | S | 1
        function | int f(output S s) | - | 2
        parameter | output S s | f | 1
        shader | shader t | - | 0
        shader parameter | float a[] | t | 0
        variable | S s | t | 2
    "#]]
    .assert_eq(&rows.collect::<String>());
}

#[test]
fn a_visitor_can_rewrite() {
    struct Swap;
    impl VisitMut for Swap {
        fn leave_expr(&mut self, ast: &mut Ast, id: ExprId) {
            if let ExprKind::Binary { lhs, rhs, .. } = &mut ast[id].kind {
                std::mem::swap(lhs, rhs);
            }
        }
    }
    let mut ast = syntax(&body("x = a - b - c;"));
    assert!(ast.visit_mut(&mut Swap));
    assert_eq!(ast.to_string(), syntax(&body("x = c - (b - a);")).to_string());
}
