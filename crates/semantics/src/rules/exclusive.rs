//! Outputs of which a shader uses one or the other (GLSL 4.60, sections 7.1.1 and 7.1.7;
//! `GL_EXT_blend_func_extended`, `GL_EXT_shader_pixel_local_storage`).
//!
//! The specification leaves these to the compiler or the linker, and the reference compiler to the latter.

use glsl_front_source::Span;
use glsl_front_symbols::{Stage, Storage, SymbolId};

use crate::{checker::Checker, codes};

/// The ways of giving colors, and the ways of clipping.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Way {
    OneColor,
    ColorArray,
    OwnColors,
    PixelLocal,
    ClipVertex,
    Distances,
}

/// The first output that has been written in one of these ways. No stage both clips and gives colors.
#[derive(Debug, Default)]
pub(super) struct WrittenOutputs {
    first: Option<(Way, SymbolId)>,
    is_reported: bool,
}

impl Checker<'_> {
    pub(super) fn check_exclusive_write(&mut self, output: SymbolId, span: Span) {
        let symbol = &self.table[output];
        let is_fragment = self.is_stage(&[Stage::Fragment]);
        let way = match symbol.name.as_str() {
            _ if symbol.qualifiers.storage != Some(Storage::Out) => {
                if self.language.is_enabled("GL_EXT_shader_pixel_local_storage2") {
                    return;
                }
                Way::PixelLocal
            }
            _ if !symbol.is_builtin && is_fragment => Way::OwnColors,
            "gl_FragColor" | "gl_SecondaryFragColorEXT" if is_fragment => Way::OneColor,
            "gl_FragData" | "gl_SecondaryFragDataEXT" if is_fragment => Way::ColorArray,
            "gl_ClipVertex" => Way::ClipVertex,
            "gl_ClipDistance" | "gl_CullDistance" => Way::Distances,
            _ => return,
        };
        let written = &mut self.interface.written;
        let (first_way, first) = *written.first.get_or_insert((way, output));
        if way != first_way && !std::mem::replace(&mut written.is_reported, true) {
            let message = format!(
                "a shader cannot write both `{}` and `{}`",
                self.table[first].name, symbol.name
            );
            self.error(codes::FAILS_TO_LINK, span, message);
        }
    }

    pub(super) fn check_clip_and_cull_sizes(&mut self) {
        let redeclared = |name: &str| {
            let symbol = &self.table[self.scopes.get(name)?];
            Some((symbol.ty.dimensions().next()?.get().or(symbol.implicit_size)?, symbol.span))
        };
        if let Some((cull, span)) = redeclared("gl_CullDistance")
            && let Some((clip, _)) = redeclared("gl_ClipDistance")
            && let Some(limit) = self.builtin_limit("gl_MaxCombinedClipAndCullDistances")
            && clip.max(cull) <= limit
            && clip.saturating_add(cull) > limit
        {
            let message = format!("there are at most {limit} clip and cull distances together");
            self.error(codes::FAILS_TO_LINK, span, message);
        }
    }
}
