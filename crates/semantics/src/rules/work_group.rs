//! The size of a work group, and what depends on it (GLSL 4.60, sections 4.4.1.4 and 7.1.6).

use glsl_front_source::Span;
use glsl_front_symbols::{Component, Layout, LayoutEntry, LayoutGroup, Stage, Storage};

use super::stage_layout::StageLayouts;
use crate::{checker::Checker, codes};

pub(super) const LOCAL_SIZES: [&str; 3] = ["local_size_x", "local_size_y", "local_size_z"];
const LOCAL_SIZE_IDS: [&str; 3] = ["local_size_x_id", "local_size_y_id", "local_size_z_id"];

/// `GL_QCOM_tile_shading` derives the size from these.
fn is_shading_rate(name: &str) -> bool {
    name.starts_with("shading_rate_")
}

fn is_fixed_size(name: &str) -> bool {
    name.starts_with("local_size_") && name != "local_size_variable"
}

pub(super) fn is_work_group_size(name: &str) -> bool {
    name.starts_with("local_size_") || is_shading_rate(name)
}

impl StageLayouts {
    fn local_size(&self) -> [u32; 3] {
        LOCAL_SIZES
            .map(|name| self.find(Storage::In, name).and_then(|entry| entry.value).unwrap_or(1))
    }

    pub(super) fn has_local_size(&self) -> bool {
        self.entries(Storage::In).any(|entry| is_fixed_size(&entry.name))
    }
}

impl Checker<'_> {
    /// Each declaration gives the whole size, so a later one cannot add an axis.
    pub(super) fn check_same_axes(&mut self, layout: &Layout) {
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
    pub(super) fn check_local_size_kind(&mut self, entry: &LayoutEntry) {
        let layouts = &self.interface.stage_layouts;
        let rival = layouts
            .entries(Storage::In)
            .find(|other| other.name == "local_size_variable" || is_shading_rate(&other.name));
        // The entry that first makes the two kinds meet is the one mistake.
        let of_own_kind = layouts.entries(Storage::In).filter(|other| {
            is_fixed_size(&other.name) == is_fixed_size(&entry.name)
                && is_work_group_size(&other.name)
        });
        if let Some(rival) = rival.filter(|_| layouts.has_local_size() && of_own_kind.count() == 1)
        {
            let message = format!("a work group of a fixed size cannot have `{}`", rival.name);
            // The reference compiler lets a shading rate stand beside a size.
            let code = if is_shading_rate(&rival.name) {
                codes::BENT_RULE
            } else {
                codes::CONFLICTING_LAYOUTS
            };
            self.error(code, entry.span, message);
        }
    }

    /// `gl_WorkGroupSize` is the constant that these layouts set (section 7.1.6).
    pub(crate) fn update_work_group_size(&mut self) {
        let Some(id) = self.imports.imported("gl_WorkGroupSize") else { return };
        let layouts = &self.interface.stage_layouts;
        let symbol = self.table.symbol_mut(id);
        symbol.value = Some(
            layouts.local_size().map(|size| Component::Uint(size.into())).into_iter().collect(),
        );
        symbol.is_specialized =
            LOCAL_SIZE_IDS.iter().any(|name| layouts.find(Storage::In, name).is_some());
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
        let [x, y, z] = layouts.local_size().map(u128::from);
        let is_open = layouts.entries(Storage::In).any(|entry| {
            LOCAL_SIZE_IDS.contains(&entry.name.as_str()) || entry.name == "local_size_variable"
        });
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
