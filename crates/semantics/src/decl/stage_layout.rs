//! Layouts that stand on a storage qualifier alone: those of the whole stage, and defaults for later
//! declarations (GLSL 4.60, sections 4.4.1, 4.4.2 and 4.4.5).

use glsl_front_ast::Qualifier;
use glsl_front_source::{Diagnostic, Span};
use glsl_front_symbols::{
    GroupSizing, LOCAL_SIZES, Layout, LayoutEntry, LayoutGroup, Modifiers, Stage, Storage,
};

use crate::{checker::Checker, codes, decl::Site};

fn is_of_stage(storage: Storage) -> bool {
    matches!(storage, Storage::In | Storage::Out)
}

/// Whether a later declaration replaces the entry, rather than having to agree with it.
pub(super) fn is_default(storage: Storage, name: &str) -> bool {
    !is_of_stage(storage) || matches!(name, "stream" | "xfb_buffer")
}

#[derive(Debug, Default)]
pub(crate) struct StageLayouts {
    entries: Vec<(Storage, LayoutEntry)>,
    /// The storages that a faulty default was meant for.
    pub(super) faulty: Vec<Storage>,
}

impl StageLayouts {
    pub(crate) fn entries(&self, storage: Storage) -> impl Iterator<Item = &LayoutEntry> {
        self.entries.iter().filter(move |(own, _)| *own == storage).map(|(_, entry)| entry)
    }

    pub(crate) fn find(&self, storage: Storage, name: &str) -> Option<&LayoutEntry> {
        self.entries(storage).find(|entry| entry.name == name)
    }

    /// The name of the primitive that the stage takes or makes, once it is declared.
    pub(crate) fn primitive(&self, storage: Storage) -> Option<&str> {
        self.entries(storage)
            .map(|entry| entry.name.as_str())
            .find(|name| LayoutGroup::of(name) == LayoutGroup::Primitive)
    }

    /// What holds for the whole stage.
    pub(crate) fn of(&self, storage: Storage) -> Layout {
        self.entries(storage).filter(|entry| !is_default(storage, &entry.name)).cloned().collect()
    }
}

impl<'a> Checker<'a> {
    /// `layout(...) in;` and its like.
    pub(crate) fn defaults(&mut self, list: &'a [Qualifier], span: Span) {
        let mut written = self.qualifiers(list, Site::Defaults);
        self.allow_modifiers(&mut written, Modifiers::default(), "a declaration without a type");
        if let Some(precision) = written.qualifiers.precision {
            let code = if self.ignores_precision() {
                codes::BENT_RULE
            } else {
                codes::MISPLACED_QUALIFIER
            };
            self.error(
                code,
                span,
                format!("`{precision}` cannot qualify a declaration without a type"),
            );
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
            Some(Storage::InOut) => {
                return self.misplaced("inout", "a declaration without a type", span);
            }
            // It has been reported with the modifiers, and has no layouts of its own.
            Some(Storage::Intrinsic) => return,
            Some(Storage::Const) | None if !written.qualifiers.has_layout() => {
                return self.error(
                    codes::MISPLACED_QUALIFIER,
                    span,
                    "these qualifiers need a type and a name to declare",
                );
            }
            storage => storage.unwrap_or(Storage::In),
        };
        let faulty = &mut self.interface.stage_layouts.faulty;
        if written.qualifiers.has_faulty_layout
            && !is_of_stage(storage)
            && !faulty.contains(&storage)
        {
            faulty.push(storage);
        }
        self.check_same_axes(layout);
        let entries = layout.entries();
        for (index, entry) in entries.iter().enumerate() {
            // Within one declaration the last of a group overrides the others.
            let is_overridden = entries[index + 1..]
                .iter()
                .any(|later| LayoutGroup::of(&later.name) == LayoutGroup::of(&entry.name));
            let can_be_overridden = LayoutGroup::of(&entry.name) != LayoutGroup::Derivatives;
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
            *own == storage && LayoutGroup::of(&other.name) == LayoutGroup::of(&entry.name)
        };
        match layouts.entries.iter_mut().find(is_rival) {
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
                layouts.entries.push((storage, entry.clone()));
                self.check_stage_limit(entry);
                if GroupSizing::of(&entry.name).is_some() {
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
}
