//! Generates `crates/X/src/generated/NAME.rs` from each `crates/X/src/NAME.lalrpop` or `NAME.logos`.
//!
//! The output is committed, so that users need not compile LALRPOP or the generator of logos.

use std::fs;
use std::path::{Path, PathBuf};

use crate::{Result, lr, scanner};

/// Makes Rust of the file at a path.
type Generator = fn(&Path) -> Result<String>;

#[derive(Clone, Copy, Debug)]
pub(crate) enum Mode {
    Write,
    Check,
}

pub(crate) fn run(root: &Path, mode: Mode) -> Result<()> {
    let root = root.canonicalize()?;
    for (grammar, generate) in grammars(&root)? {
        let name = grammar.file_name().ok_or("a grammar has no file name")?;
        let folder = grammar.with_file_name("generated");
        let target = folder.join(name).with_extension("rs");
        let text = format!(
            "// Generated from ../{} by `cargo xtask codegen`. Do not edit.\n{}",
            name.display(),
            generate(&grammar)?
        );
        if fs::read_to_string(&target).is_ok_and(|old| old.lines().eq(text.lines())) {
            continue;
        }
        let shown = target.strip_prefix(&root)?.display();
        match mode {
            Mode::Check => {
                return Err(format!("{shown} is out of date: run `cargo xtask codegen`").into());
            }
            Mode::Write => {
                fs::create_dir_all(folder)?;
                fs::write(&target, text)?;
                eprintln!("wrote {shown}");
            }
        }
    }
    Ok(())
}

fn grammars(root: &Path) -> Result<Vec<(PathBuf, Generator)>> {
    let mut found = Vec::new();
    for package in fs::read_dir(root.join("crates"))? {
        let Ok(files) = fs::read_dir(package?.path().join("src")) else { continue };
        for file in files {
            let path = file?.path();
            let generator: Generator = match path.extension().and_then(|it| it.to_str()) {
                Some("lalrpop") => parser,
                Some("logos") => scanner::generate,
                _ => continue,
            };
            found.push((path, generator));
        }
    }
    found.sort_by(|a, b| a.0.cmp(&b.0));
    Ok(found)
}

fn parser(grammar: &Path) -> Result<String> {
    let scratch = tempfile::tempdir()?;
    let name = grammar.file_name().ok_or("a grammar has no file name")?;
    lalrpop::Configuration::new()
        .force_build(true)
        .log_quiet()
        .set_out_dir(scratch.path())
        .process_file(grammar)
        .map_err(|error| format!("{}: {error}", grammar.display()))?;
    let text = fs::read_to_string(scratch.path().join(name).with_extension("rs"))?;
    // The lines left out name LALRPOP's patch version and hash the grammar with its comments.
    let lines = text.lines().filter(|line| {
        !["// auto-generated:", "// sha3:", "// features:"]
            .iter()
            .any(|note| line.starts_with(note))
    });
    let text: String = lines.flat_map(|line| [line, "\n"]).collect();
    let wants_driver = fs::read_to_string(grammar)?.lines().any(|line| line == lr::MARKER);
    if wants_driver { lr::adapt(&text) } else { Ok(text) }
}
