//! The peak heap of `parse`, against the size of a large source: `memory [CORPUS FOLDER]`.

use std::{fs, hint::black_box};

use glsl_front::{Options, Stage, Target};
use glsl_front_benches::corpus;
use peak_alloc::PeakAlloc;

#[global_allocator]
static HEAP: PeakAlloc = PeakAlloc;

const LARGEST_FILES: usize = 3;
const COPIES: usize = 5_000;

fn row(name: &str, text: &str, options: &Options) {
    // The first run reads the built-ins, which all later ones share.
    assert!(glsl_front::parse(text, options).is_ok(), "{name} is refused");
    HEAP.reset_peak_usage();
    let before = HEAP.current_usage();
    black_box(glsl_front::parse(text, options)).ok();
    let peak = HEAP.peak_usage() - before;
    let ratio = peak as f64 / text.len() as f64;
    println!("| {name} | {} | {} | {ratio:.1} |", text.len() / 1000, peak / 1000);
}

/// The sample shader, with many copies of its functions under other names.
fn grown_sample() -> String {
    let sample = fs::read_to_string(corpus::own_folder().join("lit.frag")).expect("the sample");
    let functions = &sample[sample.find("vec3 shade").expect("the first function")..];
    let copy =
        |n| functions.replace("shade", &format!("shade{n}")).replace("main", &format!("f{n}"));
    sample.clone() + &(0..COPIES).map(copy).collect::<String>()
}

fn main() {
    println!("| source | its kB | peak kB | ratio |\n| --- | ---: | ---: | ---: |");
    let options = Options::new().with_stage(Stage::Fragment).with_target(Target::Vulkan);
    row(&format!("lit.frag, {COPIES} times"), &grown_sample(), &options);

    let Some(folder) = std::env::args_os().nth(1) else { return };
    let mut cases = corpus::load(Some(folder.into()));
    cases.retain(corpus::Case::is_self_contained);
    cases.sort_by_key(|case| case.text.len());
    for case in cases.iter().rev().take(LARGEST_FILES) {
        let name = case.path.file_name().unwrap_or_default().to_string_lossy();
        row(&name, &case.text, &case.options);
    }
}
