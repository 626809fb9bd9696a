//! The formats of images, and subpass inputs (GLSL 4.60, sections 4.4.7 and 4.4.8).

use glsl_front_source::Span;
use glsl_front_symbols::{Contents, Feature, Layout, Modifier, Qualifiers, Scalar, Stage, Type};

use super::layout::{has_unfit, may_have};
use crate::{checker::Checker, codes};

/// The type of the components that an image format holds.
pub(super) fn scalar_of_format(format: &str) -> Scalar {
    match (format.ends_with("ui"), format.ends_with('i'), format.starts_with("r64")) {
        (true, _, true) => Scalar::Uint64,
        (true, _, false) => Scalar::Uint,
        (_, true, true) => Scalar::Int64,
        (_, true, false) => Scalar::Int,
        _ => Scalar::Float,
    }
}

impl Checker<'_> {
    /// Section 4.4.7.
    pub(crate) fn check_image(&mut self, scalar: Scalar, qualifiers: &Qualifiers, span: Span) {
        let Some(format) = qualifiers.layout.format() else {
            if self.has(Feature::FormatlessImageLoads) || has_unfit(&qualifiers.layout) {
                return;
            }
            let is_write_only = qualifiers.has(Modifier::WriteOnly);
            if self.is_es() {
                self.error(
                    if is_write_only { codes::BENT_RULE } else { codes::BAD_IMAGE_FORMAT },
                    span,
                    "in ESSL, an image needs a format, such as `layout(rgba8)`",
                );
            } else if !is_write_only {
                self.error(
                    codes::BAD_IMAGE_FORMAT,
                    span,
                    "an image needs a format, such as `layout(rgba8)`, unless it is `writeonly`",
                );
            }
            return;
        };
        let wanted = if scalar.is_float() { Scalar::Float } else { scalar };
        // The formats of `GL_EXT_shader_image_load_store` give only a size, and no float has 8 bits.
        let fits = match format.name.strip_prefix("size") {
            Some(size) => size != "1x8" || !scalar.is_float(),
            None => scalar_of_format(&format.name) == wanted,
        };
        if !fits {
            self.error(
                codes::BAD_IMAGE_FORMAT,
                format.span,
                format!("`{}` is no format for an image of `{scalar}`", format.name),
            );
        } else if self.is_es()
            && !format.name.starts_with("r32")
            && !format.name.starts_with("r64")
            && !qualifiers.has(Modifier::ReadOnly)
            && !qualifiers.has(Modifier::WriteOnly)
        {
            self.error(
                codes::BAD_IMAGE_FORMAT,
                span,
                format!(
                    "in ESSL, an image of format `{}` must be `readonly` or `writeonly`",
                    format.name
                ),
            );
        }
    }

    /// Section 4.4.8.
    pub(super) fn check_subpass_input(&mut self, ty: &Type, layout: &Layout, span: Span) {
        let is_optional = self.language.is_enabled("GL_EXT_optional_input_attachment_index")
            && !ty.holds(Contents::UNSIZED);
        if self.require_stage(&[Stage::Fragment], "a subpass input", span)
            && !is_optional
            && !may_have(layout, "input_attachment_index")
        {
            self.error(
                codes::BAD_LAYOUT,
                span,
                "a subpass input needs `layout(input_attachment_index = ...)`",
            );
        }
        if self.language.is_enabled("GL_EXT_shader_tile_image") {
            self.error(
                codes::BAD_TYPE,
                span,
                "a subpass input cannot be used together with GL_EXT_shader_tile_image",
            );
        }
    }
}
