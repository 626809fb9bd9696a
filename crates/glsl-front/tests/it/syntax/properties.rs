//! What holds for any text.

use glsl_front::source::{FileId, RenderStyle};
use glsl_front::syntax::parse_tolerant;
use glsl_front::{Shader, SourceFile};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::{options, read};

const SHADER: &str = "#version 450
#include \"lib.glsl\"
#define SQ(x) ((x) * (x))
#define DECLARE(n) float n##0, n##1;
#define BEGIN {
layout(std140) uniform U { vec2 uv[2]; } u; // é
struct S { int i; };
DECLARE(w)
float f(in S s, float[2]) BEGIN
#if defined(SQ) && 0
    return;
#else
    for (int i = 0; i < 2; i++) if (i > s.i) break; else if (!true) w0 += SQ(SQ(1.0) + w1);
#pragma here
#endif
    return s.i > 0 ? sum(u.uv[1].yx) : (-w0, 2.0);
}
";

const PIECES: &[&str] = &[
    "int",
    "vec2",
    "a",
    "f",
    "F",
    "G",
    "1",
    "(",
    ")",
    "{",
    "}",
    "[",
    "]",
    ";",
    ",",
    "=",
    "+",
    ".",
    "if",
    "else",
    "struct",
    "\n",
    "\r",
    "\\\n",
    "/*",
    "*/",
    "//",
    "\"",
    "é",
    "\0",
    "\u{feff}",
    "#",
    "\n#define F(x) x",
    "\n#define G ",
    "##",
    "\n#if 0\n",
    "\n#else\n",
    "\n#endif\n",
    "\n#include \"lib.glsl\"\n",
    "\n#include <",
    "\n#line 7\n",
    "void f() {",
    "int a = 1;",
];

fn check(shader: &Shader) {
    let (ast, document) = (shader.ast(), shader.document());
    for (file, source) in shader.sources().files() {
        let tree = document.tree(file);
        assert_eq!(tree.to_string(), source.text());
        for node in tree.root().descendants() {
            let back = tree.ast_node(&node).map(|id| tree.syntax_node(id).unwrap());
            assert!(back.is_none_or(|back| back == node), "{node:?} in {:?}", source.text());
        }
        for parent in ast.nodes() {
            let Some(outer) = tree.range(parent) else { continue };
            let mut children = ast.children(parent).filter_map(|child| tree.range(child));
            let nests = children.all(|inner| outer.contains_range(inner));
            assert!(nests, "{parent:?} at {outer:?} in {:?}", source.text());
        }

        let highlights = document.highlight(file);
        let pieces = highlights.as_slice().iter().map(|token| &source.text()[token.range()]);
        assert_eq!(pieces.collect::<String>(), source.text());
        let shown = highlights.render(RenderStyle::Plain);
        assert!(!shown.contains(|c: char| c.is_control() && c != '\n' && c != '\t'));
    }
}

#[test]
fn every_prefix_of_a_shader() {
    assert!(!read(SHADER).diagnostics().iter().any(|it| it.is_error()));
    for (end, _) in SHADER.char_indices() {
        let shader = read(&SHADER[..end]);
        check(&shader);
        let document = shader.document();
        for symbol in document.symbols_in_scope(FileId::MAIN, end) {
            assert!(document.declaration(symbol).is_some());
        }
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(6),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn any_bytes(bytes: Vec<u8>) {
        check(&parse_tolerant(SourceFile::decode("a", bytes), &options()));
    }

    #[test]
    fn any_tokens(pieces in prop::collection::vec(prop::sample::select(PIECES), 0..40)) {
        check(&read(&pieces.join(" ")));
    }

    #[test]
    fn any_slip(at in 0..SHADER.len(), length in 0..12_usize, piece in prop::sample::select(PIECES)) {
        let (start, end) = (SHADER.floor_char_boundary(at), SHADER.floor_char_boundary(at + length));
        check(&read(&[&SHADER[..start], piece, &SHADER[end..]].concat()));
    }
}
