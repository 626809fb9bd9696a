//! Type names, directives, spans and fragments.

use expect_test::{Expect, expect};
use glsl_front_ast::{Ast, NodeId};
use glsl_front_grammar::{Fragment, codes};

use crate::support::{clean, fragment, parse};

#[track_caller]
fn check(text: &str, tree: Expect) {
    let ast = clean(text);
    let items = ast.items.iter().map(|&item| format!("{}\n", ast.dump_node(item).on_one_line()));
    tree.assert_eq(&items.collect::<String>());
}

#[test]
fn an_empty_shader_is_valid() {
    assert!(clean("// nothing\n").items.is_empty());
}

#[test]
fn a_type_name_is_known_by_what_follows() {
    check(
        "void f() { S S; S[n[0]][2] a; S[2](b); S[2][](c); S[0] = S; }\nS;",
        expect![[r#"
        (Function f (Type void) (Block (Variables (TypeName S) (Declarator S)) (Variables (TypeName S (Array (Index (Name n) (Literal 0))) (Array (Literal 2))) (Declarator a)) (Expr (Call (Index (Name S) (Literal 2)) (Name b))) (Expr (Constructor (TypeName S (Array (Literal 2)) (Array)) (Name c))) (Expr (Assign = (Index (Name S) (Literal 0)) (Name S)))))
        (Variables (TypeName S))
    "#]],
    );
}

#[test]
fn void_alone_is_no_parameter() {
    check(
        "int f(void); int g(void, int); int h(const void);",
        expect![[r#"
        (Function f (Type int))
        (Function g (Type int) (Parameter (Type void)) (Parameter (Type int)))
        (Function h (Type int) (Parameter (Qualifier const) (Type void)))
    "#]],
    );
}

#[test]
fn keywords_follow_the_directives() {
    let text = "#version 330\nint precise;\n#extension GL_ARB_gpu_shader5 : enable\nprecise int a;\n\
        #extension GL_ARB_gpu_shader5 : disable\nint b = precise;";
    check(
        text,
        expect![[r#"
            (Directive #version 330)
            (Variables (Type int) (Declarator precise))
            (Directive #extension GL_ARB_gpu_shader5 : enable)
            (Variables (Qualifier precise) (Type int) (Declarator a))
            (Directive #extension GL_ARB_gpu_shader5 : disable)
            (Variables (Type int) (Declarator b (Name precise)))
        "#]],
    );
}

#[test]
fn unsigned_int_is_one_type() {
    check(
        "#version 120\n#extension GL_EXT_gpu_shader4 : enable\nunsigned int a = unsigned int(1); int b;",
        expect![[r#"
            (Directive #version 120)
            (Directive #extension GL_EXT_gpu_shader4 : enable)
            (Variables (Type unsigned int) (Declarator a (Constructor (Type unsigned int) (Literal 1))))
            (Variables (Type int) (Declarator b))
        "#]],
    );
}

#[test]
fn a_directive_goes_before_the_construct_that_it_interrupts() {
    let text = "#pragma a\nint\n#pragma b\nx;\nvoid f()\n#pragma c\n{\n#pragma d\nif (x)\n#pragma e\n{\n#pragma f\n}\n\
        switch (x) {\n#pragma g\ndefault:\n#pragma h\n}\n#pragma i\n}\n#pragma j";
    expect![[r#"
        #pragma a
        #pragma b

        int x;

        #pragma c

        void f() {
            #pragma d
            #pragma e
            if (x) {
                #pragma f
            }
            switch (x) {
                    #pragma g
                default:
                    #pragma h
            }
            #pragma i
        }

        #pragma j
    "#]]
    .assert_eq(&clean(text).to_string());
}

#[test]
fn spans_cover_what_is_written() {
    let text =
        "#define TWO 2\nconst int[1] a = { (b + c) * TWO }, d;\nvoid f(in S[2]) { if (a) g(1)++; }";
    let (parsed, _) = parse(text);
    let sources = parsed.preprocessed.sources();
    let written =
        |node| format!("{}\n", &text[sources.file_range(parsed.ast.span(node)).unwrap().range()]);
    expect![[r#"
        const int[1] a = { (b + c) * TWO }, d;
        int[1]
        1
        { (b + c) * TWO }
        (b + c) * TWO
        b + c
        b
        c
        TWO
        void f(in S[2]) { if (a) g(1)++; }
        void
        S[2]
        2
        { if (a) g(1)++; }
        if (a) g(1)++;
        a
        g(1)++;
        g(1)++
        g(1)
        g
        1
    "#]]
    .assert_eq(&parsed.ast.nodes().map(written).collect::<String>());
}

#[test]
fn fragments_join_a_tree_without_spans() {
    let mut ast = clean("int a;");
    let cases = [
        (Fragment::Expression, "a + f(1)"),
        (Fragment::Expression, "a + "),
        (Fragment::Expression, "a; b"),
        (Fragment::Expression, ""),
        (Fragment::Statements, "int b;\n#pragma x\nreturn;"),
        (Fragment::Statements, "a = 1"),
        (Fragment::Statements, ""),
        (Fragment::Declarations, "uniform float t; void g() {}"),
    ];
    let mut shown = String::new();
    for (kind, text) in cases {
        let (nodes, diagnostics) = fragment(&mut ast, kind, text);
        let has_no_span =
            |ast: &Ast, root: NodeId| ast.descendants(root).all(|node| ast.span(node).is_none());
        assert!(nodes.iter().all(|&root| has_no_span(&ast, root)));
        let printed: Vec<_> = nodes.iter().map(|&node| ast.print_node(node)).collect();
        shown += &format!("{printed:?}\n{diagnostics}");
    }
    assert_eq!(ast.to_string(), "int a;\n");
    expect![[r##"
        ["a + f(1)"]
        ["<error>"]
        1:4 expected an expression
        ["a, b"]
        1:2 expected `,`, found `;`
        ["<error>"]
        1:1 expected an expression
        ["int b;", "#pragma x\n", "return;"]
        ["a = 1;"]
        1:6 expected `;`
        []
        ["uniform float t;", "void g() {}"]
    "##]]
    .assert_eq(&shown);
}

#[test]
fn each_code_is_drawn_by_its_example() {
    for &code in codes::ALL {
        let found: Vec<_> =
            parse(code.example()).1.iter().map(|diagnostic| diagnostic.code()).collect();
        assert_eq!(found, [code]);
    }
}
