//! A Vulkan set and binding has one type of descriptor in a pipeline layout.

use glsl_front_source::hash::HashMap;
use glsl_front_symbols::{Stage, Target};

use super::{Declared, Linker, Module};
use crate::codes;
use crate::model::{BlockKind, ResourceKind};

impl Linker<'_> {
    pub(super) fn check_descriptors(&mut self, modules: &[Module<'_>]) {
        if self.environment.target() != Target::Vulkan {
            return;
        }
        let mut firsts = HashMap::default();
        for module in modules.iter().filter(|module| module.stage != Stage::Compute) {
            let is_live =
                |own: &Declared<'_>| module.reached.contains(&(own.shader.id, own.global.id));
            for declared in module.globals().filter(is_live) {
                let layout = declared.global.layout();
                let Some((binding, kind)) = layout.binding().zip(descriptor_type(declared)) else {
                    continue;
                };
                let set = layout.set().unwrap_or(0);
                let (first, first_kind) = *firsts.entry((set, binding)).or_insert((declared, kind));
                if kind != first_kind && first.shader.id != declared.shader.id {
                    let (own, other) = (declared.name(), first.name());
                    let message = format!(
                        "set {set}, binding {binding} holds the {kind} `{own}`, but in another shader the {first_kind} `{other}`"
                    );
                    let first = (first.place(), "declared here");
                    self.report_both(
                        codes::DESCRIPTOR_CONFLICT,
                        (declared.place(), message),
                        first,
                    );
                }
            }
        }
    }
}

fn descriptor_type(declared: Declared<'_>) -> Option<&'static str> {
    let global = declared.global;
    if global.as_block().is_some() {
        let kind = BlockKind::of(global.storage(), global.layout())?;
        return Some(if kind == BlockKind::Uniform { "uniform buffer" } else { "storage buffer" });
    }
    Some(match ResourceKind::of(global.ty())? {
        // A combined descriptor serves a texture or a sampler as well.
        ResourceKind::CombinedImageSampler | ResourceKind::SampledImage | ResourceKind::Sampler => {
            "texture or sampler"
        }
        ResourceKind::StorageImage => "storage image",
        ResourceKind::UniformTexelBuffer => "uniform texel buffer",
        ResourceKind::StorageTexelBuffer => "storage texel buffer",
        ResourceKind::InputAttachment => "input attachment",
        ResourceKind::AccelerationStructure => "acceleration structure",
        _ => return None,
    })
}
