//! Renames each function of a corpus's shaders in turn, and checks each result from scratch:
//! `cargo run --features syntax --example rename_corpus FOLDER [SHADERS]`.
//!
//! `FOLDER/manifest.jsonl` has a line for each shader, with its `file`, its `args` and whether it
//! is `valid`. The shaders are taken evenly from those that have a function besides `main`.

#![expect(clippy::print_stdout, reason = "this is a program")]

use std::collections::HashMap;
use std::error::Error;
use std::path::{Path, PathBuf};

use glsl_front::preprocessor::{FileResolver, IncludeRequest, IncludeResolver as _};
use glsl_front::source::FileId;
use glsl_front::symbols::{SymbolId, SymbolKind};
use glsl_front::syntax::Rename;
use glsl_front::{Options, Shader, SourceFile};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

fn main() -> Result<()> {
    let mut args = std::env::args().skip(1);
    let folder = PathBuf::from(args.next().ok_or("usage: rename_corpus FOLDER [SHADERS]")?);
    let wanted = args.next().map_or(Ok(100), |count| count.parse())?;
    let Tally { shaders, renamed, refused, broken } = rename_all(&folder, wanted)?;
    println!("{shaders} shaders: {renamed} renamed, {refused} refused, {broken} broken");
    if broken == 0 { Ok(()) } else { Err("a rename broke a shader".into()) }
}

#[derive(Debug, Default, PartialEq)]
pub(crate) struct Tally {
    pub(crate) shaders: usize,
    pub(crate) renamed: usize,
    pub(crate) refused: usize,
    pub(crate) broken: usize,
}

pub(crate) fn rename_all(folder: &Path, wanted: usize) -> Result<Tally> {
    let mut cases = Vec::new();
    for line in std::fs::read_to_string(folder.join("manifest.jsonl"))?.lines() {
        cases.extend(Case::load(folder, line)?.filter(|case| case.functions().next().is_some()));
    }
    let mut tally = Tally { shaders: wanted.min(cases.len()), ..Tally::default() };
    for case in (0..tally.shaders).map(|at| &cases[at * cases.len() / wanted.min(cases.len())]) {
        for function in case.functions() {
            let old = &case.shader.symbols()[function].name;
            let new = format!("renamed{old}");
            match case.shader.rename(function, &new, &case.options) {
                Ok(rename) if case.is_valid_after(&rename, &new) => tally.renamed += 1,
                Ok(_) => {
                    println!("broken `{old}` in {}", case.shader.sources()[FileId::MAIN].name());
                    tally.broken += 1;
                }
                Err(reason) => {
                    println!("refused `{old}`: {reason}");
                    tally.refused += 1;
                }
            }
        }
    }
    Ok(tally)
}

struct Case {
    shader: Shader,
    options: Options,
    includes: FileResolver,
}

impl Case {
    fn load(folder: &Path, line: &str) -> Result<Option<Case>> {
        let fields: serde_json::Value = serde_json::from_str(line)?;
        let mut args = fields["args"].as_array().into_iter().flatten().filter_map(|it| it.as_str());
        let (mut options, mut includes) = (Options::new(), FileResolver::default());
        while let Some((flag, value)) = args.next().zip(args.next()) {
            match flag {
                "--stage" => options = options.with_stage(value.parse()?),
                "--target" => options = options.with_target(value.parse()?),
                "--default-version" => options = options.with_default_version(value.parse()?),
                "-I" => includes = includes.with_dir(folder.join(value)),
                "-D" => {
                    let (name, value) = value.split_once('=').unwrap_or((value, "1"));
                    options = options.with_define(name, value);
                }
                _ => return Err(format!("unknown flag `{flag}`").into()),
            }
        }
        let options = options.with_resolver(includes.clone());
        let path = folder.join(fields["file"].as_str().ok_or("a case has no `file`")?);
        let shader =
            glsl_front::parse_file(path, &options).ok().filter(|_| fields["valid"] == true);
        Ok(shader.map(|shader| Case { shader, options, includes }))
    }

    fn functions(&self) -> impl Iterator<Item = SymbolId> {
        let symbols = self.shader.symbols().declared();
        symbols
            .filter(|(_, it)| it.kind == SymbolKind::Function && it.name != "main")
            .map(|it| it.0)
    }

    /// Whether the saved bytes are a valid shader that declares the `new` name.
    fn is_valid_after(&self, rename: &Rename, new: &str) -> bool {
        let saved: HashMap<_, _> = (rename.files().iter())
            .filter_map(|file| {
                Some((file.original().path()?.canonicalize().ok()?, file.to_bytes()))
            })
            .collect();
        let reread = move |file: SourceFile| {
            let Some(path) = file.path() else { return file };
            match path.canonicalize().ok().and_then(|path| saved.get(&path)) {
                Some(bytes) => SourceFile::decode(file.name(), bytes.clone()).with_path(path),
                None => file,
            }
        };
        let main = reread(self.shader.sources()[FileId::MAIN].clone());
        let includes = self.includes.clone();
        let resolver = move |request: &IncludeRequest<'_>| includes.resolve(request).map(&reread);
        glsl_front::parse_source(main, &self.options.clone().with_resolver(resolver))
            .is_ok_and(|shader| shader.symbols().global(new).is_some())
    }
}
