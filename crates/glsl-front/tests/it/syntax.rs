//! The shader as it is written: the feature `syntax`.

mod edits;
mod highlight;
mod lookup;
mod properties;
mod rename;
mod tree;

use glsl_front::preprocessor::MemoryResolver;
use glsl_front::syntax::parse_tolerant;
use glsl_front::{Options, Shader, SourceFile};

const HEADER: &str = "/// Adds up.\nfloat sum(vec2 v) { return v.x + v.y; }\n";

/// GLSL 4.50, with [`HEADER`] as `lib.glsl`.
fn options() -> Options {
    let files = MemoryResolver::new().with_file("lib.glsl", HEADER);
    Options::new().with_default_version("450".parse().unwrap()).with_resolver(files)
}

fn read(text: &str) -> Shader {
    parse_tolerant(SourceFile::new("a", text), &options())
}

/// Reads a valid shader in which `$` marks a position.
fn read_marked(text: &str) -> (Shader, usize) {
    let shader = read(&text.replace('$', ""));
    assert!(!shader.diagnostics().iter().any(|it| it.is_error()), "{:?}", shader.diagnostics());
    (shader, text.find('$').expect("a marked position"))
}
