//! Lists the extension folders, so that a new one is embedded without a change to any Rust.
//!
//! It also makes the two indices that spare a run from reading the folders that it does not use.
//! A test in `glsl-front-symbols` checks them against the fully parsed properties.

use std::fmt::Write as _;
use std::{env, error::Error, fs, path::Path};

const FILES: [&str; 4] = ["properties.json", "keywords.txt", "layouts.txt", "preamble.glsl"];

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=.");
    let mut folders: Vec<String> =
        fs::read_dir(".")?.filter_map(|entry| entry.ok()?.file_name().into_string().ok()).collect();
    folders.retain(|name| Path::new(name).join(FILES[0]).is_file());
    folders.sort();

    let (mut code, mut names, mut defaults) = (String::from("&["), Vec::new(), Vec::new());
    for (index, folder) in folders.iter().enumerate() {
        let properties = fs::read_to_string(Path::new(folder).join(FILES[0]))?;
        names.extend(names_in(&properties).map(|name| (name.to_owned(), index)));
        if properties.contains("\"enabled_by_default\"") {
            defaults.push(index);
        }
        write!(code, "({folder:?}, &[")?;
        for file in FILES.iter().filter(|file| Path::new(folder).join(file).is_file()) {
            write!(code, "embed!(\"{folder}/{file}\"),")?;
        }
        code.push_str("]),\n");
    }
    code.push(']');
    names.sort();

    let out = env::var("OUT_DIR")?;
    fs::write(Path::new(&out).join("folders.rs"), code)?;
    fs::write(Path::new(&out).join("names.rs"), format!("&{names:?}"))?;
    Ok(fs::write(Path::new(&out).join("defaults.rs"), format!("&{defaults:?}"))?)
}

/// The strings of the `names` array. They are identifiers, so they hold no escape or bracket.
fn names_in(properties: &str) -> impl Iterator<Item = &str> {
    let after_key = properties.split_once("\"names\"").map_or("", |(_, rest)| rest);
    after_key.split(']').next().unwrap_or_default().split('"').skip(1).step_by(2)
}
