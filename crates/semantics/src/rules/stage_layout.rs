//! Layouts that stand on a storage qualifier alone: those of the whole stage, and defaults for later
//! declarations (GLSL 4.60, sections 4.4.1, 4.4.2 and 4.4.5).

use glsl_front_ast::Qualifier;
use glsl_front_source::{Diagnostic, Span};
use glsl_front_symbols::{
    Component, Layout, LayoutEntry, Modifiers, Qualifiers, Stage, Storage, Type,
};

use crate::{
    checker::Checker,
    codes,
    decl::{Site, Written},
};

const LOCAL_SIZES: [&str; 3] = ["local_size_x", "local_size_y", "local_size_z"];
const LOCAL_SIZE_IDS: [&str; 3] = ["local_size_x_id", "local_size_y_id", "local_size_z_id"];

/// Names that choose one thing, so that a shader can have only one of each group.
fn group_of(name: &str) -> &str {
    match name {
        "points"
        | "lines"
        | "lines_adjacency"
        | "triangles"
        | "triangles_adjacency"
        | "quads"
        | "isolines"
        | "line_strip"
        | "triangle_strip" => "primitive",
        "equal_spacing" | "fractional_even_spacing" | "fractional_odd_spacing" => "spacing",
        "cw" | "ccw" => "winding",
        "std140" | "std430" | "scalar" | "shared" | "packed" => "packing",
        "row_major" | "column_major" => "matrix order",
        "inner_coverage" | "post_depth_coverage" => "coverage",
        _ if name.contains("_interlock_") => "interlock",
        _ if name.starts_with("derivative_group_") => "derivative group",
        _ => name,
    }
}

/// Whether a later declaration replaces the entry, rather than having to agree with it.
fn is_default(storage: Storage, name: &str) -> bool {
    !matches!(storage, Storage::In | Storage::Out) || matches!(name, "stream" | "xfb_buffer")
}

#[derive(Debug, Default)]
pub(crate) struct StageLayouts(Vec<(Storage, LayoutEntry)>);

impl StageLayouts {
    fn entries(&self, storage: Storage) -> impl Iterator<Item = &LayoutEntry> {
        self.0.iter().filter(move |(own, _)| *own == storage).map(|(_, entry)| entry)
    }

    pub(super) fn find(&self, storage: Storage, name: &str) -> Option<&LayoutEntry> {
        self.entries(storage).find(|entry| entry.name == name)
    }

    /// What holds for the whole stage.
    pub(crate) fn of(&self, storage: Storage) -> Layout {
        self.entries(storage).filter(|entry| !is_default(storage, &entry.name)).cloned().collect()
    }

    fn local_size(&self) -> [u32; 3] {
        LOCAL_SIZES
            .map(|name| self.find(Storage::In, name).and_then(|entry| entry.value).unwrap_or(1))
    }

    pub(super) fn has_local_size(&self) -> bool {
        self.entries(Storage::In).any(|entry| {
            entry.name.starts_with("local_size_") && entry.name != "local_size_variable"
        })
    }
}

impl<'a> Checker<'a> {
    /// `layout(...) in;` and its like.
    pub(crate) fn defaults(&mut self, list: &'a [Qualifier], span: Span) {
        let mut written = self.qualifiers(list, Site::Defaults);
        self.allow_modifiers(&mut written, Modifiers::default(), "a declaration without a type");
        if let Some(precision) = written.qualifiers.precision {
            self.misplaced(precision.keyword(), "a declaration without a type", span);
        }
        let layout = &written.qualifiers.layout;
        let storage = match written.qualifiers.storage {
            _ if !self.scopes.is_global() => {
                return self.error(
                    codes::MISPLACED_DECLARATION,
                    span,
                    "a default layout is only allowed at global scope",
                );
            }
            Some(Storage::Const | Storage::InOut) | None if layout.is_empty() => {
                return self.error(
                    codes::MISPLACED_QUALIFIER,
                    span,
                    "these qualifiers need a type and a name to declare",
                );
            }
            storage => storage.unwrap_or(Storage::In),
        };
        let entries = layout.entries();
        for (index, entry) in entries.iter().enumerate() {
            // Within one declaration the last of a group overrides the others.
            let is_overridden = entries[index + 1..]
                .iter()
                .any(|later| group_of(&later.name) == group_of(&entry.name));
            let can_be_overridden = !entry.name.starts_with("derivative_group_");
            if !(is_overridden && can_be_overridden) && entry.name != "xfb_stride" {
                self.set_stage_layout(storage, entry);
            }
        }
        if storage == Storage::Out {
            self.inherit_defaults(&mut written.qualifiers);
            self.set_stride(&written.qualifiers.layout);
        }
    }

    fn set_stage_layout(&mut self, storage: Storage, entry: &LayoutEntry) {
        let layouts = &mut self.interface.stage_layouts;
        let is_rival = |(own, other): &&mut (Storage, LayoutEntry)| {
            *own == storage && group_of(&other.name) == group_of(&entry.name)
        };
        match layouts.0.iter_mut().find(is_rival) {
            Some((_, earlier)) if is_default(storage, &entry.name) => *earlier = entry.clone(),
            Some((_, earlier)) => {
                if (earlier.name != entry.name || earlier.value != entry.value)
                    && entry.value.is_some() == earlier.value.is_some()
                {
                    let show =
                        |entry: &LayoutEntry| [entry.clone()].into_iter().collect::<Layout>();
                    let message =
                        format!("`{}` contradicts the earlier `{}`", show(entry), show(earlier));
                    let diagnostic =
                        Diagnostic::new(codes::CONFLICTING_LAYOUTS, entry.span, message)
                            .with_label(earlier.span, "declared here");
                    self.report(diagnostic);
                }
            }
            None => {
                layouts.0.push((storage, entry.clone()));
                self.check_stage_limit(entry);
                if entry.name.starts_with("local_size_") {
                    self.check_local_size_kind(entry);
                    self.update_work_group_size();
                } else if !is_default(storage, &entry.name) {
                    self.size_all_arrayed(entry.span);
                }
            }
        }
    }

    fn check_stage_limit(&mut self, entry: &LayoutEntry) {
        let suffix = if self.language.is_enabled("GL_NV_mesh_shader") { "NV" } else { "EXT" };
        let axis = LOCAL_SIZES.iter().position(|&name| entry.name == name);
        let constant = match (entry.name.as_str(), self.environment.stage()) {
            ("max_vertices", Some(Stage::Geometry)) => "gl_MaxGeometryOutputVertices".to_owned(),
            ("max_vertices", Some(Stage::Mesh)) => format!("gl_MaxMeshOutputVertices{suffix}"),
            ("max_primitives", Some(Stage::Mesh)) => format!("gl_MaxMeshOutputPrimitives{suffix}"),
            (_, Some(Stage::Compute)) if axis.is_some() => "gl_MaxComputeWorkGroupSize".to_owned(),
            (_, Some(Stage::Mesh)) if axis.is_some() => format!("gl_MaxMeshWorkGroupSize{suffix}"),
            (_, Some(Stage::Task)) if axis.is_some() => format!("gl_MaxTaskWorkGroupSize{suffix}"),
            _ => return,
        };
        let limit = self.builtin_constant(&constant, axis.unwrap_or(0));
        if let Some((value, limit)) =
            entry.value.zip(limit).filter(|&(value, limit)| i64::from(value) > limit)
        {
            let message =
                format!("`{}` is {value}, but `{constant}` allows only {limit}", entry.name);
            self.error(codes::RESOURCE_LIMIT, entry.span, message);
        }
    }

    /// `GL_ARB_compute_variable_group_size`
    fn check_local_size_kind(&mut self, entry: &LayoutEntry) {
        let layouts = &self.interface.stage_layouts;
        if layouts.has_local_size() && layouts.find(Storage::In, "local_size_variable").is_some() {
            self.error(
                codes::CONFLICTING_LAYOUTS,
                entry.span,
                "a work group has either a fixed or a variable size",
            );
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
        let Some(group) =
            layouts.entries(Storage::In).find(|entry| group_of(&entry.name) == "derivative group")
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

    /// Puts the defaults in force before the layouts that a block or output writes itself.
    pub(crate) fn inherit_defaults(&mut self, qualifiers: &mut Qualifiers) {
        let Some(storage) = qualifiers.storage else { return };
        let is_record = ["push_constant", "shaderRecordEXT", "shaderRecordNV"]
            .iter()
            .any(|name| qualifiers.layout.has(name));
        let packing = match storage {
            Storage::Uniform | Storage::Buffer | Storage::Shared
                if qualifiers.layout.packing().is_some() =>
            {
                None
            }
            Storage::Uniform | Storage::Buffer if !self.is_spirv() => Some("shared"),
            Storage::Uniform if !is_record => Some("std140"),
            Storage::Uniform | Storage::Buffer | Storage::Shared => Some("std430"),
            _ => None,
        };
        let is_open = |entry: &&LayoutEntry| {
            is_default(storage, &entry.name)
                && (group_of(&entry.name) != "packing"
                    || packing.is_some() && !qualifiers.layout.has("push_constant"))
        };
        let defaults: Vec<_> =
            self.interface.stage_layouts.entries(storage).filter(is_open).cloned().collect();
        let packing =
            packing.filter(|_| !defaults.iter().any(|entry| group_of(&entry.name) == "packing"));
        if packing.is_some() || !defaults.is_empty() {
            let initial = packing.map(|name| LayoutEntry::new(name.into(), None, Span::NONE));
            qualifiers.layout = initial
                .into_iter()
                .chain(defaults)
                .chain(qualifiers.layout.entries().iter().cloned())
                .collect();
        }
    }

    /// `struct S { ... };`, `layout(binding = 0) uniform atomic_uint;` or `float;`
    pub(crate) fn declaration_without_name(&mut self, written: &Written, ty: &Type, span: Span) {
        if ty.is_named("atomic_uint") && !written.qualifiers.layout.is_empty() {
            self.set_counter_default(&written.qualifiers.layout, span);
        } else if self.is_es() && ty.as_array().is_some_and(|array| array.size().get().is_none()) {
            self.error(codes::UNSIZED_ARRAY, span, "in ESSL, this array needs a size");
        }
    }
}
