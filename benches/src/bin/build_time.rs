//! The CPU time of a clean debug build of a program that depends on us, and of one that depends on
//! glsl-lang. It needs GNU `time`.

use std::{env, fs, path::Path, process::Command};

/// The CPU seconds, and the number of crates that were compiled besides the program.
fn build(name: &str, dependency: &str) -> (f64, usize) {
    let folder =
        env::temp_dir().join(format!("glsl-front-build-time-{}-{name}", std::process::id()));
    let manifest = format!(
        "[package]\nname = \"user\"\nedition = \"2024\"\n[workspace]\n[dependencies]\n{name} = {dependency}\n"
    );
    fs::create_dir_all(folder.join("src")).expect("a temporary folder");
    fs::write(folder.join("Cargo.toml"), manifest).expect("the manifest");
    fs::write(folder.join("src/main.rs"), "fn main() {}\n").expect("the program");

    let in_folder = |program: &str| {
        let mut command = Command::new(program);
        command.current_dir(&folder).env("RUSTC_WRAPPER", "").env_remove("CARGO_TARGET_DIR");
        command
    };
    assert!(
        in_folder("cargo").args(["fetch", "--quiet"]).status().is_ok_and(|status| status.success())
    );
    let output = in_folder("time")
        .args(["-f", "%U %S", "cargo", "build", "--color", "never"])
        .output()
        .expect("GNU time");
    let log = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success(), "{log}");
    fs::remove_dir_all(&folder).expect("the temporary folder");

    let seconds = log
        .lines()
        .last()
        .unwrap_or_default()
        .split(' ')
        .filter_map(|part| part.parse::<f64>().ok())
        .sum();
    (seconds, log.lines().filter(|line| line.trim_start().starts_with("Compiling ")).count() - 1)
}

fn main() {
    let facade = Path::new(env!("CARGO_MANIFEST_DIR")).join("../crates/glsl-front");
    let ours = build("glsl-front", &format!("{{ path = {facade:?} }}"));
    let theirs = build("glsl-lang", "{ version = \"0.8\", features = [\"lexer-full\"] }");
    println!("| | glsl-front | glsl-lang | ratio |\n| --- | ---: | ---: | ---: |");
    println!("| CPU time, s | {:.1} | {:.1} | {:.2} |", ours.0, theirs.0, ours.0 / theirs.0);
    println!("| crates | {} | {} | |", ours.1, theirs.1);
}
