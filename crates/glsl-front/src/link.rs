//! Several shaders as one program.

use crate::error::Verdict;
use crate::{Diagnostic, Error, Options, Shader, Stage};

/// Checks that `shaders` make one program: each stage is whole, its inputs match the outputs of the
/// stage before, and what several shaders declare has one definition (feature `reflect`).
///
/// They may come in any order, and several may be of one stage. `options` gives the levels of codes
/// and the limits. A fault between two shaders has its location in one, and a label in the other.
///
/// ```
/// use glsl_front::{Options, SourceFile};
///
/// let options = Options::new();
/// let parse = |name, text| glsl_front::parse_source(SourceFile::new(name, text), &options);
/// let vertex = parse("sky.vert", "#version 330\nout vec3 uv;\nvoid main() {}")?;
/// let fragment = parse("sky.frag", "#version 330\nin vec2 uv;\nvoid main() {}")?;
///
/// let error = glsl_front::link([&vertex, &fragment], &options).unwrap_err();
/// assert_eq!(error.to_string(), "\
/// sky.frag:2:9: error[interface-mismatch]: `uv` has type `vec2`, but in the vertex shader it has type `vec3`
///   sky.vert:2:10: note: here it has type `vec3`");
/// # Ok::<(), glsl_front::Error>(())
/// ```
///
/// # Errors
/// If the shaders do not fit together. The diagnostics that each has on its own are not repeated.
pub fn link<'a>(
    shaders: impl IntoIterator<Item = &'a Shader>,
    options: &Options,
) -> Result<Program, Error<Program>> {
    let units: Vec<_> = shaders.into_iter().map(Shader::unit).collect();
    let mut reporter = options.reporter();
    let stages = glsl_front_reflect::link(&units, &mut reporter);
    Verdict::sorted(reporter).into_result(|diagnostics| Program { stages, diagnostics })
}

/// What [`link`] found out about a set of shaders.
#[derive(Clone, Debug)]
pub struct Program {
    stages: Vec<Stage>,
    diagnostics: Vec<Diagnostic>,
}

impl Program {
    /// Its stages, in the order of the pipeline.
    pub fn stages(&self) -> &[Stage] {
        &self.stages
    }

    /// The warnings; in a recovered result, the errors too.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }
}
