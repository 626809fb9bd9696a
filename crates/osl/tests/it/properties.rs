//! What holds for every input.

use glsl_front_osl::ast::PrintOptions;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::{TYPICAL, body, run, syntax};

fn expression() -> impl Strategy<Value = String> {
    let one_of = |words: &'static str| prop::sample::select(words.split(' ').collect::<Vec<_>>());
    let leaf = one_of("u P P.x Ci 1 0 .5 \"a\" u++ --P[0]").prop_map(String::from);
    leaf.prop_recursive(5, 40, 3, move |inner| {
        let pair = (inner.clone(), inner.clone());
        prop_oneof![
            (pair.clone(), one_of("+ - * / % << < == & ^ | && or"))
                .prop_map(|((a, b), op)| format!("{a} {op} {b}")),
            (one_of("- + ! ~ (int) (color) u= N+="), inner.clone())
                .prop_map(|(op, a)| format!("{op} {a}")),
            (one_of("( max( vector( noise( printf("), pair.clone())
                .prop_map(|(f, (a, b))| format!("{f}{a}, {b})")),
            (inner.clone(), pair.clone()).prop_map(|(a, (b, c))| format!("{a} ? {b} : {c}")),
            pair.prop_map(|(a, b)| format!("length({{{a}, {{{b}}}}})")),
            inner.prop_map(|a| format!("({a})")),
        ]
    })
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(8),
        failure_persistence: None,
        ..ProptestConfig::with_cases(200)
    })]

    #[test]
    fn expressions_print_to_the_same_tree_and_get_a_verdict(expression in expression(), minify: bool) {
        let text = body(&format!("{expression};"));
        let ast = syntax(&text);
        let printed = ast.print(&PrintOptions::new().with_minify(minify));
        prop_assert_eq!(syntax(&printed).dump().to_string(), ast.dump().to_string());
        let codes = |text: &str| run(text).1.iter().filter(|found| found.is_error()).map(|found| found.code()).collect::<Vec<_>>();
        prop_assert_eq!(codes(&printed), codes(&text));
    }

    #[test]
    fn a_shader_with_a_piece_cut_out_gives_nested_spans(start in 0..TYPICAL.len(), length in 0..40_usize) {
        let text = [&TYPICAL[..start], TYPICAL.get(start + length..).unwrap_or("")].concat();
        let shader = run(&text).0;
        shader.interface();
        let range = |node| shader.sources().file_range(shader.ast().span(node)).unwrap().range();
        for node in shader.ast().nodes() {
            let outer = range(node);
            prop_assert!(outer.start <= outer.end && outer.end <= text.len());
            for inner in shader.ast().children(node).map(range) {
                prop_assert!(outer.start <= inner.start && inner.end <= outer.end, "{:?} in {:?}", inner, outer);
            }
        }
    }
}

#[test]
fn every_prefix_of_a_shader_is_an_error() {
    for end in (0..TYPICAL.trim_end().len()).step_by(7) {
        assert!(run(&TYPICAL[..end]).1.iter().any(|found| found.is_error()), "{end}");
    }
}
