//! The formats of images, and subpass inputs (GLSL 4.60, sections 4.4.7 and 4.4.8).

use glsl_front_source::Span;
use glsl_front_symbols::{Contents, Feature, Modifier, Qualifiers, Scalar, Stage, Type};

use crate::{checker::Checker, codes};

impl Checker<'_> {
    /// Section 4.4.7.
    pub(crate) fn check_image(&mut self, scalar: Scalar, qualifiers: &Qualifiers, span: Span) {
        let Some((entry, format)) = qualifiers.layout.image_format() else {
            if self.has(Feature::FormatlessImageLoads) || qualifiers.has_faulty_layout {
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
        if !format.fits(scalar) {
            self.error(
                codes::BAD_IMAGE_FORMAT,
                entry.span,
                format!("`{}` is no format for an image of `{scalar}`", entry.name),
            );
        } else if self.is_es()
            && !format.is_one_word()
            && !qualifiers.has(Modifier::ReadOnly)
            && !qualifiers.has(Modifier::WriteOnly)
        {
            self.error(
                codes::BAD_IMAGE_FORMAT,
                span,
                format!(
                    "in ESSL, an image of format `{}` must be `readonly` or `writeonly`",
                    entry.name
                ),
            );
        }
    }

    /// Section 4.4.8.
    pub(super) fn check_subpass_input(&mut self, ty: &Type, qualifiers: &Qualifiers, span: Span) {
        let is_optional = self.language.is_enabled("GL_EXT_optional_input_attachment_index")
            && !ty.holds(Contents::UNSIZED);
        if self.require_stage(&[Stage::Fragment], "a subpass input", span)
            && !is_optional
            && !qualifiers.may_have("input_attachment_index")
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
