//! Syntax errors: their wording, their number, and the tree that is left.

use expect_test::expect_file;
use glsl_front_ast::PrintOptions;
use glsl_front_preprocessor::Options;
use glsl_front_source::{Levels, Reporter, SourceFile};
use glsl_front_symbols::GlslDialect;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::support::{clean, parse, show};

/// Each has one slip, or two.
const SLIPS: &[&str] = &[
    "void f() {\n  a = b\n  c = d;\n}",
    "void f() {\n  a = b[1]\n  c.x = d;\n}",
    "void f() {\n  float a\n  b = 1.0;\n}",
    "void f() {\n  a = b\n  ++c;\n}",
    "void f() {\n  a = b\n  c = d\n  e = 1;\n}",
    "layout(local_size_x = 8) in\n\nlayout(binding = 0) readonly buffer B { int a; };",
    "void f() { a + b = 1.0; c; }",
    "void f() { if (a && b += c) d; }",
    "uniform B { ; int a;;; };",
    "#version 110\nprecision highp float;",
    "#version 110\ncentroid flat varying vec3 a;",
    "void f() { g(1) }",
    "in vec3 a\n\nout vec3 b;",
    "struct S { int a; }\nS s;",
    "struct S { int a; }\nvoid f() {}",
    "uniform B { int a\n int b; };",
    "uniform B { int a; }\nvoid f() {}",
    "void f() { for (int i = 0 i < 2; i++) {} }",
    "void f() { a = max(dot(b, c, 0.0); d = 1; }",
    "void f() { if (a > g(b) { c; } }",
    "void f(int a { a = 1; }",
    "layout(location = 0 in vec3 a;",
    "void f() { a = b + c) * d; e = 1; }",
    "void f() { g a, b); }",
    "void f() { a = vec2(1.0 2.0); }",
    "void f() { g(a b); }",
    "void f(int a int b) {}",
    "layout(set = 0 binding = 1) uniform sampler2D a;",
    "#define SUM a = g(b c);\nvoid f() { SUM SUM SUM }",
    "int a b;",
    "void f() { a = b c; }",
    "void f() { a = b + ; }",
    "void f() { a = b ! c; }",
    "void f() { a[1) = 2; }",
    "void f() { a ? b c; }",
    "void f() { else a = 1; b = 2; }",
    "void f() { if (a) { b;\n}\nvoid g() { c; }",
    "void f() { a;\nhighp vec2 g(int b, int c) { d; }",
    "void f() { do {} while (a) { b; } }",
    "void f() { int g() { return 1; } a; }",
    "void f() { a; } b = 1; c = 2; }\nint d;",
    "void f() { if (a) {",
    "void f() { do a;",
    "int a = (1",
    "struct S {};",
    "unifrom float a;",
    "void f() { cosnt float a = 1.0; retrun 1; }",
    "float sample = 1.0; float b = sample;",
    "void f() { float a = 1.0 + * / ) 2.0; a++; }",
    "void f() { for (a b c d; e; f) { g; } h; }",
    "int int int ) a; int b;",
    "}\nint a;",
    "int a = 1 @ 2;",
    "#version 120\nlayout(location = 0) varying vec3 a;",
    "#version 110\ncentroid varying vec3 a;",
    "#version 330\nlayout(std140) buffer B { int a; };",
    "#version 110\nvoid f() { switch (a) { } }",
    "#version 330\nvoid f() { goto end; a = 1; }",
    "#version 450\nvoid f() { coopmat<float, 1, 2> m; }",
];

#[test]
fn slips() {
    let mut shown = String::new();
    for text in SLIPS {
        let (parsed, diagnostics) = parse(text);
        assert!((1..=2).contains(&diagnostics.len()), "{text}\n{}", show(&diagnostics));
        let tree = parsed.ast.print(&PrintOptions::new().with_minify(true));
        shown += &format!("{text:?}\n{}=> {:?}\n\n", show(&diagnostics), tree.trim_end());
    }
    expect_file!["recovery.txt"].assert_eq(&shown);
}

#[test]
fn lenient_slips_are_warnings_that_hide_no_error() {
    let parse = |text: &str| {
        let mut reporter = Reporter::new().with_levels(Levels::new().with_lenient(true));
        let file = SourceFile::new("t", text);
        let parsed =
            glsl_front_grammar::parse(file, &Options::new(), GlslDialect::default(), &mut reporter);
        (parsed.ast.print(&PrintOptions::new().with_minify(true)), reporter.has_errors())
    };
    let text =
        "precision highp float;layout(std140)buffer B{int a;};centroid flat varying vec3 b;\n";
    assert_eq!(parse(&text.replace("a;", "a;;")), (text.to_owned(), false));
    assert!(parse("struct S { int a;; + };").1);
    assert!(parse("struct S { ; };").1);
}

#[test]
fn qualifiers_may_span_lines() {
    clean("layout(binding = 0) uniform\nlayout(shared) B { int a; };");
    clean("layout(location = 0) in\nflat int a;");
    clean("void f(layout(r32f) in\nconst image2D a);");
}

#[test]
fn reserved_words_may_name_layouts_and_attributes() {
    clean("#version 300 es\nlayout(a = (1), filter) uniform;");
    clean("[[inline]] void f(); [[a, noinline]] void g();");
}

const SHADER: &str = "#version 460 \n layout ( set = 0 , binding = 1 ) uniform B { mat4 m [ 2 ] ; S s ; } b ; \n \
    struct S { int a , c ; } ; \n const S k [ ] = { S ( 1 , 2 ) , { 3 , 4 } } ; \n precision highp float ; \n \
    float g ( in S s , float ) ; \n void main ( ) { \n S [ 2 ] t = S [ ] ( k [ 0 ] , k [ 1 ] ) ; \n \
    for ( int i = 0 ; i < 2 ; i ++ ) { \n if ( g ( t [ i ] , - 1.0 ) > 0.5 ) continue ; else break ; \n } \n \
    #pragma p \n switch ( t [ 0 ] . a ) { case 1 : default : return ; } \n \
    do t [ 1 ] . c += true ? 1 : ( 2 * 3 ) ; while ( false ) ; \n }";

#[test]
fn a_missing_separator_gives_one_error() {
    let words: Vec<_> = SHADER.split(' ').collect();
    clean(SHADER);
    for (at, _) in
        words.iter().enumerate().filter(|(_, word)| [";", ")", ",", "]", "(", ":"].contains(word))
    {
        let text = [&words[..at], &words[at + 1..]].concat().join(" ");
        let diagnostics = parse(&text).1;
        assert!(diagnostics.len() <= 1, "{text}\n{}", show(&diagnostics));
    }
}

#[test]
fn the_end_inside_a_nested_block_is_recovered_from() {
    for text in ["buffer B { in { int a;", "buffer B { layout(o = 32 m() { int a; a |= 1; }"] {
        let (parsed, diagnostics) = parse(text);
        assert!(!diagnostics.is_empty() && !parsed.ast.items.is_empty(), "{}", show(&diagnostics));
    }
}

#[test]
fn every_prefix_gives_at_most_one_syntax_error() {
    for (end, _) in SHADER.match_indices(' ').skip(1) {
        let diagnostics = parse(&SHADER[..end]).1;
        assert!(diagnostics.len() <= 1, "{}\n{}", &SHADER[..end], show(&diagnostics));
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 600, rng_seed: RngSeed::Fixed(7), failure_persistence: None, ..ProptestConfig::default() })]

    /// Whatever is moved about, the parser ends; and a text without a diagnostic is parsed in full.
    #[test]
    fn any_edits_leave_a_sound_tree(edits in prop::collection::vec(any::<(prop::sample::Index, prop::sample::Index, bool)>(), 1..24)) {
        let original: Vec<_> = SHADER.split(' ').skip(3).filter(|word| !word.starts_with('#')).collect();
        let mut words = original.clone();
        for (place, word, is_insertion) in edits {
            let at = place.index(words.len());
            words.splice(at..at + usize::from(!is_insertion), is_insertion.then(|| *word.get(&original)));
        }
        let text = words.join(" ");
        let (parsed, diagnostics) = parse(&text);
        let ast = &parsed.ast;
        for node in ast.nodes() {
            let span = ast.span(node);
            prop_assert!(span.start <= span.end && span.end as usize <= text.len(), "{text}");
            for child in ast.children(node).map(|child| ast.span(child)) {
                prop_assert!(span.start <= child.start && child.end <= span.end, "{text}");
            }
        }
        prop_assert!(!diagnostics.is_empty() || !ast.to_string().contains("<error>"), "{text}");
    }

    #[test]
    fn any_fragment_ends(words in prop::collection::vec(prop::sample::select(SHADER.split(' ').skip(3).collect::<Vec<_>>()), 0..12)) {
        use glsl_front_grammar::Fragment::{Declarations, Expression, Statements};
        for kind in [Expression, Statements, Declarations] {
            let mut ast = glsl_front_ast::Ast::new();
            let (nodes, diagnostics) = crate::support::fragment(&mut ast, kind, &words.join(" "));
            prop_assert!(kind != Expression || nodes.len() == 1, "{nodes:?}");
            prop_assert!(!diagnostics.is_empty() || nodes.iter().all(|&node| !ast.print_node(node).contains("<error>")));
        }
    }
}
