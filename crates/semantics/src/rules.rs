//! The rules for what has been declared or typed, by topic. Each cites its section.
//!
//! Most only forbid. Some also settle what the stage implies: the size of a per-vertex array, the offset of an atomic
//! counter, the value of `gl_WorkGroupSize`.

mod argument;
mod arrayed;
mod atomic_counter;
mod attributes;
mod block;
mod builtin_call;
mod builtin_variable;
mod cooperative;
mod exclusive;
mod framebuffer;
mod image;
mod indexing;
mod interface;
mod location;
mod memory_semantics;
mod offsets;
mod pixel_local;
mod recursion;
mod resource;
mod slot;
mod storage;
mod transform_feedback;
mod work_group;

use glsl_front_source::hash::HashMap;
use glsl_front_symbols::{Storage, SymbolId};

pub(crate) use self::{
    builtin_call::Special,
    pixel_local::plane_scalar,
    storage::{is_memory, is_mutable_handle},
};
use crate::{
    checker::Checker,
    decl::{StageLayouts, UsedSymbols, Written},
};

/// What the declarations so far have said of the shader's interface.
#[derive(Debug, Default)]
pub(crate) struct Interface<'a> {
    pub(crate) stage_layouts: StageLayouts,
    pub(crate) block_names: HashMap<(Option<Storage>, &'a str), SymbolId>,
    pub(crate) used: UsedSymbols,
    /// The inputs and outputs that have an element for each vertex or primitive.
    arrayed: Vec<SymbolId>,
    /// The attachments and fragment outputs, where they can share locations.
    attachments: Vec<(std::ops::Range<u64>, SymbolId)>,
    /// Where the next atomic counter of each binding goes.
    next_counters: HashMap<u32, u64>,
    singletons: Vec<(slot::Singleton, SymbolId)>,
    /// The first of the arrays that got a size before the stage's layout gave one.
    first_sized: Option<(SymbolId, u32)>,
    exclusions: exclusive::Exclusions,
    inlining: HashMap<SymbolId, attributes::Inlining>,
    /// Whether a plane of `GL_ANGLE_shader_pixel_local_storage` has been declared.
    has_pixel_local_plane: bool,
    /// Whether an input is `layout(passthrough)` (`GL_NV_geometry_shader_passthrough`).
    is_passthrough: bool,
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
