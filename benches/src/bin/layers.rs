//! Our own throughput, layer by layer and on two threads: `layers [CORPUS FOLDER]`.
//!
//! `layers CORPUS LAYER ROUNDS` only repeats one layer, for a profiler.

use std::{fs, hint::black_box, thread};

use glsl_front_benches::{
    corpus::{self, Case},
    timing::{race, throughput},
};

type Layer = (&'static str, fn(&Case));

const LAYERS: [Layer; 3] = [
    ("scan", |case| _ = black_box(glsl_front_scanner::Scanner::new(&case.text).count())),
    ("parse_syntax", |case| _ = black_box(glsl_front::parse_syntax(&case.text, &case.options))),
    ("parse", |case| _ = black_box(glsl_front::parse(&case.text, &case.options))),
];
const FROM_DISK: Layer =
    ("parse_file", |case| _ = black_box(glsl_front::parse_file(&case.path, &case.options)));

/// Enough work that starting a thread does not count.
const BYTES_FOR_A_THREAD: usize = 4_000_000;

fn main() {
    let arguments: Vec<_> = std::env::args().skip(1).collect();
    let (cases, others): (Vec<_>, Vec<_>) = corpus::load(arguments.first().map(Into::into))
        .into_iter()
        .partition(Case::is_self_contained);
    if let [_, name, rounds] = arguments.as_slice() {
        let (cases, (_, run)) = LAYERS
            .iter()
            .find(|layer| layer.0 == name)
            .map_or((&others, FROM_DISK), |&layer| (&cases, layer));
        return (0..rounds.parse().expect("a number of rounds"))
            .for_each(|_: u32| cases.iter().for_each(run));
    }

    let bytes = cases.iter().map(|case| case.text.len()).sum();
    println!(
        "{} files, {bytes} bytes\n\n| layer | MB/s | µs a file |\n| --- | ---: | ---: |",
        cases.len()
    );
    let runs = LAYERS.map(|(_, run)| {
        let cases = &cases;
        move || cases.iter().for_each(run)
    });
    for ((name, _), time) in LAYERS.iter().zip(race(&[&runs[0], &runs[1], &runs[2]])) {
        println!(
            "| {name} | {:.0} | {:.1} |",
            throughput(bytes, time),
            time.as_secs_f64() * 1e6 / cases.len() as f64
        );
    }

    let share = || (0..BYTES_FOR_A_THREAD.div_ceil(bytes)).for_each(|_| runs[2]());
    let on_threads = |count| thread::scope(|scope| (0..count).for_each(|_| _ = scope.spawn(share)));
    let times = race(&[&|| on_threads(1), &|| on_threads(2)]);
    println!(
        "\nTwo threads give {:.2} times the throughput of one.",
        2.0 * times[0].as_secs_f64() / times[1].as_secs_f64()
    );

    let osl = fs::read_to_string(corpus::own_folder().join("typical.osl")).expect("the OSL sample");
    let options = glsl_front::Options::new();
    let time = race(&[&|| assert!(glsl_front::osl::parse(&osl, &options).is_ok())])[0];
    println!("An OSL shader of {} bytes takes {:.0} µs.", osl.len(), time.as_secs_f64() * 1e6);
}
