//! The layouts of a whole stage: one of its shaders declares each, and all agree (GLSL 4.60, sections
//! 4.4.1 and 4.4.2; `GL_EXT_mesh_shader`).

use glsl_front_semantics::{codes::BENT_RULE, linkage::misfit_of_array};
use glsl_front_symbols::LayoutGroup::{self, Alone, Primitive};
use glsl_front_symbols::{GroupSizing, INPUT_PRIMITIVES, Layout, LayoutEntry, Stage, Storage};

use super::{Linker, Module, Place};
use crate::codes;
use crate::model::WorkGroup;

const WORK_GROUP: LayoutGroup<'_> = Alone("local_size");

/// The setting that a layout qualifier gives a value to.
fn setting(name: &str) -> LayoutGroup<'_> {
    GroupSizing::of(name).map_or(LayoutGroup::of(name), |_| WORK_GROUP)
}

/// The settings that `stage` needs, each with a declaration that would do.
fn required(stage: Stage) -> &'static [(Storage, LayoutGroup<'static>, &'static str)] {
    match stage {
        Stage::TessControl => &[(Storage::Out, Alone("vertices"), "vertices = 3")],
        Stage::TessEvaluation => &[(Storage::In, Primitive, "triangles")],
        Stage::Geometry => &[
            (Storage::In, Primitive, "triangles"),
            (Storage::Out, Primitive, "triangle_strip"),
            (Storage::Out, Alone("max_vertices"), "max_vertices = 3"),
        ],
        Stage::Mesh => &[
            (Storage::Out, Primitive, "triangles"),
            (Storage::Out, Alone("max_vertices"), "max_vertices = 3"),
            (Storage::Out, Alone("max_primitives"), "max_primitives = 1"),
        ],
        Stage::Compute => &[(Storage::In, WORK_GROUP, "local_size_x = 64")],
        _ => &[],
    }
}

/// One shader's word on a setting. A work group has an entry for each axis.
struct Setting<'a> {
    storage: Storage,
    name: LayoutGroup<'a>,
    entries: Vec<&'a LayoutEntry>,
    place: Place<'a>,
}

impl Setting<'_> {
    fn layout(&self) -> Layout {
        self.entries.iter().copied().cloned().collect()
    }

    fn agrees_with(&self, other: &Setting<'_>) -> bool {
        if self.name == WORK_GROUP {
            let [own, other] = [self.layout(), other.layout()];
            // An axis of 1 may be left out.
            let is_within = |layout: &Layout, of: &Layout| {
                let mut entries = layout.entries().iter().filter(|own| own.value != Some(1));
                entries.all(|own| of.get(&own.name).is_some_and(|their| their.value == own.value))
            };
            return WorkGroup::of(&own) == WorkGroup::of(&other)
                && is_within(&own, &other)
                && is_within(&other, &own);
        }
        let (own, other) = (self.entries[0], other.entries[0]);
        (&own.name, own.value) == (&other.name, other.value)
    }
}

impl Linker<'_> {
    pub(super) fn check_stage_layouts(&mut self, module: &Module<'_>) {
        let mut firsts: Vec<Setting<'_>> = Vec::new();
        for own in settings(module) {
            match firsts.iter().find(|first| (first.storage, first.name) == (own.storage, own.name))
            {
                None => firsts.push(own),
                Some(first) if first.agrees_with(&own) => {}
                Some(first) => {
                    let (here, there) = (own.layout(), first.layout());
                    let message = format!("`{here}` contradicts `{there}` in another shader");
                    let first = (first.place, "declared here");
                    self.report_both(codes::STAGE_LAYOUT_MISMATCH, (own.place, message), first);
                }
            }
        }
        self.check_required(module, &firsts);
        if module.shaders.len() > 1 {
            firsts.iter().for_each(|setting| self.check_array_sizes(module, setting));
        }
    }

    fn check_required(&mut self, module: &Module<'_>, settings: &[Setting<'_>]) {
        let is_enabled =
            |name| module.shaders.iter().any(|shader| shader.unit.language.is_enabled(name));
        // These extensions set the layouts through the API.
        if is_enabled("GL_ARB_geometry_shader4") || is_enabled("GL_EXT_geometry_shader4") {
            return;
        }
        let passes_through =
            module.stage == Stage::Geometry && is_enabled("GL_NV_geometry_shader_passthrough");
        for &(storage, name, example) in required(module.stage) {
            if settings.iter().any(|own| (own.storage, own.name) == (storage, name))
                || passes_through && storage == Storage::Out
            {
                continue;
            }
            // Compilers for SPIR-V take a missing size as 1.
            let code = if name == WORK_GROUP && self.is_spirv() {
                BENT_RULE
            } else {
                codes::MISSING_STAGE_LAYOUT
            };
            let stage = module.stage.label();
            let message =
                format!("the {stage} stage needs a layout such as `layout({example}) {storage};`");
            self.report(code, module.shaders[0].head(), message);
        }
    }

    /// A layout also sizes the per-vertex arrays of the shaders that do not repeat it.
    fn check_array_sizes(&mut self, module: &Module<'_>, setting: &Setting<'_>) {
        let entry = setting.entries[0];
        let wanted = match (module.stage, setting.storage, setting.name) {
            (Stage::Geometry, Storage::In, Primitive) => {
                INPUT_PRIMITIVES.iter().find(|(name, _)| entry.name == *name).map(|&(_, size)| size)
            }
            (Stage::TessControl, Storage::Out, Alone("vertices")) => entry.value,
            _ => None,
        };
        let Some(wanted) = wanted else { return };
        for declared in module.globals() {
            let (unit, global) = (declared.shader.unit, declared.global);
            let has_own_layout = || {
                let layout = unit.stage_layout(setting.storage);
                layout.entries().iter().any(|own| self::setting(&own.name) == setting.name)
            };
            if global.storage() != Some(setting.storage)
                || !unit.is_arrayed(global)
                || has_own_layout()
            {
                continue;
            }
            let (_, array) = global.object();
            let Some(fault) = misfit_of_array(array, wanted) else { continue };
            let message =
                format!("`{}` {fault}, but another shader gives it size {wanted}", array.name);
            let (at, layout) =
                (declared.shader.at(array.span), (setting.place, "through this layout"));
            self.report_both(codes::STAGE_LAYOUT_MISMATCH, (at, message), layout);
        }
    }
}

fn settings<'a>(module: &Module<'a>) -> Vec<Setting<'a>> {
    let mut all = Vec::<Setting<'a>>::new();
    for (shader, storage) in
        module.shaders.iter().flat_map(|&own| [(own, Storage::In), (own, Storage::Out)])
    {
        let first = all.len();
        for entry in shader.unit.analysis.stage_layout(storage).map_or(&[][..], Layout::entries) {
            let name = setting(&entry.name);
            match all[first..].iter_mut().find(|own| own.name == name) {
                Some(own) => own.entries.push(entry),
                None => all.push(Setting {
                    storage,
                    name,
                    entries: vec![entry],
                    place: shader.at(entry.span),
                }),
            }
        }
    }
    all
}
