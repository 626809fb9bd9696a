//! Samplers, images and the other opaque uniforms.

use glsl_front_symbols::{
    Contents, Dimension, Modifier, Qualifiers, SymbolId, Template, TextureKind, Type,
};
use smol_str::SmolStr;

/// A sampler, image or other opaque uniform, or an array of them.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Resource {
    /// Its name.
    pub name: SmolStr,
    /// What is bound to it.
    pub kind: ResourceKind,
    /// Its type.
    #[cfg_attr(feature = "serde", serde(rename = "type"))]
    pub ty: Type,
    /// Its array sizes, outermost first; `None` for an unbounded one.
    pub array: Vec<Option<u32>>,
    /// The number of descriptors, unless the array is unbounded.
    pub count: Option<u64>,
    /// Its descriptor set: for Vulkan 0 unless it is written, for OpenGL none.
    pub set: Option<u32>,
    /// Its `binding`.
    pub binding: Option<u32>,
    /// Its `location`, in OpenGL.
    pub location: Option<u32>,
    /// The offset of an atomic counter in its buffer, written or implied.
    pub offset: Option<u32>,
    /// The `input_attachment_index` of a subpass input.
    pub input_attachment_index: Option<u32>,
    /// The format of an image, such as `rgba8`.
    pub format: Option<SmolStr>,
    /// What its kind and its qualifiers let the shader do.
    pub access: Access,
    /// All its qualifiers.
    pub qualifiers: Qualifiers,
    /// Whether `main` reaches it.
    #[cfg_attr(feature = "serde", serde(rename = "used"))]
    pub is_used: bool,
    /// Its entry in the shader's symbol table.
    #[cfg_attr(feature = "serde", serde(skip))]
    pub symbol: SymbolId,
}

glsl_front_symbols::named_enum! {
    /// What is bound to a [`Resource`]. The names are those of Vulkan's descriptor types.
    ResourceKind, "kind of resource" {
        /// `sampler2D` and its like.
        CombinedImageSampler = "combined_image_sampler",
        /// `texture2D` and its like.
        SampledImage = "sampled_image",
        /// `sampler` or `samplerShadow`.
        Sampler = "sampler",
        /// `image2D` and its like.
        StorageImage = "storage_image",
        /// `samplerBuffer` or `textureBuffer`.
        UniformTexelBuffer = "uniform_texel_buffer",
        /// `imageBuffer`
        StorageTexelBuffer = "storage_texel_buffer",
        /// `subpassInput`
        InputAttachment = "input_attachment",
        /// `accelerationStructureEXT`
        AccelerationStructure = "acceleration_structure",
        /// `tensorARM`
        Tensor = "tensor",
        /// `atomic_uint`
        AtomicCounter = "atomic_counter",
        /// A subroutine uniform.
        Subroutine = "subroutine",
        /// Any other opaque type of an extension.
        Other = "other",
    }
}

impl ResourceKind {
    /// The kind of a uniform of type `ty`, if that is a resource or an array of them.
    pub(crate) fn of(ty: &Type) -> Option<ResourceKind> {
        Some(match ty.innermost() {
            Type::Texture(texture) => match (texture.kind, texture.dimension) {
                (TextureKind::Image, Dimension::Buffer) => Self::StorageTexelBuffer,
                (TextureKind::Image, _) => Self::StorageImage,
                (_, Dimension::Buffer) => Self::UniformTexelBuffer,
                (TextureKind::Sampler, _) => Self::CombinedImageSampler,
                (TextureKind::Texture, _) => Self::SampledImage,
                (TextureKind::SubpassInput, _) => Self::InputAttachment,
                _ => Self::Other,
            },
            opaque @ Type::Opaque(name) => match name.as_str() {
                "sampler" | "samplerShadow" => Self::Sampler,
                "accelerationStructureEXT" => Self::AccelerationStructure,
                _ if opaque.is_atomic_counter() => Self::AtomicCounter,
                _ if opaque.holds(Contents::SAMPLER) => Self::CombinedImageSampler,
                _ => Self::Other,
            },
            Type::Template(instance) if instance.template == Template::Tensor => Self::Tensor,
            Type::Subroutine(_) => Self::Subroutine,
            _ => return None,
        })
    }

    pub(crate) fn is_writable(self) -> bool {
        use ResourceKind::{AtomicCounter, StorageImage, StorageTexelBuffer, Tensor};
        matches!(self, StorageImage | StorageTexelBuffer | Tensor | AtomicCounter)
    }
}

glsl_front_symbols::named_enum! {
    /// What a shader may do with a resource or a buffer.
    Access, "kind of access" {
        /// It is `readonly`, or of a kind that cannot be written.
        Read = "read",
        /// It is `writeonly`.
        Write = "write",
        /// Both.
        ReadWrite = "read_write",
        /// It is `readonly` and `writeonly`, so only its size can be asked.
        Neither = "none",
    }
}

impl Access {
    pub(crate) fn new(can_read: bool, can_write: bool) -> Access {
        match (can_read, can_write) {
            (true, true) => Access::ReadWrite,
            (true, false) => Access::Read,
            (false, true) => Access::Write,
            (false, false) => Access::Neither,
        }
    }

    pub(crate) fn of(qualifiers: &Qualifiers, is_writable: bool) -> Access {
        let can_write = is_writable && !qualifiers.has(Modifier::ReadOnly);
        Access::new(!qualifiers.has(Modifier::WriteOnly), can_write)
    }

    /// Whether the shader may read.
    pub fn can_read(self) -> bool {
        matches!(self, Access::Read | Access::ReadWrite)
    }

    /// Whether the shader may write.
    pub fn can_write(self) -> bool {
        matches!(self, Access::Write | Access::ReadWrite)
    }
}
