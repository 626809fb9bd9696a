//! The invariants hold for generated programs, whole and damaged.

use glsl_front::SourceFile;
use glsl_front::arbitrary::Program;
use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::RngSeed;

use super::invariants;

fn program(bytes: usize) -> impl Strategy<Value = Program> {
    prop::collection::vec(any::<u8>(), bytes / 4..bytes)
        .prop_map(|bytes| Program::from_bytes(&bytes))
}

fn seeded(cases: u32) -> ProptestConfig {
    let rng_seed = RngSeed::Fixed(9);
    ProptestConfig { cases, rng_seed, failure_persistence: None, ..ProptestConfig::default() }
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn a_generated_program_is_valid_and_its_spans_nest(program in program(600)) {
        let (file, options) = (SourceFile::new("a", program.text()), program.options());
        let shader = invariants::front_end(&file, &options).unwrap();
        prop_assert_eq!(shader.diagnostics().iter().find(|found| found.is_error()), None);
        prop_assert_eq!(shader.environment(), program.environment());
        invariants::reprint(&file, &options);
    }

    #[test]
    fn a_program_with_a_piece_moved_keeps_the_invariants(
        program in program(300),
        from: Index,
        to: Index,
        length in 1..20_usize,
    ) {
        let (mut text, options) = (program.text().to_owned(), program.options());
        let from = from.index(text.len() - length);
        let piece: String = text.drain(from..from + length).collect();
        text.insert_str(to.index(text.len()), &piece);
        let file = SourceFile::new("a", text);
        invariants::front_end(&file, &options);
        invariants::reprint(&file, &options);
        invariants::lossless(&file, &options);
    }
}

proptest! {
    #![proptest_config(seeded(2))]

    #[test]
    fn every_prefix_of_a_valid_shader_gives_a_result(program in program(120)) {
        for end in 0..program.text().len() {
            let file = SourceFile::new("a", &program.text()[..end]);
            prop_assert!(invariants::front_end(&file, &program.options()).is_some(), "{}", file.text());
        }
    }
}
