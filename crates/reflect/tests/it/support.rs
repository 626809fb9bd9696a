//! Parses, reflects and links small shaders.

use glsl_front::reflect::Reflection;
use glsl_front::{Diagnostic, Options, Shader, SourceFile};

/// Parses valid shaders, each of which starts at a line such as `// stage: vert, target: vulkan`.
/// The files are named by their position and stage, as in `1.vert`.
#[track_caller]
pub(crate) fn shaders(text: &str) -> Vec<Shader> {
    let mut shaders = Vec::new();
    for part in text.split("// stage: ").skip(1) {
        let (header, body) = part.split_once('\n').unwrap();
        let (stage, target) = header.split_once(", target: ").unwrap_or((header, "opengl"));
        let file = SourceFile::new(format!("{}.{stage}", shaders.len() + 1), body);
        let options = Options::new().with_target(target.parse().unwrap());
        shaders.push(glsl_front::parse_source(file, &options).unwrap());
    }
    shaders
}

#[track_caller]
pub(crate) fn reflect(text: &str) -> Reflection {
    shaders(text)[0].reflect(&Options::new()).unwrap()
}

#[track_caller]
pub(crate) fn link(text: &str) -> Vec<Diagnostic> {
    let result = glsl_front::link(&shaders(text), &Options::new());
    result.map_or_else(|error| error.into_diagnostics(), |program| program.diagnostics().to_vec())
}
