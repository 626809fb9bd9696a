//! The example of a `build.rs` checks a folder.

#[expect(dead_code, reason = "its `main` only chooses the folder and the streams")]
#[path = "../../examples/build_script.rs"]
mod example;

use crate::folder_of;

/// Whether the build goes on, what Cargo is told, and the log.
fn build(header: &str) -> (bool, String, String) {
    let root = folder_of(&[
        ("shaders/sky/day.frag", "#version 450\n#include \"../../common.glsl\"\nvoid main() {}"),
        ("shaders/unfinished.glsl", "not a shader"),
        ("common.glsl", header),
    ]);
    let (mut cargo, mut log) = (Vec::new(), Vec::new());
    let is_valid =
        example::check_folder(&root.path().join("shaders"), &mut cargo, &mut log).unwrap();
    (is_valid, String::from_utf8(cargo).unwrap(), String::from_utf8(log).unwrap())
}

fn is_watched(cargo: &str, name: &str) -> bool {
    cargo.lines().any(|line| line.starts_with("cargo::rerun-if-changed=") && line.ends_with(name))
}

#[test]
fn a_valid_folder_is_watched_with_its_includes() {
    let (is_valid, cargo, log) = build("float my__name;");
    assert!(is_valid && log.is_empty(), "{log}");
    assert!(["shaders", "day.frag", "common.glsl"].iter().all(|name| is_watched(&cargo, name)));
    assert!(
        cargo.lines().any(|line| line.starts_with("cargo::warning=") && line.contains("my__name"))
    );
}

#[test]
fn an_error_fails_the_build_and_shows_its_line() {
    let (is_valid, cargo, log) = build("float a = missing;");
    assert!(!is_valid && is_watched(&cargo, "common.glsl"));
    assert!(log.contains("error[undeclared-name]") && log.contains("float a = missing;"), "{log}");
}
