//! Reads `layout(...)`: its names, their places and their values (GLSL 4.60, section 4.4).
//!
//! Which name may stand where is data, in each `layouts.txt`.

use glsl_front_ast::{ExprId, ExprKind, LayoutItem, Qualifier, QualifierKind};
use glsl_front_source::{Diagnostic, Span, suggest};
use glsl_front_symbols::{
    Feature, ImageFormat, Layout, LayoutEntry, LayoutSite, LayoutUse, LayoutValue, Modifier,
    Modifiers, Qualifiers, Storage,
};

use crate::{analysis::Constness, checker::Checker, codes, decl::Site};

/// The least and greatest value of a layout qualifier, where a constant does not set the latter.
fn range_of(name: &str) -> (i64, i64) {
    match name {
        "location" => (0, 4094),
        "set" => (0, 62),
        "binding" => (0, 65534),
        "constant_id" | "local_size_x_id" | "local_size_y_id" | "local_size_z_id" => (0, 2046),
        "component" => (0, 3),
        "vertices" | "invocations" | "local_size_x" | "local_size_y" | "local_size_z"
        | "num_views" => (1, i32::MAX.into()),
        "secondary_view_offset" => (i32::MIN.into(), i32::MAX.into()),
        _ => (0, i32::MAX.into()),
    }
}

/// The built-in constant that bounds a layout qualifier, and how far below it the greatest value lies.
fn limit_of(name: &str) -> Option<(&'static str, i64)> {
    Some(match name {
        "xfb_buffer" => ("gl_MaxTransformFeedbackBuffers", 1),
        "vertices" => ("gl_MaxPatchVertices", 0),
        _ => return None,
    })
}

impl<'a> Checker<'a> {
    /// Fills in the layout of `others`, which has the rest of `list` already.
    pub(super) fn read_layout(
        &mut self,
        list: &'a [Qualifier],
        others: &mut Qualifiers,
        storage: Option<Storage>,
        site: Site,
        place: LayoutSite,
    ) {
        let items = list.iter().flat_map(|qualifier| match &qualifier.kind {
            QualifierKind::Layout(items) => items.as_slice(),
            _ => &[],
        });
        let heap = others.modifiers.among(Modifiers::HEAPS).first();
        let word = match (storage, site) {
            (Some(Storage::InOut), _) => "out",
            // The vendors' spellings of one storage have their layouts in different extensions.
            (Some(storage), _) => {
                (list.iter().filter_map(|qualifier| Some(qualifier.as_plain()?.as_str())))
                    .find(|word| Storage::from_keyword(word) == Some(storage))
                    .unwrap_or(storage.keyword())
            }
            (None, Site::BlockMember(_)) => "resourceheap",
            // `gl_LastFragData` is redeclared without its storage.
            (None, Site::Global)
                if self.language.is_enabled("GL_EXT_shader_framebuffer_fetch_non_coherent") =>
            {
                "out"
            }
            (None, _) => heap.map_or("none", Modifier::keyword),
        };
        let mut is_faulty = false;
        let entry = |item: &'a LayoutItem| {
            let entry = match site {
                Site::Local | Site::Parameter | Site::StructMember | Site::Function => {
                    self.layout_outside_interface(item, others, site)
                }
                _ => self.layout_entry(item, word, place),
            };
            is_faulty |= entry.is_none();
            entry
        };
        let layout = items.filter_map(entry).collect();
        (others.layout, others.has_faulty_layout) = (layout, is_faulty);
    }

    /// Only a subroutine's `index` and a bindless image's format stand outside the shader's interface.
    fn layout_outside_interface(
        &mut self,
        item: &'a LayoutItem,
        others: &Qualifiers,
        site: Site,
    ) -> Option<LayoutEntry> {
        let entry = LayoutEntry::new(item.name.name.clone(), None, item.span);
        if site == Site::Function && others.has(Modifier::Subroutine) && item.name.name == "index" {
            if self.is_desktop_before(430)
                && !self.language.is_enabled("GL_ARB_explicit_uniform_location")
            {
                self.error(
                    codes::NOT_IN_VERSION,
                    item.span,
                    "`index` on a subroutine needs GLSL 4.30 or GL_ARB_explicit_uniform_location",
                );
            }
            return Some(self.with_value(item, entry, LayoutValue::Required));
        }
        if self.has(Feature::BindlessTextures) && ImageFormat::from_name(&entry.name).is_some() {
            return self.layout_entry(item, "uniform", LayoutSite::Variable);
        }
        let place = match site {
            Site::Local => "a local variable",
            Site::Parameter => "a parameter",
            Site::Function => "a function",
            _ => "a member of a struct",
        };
        self.error(
            codes::BAD_LAYOUT,
            item.span,
            format!("`layout({})` cannot qualify {place}", item.name.name),
        );
        None
    }

    fn layout_entry(
        &mut self,
        item: &'a LayoutItem,
        storage: &str,
        place: LayoutSite,
    ) -> Option<LayoutEntry> {
        let written = &item.name.name;
        let found = (!self.is_preamble()).then(|| self.language.layout(written, storage, place));
        let (name, value) = match found {
            Some(LayoutUse::Allowed { name, value, extension }) => {
                self.warn_of_extension(extension, format_args!("`{name}`"), item.span);
                (name, value)
            }
            None => (written.clone(), LayoutValue::Optional),
            // Nothing is known of which qualifiers an intrinsic storage class takes.
            Some(LayoutUse::Elsewhere) if storage == Storage::Intrinsic.keyword() => {
                (written.clone(), LayoutValue::Optional)
            }
            Some(other) => {
                item.value.into_iter().for_each(|value| self.expression(value));
                return self.unfit_layout(item, storage, place, other == LayoutUse::Elsewhere);
            }
        };
        Some(self.with_value(item, LayoutEntry::new(name, None, item.span), value))
    }

    /// Reports a name that cannot stand here. One that another version allows is kept.
    #[cold]
    fn unfit_layout(
        &mut self,
        item: &'a LayoutItem,
        storage: &str,
        place: LayoutSite,
        is_known: bool,
    ) -> Option<LayoutEntry> {
        let name = item.name.name.as_str();
        let what = match (place, storage) {
            (LayoutSite::Variable, "none") => "a variable without a storage qualifier".to_owned(),
            (LayoutSite::Default, _) => format!("`{storage}` alone"),
            (LayoutSite::Block, _) => format!("a block that is `{storage}`"),
            (LayoutSite::Member, _) => format!("a member of a block that is `{storage}`"),
            _ => format!("a variable that is `{storage}`"),
        };
        let providers = self.language.providers_of_layout(name, storage, place);
        if !providers.is_empty() {
            self.unavailable(&format!("`layout({name})` on {what}"), &providers, item.span);
            let value = item.value.and_then(|value| u32::try_from(self.known_integer(value)?).ok());
            return Some(LayoutEntry::new(name.into(), value, item.span));
        }
        let stage = self
            .environment
            .stage()
            .map_or(String::new(), |stage| format!(" in a {} shader", stage.label()));
        let message = if is_known {
            format!("`layout({name})` cannot qualify {what}{stage}")
        } else {
            format!("`{name}` is no layout qualifier here")
        };
        let near = (!is_known && self.reporter.may_suggest())
            .then(|| suggest(name, self.language.layout_names()))
            .flatten()
            .map(|near| format!("did you mean `{near}`?"));
        self.report(
            near.into_iter().fold(
                Diagnostic::new(codes::BAD_LAYOUT, item.span, message),
                Diagnostic::with_help,
            ),
        );
        None
    }

    fn with_value(
        &mut self,
        item: &'a LayoutItem,
        mut entry: LayoutEntry,
        takes: LayoutValue,
    ) -> LayoutEntry {
        let name = &entry.name;
        match (item.value, takes) {
            (None, LayoutValue::Required) => self.error(
                codes::BAD_LAYOUT,
                item.span,
                format!("`{name}` needs a value, as in `{name} = 1`"),
            ),
            (Some(_), LayoutValue::Forbidden) => {
                self.error(codes::BAD_LAYOUT, item.span, format!("`{name}` takes no value"))
            }
            (None, _) => {}
            // The offset into a descriptor heap may come from a push constant.
            (Some(value), _)
                if matches!(name.as_str(), "heap_offset" | "descriptor_size")
                    && self.has(Feature::DescriptorHeaps) =>
            {
                self.expression(value);
                entry.value = self.known_integer(value).and_then(|value| value.try_into().ok());
            }
            (Some(value), _) => entry.value = self.layout_value(name, value, item.span),
        }
        entry
    }

    fn layout_value(&mut self, name: &str, expr: ExprId, item: Span) -> Option<u32> {
        let span = self.span(expr);
        let value = self.constant_integer(
            expr,
            Constness::Constant,
            format_args!("the value of `{name}`"),
        )?;
        let (least, mut most) = range_of(name);
        // Parentheses have no node, but end the item after the literal.
        let is_bare_literal = matches!(self.ast[expr].kind, ExprKind::Literal(_))
            && (item.end == span.end || span.is_none());
        if !is_bare_literal && value >= 0 {
            self.require(Feature::LayoutExpressions, span);
        }
        if let Some((constant, below)) = limit_of(name) {
            most = self.builtin_limit(constant).map_or(most, |limit| i64::from(limit) - below);
        }
        let is_alignment = matches!(
            name,
            "align"
                | "buffer_reference_align"
                | "descriptor_stride"
                | "shading_rate_xQCOM"
                | "shading_rate_yQCOM"
        );
        if name == "set" && value > 0 && !self.is_vulkan() {
            self.error(codes::WRONG_TARGET, span, "only Vulkan has descriptor sets");
        }
        let fault = if value < least {
            format!("at least {least}")
        } else if value > most {
            format!("at most {most}")
        } else if is_alignment && !(value as u64).is_power_of_two() {
            "a power of two".to_owned()
        } else {
            return Some(value as u32);
        };
        self.error(
            codes::BAD_LAYOUT_VALUE,
            span,
            format!("`{name}` must be {fault}, but is {value}"),
        );
        None
    }

    /// Some layouts are for the redeclaration of one built-in (sections 4.4.1.3 and 4.4.2.3).
    pub(crate) fn check_builtin_only_layouts(&mut self, variable: &str, layout: &Layout) {
        for entry in layout.entries() {
            let owner = match entry.name.as_str() {
                "origin_upper_left" | "pixel_center_integer" => "gl_FragCoord",
                "depth_any" | "depth_greater" | "depth_less" | "depth_unchanged" => "gl_FragDepth",
                "viewport_relative" | "secondary_view_offset" => "gl_Layer",
                "override_coverage" => "gl_SampleMask",
                _ => continue,
            };
            if variable != owner {
                self.error(
                    codes::BAD_LAYOUT,
                    entry.span,
                    format!("`layout({})` is only for `{owner}`", entry.name),
                );
            }
        }
    }
}
