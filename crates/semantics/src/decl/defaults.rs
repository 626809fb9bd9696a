//! The layouts that a declaration takes from earlier ones, and declarations that declare no name
//! (GLSL 4.60, sections 4.4.5, 4.4.6 and 4.13).

use glsl_front_source::Span;
use glsl_front_symbols::{LayoutEntry, LayoutGroup, Modifier, Packing, Qualifiers, Storage, Type};

use super::stage_layout::is_default;
use crate::{checker::Checker, codes, decl::Written};

/// Gives a member those layouts of its block that it does not set itself.
pub(super) fn inherit_from_block(member: &mut Qualifiers, block: &Qualifiers) {
    let is_inherited = |name: &str| {
        matches!(name, "row_major" | "column_major" | "align" | "stream" | "xfb_buffer")
    };
    let mut inherited =
        block.layout.entries().iter().filter(|entry| is_inherited(&entry.name)).peekable();
    if inherited.peek().is_some() {
        member.layout = inherited.chain(member.layout.entries()).cloned().collect();
    }
}

impl Checker<'_> {
    /// Puts the defaults in force before the layouts that a block or output writes itself.
    pub(crate) fn inherit_defaults(&mut self, qualifiers: &mut Qualifiers) {
        let Some(storage) = qualifiers.storage else { return };
        qualifiers.has_faulty_layout |= self.interface.stage_layouts.faulty.contains(&storage);
        let is_record =
            qualifiers.layout.is_push_constant() || qualifiers.layout.is_shader_record();
        let packing = match storage {
            Storage::Uniform | Storage::Buffer | Storage::Shared
                if qualifiers.layout.packing().is_some() =>
            {
                None
            }
            Storage::Uniform | Storage::Buffer if !self.is_spirv() => Some(Packing::Shared),
            Storage::Uniform if !is_record => Some(Packing::Std140),
            Storage::Uniform | Storage::Buffer | Storage::Shared => Some(Packing::Std430),
            _ => None,
        };
        let is_open = |entry: &&LayoutEntry| {
            is_default(storage, &entry.name)
                && (LayoutGroup::of(&entry.name) != LayoutGroup::Packing
                    || packing.is_some() && !qualifiers.layout.is_push_constant())
        };
        let defaults: Vec<_> =
            self.interface.stage_layouts.entries(storage).filter(is_open).cloned().collect();
        let packing = packing.filter(|_| {
            !defaults.iter().any(|entry| LayoutGroup::of(&entry.name) == LayoutGroup::Packing)
        });
        if packing.is_some() || !defaults.is_empty() {
            let initial = packing.map(|packing| LayoutEntry::implied(packing.name(), None));
            qualifiers.layout = initial
                .into_iter()
                .chain(defaults)
                .chain(qualifiers.layout.entries().iter().cloned())
                .collect();
        }
    }

    /// `struct S { ... };`, `layout(binding = 0) uniform atomic_uint;` or `float;`
    pub(crate) fn declaration_without_name(&mut self, written: &Written, ty: &Type, span: Span) {
        if written.qualifiers.has(Modifier::Invariant) {
            self.check_invariant(written.qualifiers.storage, written.span);
        }
        if ty.is_atomic_counter() && written.qualifiers.has_layout() {
            self.set_counter_default(&written.qualifiers, span);
        } else if self.is_es() && ty.as_array().is_some_and(|array| array.size().get().is_none()) {
            self.error(codes::UNSIZED_ARRAY, span, "in ESSL, this array needs a size");
        }
    }
}
