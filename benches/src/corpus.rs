//! The shaders to measure: those of a corpus folder, or the project's own.

use std::{
    fs,
    path::{Path, PathBuf},
};

use glsl_front::{Options, Stage, Target};

/// One shader with the way it is compiled.
pub struct Case {
    pub path: PathBuf,
    pub text: String,
    pub stage: Stage,
    pub target: Target,
    pub defines: Vec<(String, String)>,
    pub include_dirs: Vec<PathBuf>,
    pub options: Options,
}

impl Case {
    fn new(folder: &Path, file: &Path, arguments: &[&str]) -> Option<Self> {
        let path = folder.join(file);
        let values = |flag| {
            arguments.chunks_exact(2).filter(move |pair| pair[0] == flag).map(|pair| pair[1])
        };
        let stage = values("--stage")
            .next()
            .and_then(|name| name.parse().ok())
            .or_else(|| Stage::from_path(&path))?;
        let target = values("--target").next().unwrap_or("vulkan").parse().ok()?;
        let defines = values("-D").map(|define| define.split_once('=').unwrap_or((define, "1")));
        let defines: Vec<_> =
            defines.map(|(name, value)| (name.to_owned(), value.to_owned())).collect();
        let include_dirs: Vec<_> = values("-I").map(|dir| folder.join(dir)).collect();

        let mut options = Options::new().with_stage(stage).with_target(target);
        options = values("--default-version")
            .filter_map(|name| name.parse().ok())
            .fold(options, Options::with_default_version);
        options =
            defines.iter().fold(options, |options, (name, value)| options.with_define(name, value));
        options = include_dirs.iter().fold(options, Options::with_include_dir);
        Some(Self {
            text: fs::read_to_string(&path).ok()?,
            path,
            stage,
            target,
            defines,
            include_dirs,
            options,
        })
    }

    /// Whether its text is all that a front end needs.
    pub fn is_self_contained(&self) -> bool {
        self.defines.is_empty() && !self.text.contains("#include")
    }
}

/// The folder of the project's own shaders.
pub fn own_folder() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("shaders")
}

/// The shaders of `folder`, or else the project's own.
///
/// A `manifest.jsonl` lists them, a line each, as `{"file": ..., "args": [flags of the program]}`.
/// Without one, each file whose name tells its stage is taken, for Vulkan.
pub fn load(folder: Option<PathBuf>) -> Vec<Case> {
    let folder = folder.unwrap_or_else(own_folder);
    let Ok(manifest) = fs::read_to_string(folder.join("manifest.jsonl")) else {
        let entries = fs::read_dir(&folder)
            .unwrap_or_else(|error| panic!("cannot read {}: {error}", folder.display()));
        let mut names: Vec<_> = entries.flatten().map(|entry| entry.file_name()).collect();
        names.sort();
        return names.iter().filter_map(|name| Case::new(&folder, name.as_ref(), &[])).collect();
    };
    let case = |line: &str| {
        let entry: serde_json::Value = serde_json::from_str(line).ok()?;
        let arguments: Vec<_> =
            entry["args"].as_array()?.iter().filter_map(|argument| argument.as_str()).collect();
        Case::new(&folder, entry["file"].as_str()?.as_ref(), &arguments)
    };
    manifest.lines().filter_map(case).collect()
}
