//! The rules that only forbid, by topic. Each cites its section.

mod argument;
mod arrayed;
mod atomic_counter;
mod attributes;
mod block;
mod builtin_call;
mod builtin_variable;
mod cooperative;
mod defaults;
mod exclusive;
mod framebuffer;
mod image;
mod indexing;
mod interface;
mod layout;
mod location;
mod memory_semantics;
mod offsets;
mod pixel_local;
mod ranges;
mod recursion;
mod resource;
mod slot;

mod stage_layout;
mod storage;
mod transform_feedback;
mod work_group;

use glsl_front_source::hash::HashMap;
use glsl_front_symbols::{Storage, SymbolId};

pub(crate) use self::{
    block::inherit_from_block,
    builtin_call::has_call_rules,
    pixel_local::plane_scalar,
    slot::Slot,
    storage::{is_memory, is_mutable_handle},
};
use crate::{
    checker::Checker,
    decl::{UsedSymbols, Written},
};

/// What the declarations so far have said of the shader's interface.
#[derive(Debug, Default)]
pub(crate) struct Interface<'a> {
    pub(crate) stage_layouts: stage_layout::StageLayouts,
    pub(crate) block_names: HashMap<(Option<Storage>, &'a str), SymbolId>,
    pub(crate) used: UsedSymbols,
    /// The inputs and outputs that have an element for each vertex or primitive.
    arrayed: Vec<SymbolId>,
    /// The attachments and fragment outputs, where they can share locations.
    attachments: Vec<(std::ops::Range<u64>, SymbolId)>,
    locations: location::Locations,
    counters: atomic_counter::Counters,
    feedback: transform_feedback::Buffers,
    slots: slot::Slots,
    /// The first of the arrays that got a size before the stage's layout gave one.
    first_sized: Option<(SymbolId, u32)>,
    exclusions: exclusive::Exclusions,
    inlining: HashMap<SymbolId, attributes::Inlining>,
    /// Whether a plane of `GL_ANGLE_shader_pixel_local_storage` has been declared.
    has_pixel_local_plane: bool,
    /// Whether an input is `layout(passthrough)` (`GL_NV_geometry_shader_passthrough`).
    is_passthrough: bool,
    /// Whether a directive names `GL_EXT_shader_framebuffer_fetch`, which its non-coherent form only includes.
    pub(crate) has_coherent_fetch: bool,
    last_interlock: Option<builtin_call::Interlock>,
}

impl Checker<'_> {
    pub(crate) fn check_global_variable(&mut self, id: SymbolId, written: &Written) {
        match written.qualifiers.storage {
            Some(Storage::In | Storage::Out | Storage::InOut) => {
                self.check_interface_variable(id, written)
            }
            Some(Storage::Uniform) => self.check_uniform(id),
            Some(Storage::Const) => self.check_specialization_constant(id),
            Some(_) => self.check_stage_storage(id),
            None => {}
        }
        if !written.qualifiers.layout.is_empty() {
            self.check_builtin_only_layouts(
                &self.table[id].name.clone(),
                &written.qualifiers.layout,
            );
        }
    }

    /// The rules that need the whole shader.
    pub(crate) fn check_whole_interface(&mut self) {
        if !self.is_preamble() {
            self.check_fragment_outputs();
            self.check_yuv_output();
            self.check_derivative_groups();
            self.check_clip_and_cull_sizes();
        }
    }
}
