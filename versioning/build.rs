//! Lists the version folders, so that a new file is embedded without a change to any Rust.

use std::fmt::Write as _;
use std::{env, error::Error, fs, path::Path};

const FILES: [&str; 5] =
    ["features.txt", "keywords.txt", "reserved.txt", "layouts.txt", "preamble.glsl"];

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=.");
    let mut folders: Vec<String> =
        fs::read_dir(".")?.filter_map(|entry| entry.ok()?.file_name().into_string().ok()).collect();
    folders.retain(|name| name.starts_with(|c: char| c.is_ascii_digit()));
    folders.sort();

    let mut code = String::from("&[");
    for folder in folders {
        write!(code, "({folder:?}, &[")?;
        for file in FILES.iter().filter(|file| Path::new(&folder).join(file).is_file()) {
            write!(code, "embed!(\"{folder}/{file}\"),")?;
        }
        code.push_str("]),\n");
    }
    code.push(']');
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("folders.rs"), code)?)
}
