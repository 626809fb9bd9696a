//! Runs the cases in `tests/rules`.
//!
//! A case starts at a line `// == Title (stage, target, lenient)`, where only the stage is needed.
//! Each of its lines that ends in `// error: code` or `// warning: code` has to draw that diagnostic
//! and no other, and every other line none.

use std::{fs, path::Path};

use crate::support::run;

/// The line of each diagnostic, and its text in a mark.
type Marks = Vec<(usize, String)>;

fn expected(source: &str) -> Marks {
    let comments = (1..)
        .zip(source.lines())
        .filter_map(|(line, text)| Some((line, text.split_once(" // ")?.1)));
    comments.map(|(line, mark)| (line, mark.to_owned())).collect()
}

fn found(heading: &str, source: &str) -> Marks {
    let settings =
        heading.rsplit_once('(').expect("a stage in the heading").1.trim_end_matches(')');
    let (stage, target) = settings.split_once(", ").unwrap_or((settings, "opengl"));
    let diagnostics = run(&format!("// stage: {stage}, target: {target}\n{source}")).diagnostics;
    diagnostics
        .iter()
        .map(|diagnostic| {
            let line = diagnostic.location().map_or(0, |location| location.line() as usize);
            let severity = if diagnostic.is_error() { "error" } else { "warning" };
            (line, format!("{severity}: {}", diagnostic.code()))
        })
        .collect()
}

#[test]
fn each_line_draws_what_it_is_marked_with() {
    let (mut cases, mut faults) = (0, Vec::new());
    for entry in fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/rules")).unwrap() {
        let path = entry.unwrap().path();
        for case in fs::read_to_string(&path).unwrap().split("\n// == ").skip(1) {
            let (heading, source) = case.split_once('\n').unwrap();
            let (expected, found) = (expected(source), found(heading.trim_end(), source));
            cases += 1;
            if expected != found {
                faults.push(format!(
                    "{}: {heading}\n  marked {expected:?}\n  found  {found:?}",
                    path.display()
                ));
            }
        }
    }
    assert!(cases > 0, "no case was read");
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}
