//! The shape of the lossless tree, and its links to the AST.

use expect_test::expect;
use glsl_front::ast::NodeId;
use glsl_front::source::{FileId, RenderStyle};
use glsl_front::syntax::rowan::{NodeOrToken, WalkEvent};
use glsl_front::syntax::{SyntaxKind, SyntaxTree};

use super::{HEADER, options, read};

fn tree(text: &str) -> SyntaxTree {
    read(text).document().tree(FileId::MAIN)
}

/// The text, with each node as `Kind‹...›`.
fn outline(text: &str) -> String {
    let events = tree(text).root().preorder_with_tokens();
    let pieces = events.map(|event| match event {
        WalkEvent::Enter(element) | WalkEvent::Leave(element)
            if element.kind() == SyntaxKind::File =>
        {
            String::new()
        }
        WalkEvent::Enter(NodeOrToken::Node(node)) => format!("{:?}‹", node.kind()),
        WalkEvent::Enter(NodeOrToken::Token(token)) => token.text().to_owned(),
        WalkEvent::Leave(NodeOrToken::Node(_)) => "›".to_owned(),
        WalkEvent::Leave(NodeOrToken::Token(_)) => String::new(),
    });
    pieces.collect()
}

#[test]
fn declarations_statements_and_expressions_nest() {
    expect![[r#"
        VariablesDecl‹Qualifier‹layout(LayoutItem‹location = LiteralExpr‹0››)› Qualifier‹in› TypeSpecifier‹float› Declarator‹Name‹a›ArraySize‹[LiteralExpr‹2›]››;›
        FunctionDecl‹TypeSpecifier‹int› Name‹f›(Parameter‹TypeSpecifier‹int› Name‹i››) BlockStmt‹{
        IfStmt‹if (BinaryExpr‹NameExpr‹i› > LiteralExpr‹0››) ReturnStmt‹return BinaryExpr‹ParenExpr‹(BinaryExpr‹NameExpr‹i› + LiteralExpr‹1››)› * LiteralExpr‹2› / NameExpr‹i››;›
        else if (LiteralExpr‹true›) ExprStmt‹CallExpr‹NameExpr‹f›(NameExpr‹i›)›;››
        }››"#]].assert_eq(&outline(
        "layout(location = 0) in float a[2];\nint f(int i) {\nif (i > 0) return (i + 1) * 2 / i;\nelse if (true) f(i);\n}",
    ));
}

#[test]
fn comments_directives_macro_calls_and_excluded_text_are_nodes() {
    expect![[r#"
        Directive‹#version 450› Comment‹// new›
        Directive‹#define SQ(x) ((x) * (x))›
        VariablesDecl‹TypeSpecifier‹int› Declarator‹Name‹a› = BinaryExpr‹BinaryExpr‹MacroCall‹SQ(BinaryExpr‹LiteralExpr‹1› + LiteralExpr‹2››)›› +
        Directive‹#if 0›
        Excluded‹3 Comment‹/* no */› +
        ›Directive‹#endif›
        LiteralExpr‹4›››;›"#]].assert_eq(&outline(
        "#version 450 // new\n#define SQ(x) ((x) * (x))\nint a = SQ(1 + 2) +\n#if 0\n3 /* no */ +\n#endif\n4;",
    ));
}

fn texts_of(kind: SyntaxKind, text: &str) -> Vec<String> {
    let nodes = tree(text).root().descendants().filter(|node| node.kind() == kind);
    nodes.map(|node| node.to_string()).collect()
}

/// Each `(y)` groups, and no `(x)` does.
#[test]
fn only_parentheses_that_group_are_nodes() {
    let head = "#extension GL_EXT_long_vector : enable\n#extension GL_EXT_spirv_intrinsics : enable
        #define RET return\n#define IF if\n#define WHEN(a, b) if (a) b\n#define TEST (x)\n#define ID(a) a";
    for statement in [
        "vector<float, 4>(x) + (y);",
        "RET (y);",
        "IF (x) (y);",
        "if TEST (y);",
        "WHEN((y), f(x));",
        "ID(x) + ID(f)(x) + ID((y));",
        "while (x) switch (x) { case (y): ; }",
        "do (y); while (x);",
        "[[a(x)]] if ((y)) ;",
        "spirv_execution_mode(x); spirv_decorate(x) spirv_type(x) v = float[1](x)[(y)];",
    ] {
        let text = format!("{head}\nvoid f() {{ {statement} }}");
        assert_eq!(texts_of(SyntaxKind::ParenExpr, &text), ["(y)"], "{statement}");
    }
}

#[test]
fn a_macro_call_has_its_arguments_wherever_its_name_comes_from() {
    let text = "#define F(x) x\n#define G F\n#if F(1)\nint a = G(1) + F(F(2)) + __LINE__;\n#endif";
    assert_eq!(texts_of(SyntaxKind::MacroCall, text), ["G(1)", "G", "F(F(2))", "F(2)", "__LINE__"]);
}

#[test]
fn broken_text_gives_error_nodes() {
    expect![[r#"
        VariablesDecl‹TypeSpecifier‹int› Declarator‹Name‹a› = LiteralExpr‹1›››Error‹›
        VariablesDecl‹TypeSpecifier‹int› Declarator‹Name‹b› = Error‹@› LiteralExpr‹2››;›
        FunctionDecl‹TypeSpecifier‹void› Name‹f›() BlockStmt‹{
        Error‹int c = ;›
        Error‹) ) ] 3;›
        ReturnStmt‹return;›
        }››"#]]
    .assert_eq(&outline("int a = 1\nint b = @ 2;\nvoid f() {\nint c = ;\n) ) ] 3;\nreturn;\n}"));
}

#[test]
fn nodes_lead_to_the_ast_and_back() {
    let shader = read("#pragma x\n#define N 2 * 3\nint a = 1 + 2 + 3 - (N);");
    let (ast, tree) = (shader.ast(), shader.document().tree(FileId::MAIN));
    let line = |id: NodeId| {
        let node = tree.syntax_node(id).unwrap();
        let link = if tree.ast_node(&node) == Some(id) { "is" } else { "in" };
        format!("`{}` {link} {:?} `{node}`\n", ast.print_node(id).trim(), node.kind())
    };
    expect![[r#"
        `#pragma x` is Directive `#pragma x`
        `int a = 1 + 2 + 3 - 2 * 3;` is VariablesDecl `int a = 1 + 2 + 3 - (N);`
        `int` is TypeSpecifier `int`
        `1 + 2 + 3 - 2 * 3` is BinaryExpr `1 + 2 + 3 - (N)`
        `1 + 2 + 3` in BinaryExpr `1 + 2 + 3 - (N)`
        `1 + 2` in BinaryExpr `1 + 2 + 3 - (N)`
        `1` is LiteralExpr `1`
        `2` is LiteralExpr `2`
        `3` is LiteralExpr `3`
        `2 * 3` is BinaryExpr `N`
        `2` in MacroCall `N`
        `3` in MacroCall `N`
    "#]]
    .assert_eq(&ast.nodes().map(line).collect::<String>());
}

#[test]
fn an_included_file_has_a_tree_of_its_own() {
    let syntax = glsl_front::parse_syntax("#include \"lib.glsl\"\nint a;", &options()).unwrap();
    let (header, _) = syntax.sources().files().last().unwrap();
    let (sum, _) = syntax.ast().function("sum").unwrap();
    assert_eq!(syntax.tree(header).to_string(), HEADER);
    assert_eq!(syntax.tree(header).syntax_node(sum).unwrap().kind(), SyntaxKind::FunctionDecl);
    assert!(syntax.tree(FileId::MAIN).syntax_node(sum).is_none());
}

#[test]
fn an_error_leads_to_its_document() {
    let error = glsl_front::parse("int a = b;", &options()).unwrap_err();
    assert_eq!(error.document().unwrap().tree(FileId::MAIN).to_string(), "int a = b;");
}

/// Builds, renders and drops all that there is of `text` on a small stack. Returns the tree's depth.
fn depth_on_small_stack(text: String) -> usize {
    let work = move || {
        let shader = read(&text);
        let document = shader.document();
        assert_eq!(document.highlight(FileId::MAIN).render(RenderStyle::Plain), text);
        let tree = document.tree(FileId::MAIN);
        assert_eq!(tree.to_string(), text);
        let depths = tree.root().preorder().scan(0, |depth, event| {
            *depth = if matches!(event, WalkEvent::Enter(_)) { *depth + 1 } else { *depth - 1 };
            Some(*depth)
        });
        depths.max().unwrap()
    };
    std::thread::Builder::new().stack_size(1 << 20).spawn(work).unwrap().join().unwrap()
}

#[test]
fn generated_code_is_flat() {
    let sum = format!("float x; float y = x{};", " + x - x".repeat(10_000));
    assert_eq!(depth_on_small_stack(sum), 5);
    let chain = format!("void f(bool b) {{ {} return; }}", "if (b) return; else ".repeat(5_000));
    assert_eq!(depth_on_small_stack(chain), 5);
    let functions = (0..50_000).map(|number| format!("void f{number}(){{}}")).collect();
    assert_eq!(depth_on_small_stack(functions), 3);
}

#[test]
fn deep_text_stays_within_the_stack() {
    let nested = |count| format!("int x = {}1{};", "-(".repeat(count), ")".repeat(count));
    assert_eq!(depth_on_small_stack(nested(100)), 204);
    depth_on_small_stack(nested(100_000));
    depth_on_small_stack(format!("float x; float y = x{};", ".x".repeat(20_000)));
    // Each pair of parentheses here is three levels of the tree.
    let mixed = format!("int x = {}1{};", "1 + 2 * (".repeat(200), ")".repeat(200));
    assert_eq!(depth_on_small_stack(mixed), 513);
}
