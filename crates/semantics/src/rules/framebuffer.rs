//! Reading and keeping data in the framebuffer (`GL_EXT_shader_tile_image`, `GL_EXT_YUV_target`,
//! `GL_EXT_shader_framebuffer_fetch_non_coherent`).

use glsl_front_source::Span;
use glsl_front_symbols::{Scalar, Storage, Symbol, SymbolId, Type};

use crate::{checker::Checker, codes};

fn locations(symbol: &Symbol) -> Option<std::ops::Range<u64>> {
    let first = u64::from(symbol.qualifiers.layout.location()?);
    Some(first..first.saturating_add(symbol.ty.element_count()))
}

fn component_kind(ty: &Type) -> Option<(bool, bool)> {
    let scalar = if let Type::Texture(texture) = ty.innermost() {
        texture.scalar
    } else {
        ty.innermost().scalar()?
    };
    Some((scalar.is_float(), Scalar::is_signed_integer(scalar)))
}

impl Checker<'_> {
    /// Compares an attachment or a fragment output with those before it.
    pub(super) fn check_attachment(&mut self, id: SymbolId) {
        let own = &self.table[id];
        let Some(range) =
            locations(own).filter(|_| self.language.is_enabled("GL_EXT_shader_tile_image"))
        else {
            return;
        };
        let is_attachment = |symbol: &Symbol| symbol.qualifiers.storage == Some(Storage::TileImage);
        let overlapping = (self.interface.attachments.iter())
            .filter(|(theirs, _)| theirs.start < range.end && range.start < theirs.end);
        let clash = overlapping.map(|&(_, other)| other).find(|&other| {
            let other = &self.table[other];
            match (is_attachment(own), is_attachment(other)) {
                (true, true) => true,
                (false, false) => false,
                _ => component_kind(&own.ty) != component_kind(&other.ty),
            }
        });
        match clash {
            Some(other) => {
                let message = format!(
                    "`{}` cannot share its location with `{}`",
                    own.name, self.table[other].name
                );
                self.error_about(codes::OVERLAP, own.span, message, other);
            }
            None => self.interface.attachments.push((range, id)),
        }
    }

    pub(super) fn check_fetched_output(&mut self, id: SymbolId, span: Span) {
        let symbol = &self.table[id];
        let is_only_non_coherent =
            self.language.is_enabled("GL_EXT_shader_framebuffer_fetch_non_coherent")
                && !self.language.is_named("GL_EXT_shader_framebuffer_fetch");
        if is_only_non_coherent && !symbol.qualifiers.may_have("noncoherent") {
            self.error(
                codes::BAD_LAYOUT,
                span,
                format!(
                    "with only non-coherent fetches, `{}` needs `layout(noncoherent)`",
                    symbol.name
                ),
            );
        }
    }

    /// `GL_ARM_shader_framebuffer_fetch_depth_stencil`: early tests have replaced the value by then.
    pub(super) fn check_fetched_depth(&mut self, id: SymbolId, span: Span) {
        if self.interface.stage_layouts.find(Storage::In, "early_fragment_tests").is_some() {
            let message =
                format!("`{}` cannot be read with `early_fragment_tests`", self.table[id].name);
            self.error(codes::BAD_BUILTIN_USE, span, message);
        }
    }

    pub(super) fn check_yuv_output(&mut self) {
        if !self.language.is_enabled("GL_EXT_YUV_target") {
            return;
        }
        let outputs = self.output_variables();
        if let Some(yuv) = outputs
            .iter()
            .find(|output| output.qualifiers.layout.has("yuv"))
            .filter(|_| outputs.len() > 1)
        {
            self.error(
                codes::BAD_INTERFACE,
                yuv.span,
                "an output with `layout(yuv)` must be the only output",
            );
        }
    }
}
