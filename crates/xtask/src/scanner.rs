//! Runs the generator of logos on a `.logos` file, as its derive macro would.

use std::fs;
use std::path::Path;

use crate::Result;

pub(crate) fn generate(patterns: &Path) -> Result<String> {
    let kinds = fs::read_to_string(patterns.with_file_name("kind.rs"))?;
    let tokens: String = punctuators(&kinds)
        .map(|(name, text)| format!("#[token({text}, |_| TokenKind::{name})]"))
        .collect();
    let definition = fs::read_to_string(patterns)?.replace("#[punctuators]\n", &tokens);
    let code = syn::parse2(logos_codegen::generate(definition.parse()?))?;
    Ok(format!("use super::*;\n{}", prettyplease::unparse(&code)))
}

/// The name and the quoted text of each line `Name = "text",` in the call of `token_kinds!`.
fn punctuators(kinds: &str) -> impl Iterator<Item = (&str, &str)> {
    let list = kinds.lines().skip_while(|line| *line != "token_kinds! {").skip(1);
    list.map_while(|line| line.trim().strip_suffix(',')?.split_once(" = "))
}
