//! The grammar, its errors, and printing.

use expect_test::{Expect, expect};
use glsl_front_osl::ast::{Ast, ExprId, Flow, PrintOptions, StmtKind, Visit};
use glsl_front_osl::{Library, codes, is_keyword, is_type};
use glsl_front_source::{Reporter, SourceFile};

use crate::{TYPICAL, accepts, body, draws, messages, syntax};

/// The statements as the printer writes them, which shows how they were grouped.
fn reprint(statements: &str) -> String {
    let ast = syntax(&body(statements));
    let StmtKind::Block(body) = &ast[ast.shader().unwrap().body].kind else { panic!("no block") };
    body.iter().map(|&statement| ast.print_node(statement)).collect::<Vec<_>>().join(" ")
}

fn errors(text: &str, expected: Expect) {
    expected.assert_eq(&messages(text));
}

#[test]
fn an_assignment_can_start_at_any_operand() {
    assert_eq!(reprint("a = 1 + b = 2 * c;"), "a = 1 + (b = 2 * c);");
    assert_eq!(reprint("-(int) a += 1;"), "-(int) (a += 1);");
    assert_eq!(
        reprint("c ? a = 1 : b = 2; (c ? a : b) ? 1 : 2;"),
        "c ? a = 1 : b = 2; (c ? a : b) ? 1 : 2;"
    );
}

#[test]
fn precedence_is_that_of_c() {
    assert_eq!(
        reprint("((a * b) + c) << d; a - (b - c); (a or b) and not c;"),
        "a * b + c << d; a - (b - c); (a || b) && !c;"
    );
    assert_eq!(
        reprint("((int) u) % 2; (int) (u % 2); - -a; a[b[0]]++;"),
        "(int) u % 2; (int) (u % 2); - -a; a[b[0]]++;"
    );
}

#[test]
fn else_takes_the_nearest_if() {
    expect![[r#"
        if (a)
            if (b)
                x;
            else if (c)
                y;
            else
                z;"#]]
    .assert_eq(&reprint("if (a) if (b) x; else if (c) y; else z;"));
}

#[test]
fn literals() {
    assert_eq!(
        reprint("010; 0XfF; 0xffffffff; -2147483648; 1.; .5e1;"),
        "10; 255; 0xFFFFFFFF; -2147483648; 1.0; 5.0;"
    );
    assert_eq!(reprint(r#""a\t" "\101\"" "\q\1é";"#), r#""a\tA\"\\q\001é";"#);
    for wrong in ["1u", "1.0f", "2147483649", "0x1ffffffff", "0x", "1e", "'a'"] {
        draws(&body(&format!("{wrong};")), codes::INVALID_LITERAL);
    }
}

#[test]
fn words_that_are_special_only_in_places() {
    accepts(&body("float surface, shader, emit, new;"));
    assert!(is_keyword("and") && is_keyword("const") && !is_keyword("surface"));
    assert!(is_type("closure") && is_type("int") && !is_type("output"));
    draws(&body("int illuminance;"), codes::RESERVED_WORD);
    draws(&body("const float x = 1;"), codes::RESERVED_WORD);
}

#[test]
fn word_operators_mean_nothing_to_the_preprocessor() {
    let text = "#if 1 and 0\n#endif\nshader s() {}";
    draws(text, glsl_front_preprocessor::codes::MALFORMED_DIRECTIVE);
}

#[test]
fn syntax_errors_are_in_plain_words() {
    errors(
        "shader s() {\n  float x = 1\n  x = 2;\n}",
        expect![[r#"
        a.osl:2:14: error[osl-syntax]: expected `;` before `x`
    "#]],
    );
    errors(
        &body("float x = normalize(N)[0];"),
        expect![[r#"
        a.osl:1:36: error[osl-syntax]: expected `;`, found `[`
          help: `[]` and `.` apply only to variables: store the value first
    "#]],
    );
    errors(
        &body("color c; c = {1, 2, 3};"),
        expect![[r#"
        a.osl:1:27: error[osl-syntax]: expected an expression, found `{`
          help: a list in braces can only initialize, be returned or be passed to a function: use a constructor
    "#]],
    );
    errors(
        &body("int i; i %= 2;"),
        expect![[r#"
        a.osl:1:23: error[osl-syntax]: expected `;`, found `%=`
          help: OSL has no `%=`: write `a = a % b`
    "#]],
    );
    errors(
        &body("struct S { int i; };"),
        expect![[r#"
        a.osl:1:14: error[osl-syntax]: expected a statement, found `struct`
          help: a struct is defined at the top level, and used by its name alone
    "#]],
    );
    errors(
        &body("float a[1 + 1];"),
        expect![[r#"
        a.osl:1:24: error[osl-syntax]: expected `]`, found `+`
          help: the length of an array is one integer literal
    "#]],
    );
    errors(
        "float g = 1;\nshader s() {}",
        expect![[r#"
        a.osl:1:9: error[osl-syntax]: expected `(`, found `=`
          help: OSL has no global variables: use a macro, or a function that returns the value
    "#]],
    );
    errors(
        "shader s(float a = 1 float b = 2) {}",
        expect![[r#"
        a.osl:1:22: error[osl-syntax]: expected `,` or `)`, found `float`
    "#]],
    );
    errors(
        "shader s(output = 1) {}",
        expect![[r#"
        a.osl:1:17: error[osl-syntax]: expected a type, found `=`
    "#]],
    );
    errors(
        "shader s() { if (u) {",
        expect![[r#"
        a.osl:1:22: error[osl-syntax]: expected `}` before the end of the file
          a.osl:1:21: note: this `{` is still open
    "#]],
    );
}

#[test]
fn layout() {
    let text = "struct S{float a,b[2];};float f[[int k=1]](output S s,float t[]){do{}while(0);for(;;)return{1};}
        surface s[[string h=\"\"]](float a=1[[int m=0]],output closure color c=0){for(int i=0;i<2;i++,a){}}";
    expect![[r#"
        struct S {
            float a, b[2];
        };

        float f(output S s, float t[]) [[ int k = 1 ]]
        {
            do {} while (0);
            for (;;)
                return {1};
        }

        surface s
            [[ string h = "" ]]
        (
            float a = 1
                [[ int m = 0 ]],
            output closure color c = 0)
        {
            for (int i = 0; i < 2; i++, a) {}
        }
    "#]]
    .assert_eq(&syntax(text).to_string());
    expect![[r#"
        Shader shader s
          Parameter float a[2]
            InitializerList
              Literal 1
              Literal 2
            Metadata int m
              Literal 0
          Block
            Expression
              Assign +=
                Field x
                  Name P
                Prefix -
                  Call f
                    Index
                      Name a
                      Literal 0
    "#]]
    .assert_eq(
        &syntax("shader s(float a[2] = {1, 2} [[ int m = 0 ]]) { P.x += -f(a[0]); }")
            .dump()
            .to_string(),
    );
}

#[test]
fn printed_text_parses_to_the_same_tree() {
    let awkward = body(
        "a = b - -c + +d - --e + f++ + 0xFFFFFFFE + 1 / .5 + 1e999; for (i = (0, 1); ; ) x = (y, z);",
    );
    for text in [TYPICAL, &awkward, "#include \"vector4.h\"\n#include \"matrix33.h\""] {
        let ast = syntax(text);
        for minify in [false, true] {
            let printed = ast.print(&PrintOptions::new().with_minify(minify));
            assert_eq!(syntax(&printed).dump().to_string(), ast.dump().to_string());
        }
    }
}

#[test]
fn a_parsed_tree_can_be_changed_in_place_and_visited_in_part() {
    struct Printed(Vec<String>);
    impl Visit<'_> for Printed {
        fn enter_expr(&mut self, ast: &Ast, id: ExprId) -> Flow {
            self.0.push(ast.print_node(id));
            Flow::Continue
        }
    }

    let file = SourceFile::new("a.osl", "void f() { u; } void g() { -v; }");
    let mut parsed =
        Library::standard().parse_syntax(file, &Default::default(), &mut Reporter::new());
    parsed.ast_mut().items.reverse();
    let mut printed = Printed(Vec::new());
    assert!(parsed.ast().visit_node(parsed.ast().items[0], &mut printed));
    assert_eq!(printed.0, ["-v", "v"]);
}
