//! Outputs of which a shader uses one or the other, and the distances that share a limit (GLSL 4.60,
//! sections 7.1.1 and 7.1.7; `GL_EXT_blend_func_extended`, `GL_EXT_shader_pixel_local_storage`).
//!
//! The specification leaves these to the compiler or the linker, and the reference compiler to the latter.

use glsl_front_source::Span;
use glsl_front_symbols::{Stage, Storage, SymbolId};

use crate::{
    checker::Checker,
    codes,
    linkage::{Distances, ExclusiveUse, Way},
};

#[derive(Debug, Default)]
pub(super) struct Exclusions {
    is_reported: bool,
    /// The first use of `gl_ClipDistance`, and that of `gl_CullDistance`.
    clip: Option<(SymbolId, Span)>,
    cull: Option<(SymbolId, Span)>,
}

impl Checker<'_> {
    /// Colors exclude each other only where they are written.
    pub(super) fn check_color_write(&mut self, output: SymbolId, span: Span) {
        if !self.is_stage(&[Stage::Fragment]) {
            return;
        }
        let symbol = &self.table[output];
        let way = match symbol.name.as_str() {
            _ if symbol.qualifiers.storage != Some(Storage::Out) => {
                if self.language.is_enabled("GL_EXT_shader_pixel_local_storage2") {
                    return;
                }
                Way::PixelLocal
            }
            _ if !symbol.is_builtin => Way::OwnColors,
            "gl_FragColor" | "gl_SecondaryFragColorEXT" => Way::OneColor,
            "gl_FragData" | "gl_SecondaryFragDataEXT" => Way::ColorArray,
            _ => return,
        };
        self.commit_to(ExclusiveUse { way, output, span });
    }

    /// Notes a use of the built-in `id` if it is one of those for clipping, be it read or written.
    pub(crate) fn check_clipping_use(&mut self, id: SymbolId, span: Span) {
        let symbol = &self.table[id];
        let is_output = symbol.qualifiers.storage == Some(Storage::Out);
        // The other stages' inputs are sized by the stage before.
        if !is_output && !self.is_stage(&[Stage::Fragment]) {
            return;
        }
        let exclusions = &mut self.interface.exclusions;
        let (way, first_use) = match symbol.name.as_str() {
            "gl_ClipVertex" => (Way::ClipVertex, &mut None),
            "gl_ClipDistance" => (Way::Distances, &mut exclusions.clip),
            "gl_CullDistance" => (Way::Distances, &mut exclusions.cull),
            _ => return,
        };
        first_use.get_or_insert((id, span));
        if is_output {
            self.commit_to(ExclusiveUse { way, output: id, span });
        }
    }

    fn commit_to(&mut self, own: ExclusiveUse) {
        let first = *self.linkage.exclusive.get_or_insert(own);
        if let Some(verb) = own.conflict_with(first)
            && !std::mem::replace(&mut self.interface.exclusions.is_reported, true)
        {
            let [first, name] = [first, own].map(|found| &self.table[found.output].name);
            let message = format!("a shader cannot {verb} both `{first}` and `{name}`");
            self.error(codes::FAILS_TO_LINK, own.span, message);
        }
    }

    pub(super) fn check_clip_and_cull_sizes(&mut self) {
        let distances = |name: &str, first_use: Option<(SymbolId, Span)>| {
            let redeclared = self.scopes.get(name).map(|id| (id, self.table[id].span));
            let (id, span) = redeclared.or(first_use)?;
            let symbol = &self.table[id];
            Some(Distances {
                size: symbol.ty.dimensions().next()?.get().or(symbol.implicit_size)?,
                span,
                limit: self.builtin_limit(Distances::LIMIT).unwrap_or(u32::MAX),
            })
        };
        let clip = distances("gl_ClipDistance", self.interface.exclusions.clip);
        let cull = distances("gl_CullDistance", self.interface.exclusions.cull);
        (self.linkage.clip_distances, self.linkage.cull_distances) = (clip, cull);
        if let Some((clip, cull)) = clip.zip(cull)
            // An array that is too large by itself has been reported.
            && clip.size.max(cull.size) <= clip.limit
            && let Some(message) = clip.excess_with(cull)
        {
            self.error(codes::FAILS_TO_LINK, cull.span, message);
        }
    }
}
