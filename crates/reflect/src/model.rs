//! The interface of a shader, as plain data. Start at [`Reflection`].

mod block;
mod resource;
mod variable;

use glsl_front_symbols::{Environment, Layout, SymbolId, Type, Value};
use smol_str::SmolStr;

pub use self::{
    block::{Block, BlockKind, Member},
    resource::{Access, Resource, ResourceKind},
    variable::{Interpolation, Variable},
};

/// All that a shader declares for the API and for other stages, used or not.
///
/// Each list is in the order of declaration. An item is `is_used` if `main` reaches a use of it,
/// directly or through calls, or if a global declaration uses it.
///
/// ```
/// use glsl_front::{Options, Stage, Target};
///
/// let text = "#version 450
///     layout(binding = 2) uniform Camera { mat4 view; vec3 eye; float time; };
///     void main() { gl_Position = view[0]; }";
/// let options = Options::new().with_stage(Stage::Vertex).with_target(Target::Vulkan);
/// let reflection = glsl_front::parse(text, &options)?.reflect(&options)?;
///
/// let camera = reflection.block("Camera").unwrap();
/// assert_eq!((camera.set, camera.binding, camera.size), (Some(0), Some(2), Some(80)));
/// let time = camera.member("time").unwrap();
/// assert_eq!((time.offset, time.is_used), (Some(76), false));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Reflection {
    /// The version, profile, stage and target.
    #[cfg_attr(feature = "serde", serde(flatten))]
    pub environment: Environment,
    /// The `in` variables and blocks, `attribute`s included.
    pub inputs: Vec<Variable>,
    /// The `out` variables and blocks.
    pub outputs: Vec<Variable>,
    /// The uniforms outside blocks that are no resources. A struct may hold samplers.
    pub uniforms: Vec<Variable>,
    /// The samplers, images and other opaque uniforms.
    pub resources: Vec<Resource>,
    /// The uniform, buffer and push-constant blocks.
    pub blocks: Vec<Block>,
    /// The `buffer_reference` types: the layouts behind device addresses.
    pub buffer_references: Vec<Block>,
    /// The `shaderRecordEXT` blocks, and those of hit objects.
    pub shader_records: Vec<Block>,
    /// The constants that have a `constant_id`.
    pub specialization_constants: Vec<SpecializationConstant>,
    /// The variables of any other storage: `shared`, ray payloads, task payloads and the like.
    pub variables: Vec<Variable>,
    /// The built-in inputs, outputs and uniforms that the shader uses or redeclares.
    pub builtins: Vec<Variable>,
    /// The size of a work group, in the stages that have one, unless it is variable or follows from a shading rate.
    pub work_group: Option<WorkGroup>,
    /// What `layout(...) in;` says of the stage, such as `triangles` or `early_fragment_tests`.
    pub input_layout: Layout,
    /// What `layout(...) out;` says of the stage, such as `max_vertices`.
    pub output_layout: Layout,
}

impl Reflection {
    /// The first of [`blocks`](Self::blocks) that has this block name.
    pub fn block(&self, name: &str) -> Option<&Block> {
        self.blocks.iter().find(|block| block.name == name)
    }

    /// The resource called `name`.
    pub fn resource(&self, name: &str) -> Option<&Resource> {
        self.resources.iter().find(|resource| resource.name == name)
    }
}

/// A constant that the API can set when it makes a pipeline.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct SpecializationConstant {
    /// Its name.
    pub name: SmolStr,
    /// Its type.
    #[cfg_attr(feature = "serde", serde(rename = "type"))]
    pub ty: Type,
    /// Its `constant_id`.
    pub id: u32,
    /// Its value unless it is set.
    pub default: Option<Value>,
    /// Whether `main` reaches it.
    #[cfg_attr(feature = "serde", serde(rename = "used"))]
    pub is_used: bool,
    /// Its entry in the shader's symbol table.
    #[cfg_attr(feature = "serde", serde(skip))]
    pub symbol: SymbolId,
}

/// The invocations of one work group, along x, y and z.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct WorkGroup {
    /// The `local_size_*`, which are 1 where they are left out.
    pub size: [u32; 3],
    /// The `local_size_*_id`: the specialization constants that replace those sizes.
    pub constant_ids: [Option<u32>; 3],
}

impl WorkGroup {
    pub(crate) fn of(layout: &Layout) -> WorkGroup {
        WorkGroup { size: layout.local_size(), constant_ids: layout.local_size_ids() }
    }
}
