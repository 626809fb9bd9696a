//! The project's chores, run as `cargo xtask TASK`.

#![expect(clippy::print_stderr, reason = "this is a program")]

mod codegen;
mod lr;
mod scanner;
mod tidy;

use std::path::Path;
use std::process::ExitCode;

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

const USAGE: &str = "\
usage: cargo xtask TASK

tasks:
  codegen [--check]  generate src/generated/ from each crates/*/src/*.lalrpop and *.logos;
                     with --check, only fail if a generated file is out of date
  tidy               check module docs, the length of files, and the links of the manual";

fn main() -> ExitCode {
    let args: Vec<String> = std::env::args().skip(1).collect();
    let args: Vec<&str> = args.iter().map(String::as_str).collect();
    // Cargo sets the variable on each run, so a checkout that was moved is still found.
    let manifest = std::env::var("CARGO_MANIFEST_DIR").unwrap_or(env!("CARGO_MANIFEST_DIR").into());
    let root = Path::new(&manifest).join("../..");
    let result = match args[..] {
        ["codegen"] => codegen::run(&root, codegen::Mode::Write),
        ["codegen", "--check"] => codegen::run(&root, codegen::Mode::Check),
        ["tidy"] => tidy::run(&root),
        _ => {
            eprintln!("{USAGE}");
            return ExitCode::from(2);
        }
    };
    match result {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}
