//! The shader stages, and the file names that stand for them.

use std::path::Path;

use crate::Feature;

crate::named_enum! {
    /// The stage of the pipeline that a shader runs in. It is spelt like its usual file extension.
    Stage, "stage" {
        /// `vert`
        Vertex = "vert",
        /// `tesc`
        TessControl = "tesc",
        /// `tese`
        TessEvaluation = "tese",
        /// `geom`
        Geometry = "geom",
        /// `frag`
        Fragment = "frag",
        /// `comp`
        Compute = "comp",
        /// `task`
        Task = "task",
        /// `mesh`
        Mesh = "mesh",
        /// `rgen`
        RayGeneration = "rgen",
        /// `rint`
        Intersection = "rint",
        /// `rahit`
        AnyHit = "rahit",
        /// `rchit`
        ClosestHit = "rchit",
        /// `rmiss`
        Miss = "rmiss",
        /// `rcall`
        Callable = "rcall",
    }
}

impl Stage {
    /// The stage that a file's name says: `a.frag`, `a.FRAG`, `a.frag.glsl`, `a.fs`, `a.fsh`.
    pub fn from_path(path: impl AsRef<Path>) -> Option<Stage> {
        let path = path.as_ref();
        path.extension()?;
        let name = path.file_name()?.to_string_lossy().to_ascii_lowercase();
        let name = name.strip_suffix(".glsl").or(name.strip_suffix(".essl")).unwrap_or(&name);
        Some(match name.rsplit_once('.')?.1 {
            "vs" | "vsh" | "vertex" | "vshader" | "glslv" => Stage::Vertex,
            "tcs" | "tsc" => Stage::TessControl,
            "tes" | "tse" => Stage::TessEvaluation,
            "gs" | "gsh" | "geometry" | "gshader" | "glslg" => Stage::Geometry,
            "fs" | "fsh" | "fragment" | "fshader" | "glslf" => Stage::Fragment,
            "cs" | "csh" | "compute" => Stage::Compute,
            other => *Stage::ALL.iter().find(|stage| stage.name() == other)?,
        })
    }

    /// The words before "shader" in messages, such as `tessellation control`.
    pub const fn label(self) -> &'static str {
        match self {
            Stage::Vertex => "vertex",
            Stage::TessControl => "tessellation control",
            Stage::TessEvaluation => "tessellation evaluation",
            Stage::Geometry => "geometry",
            Stage::Fragment => "fragment",
            Stage::Compute => "compute",
            Stage::Task => "task",
            Stage::Mesh => "mesh",
            Stage::RayGeneration => "ray generation",
            Stage::Intersection => "intersection",
            Stage::AnyHit => "any-hit",
            Stage::ClosestHit => "closest-hit",
            Stage::Miss => "miss",
            Stage::Callable => "callable",
        }
    }

    /// The feature without which a version has no such stage.
    pub(crate) const fn required_feature(self) -> Option<Feature> {
        match self {
            Stage::Vertex | Stage::Fragment => None,
            Stage::TessControl | Stage::TessEvaluation => Some(Feature::TessellationStages),
            Stage::Geometry => Some(Feature::GeometryStage),
            Stage::Compute => Some(Feature::ComputeStage),
            Stage::Task | Stage::Mesh => Some(Feature::MeshStages),
            Stage::RayGeneration
            | Stage::Intersection
            | Stage::AnyHit
            | Stage::ClosestHit
            | Stage::Miss
            | Stage::Callable => Some(Feature::RayTracingStages),
        }
    }
}
