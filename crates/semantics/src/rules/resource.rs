//! Uniforms, uniform and buffer blocks, and their bindings (GLSL 4.60, sections 4.3.5 and 4.4.3 to 4.4.9).

use glsl_front_source::{Diagnostic, Span};
use glsl_front_symbols::{
    Contents, Feature, Layout, Modifier, Packing, Qualifiers, SymbolId, TextureKind, Type,
};

use super::{pixel_local::plane_scalar, slot::Singleton};
use crate::{checker::Checker, codes, linkage::Series};

impl Checker<'_> {
    pub(super) fn check_uniform(&mut self, id: SymbolId) {
        let symbol = &self.table[id];
        if let Some(scalar) = plane_scalar(&symbol.ty) {
            return self.check_pixel_local_plane(id, scalar);
        }
        if symbol.qualifiers.layout.is_empty()
            && !self.is_spirv()
            && !symbol.ty.holds(Contents::IMAGE | Contents::ATOMIC_COUNTER | Contents::SUBROUTINE)
        {
            return;
        }
        let (ty, qualifiers, span) = (symbol.ty.clone(), symbol.qualifiers.clone(), symbol.span);
        let layout = &qualifiers.layout;
        if let Some(location) = layout.location() {
            self.claim_uniform_locations(id, location);
        }
        if ty.holds(Contents::SUBROUTINE) {
            if !qualifiers.has(Modifier::Subroutine) {
                self.error(
                    codes::BAD_SUBROUTINE,
                    span,
                    "a variable of a subroutine type must be `subroutine uniform`",
                );
            }
            return;
        }
        self.check_layouts_fit_type(&ty, layout);
        if ty.holds(Contents::BOOL | Contents::INTEGER | Contents::FLOAT | Contents::REFERENCE) {
            return self.check_plain_uniform(id, span);
        }
        match ty.innermost() {
            Type::Texture(texture) if texture.kind == TextureKind::Image => {
                self.check_image(texture.scalar, &qualifiers, span)
            }
            Type::Texture(texture) if texture.kind == TextureKind::SubpassInput => {
                self.check_subpass_input(&ty, &qualifiers, span);
                if let Some(index) = layout.value("input_attachment_index") {
                    self.claim_slot(id, Series::InputAttachments, index);
                }
            }
            counter if counter.is_atomic_counter() => return self.check_atomic_counter(id),
            _ => {}
        }
        self.check_binding(id, &ty, layout);
    }

    /// Layouts that `layouts.txt` allows on any variable of a storage, but that are for some types only.
    pub(super) fn check_layouts_fit_type(&mut self, ty: &Type, layout: &Layout) {
        let is_subpass = ty.texture_kind() == Some(TextureKind::SubpassInput);

        let format = layout.format().map(|entry| &entry.name);
        for entry in layout.entries() {
            let (fits, wanted) = match entry.name.as_str() {
                "binding" => (
                    ty.is_opaque() && (ty.innermost().as_struct().is_none() || self.is_vulkan())
                        || matches!(ty.innermost(), Type::Intrinsic(_)),
                    "opaque types and blocks",
                ),
                "offset" => {
                    (ty.holds(Contents::ATOMIC_COUNTER), "atomic counters and members of blocks")
                }
                "input_attachment_index" => (is_subpass, "subpass inputs"),
                "bindless_sampler" | "bound_sampler" => (ty.holds(Contents::SAMPLER), "samplers"),
                "bindless_image" | "bound_image" => (ty.holds(Contents::IMAGE), "images"),
                _ if Some(&entry.name) == format => (ty.holds(Contents::IMAGE), "images"),
                _ => continue,
            };
            if !fits {
                self.error(
                    codes::BAD_LAYOUT,
                    entry.span,
                    format!("`{}` is for {wanted}, not for `{ty}`", entry.name),
                );
            }
        }
    }

    fn check_plain_uniform(&mut self, id: SymbolId, span: Span) {
        let (name, qualifiers) = (&self.table[id].name, &self.table[id].qualifiers);
        if self.is_vulkan() && !self.language.is_enabled("GL_EXT_vulkan_glsl_relaxed") {
            self.error(
                codes::WRONG_TARGET,
                span,
                format!("for Vulkan, the uniform `{name}` must be a member of a block"),
            );
        } else if self.is_spirv() && !self.is_vulkan() && !qualifiers.may_have("location") {
            self.error(
                codes::MISSING_LOCATION,
                span,
                format!("for SPIR-V, the uniform `{name}` needs a `location`"),
            );
        }
    }

    fn check_binding(&mut self, id: SymbolId, ty: &Type, layout: &Layout) {
        let span = self.table[id].span;
        let has_heaps = self.has(Feature::DescriptorHeaps);
        if has_heaps {
            self.check_heap_resource(ty, layout, span);
        }
        let symbol = &self.table[id];
        let Some(binding) = layout.binding() else {
            let needs_binding = match ty.innermost() {
                Type::Struct(definition) => definition.is_block() && self.is_spirv(),
                other => other.holds(Contents::SAMPLER | Contents::IMAGE) && self.is_vulkan(),
            };
            if needs_binding && !symbol.qualifiers.may_have("binding") && !has_heaps {
                let message = format!("for SPIR-V, `{}` needs a `binding`", symbol.name);
                self.report(
                    Diagnostic::new(codes::MISSING_BINDING, span, message)
                        .with_help("add `layout(binding = ...)`"),
                );
            }
            return;
        };
        if self.is_vulkan() {
            return;
        }

        let limit = self
            .builtin_limit("gl_MaxCombinedTextureImageUnits")
            .filter(|_| ty.holds(Contents::SAMPLER | Contents::IMAGE));
        if let Some(limit) =
            limit.filter(|&limit| ty.element_count().saturating_add(binding.into()) > limit.into())
        {
            self.error(
                codes::RESOURCE_LIMIT,
                span,
                format!(
                    "bindings must be below `gl_MaxCombinedTextureImageUnits`, which is {limit}"
                ),
            );
        }
    }

    /// `whole` is the type of the block's instance, with its array sizes.
    pub(super) fn check_resource_block(&mut self, block: SymbolId, whole: &Type) {
        let (qualifiers, span) = (self.table[block].qualifiers.clone(), self.table[block].span);
        let layout = &qualifiers.layout;
        let is_record = layout.is_shader_record();
        if is_record || layout.is_push_constant() {
            let what = if is_record { Singleton::ShaderRecord } else { Singleton::PushConstant };
            for entry in ["binding", "set"].iter().filter_map(|name| layout.get(name)) {
                self.error(
                    codes::BAD_LAYOUT,
                    entry.span,
                    format!("a {what} has no `{}`", entry.name),
                );
            }
            if whole.as_array().is_some() && !is_record {
                self.error(codes::BAD_BLOCK, span, "a `push_constant` block cannot be an array");
            }
            if !self.language.is_enabled("GL_NV_push_constant_bank")
                && self.claim_singleton(what, block)
                && !is_record
            {
                self.claim_slot(block, Series::PushConstants, 0);
            }
            return;
        }
        if let Some(entry) = ["bank", "member_offset"].iter().find_map(|name| layout.get(name)) {
            self.error(
                codes::BAD_LAYOUT,
                entry.span,
                format!("`{}` needs `push_constant`", entry.name),
            );
        }
        if !layout.is_buffer_reference() && !layout.is_hit_object_record() {
            self.check_binding(block, whole, layout);
        }
    }

    /// Section 4.4.5, for the layouts that a uniform block writes itself.
    pub(super) fn check_uniform_packing(&mut self, qualifiers: &Qualifiers, span: Span) {
        let is_freed = || {
            ["GL_EXT_scalar_block_layout", "GL_NV_uniform_buffer_std430_layout"]
                .iter()
                .any(|name| self.language.is_enabled(name))
        };
        // For the other targets, `layouts.txt` already asks for an extension.
        if self.is_vulkan()
            && qualifiers.layout.packing() == Some(Packing::Std430)
            && !qualifiers.may_have("push_constant")
            && !is_freed()
        {
            self.error(
                codes::BAD_LAYOUT,
                span,
                "`std430` on a uniform block needs `push_constant` or GL_EXT_scalar_block_layout",
            );
        }
    }

    /// `GL_EXT_descriptor_heap`
    fn check_heap_resource(&mut self, ty: &Type, layout: &Layout, span: Span) {
        let fault = if !layout.has("descriptor_heap") {
            layout.has("descriptor_stride").then_some("`descriptor_stride` needs `descriptor_heap`")
        } else if ty.as_array().is_none() {
            Some("a view of a descriptor heap must be an array")
        } else {
            let is_combined = ty.texture_kind() == Some(TextureKind::Sampler);
            is_combined
                .then_some("a descriptor heap holds textures and samplers apart, not combined")
        };
        if let Some(fault) = fault {
            self.error(codes::BAD_LAYOUT, span, fault);
        }
    }
}
