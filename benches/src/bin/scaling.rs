//! What large and hostile input costs. `scaling WORD` runs the shapes whose group or name has `WORD`.
//!
//! A valid shape is run at two sizes, through the front end alone and then with all that can be
//! done to the result. Any other is run once, with the default limits. The status is 1 if a row
//! misses its target.
//!
//! Each round has a process of its own. In one process the allocator would hand a small input the
//! pages of the round before, and make only a large one pay for fresh ones.

#[path = "../../../crates/glsl-front/tests/it/safety/shapes.rs"]
mod shapes;

use std::hint::black_box;
use std::io::{self, Write};
use std::process::{Command, ExitCode};
use std::time::Duration;

use cpu_time::ThreadTime;
use glsl_front::{Options, SourceFile, osl};
use peak_alloc::PeakAlloc;
use shapes::Shape;

#[global_allocator]
static HEAP: PeakAlloc = PeakAlloc;

/// For generated code.
const MOST_RATIO: f64 = 13.0;
/// For the rest, where only the larger size may outgrow the caches. Quadratic growth would be 100.
const SURELY_NOT_LINEAR: f64 = 30.0;
const MOST_TIME: Duration = Duration::from_secs(2);
const MOST_BYTES: usize = 500_000_000;

/// Of so many rounds, that with the median ratio counts.
const ROUNDS: usize = 7;
/// The first argument of a process that measures one round.
const ROUND: &str = "--round";

#[derive(Clone, Copy, PartialEq)]
enum Work {
    FrontEnd,
    Everything,
}

/// Processor time, and the most that the heap grew.
#[derive(Clone, Copy)]
struct Cost {
    time: Duration,
    bytes: usize,
}

impl Cost {
    fn of(work: impl Fn()) -> Cost {
        HEAP.reset_peak_usage();
        let (before, start) = (HEAP.current_usage(), ThreadTime::now());
        work();
        Cost { time: start.elapsed(), bytes: HEAP.peak_usage() - before }
    }

    fn in_new_process(shape: Shape, n: usize, work: Work) -> Cost {
        let output = Command::new(std::env::current_exe().expect("this program has a path"))
            .args([ROUND, shape.group, shape.name, &n.to_string()])
            .args((work == Work::Everything).then_some("everything"))
            .output()
            .expect("this program can be run");
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        let (nanos, bytes): (u64, usize) =
            serde_json::from_slice(&output.stdout).expect("a round prints its cost");
        Cost { time: Duration::from_nanos(nanos), bytes }
    }

    fn cells(self) -> String {
        format!("{:8.2} | {:6.1}", self.time.as_secs_f64() * 1e3, self.bytes as f64 / 1e6)
    }
}

/// Parses, prints, stores, reflects, builds the lossless tree, highlights, and drops it all.
///
/// What the library can stream goes to no buffer, whose doubling would be the benchmark's own cost.
fn everything(shape: Shape, file: &SourceFile, options: &Options) {
    let mut output = Discard;
    if shape.is_osl() {
        let shader = osl::parse_source(file.clone(), options).expect("the shape is valid");
        black_box((shader.ast().to_string(), shader.interface()));
        write!(output, "{}", shader.ast().dump().with_sources(shader.sources()))
            .expect("a tree can be dumped");
        serde_json::to_writer(output, shader.ast()).expect("a tree can be stored");
    } else {
        let shader = glsl_front::parse_source(file.clone(), options).expect("the shape is valid");
        black_box(shader.ast().to_string());
        write!(output, "{}", shader.ast().dump().with_sources(shader.sources()))
            .expect("a tree can be dumped");
        serde_json::to_writer(output, &(shader.ast(), shader.symbols()))
            .expect("a tree can be stored");
        black_box(shader.reflect(options).is_ok());
        let (document, main) = (shader.document(), glsl_front::source::FileId::MAIN);
        black_box((document.tree(main), document.highlight(main)));
    }
}

/// Unlike `io::Sink`, it has its text formatted.
struct Discard;

impl Write for Discard {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        Ok(black_box(bytes).len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// One round, after a tiny one that loads the built-ins.
fn round(shape: Shape, n: usize, work: Work) -> Cost {
    let options = shape.options();
    let cost = |file: SourceFile| match work {
        Work::FrontEnd => Cost::of(|| assert_eq!(shape.errors(&file, &options).first(), None)),
        Work::Everything => Cost::of(|| everything(shape, &file, &options)),
    };
    cost(shape.file(2));
    cost(shape.file(n))
}

/// The cost at the larger size, and how time and memory grow for ten times the bytes.
fn growth(shape: Shape, larger: usize, work: Work) -> (String, f64) {
    let sizes = [larger / 10, larger];
    // The sizes take turns, so that a busy moment of the machine falls on both.
    let mut rounds: Vec<_> =
        (0..ROUNDS).map(|_| sizes.map(|n| Cost::in_new_process(shape, n, work))).collect();
    let ratio = |[small, large]: &[Cost; 2]| large.time.div_duration_f64(small.time);
    rounds.sort_by(|a, b| ratio(a).total_cmp(&ratio(b)));
    let [small, large] = rounds[ROUNDS / 2];
    let files = sizes.map(|n| shape.file(n));
    // Numbered names have more digits at the larger size, so its text is over ten times as long.
    let bytes = files[1].text().len() as f64 / files[0].text().len() as f64;
    let scale = 10.0 / bytes.max(10.0);
    let time = large.time.div_duration_f64(small.time) * scale;
    let memory = large.bytes as f64 / small.bytes as f64 * scale;
    (format!(" {larger:7} | {} | {time:5.1} | {memory:5.1} |", large.cells()), time.max(memory))
}

fn valid_row(shape: Shape) -> (String, bool) {
    // Nesting has a limit, so it cannot grow tenfold, and its cost is bounded however it grows.
    let is_bounded = shape.n < 5000;
    let is_generated = shape.group == "generated";
    let larger = if is_generated && !is_bounded { 10 * shape.n } else { shape.n };
    let (front_end, ratio) = growth(shape, larger, Work::FrontEnd);
    let (all, ratio_of_all) = growth(shape, shape.n, Work::Everything);
    let is_linear = is_bounded || ratio.max(ratio_of_all) <= SURELY_NOT_LINEAR;
    (front_end + &all, is_linear && (!is_generated || ratio.max(ratio_of_all) <= MOST_RATIO))
}

fn hostile_row(shape: Shape) -> (String, bool) {
    let (options, file) = (shape.options(), shape.file(shape.n));
    let cost = Cost::of(|| {
        let errors = shape.errors(&file, &options);
        let shown: String = errors.iter().map(ToString::to_string).collect();
        assert!(shown.contains(shape.group), "{shape:?}: {shown:.500}");
    });
    (
        format!(" {:7} | {} |", shape.n, cost.cells()),
        cost.time <= MOST_TIME && cost.bytes <= MOST_BYTES,
    )
}

fn run(word: &str) -> bool {
    let mut all_met = true;
    for is_valid in [true, false] {
        let ratios = "n | ms | MB | time ratio | memory ratio |";
        match is_valid {
            true => println!("| group | shape | front end: {ratios} everything: {ratios}"),
            false => println!("\n| limit | shape | n | ms | MB |"),
        }
        let is_wanted = |shape: &Shape| shape.group.contains(word) || shape.name.contains(word);
        for shape in shapes::all().filter(|shape| shape.is_valid == is_valid).filter(is_wanted) {
            let (cells, is_met) = if is_valid { valid_row(shape) } else { hostile_row(shape) };
            let mark = if is_met { "" } else { " MISSED" };
            println!("| {:16} | {:21} |{cells}{mark}", shape.group, shape.name);
            all_met &= is_met;
        }
    }
    all_met
}

fn dispatch(args: &[String]) -> bool {
    let [flag, group, name, n, rest @ ..] = args else {
        return run(args.first().map_or("", String::as_str));
    };
    assert_eq!(flag, ROUND, "usage: scaling [WORD]");
    let shape = shapes::all().find(|shape| shape.group == group && shape.name == name);
    let work = if rest.is_empty() { Work::FrontEnd } else { Work::Everything };
    let cost = round(shape.expect("a known shape"), n.parse().expect("a size"), work);
    println!("[{}, {}]", cost.time.as_nanos(), cost.bytes);
    true
}

fn main() -> ExitCode {
    let args: Vec<String> = std::env::args().skip(1).collect();
    let thread = std::thread::Builder::new().stack_size(1 << 20).spawn(move || dispatch(&args));
    match thread.expect("a thread can be started").join() {
        Ok(true) => ExitCode::SUCCESS,
        _ => ExitCode::FAILURE,
    }
}
