//! The time and memory of one whole run of the program, beside glslangValidator:
//! `process PROGRAM [VULKAN SHADER]`. It needs GNU `time`.

use std::{
    ffi::OsString,
    process::{Command, Stdio},
};

use glsl_front_benches::{corpus, timing::race};

fn run(command: &[OsString]) {
    let status = Command::new(&command[0])
        .args(&command[1..])
        .stdout(Stdio::null())
        .stderr(Stdio::null())
        .status();
    assert!(status.is_ok_and(|status| status.success()), "{command:?} failed");
}

fn peak_megabytes(command: &[OsString]) -> f64 {
    let output = Command::new("time").args(["-f", "%M"]).args(command).output().expect("GNU time");
    let kilobytes = String::from_utf8_lossy(&output.stderr)
        .lines()
        .last()
        .and_then(|line| line.parse::<f64>().ok());
    kilobytes.expect("a size from GNU time") / 1024.0
}

fn main() {
    let mut arguments = std::env::args_os().skip(1);
    let program = arguments.next().expect("the path of the glsl-front program");
    let shader = arguments.next().unwrap_or_else(|| corpus::own_folder().join("lit.frag").into());
    let ours = [program, "check".into(), "--target".into(), "vulkan".into(), shader.clone()];
    let theirs = ["glslangValidator".into(), "-V".into(), "-o".into(), "/dev/null".into(), shader];

    let times: Vec<_> = race(&[&|| run(&ours), &|| run(&theirs)])
        .iter()
        .map(|time| time.as_secs_f64() * 1e3)
        .collect();
    let sizes = [peak_megabytes(&ours), peak_megabytes(&theirs)];
    println!(
        "| | `glsl-front check` | `glslangValidator -V` | ratio |\n| --- | ---: | ---: | ---: |"
    );
    println!("| time, ms | {:.1} | {:.1} | {:.1} |", times[0], times[1], times[1] / times[0]);
    println!(
        "| peak memory, MB | {:.1} | {:.1} | {:.1} |",
        sizes[0],
        sizes[1],
        sizes[1] / sizes[0]
    );
}
