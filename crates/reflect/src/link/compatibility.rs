//! Which versions, targets and stages can be in one program (GLSL 4.60, section 3.3; ESSL 3.20, chapter 9).

use glsl_front_symbols::{Environment, Stage, Target};

use super::{Linker, PIPELINE, Shader};
use crate::codes;

impl Linker<'_> {
    /// Whether the other rules make sense for these shaders.
    pub(super) fn check_compatibility(&mut self, shaders: &[Shader<'_>]) -> bool {
        let mut are_compatible = true;
        // The first shader of each stage stands for the others.
        let mut firsts: Vec<(Stage, &Shader<'_>)> = Vec::new();
        for shader in shaders {
            let own = shader.unit.environment();
            let Some(stage) = own.stage() else {
                let message = "a shader needs a stage to be linked".to_owned();
                self.report(codes::INCOMPATIBLE_SHADERS, shader.head(), message);
                are_compatible = false;
                continue;
            };
            let conflict = firsts.iter().find_map(|&(other_stage, other)| {
                let theirs = other.unit.environment();
                Some((other, incompatibility((stage, own), (other_stage, theirs))?))
            });
            if let Some((other, message)) = conflict {
                let other = (other.head(), "the other shader");
                self.report_both(codes::INCOMPATIBLE_SHADERS, (shader.head(), message), other);
                are_compatible = false;
            } else if firsts.iter().all(|&(other, _)| other != stage) {
                firsts.push((stage, shader));
            }
        }
        are_compatible
    }
}

/// Why two shaders cannot be in one program.
fn incompatibility(
    (stage, own): (Stage, Environment),
    (other_stage, other): (Stage, Environment),
) -> Option<String> {
    let is_mesh = |stage| matches!(stage, Stage::Task | Stage::Mesh);
    let excludes = |a, b| match a {
        // Vulkan has no programs, so a compute shader may share declarations with any stage.
        Stage::Compute => b != Stage::Compute && own.target() != Target::Vulkan,
        _ => is_mesh(a) && PIPELINE.contains(&b) && !is_mesh(b) && b != Stage::Fragment,
    };
    let (own_kind, other_kind) = if own.target() != other.target() {
        (own.target().label(), other.target().label())
    } else if (own.is_es() || other.is_es())
        && own.version() != other.version()
        // SPIR-V keeps no trace of the version.
        && !(own.target().is_spirv() && own.is_es() == other.is_es())
    {
        (own.version().label(), other.version().label())
    } else if excludes(stage, other_stage) || excludes(other_stage, stage) {
        let (own, other) = (stage.label(), other_stage.label());
        return Some(format!("a {own} shader cannot be linked with a {other} shader"));
    } else if own.is_es() && stage == other_stage {
        return Some(format!("in ESSL, a program has only one {} shader", stage.label()));
    } else {
        return None;
    };
    Some(format!("a shader for {own_kind} cannot be linked with one for {other_kind}"))
}
