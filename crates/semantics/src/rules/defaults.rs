//! The layouts that a declaration takes from earlier ones, and declarations that declare no name
//! (GLSL 4.60, sections 4.4.5, 4.4.6 and 4.13).

use glsl_front_source::Span;
use glsl_front_symbols::{LayoutEntry, LayoutGroup, Modifier, Qualifiers, Storage, Type};

use super::stage_layout::is_default;
use crate::{checker::Checker, codes, decl::Written};

impl Checker<'_> {
    /// Puts the defaults in force before the layouts that a block or output writes itself.
    pub(crate) fn inherit_defaults(&mut self, qualifiers: &mut Qualifiers) {
        let Some(storage) = qualifiers.storage else { return };
        let is_record =
            qualifiers.layout.has("push_constant") || qualifiers.layout.is_shader_record();
        let packing = match storage {
            Storage::Uniform | Storage::Buffer | Storage::Shared
                if qualifiers.layout.packing().is_some() =>
            {
                None
            }
            Storage::Uniform | Storage::Buffer if !self.is_spirv() => Some("shared"),
            Storage::Uniform if !is_record => Some("std140"),
            Storage::Uniform | Storage::Buffer | Storage::Shared => Some("std430"),
            _ => None,
        };
        let is_open = |entry: &&LayoutEntry| {
            is_default(storage, &entry.name)
                && (LayoutGroup::of(&entry.name) != LayoutGroup::Packing
                    || packing.is_some() && !qualifiers.layout.has("push_constant"))
        };
        let defaults: Vec<_> =
            self.interface.stage_layouts.entries(storage).filter(is_open).cloned().collect();
        let packing = packing.filter(|_| {
            !defaults.iter().any(|entry| LayoutGroup::of(&entry.name) == LayoutGroup::Packing)
        });
        if packing.is_some() || !defaults.is_empty() {
            let initial = packing.map(|name| LayoutEntry::new(name.into(), None, Span::NONE));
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
        if ty.is_named("atomic_uint") && !written.qualifiers.layout.is_empty() {
            self.set_counter_default(&written.qualifiers.layout, span);
        } else if self.is_es() && ty.as_array().is_some_and(|array| array.size().get().is_none()) {
            self.error(codes::UNSIZED_ARRAY, span, "in ESSL, this array needs a size");
        }
    }
}
