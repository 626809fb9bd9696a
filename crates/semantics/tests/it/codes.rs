//! The example of each code draws that code, and nothing else.

use glsl_front_semantics::codes;

use crate::support::run;

#[test]
fn each_example_draws_its_code_alone() {
    for &code in codes::ALL.iter().filter(|&&code| code != codes::BAD_PREAMBLE) {
        let found: Vec<_> =
            run(code.example()).diagnostics.iter().map(|found| found.code()).collect();
        assert_eq!(found, [code]);
    }
}
