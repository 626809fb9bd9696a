//! Every code is drawn by its example, and listed in the manual.

use std::fmt::Write;
use std::path::Path;

use glsl_front_source::{Code, DefaultLevel};

use crate::draws;

/// How the example of a preprocessor's code starts, if GLSL cannot draw it.
const ONLY_OSL: &str = "// language: osl\n";

fn all() -> impl Iterator<Item = Code> {
    let of_preprocessor = glsl_front_preprocessor::codes::ALL.iter();
    let of_preprocessor = of_preprocessor.filter(|code| code.example().starts_with(ONLY_OSL));
    glsl_front_osl::codes::ALL.iter().chain(of_preprocessor).copied()
}

#[test]
fn every_code_has_an_example_that_draws_it_alone() {
    all().for_each(|code| draws(code.example(), code));
}

#[test]
fn the_manual_lists_every_code() {
    let head = "| code | level | meaning | example |\n| --- | --- | --- | --- |\n";
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../docs/osl.md");
    let old = std::fs::read_to_string(&path).unwrap().replace("\r\n", "\n");
    let mut page = old.split_once(head).unwrap().0.to_owned() + head;
    let mut codes: Vec<_> = all().collect();
    codes.sort_by_key(|code| code.name());
    for code in codes {
        let level = if code.default_level() == DefaultLevel::Warning { "warning" } else { "error" };
        let lines = code.example().trim_start_matches(ONLY_OSL).lines();
        let example = lines.map(|line| format!("`{line}`")).collect::<Vec<_>>().join("<br>");
        writeln!(page, "| `{code}` | {level} | {} | {example} |", code.summary()).unwrap();
    }
    expect_test::expect_file![path].assert_eq(&page);
}
