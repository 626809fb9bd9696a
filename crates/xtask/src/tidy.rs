//! The rules of style that rustfmt and clippy do not know.

use std::fs;
use std::path::{Path, PathBuf};

use crate::Result;

/// A file is meant to stay under about 500 lines; past this it surely has more than one job.
const MOST_LINES: usize = 600;

pub(crate) fn run(root: &Path) -> Result<()> {
    let mut faults = Vec::new();
    for path in files(root)? {
        let found = match path.extension().and_then(|extension| extension.to_str()) {
            Some("rs") => rust_faults(&fs::read_to_string(&path)?),
            Some("md") => dead_links(&fs::read_to_string(&path)?, path.parent().unwrap_or(root)),
            _ => continue,
        };
        let name = path.strip_prefix(root)?.display();
        faults.extend(found.iter().map(|fault| format!("{name}: {fault}")));
    }
    if faults.is_empty() { Ok(()) } else { Err(faults.join("\nerror: ").into()) }
}

/// All files under `folder` but the hidden, built and generated ones, sorted.
fn files(folder: &Path) -> Result<Vec<PathBuf>> {
    let mut found = Vec::new();
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        let name = entry.file_name();
        if name.as_encoded_bytes().starts_with(b".") || name == "target" || name == "generated" {
            continue;
        }
        match entry.file_type()?.is_dir() {
            true => found.extend(files(&entry.path())?),
            false => found.push(entry.path()),
        }
    }
    found.sort();
    Ok(found)
}

fn rust_faults(text: &str) -> Vec<String> {
    let lines = text.lines().count();
    let undocumented = (!text.starts_with("//!")).then(|| "it does not open with `//!`".to_owned());
    let long = (lines > MOST_LINES).then(|| format!("it has {lines} lines: split it by topic"));
    undocumented.into_iter().chain(long).collect()
}

fn dead_links(text: &str, folder: &Path) -> Vec<String> {
    // Code lies between an odd backtick and the next, and `a[i](b)` there is no link.
    let prose = text.split('`').step_by(2);
    prose
        .flat_map(|part| part.split("](").skip(1))
        .filter_map(|rest| rest.split([')', '#']).next())
        .filter(|target| !target.contains("://") && !folder.join(target).exists())
        .map(|target| format!("the link to `{target}` leads nowhere"))
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn finds_each_kind_of_fault() {
        assert_eq!(rust_faults("//! A job.\n").len(), 0);
        assert_eq!(rust_faults(&"fn f() {}\n".repeat(MOST_LINES + 1)).len(), 2);

        let page = "[`a`](Cargo.toml#top), `f[0](x)`, [b](https://docs.rs), [c](absent.md)";
        let faults = dead_links(page, Path::new(env!("CARGO_MANIFEST_DIR")));
        assert_eq!(faults, ["the link to `absent.md` leads nowhere"]);
    }
}
