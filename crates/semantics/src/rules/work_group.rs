//! The size of a work group, and what depends on it (GLSL 4.60, sections 4.4.1.4 and 7.1.6).

use glsl_front_source::Span;
use glsl_front_symbols::{
    Component, GroupSizing, LOCAL_SIZES, Layout, LayoutEntry, LayoutGroup, Stage, Storage,
};

use crate::{checker::Checker, codes};

pub(super) fn is_fixed_size(entry: &LayoutEntry) -> bool {
    GroupSizing::of(&entry.name) == Some(GroupSizing::Fixed)
}

impl Checker<'_> {
    /// Each declaration gives the whole size, so a later one cannot add an axis.
    pub(crate) fn check_same_axes(&mut self, layout: &Layout) {
        let layouts = &self.interface.stage_layouts;
        let is_known = |name: &&str| layouts.find(Storage::In, name).is_some();
        let mut added = LOCAL_SIZES
            .into_iter()
            .filter(|name| !is_known(name))
            .filter_map(|name| layout.get(name));
        if LOCAL_SIZES.iter().any(is_known)
            && let Some(entry) = added.find(|entry| entry.value > Some(1))
        {
            let message =
                format!("an earlier declaration left `{}` at 1; give all sizes in one", entry.name);
            self.error(codes::BENT_RULE, entry.span, message);
        }
    }

    /// `GL_ARB_compute_variable_group_size` and `GL_QCOM_tile_shading`
    pub(crate) fn check_local_size_kind(&mut self, entry: &LayoutEntry) {
        let (fixed, rivals): (Vec<_>, Vec<_>) = (self.interface.stage_layouts.entries(Storage::In))
            .filter(|own| GroupSizing::of(&own.name).is_some())
            .partition(|own| is_fixed_size(own));
        // The entry that first makes the two kinds meet is the one mistake.
        let is_first_of_kind = if is_fixed_size(entry) { fixed.len() } else { rivals.len() } == 1;
        if let Some(rival) = rivals.first().filter(|_| !fixed.is_empty() && is_first_of_kind) {
            let message = format!("a work group of a fixed size cannot have `{}`", rival.name);
            // The reference compiler lets a shading rate stand beside a size.
            let code = match GroupSizing::of(&rival.name) {
                Some(GroupSizing::ShadingRate) => codes::BENT_RULE,
                _ => codes::CONFLICTING_LAYOUTS,
            };
            self.error(code, entry.span, message);
        }
    }

    /// `gl_WorkGroupSize` is the constant that these layouts set (section 7.1.6).
    pub(crate) fn update_work_group_size(&mut self) {
        let Some(id) = self.imports.imported("gl_WorkGroupSize") else { return };
        let (layout, symbol) =
            (self.interface.stage_layouts.of(Storage::In), self.table.symbol_mut(id));
        symbol.value = Some(
            layout.local_size().map(|size| Component::Uint(size.into())).into_iter().collect(),
        );
        symbol.is_specialized = layout.has_local_size_id();
    }

    /// `GL_KHR_compute_shader_derivatives`
    pub(super) fn check_derivative_groups(&mut self) {
        let layouts = &self.interface.stage_layouts;
        let Some(group) = layouts
            .entries(Storage::In)
            .find(|entry| LayoutGroup::of(&entry.name) == LayoutGroup::Derivatives)
        else {
            if self.language.is_enabled("GL_KHR_compute_shader_derivatives")
                && self.is_stage(&[Stage::Compute, Stage::Task, Stage::Mesh])
            {
                let span = self.ast.function("main").map_or(Span::NONE, |(_, main)| main.name.span);
                let message = "GL_KHR_compute_shader_derivatives needs `layout(derivative_group_quadsKHR) in;` or its linear form";
                self.error(codes::BAD_LAYOUT, span, message);
            }
            return;
        };
        let layout = layouts.of(Storage::In);
        let [x, y, z] = layout.local_size().map(u128::from);
        let is_open = layout.has_local_size_id() || layout.sizes_group(GroupSizing::Variable);
        let (fits, needs) = if group.name.contains("quads") {
            (x % 2 == 0 && y % 2 == 0, "an even `local_size_x` and `local_size_y`")
        } else {
            (x * y * z % 4 == 0, "a work group whose size is a multiple of 4")
        };
        if !fits && !is_open {
            self.error(
                codes::CONFLICTING_LAYOUTS,
                group.span,
                format!("`{}` needs {needs}", group.name),
            );
        }
    }
}
