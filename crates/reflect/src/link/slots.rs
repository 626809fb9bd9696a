//! Locations, bindings and ids that different shaders give to different things (GLSL 4.60, section 4.4).
//! The checker has seen to those within one shader.

use std::collections::BTreeMap;

use glsl_front_source::hash::HashMap;
use glsl_front_symbols::{Contents, Stage, Storage, Target};

use super::compare::Item;
use super::globals::is_shared;
use super::interface::located_parts;
use super::{Declared, Linker, Module};
use crate::codes;
use crate::model::{BlockKind, ResourceKind};

/// A range of numbers that is handed out on its own.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Space {
    Uniforms,
    Counters { binding: u32 },
    Subroutines { module: usize },
    Locations { module: usize, storage: Storage, index: u32, component: u32 },
    Constants { module: usize },
    PushConstants { module: usize },
}

impl Space {
    fn describe(self, number: u64) -> String {
        match self {
            Space::Counters { binding } => format!("offset {number} of binding {binding}"),
            Space::Constants { .. } => format!("`constant_id` {number}"),
            Space::PushConstants { .. } => "the stage's one push-constant block".to_owned(),
            _ => format!("location {number}"),
        }
    }
}

/// The end and the owner of each run of numbers, by its space and start.
type Claims<'a> = BTreeMap<(Space, u64), (u64, Item<'a>)>;

impl Linker<'_> {
    pub(super) fn check_slots(&mut self, modules: &[Module<'_>]) {
        let mut claims = Claims::new();
        for (index, module) in modules.iter().enumerate() {
            for declared in module.globals() {
                for (space, start, count, item) in self.slots_of(declared, index, module.stage) {
                    self.claim(&mut claims, space, start..start.saturating_add(count), item);
                }
            }
        }
        if self.environment.target() == Target::Vulkan {
            self.check_descriptors(modules);
        }
    }

    fn slots_of<'a>(
        &self,
        declared: Declared<'a>,
        module: usize,
        stage: Stage,
    ) -> Vec<(Space, u64, u64, Item<'a>)> {
        let whole = Item::of(declared);
        let (ty, layout) = (whole.ty, whole.layout());
        let run = match declared.global.storage() {
            // OpenGL lets vertex inputs share a location.
            Some(Storage::In) if stage == Stage::Vertex && !self.is_spirv() => None,
            Some(storage @ (Storage::In | Storage::Out)) => {
                let index = layout.value("index").unwrap_or(0);
                let run = |((location, component), part): (_, Item<'a>)| {
                    let space = Space::Locations { module, storage, index, component };
                    (space, location, part.ty.location_count(), part)
                };
                return located_parts(declared).into_iter().map(run).collect();
            }
            Some(Storage::Const) => {
                layout.value("constant_id").map(|id| (Space::Constants { module }, id, 1))
            }
            Some(Storage::Uniform) if layout.has("push_constant") => {
                Some((Space::PushConstants { module }, 0, 1))
            }
            Some(Storage::Uniform) if ty.holds(Contents::ATOMIC_COUNTER) => {
                let bytes = ty.counter_bytes();
                (layout.binding().zip(layout.offset()))
                    .map(|(binding, offset)| (Space::Counters { binding }, offset, bytes))
            }
            // SPIR-V matches uniforms by their locations, whatever their names.
            Some(Storage::Uniform) if !self.is_spirv() => layout.location().map(|location| {
                let space = if is_shared(declared) {
                    Space::Uniforms
                } else {
                    Space::Subroutines { module }
                };
                (space, location, ty.uniform_location_count())
            }),
            _ => None,
        };
        run.map(|(space, start, count)| (space, start.into(), count, whole)).into_iter().collect()
    }

    fn claim<'a>(
        &mut self,
        claims: &mut Claims<'a>,
        space: Space,
        run: std::ops::Range<u64>,
        item: Item<'a>,
    ) {
        let before = claims.range((space, 0)..(space, run.end)).next_back();
        match before.filter(|(_, (end, _))| *end > run.start) {
            None => _ = claims.insert((space, run.start), (run.end, item)),
            Some((_, (_, other)))
                if other.name == item.name || other.shader.index == item.shader.index => {}
            Some((&(_, start), &(_, other))) => {
                let slot = space.describe(start.max(run.start));
                let message = format!(
                    "`{}` takes {slot}, and so does `{}` in another shader",
                    item.name, other.name
                );
                self.report_both(
                    codes::LINKED_OVERLAP,
                    (item.place(), message),
                    (other.place(), "declared here"),
                );
            }
        }
    }

    /// A set and binding has one descriptor type in a pipeline layout.
    fn check_descriptors(&mut self, modules: &[Module<'_>]) {
        let mut firsts = HashMap::default();
        for module in modules.iter().filter(|module| module.stage != Stage::Compute) {
            let is_live =
                |own: &Declared<'_>| module.reached.contains(&(own.shader.index, own.global.id));
            for declared in module.globals().filter(is_live) {
                let layout = declared.global.layout();
                let Some((binding, kind)) = layout.binding().zip(descriptor_type(declared)) else {
                    continue;
                };
                let set = layout.set().unwrap_or(0);
                let (first, first_kind) = *firsts.entry((set, binding)).or_insert((declared, kind));
                if kind != first_kind && first.shader.index != declared.shader.index {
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
