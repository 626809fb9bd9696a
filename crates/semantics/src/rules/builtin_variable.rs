//! Rules for single built-in variables, and for writing outputs (GLSL 4.60, chapter 7 and section 4.3.6).

use glsl_front_source::Span;
use glsl_front_symbols::{Stage, Storage, SymbolId, SymbolKind};

use super::work_group::is_fixed_size;
use crate::{checker::Checker, codes, expr::Place};

impl Checker<'_> {
    #[inline]
    pub(crate) fn check_builtin_use(&mut self, id: SymbolId, span: Span) {
        if self.language.warns_of_any() {
            self.warn_of_builtin(&self.table[id].name.clone(), span);
        }
        let layouts = &self.interface.stage_layouts;
        let lacks_primitive =
            |wanted| layouts.primitive(Storage::Out).is_some_and(|own| own != wanted);
        let needs = match self.table[id].name.as_str() {
            "gl_PrimitivePointIndicesEXT" if lacks_primitive("points") => "layout(points) out;",
            "gl_PrimitiveLineIndicesEXT" if lacks_primitive("lines") => "layout(lines) out;",
            "gl_PrimitiveTriangleIndicesEXT" if lacks_primitive("triangles") => {
                "layout(triangles) out;"
            }
            "gl_ClipVertex" | "gl_ClipDistance" | "gl_CullDistance" => {
                return self.check_clipping_use(id, span);
            }
            "gl_LastFragData" => return self.check_fetched_output(id, span),
            "gl_LastFragDepthARM" | "gl_LastFragStencilARM" => {
                return self.check_fetched_depth(id, span);
            }
            "gl_WorkGroupSize" if !layouts.entries(Storage::In).any(is_fixed_size) => {
                "layout(local_size_x = ...) in;"
            }
            "gl_LocalGroupSizeARB"
                if layouts.find(Storage::In, "local_size_variable").is_none() =>
            {
                "layout(local_size_variable) in;"
            }
            _ => return,
        };
        if self.environment.stage().is_some() && !self.flow.is_value_unused {
            let message = format!("`{}` can only be used after `{needs}`", self.table[id].name);
            // The reference compiler folds `gl_WorkGroupSize.x` to 1 before it looks.
            let is_folded = self.table[id].value.is_some() && self.is_in_selection();
            self.error(
                if is_folded { codes::BENT_RULE } else { codes::BAD_BUILTIN_USE },
                span,
                message,
            );
        }
    }

    /// Reports a built-in array that is given, or indexed up to, a size above its limit.
    pub(crate) fn check_builtin_array_size(&mut self, id: SymbolId, size: u32, span: Span) {
        if self.table[id].is_builtin {
            self.check_builtin_size_by_name(&self.table[id].name.clone(), size, span);
        }
    }

    pub(crate) fn check_builtin_size_by_name(&mut self, name: &str, size: u32, span: Span) {
        let constant = match name {
            "gl_TexCoord" => "gl_MaxTextureCoords",
            "gl_ClipDistance" | "gl_ClipDistancePerViewNV" => "gl_MaxClipDistances",
            "gl_CullDistance" | "gl_CullDistancePerViewNV" => "gl_MaxCullDistances",
            _ => return,
        };
        if let Some(limit) = self.builtin_limit(constant).filter(|&limit| size > limit) {
            self.error(
                codes::RESOURCE_LIMIT,
                span,
                format!("`{name}` has at most `{constant}` elements, which is {limit}"),
            );
        }
    }

    pub(crate) fn check_output_write(&mut self, output: SymbolId, place: &Place, span: Span) {
        self.check_color_write(output, span);
        if self.table[output].name == "gl_FragDepth" {
            self.linkage.depth_write.get_or_insert((output, span));
        }
        if self.interface.has_pixel_local_plane
            && matches!(self.table[output].name.as_str(), "gl_FragDepth" | "gl_SampleMask")
        {
            self.check_not_with_pixel_local("writing the depth or the sample mask", span);
        }
        let symbol = &self.table[output];
        if self.is_stage(&[Stage::TessControl])
            && symbol.kind == SymbolKind::Variable
            && self.is_arrayed(&symbol.qualifiers)
        {
            let index = place.first_index.filter(|&index| !self.ty(index).is_error());
            if index.is_some_and(|index| self.ast[index].as_name() != Some("gl_InvocationID")) {
                let message = format!(
                    "an invocation can only write its own vertex, `{}[gl_InvocationID]`",
                    symbol.name
                );
                self.error(codes::NOT_WRITABLE, span, message);
            }
        } else if self.is_es()
            && symbol.name == "gl_FragDepth"
            && self.interface.stage_layouts.find(Storage::In, "early_fragment_tests").is_some()
        {
            self.error(
                codes::NOT_WRITABLE,
                span,
                "`gl_FragDepth` cannot be written with `early_fragment_tests`",
            );
        }
    }
}
