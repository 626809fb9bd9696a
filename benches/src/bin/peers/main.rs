//! Throughput beside the other front ends: `peers [CORPUS FOLDER]`.

mod front_ends;

use std::collections::BTreeSet;

use glsl_front_benches::{
    corpus::{self, Case},
    timing::{race, throughput},
};

type FrontEnd = (&'static str, fn(&Case) -> bool);

const SYNTAX: FrontEnd = ("`parse_syntax`", front_ends::our_syntax);
const WHOLE: FrontEnd = ("`parse`", front_ends::our_whole);
const PAIRS: [(FrontEnd, FrontEnd); 5] = [
    (SYNTAX, ("glsl-lang", front_ends::glsl_lang)),
    (SYNTAX, ("glsl", front_ends::glsl)),
    (SYNTAX, ("tree-sitter-glsl", front_ends::tree_sitter)),
    (WHOLE, ("naga", front_ends::naga)),
    (WHOLE, ("glslang", front_ends::glslang)),
];

/// Some peers panic on what they cannot read, which counts as a refusal.
fn accepts((_, front_end): FrontEnd, case: &Case) -> bool {
    std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| front_end(case))).unwrap_or(false)
}

/// The bytes of a shader and of each file that it includes.
fn size(case: &Case) -> usize {
    let syntax = glsl_front::parse_file(&case.path, &case.options);
    syntax.map_or(case.text.len(), |shader| {
        let files: BTreeSet<_> =
            shader.sources().files().map(|(_, file)| (file.path(), file.text().len())).collect();
        files.iter().filter(|(path, _)| path.is_some()).map(|(_, size)| size).sum()
    })
}

/// The throughput of each front end on the cases that all of them accept, and the number of those.
fn measure(front_ends: &[FrontEnd], cases: &[&Case]) -> (Vec<f64>, usize) {
    let cases: Vec<_> = cases
        .iter()
        .filter(|case| front_ends.iter().all(|&front_end| accepts(front_end, case)))
        .collect();
    let bytes = cases.iter().map(|case| size(case)).sum();
    let cases = &cases;
    let runs: Vec<_> = front_ends
        .iter()
        .map(|&(_, run)| move || cases.iter().for_each(|case| _ = run(case)))
        .collect();
    let times = race(&runs.iter().map(|run| run as &dyn Fn()).collect::<Vec<_>>());
    (times.into_iter().map(|time| throughput(bytes, time)).collect(), cases.len())
}

fn compare(ours: FrontEnd, peer: FrontEnd, cases: &[&Case]) {
    if let (speeds, count @ 1..) = measure(&[ours, peer], cases) {
        println!(
            "| {} | {} | {count} | {:.1} | {:.1} | {:.1} |",
            ours.0,
            peer.0,
            speeds[0],
            speeds[1],
            speeds[0] / speeds[1]
        );
    }
}

fn main() {
    std::panic::set_hook(Box::new(|_| {}));
    let cases = corpus::load(std::env::args_os().nth(1).map(Into::into));
    let (whole, with_includes): (Vec<_>, Vec<_>) =
        cases.iter().partition(|case| case.is_self_contained());

    println!("On the files that both accept, of {} that stand alone:\n", whole.len());
    println!(
        "| ours | peer | files | our MB/s | its MB/s | ratio |\n| --- | --- | ---: | ---: | ---: | ---: |"
    );
    for (ours, peer) in PAIRS {
        compare(ours, peer, &whole);
    }
    let including: FrontEnd =
        ("`parse_syntax`, with includes and defines", front_ends::our_syntax_with_includes);
    compare(including, ("glsl-lang", front_ends::glsl_lang_with_includes), &with_includes);

    let all: Vec<_> = [SYNTAX, WHOLE].into_iter().chain(PAIRS.map(|(_, peer)| peer)).collect();
    let (speeds, count) = measure(&all, &whole);
    println!("\nOn the {count} files that all accept:\n\n| front end | MB/s |\n| --- | ---: |");
    for ((name, _), speed) in all.iter().zip(speeds) {
        println!("| {name} | {speed:.1} |");
    }
}
