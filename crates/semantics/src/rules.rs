//! The rules that only forbid, by topic. Each cites its section.

mod arrayed;
mod atomic_counter;
mod attributes;
mod block;
mod builtin_call;
mod builtin_variable;
mod cooperative;
mod framebuffer;
mod indexing;
mod interface;
mod layout;
mod location;
mod memory_semantics;
mod offsets;
mod recursion;
mod resource;
mod stage_layout;
mod storage;
mod transform_feedback;

use glsl_front_symbols::{Storage, SymbolId};
use rustc_hash::{FxHashMap, FxHashSet};

pub(crate) use self::{
    block::inherit_from_block, builtin_call::has_call_rules, storage::is_mutable_handle,
};
use crate::{checker::Checker, decl::Written};

/// What the declarations so far have said of the shader's interface.
#[derive(Debug, Default)]
pub(crate) struct Interface<'a> {
    pub(crate) stage_layouts: stage_layout::StageLayouts,
    pub(crate) block_names: FxHashMap<(Option<Storage>, &'a str), SymbolId>,
    /// How many references have been looked at, and the symbols that those use.
    pub(crate) used: (usize, FxHashSet<SymbolId>),
    /// The inputs and outputs that have an element for each vertex or primitive.
    arrayed: Vec<SymbolId>,
    /// The attachments and fragment outputs, where they can share locations.
    attachments: Vec<SymbolId>,
    locations: location::Locations,
    counters: atomic_counter::Counters,
    feedback: transform_feedback::Buffers,
    /// The declarations of which a shader has at most one, by the word that marks them.
    singletons: Vec<(&'static str, SymbolId)>,
    /// The interlock functions that have been called.
    interlocks: u8,
}

impl Checker<'_> {
    pub(crate) fn check_global_variable(&mut self, id: SymbolId, written: &Written) {
        match written.qualifiers.storage {
            Some(Storage::In | Storage::Out | Storage::InOut) => {
                self.check_interface_variable(id, written)
            }
            Some(Storage::Uniform) => self.check_uniform(id),
            Some(Storage::Const) => self.check_specialization_constant(id),
            Some(_) => self.check_stage_storage(id, None),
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
        }
    }
}
