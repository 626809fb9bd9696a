//! The printer's layout, and its output for trees that no text gives.

use expect_test::expect;
use glsl_front_ast::{Ast, BinaryOp, ExprKind, Literal, PrintOptions, StmtKind, UnaryOp};

use crate::support::clean;

const SHADER: &str =
    "#version 460\n#extension GL_ARB_gpu_shader5:enable\nlayout(location=0)in vec2 uv,st[2];
    uniform B{mat4 m;}b;struct S{int a;};precision highp float;float g(in S,float x[]);
    void main(){for(int i=0;i<2;++i)if(a)b;else if(c){d;}else e;switch(a){case 1:default:break;}
    do{}while((a+b)*(c*d)+(e));x=(a,b)?(c,d):(e=0.50);f((a,b),-(-a),a- -b,0xE+1,(1.0).x,1e-7);}";

#[test]
fn layout() {
    expect![[r#"
        #version 460
        #extension GL_ARB_gpu_shader5 : enable

        layout(location = 0) in vec2 uv, st[2];

        uniform B {
            mat4 m;
        } b;

        struct S {
            int a;
        };

        precision highp float;
        float g(in S, float x[]);

        void main() {
            for (int i = 0; i < 2; ++i)
                if (a)
                    b;
                else if (c) {
                    d;
                } else
                    e;
            switch (a) {
                case 1:
                default:
                    break;
            }
            do {} while ((a + b) * (c * d) + e);
            x = (a, b) ? c, d : e = 0.5;
            f((a, b), - -a, a - -b, 0xE + 1, (1.0).x, 1e-7);
        }
    "#]]
    .assert_eq(&clean(SHADER).to_string());
}

#[test]
fn minified() {
    expect![[r#"
        #version 460
        #extension GL_ARB_gpu_shader5 : enable
        layout(location=0)in vec2 uv,st[2];uniform B{mat4 m;}b;struct S{int a;};precision highp float;float g(in S,float x[]);void main(){for(int i=0;i<2;++i)if(a)b;else if(c){d;}else e;switch(a){case 1:default:break;}do{}while((a+b)*(c*d)+e);x=(a,b)?c,d:e=.5;f((a,b),- -a,a- -b,0xE +1,(1.).x,1e-7);}
    "#]].assert_eq(&clean(SHADER).print(&PrintOptions::new().with_minify(true)));
}

#[test]
fn indentation_is_settable() {
    let printed = clean("void f() { { a; } }").print(&PrintOptions::new().with_indent("\t"));
    assert_eq!(printed, "void f() {\n\t{\n\t\ta;\n\t}\n}\n");
}

#[test]
fn an_else_stays_with_its_if() {
    let mut ast = Ast::new();
    let [a, b] = ["a", "b"].map(|name| ast.add_expr(ExprKind::name(name)));
    let [first, second] = [StmtKind::Break, StmtKind::Continue].map(|kind| ast.add_stmt(kind));
    let inner = ast.add_stmt(StmtKind::If { condition: b, then: first, otherwise: None });
    let outer = ast.add_stmt(StmtKind::If { condition: a, then: inner, otherwise: Some(second) });
    let printed = ast.print_node_with(outer, &PrintOptions::new().with_minify(true));
    assert_eq!(printed, "if(a){if(b)break;}else continue;");
}

#[test]
fn numbers_that_a_tool_made_keep_their_value() {
    let mut ast = Ast::new();
    let literals = [Literal::from(-1.5), Literal::from(-2), f64::NAN.into(), f64::INFINITY.into()];
    let printed = literals.map(|literal| {
        let operand = ast.add_expr(ExprKind::Literal(literal));
        let negated = ast.add_expr(ExprKind::Unary { op: UnaryOp::Minus, operand });
        let field = ast.add_expr(ExprKind::Field { base: operand, field: "x".into() });
        let difference = ast.add_expr(ExprKind::binary(BinaryOp::Sub, field, negated));
        ast.print_node_with(difference, &PrintOptions::new().with_minify(true)) + "\n"
    });
    expect![[r#"
        (-1.5).x- - -1.5
        (0xFFFFFFFE).x- -0xFFFFFFFE
        ((0. / 0.0)).x- -(0. / 0.0)
        (1e999).x- -1e999
    "#]]
    .assert_eq(&printed.concat());
}

#[test]
fn a_backslash_at_the_end_of_a_pragma_joins_no_lines() {
    let ast = clean("#pragma a \\ \nint i;");
    for minify in [false, true] {
        let again = clean(&ast.print(&PrintOptions::new().with_minify(minify)));
        assert_eq!(again.dump().to_string(), ast.dump().to_string());
    }
}

#[test]
fn indentation_does_not_multiply_a_large_text() {
    let print = |depth, statement: &str| {
        let body = statement.repeat(50_000);
        clean(&format!("void f() {}{body}{}", "{".repeat(depth), "}".repeat(depth))).to_string()
    };
    assert!(print(64, ";").len() < 2 << 20);
    let line = format!("{}color += light;", " ".repeat(48));
    assert_eq!(print(12, "color += light;").lines().filter(|&it| it == line).count(), 50_000);
}
