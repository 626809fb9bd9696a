//! Blocks that lie in memory, and where their members are.

use glsl_front_symbols::{Layout, Packing, Qualifiers, Storage, SymbolId, Type};
use smol_str::SmolStr;

use super::Access;

/// A uniform, buffer or push-constant block. All sizes are in bytes.
///
/// Under `shared` and `packed` the driver decides on the layout, so every offset, size, alignment
/// and stride is `None`: ask OpenGL for them.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Block {
    /// The block name, which stands before the `{`.
    pub name: SmolStr,
    /// What backs it.
    pub kind: BlockKind,
    /// The instance name, if it has one.
    pub instance: Option<SmolStr>,
    /// The array sizes of the instance, outermost first; `None` for an unbounded one.
    pub array: Vec<Option<u32>>,
    /// The number of descriptors, unless the array is unbounded.
    pub count: Option<u64>,
    /// Its descriptor set: for a Vulkan uniform or buffer 0 unless it is written, otherwise none.
    pub set: Option<u32>,
    /// Its `binding`.
    pub binding: Option<u32>,
    /// The rules of its layout, written or by default.
    #[cfg_attr(feature = "serde", serde(serialize_with = "serialize_packing"))]
    pub packing: Packing,
    /// Where its last member ends, with a runtime array taken as empty.
    pub size: Option<u64>,
    /// The alignment that it would have as a struct.
    pub alignment: Option<u64>,
    /// What the shader may do with at least one member.
    pub access: Access,
    /// All its qualifiers.
    pub qualifiers: Qualifiers,
    /// Whether `main` reaches it.
    #[cfg_attr(feature = "serde", serde(rename = "used"))]
    pub is_used: bool,
    /// Its members.
    pub members: Vec<Member>,
    /// The entry of the block name in the shader's symbol table.
    #[cfg_attr(feature = "serde", serde(skip))]
    pub symbol: SymbolId,
}

#[cfg(feature = "serde")]
fn serialize_packing<S: serde::Serializer>(packing: &Packing, out: S) -> Result<S::Ok, S::Error> {
    out.serialize_str(packing.name())
}

impl Block {
    /// The member called `name`.
    pub fn member(&self, name: &str) -> Option<&Member> {
        self.members.iter().find(|member| member.name == name)
    }

    /// The offset from the start of the block of a member or element, such as `lights[2].color`.
    ///
    /// There is none for a path that names nothing, or if the driver decides on the layout.
    ///
    /// ```
    /// let text = "#version 450
    ///     struct Light { vec3 position; vec4 color; };
    ///     layout(std140) uniform Scene { float time; Light lights[4]; };";
    /// let options = glsl_front::Options::new();
    /// let reflection = glsl_front::parse(text, &options)?.reflect(&options)?;
    /// assert_eq!(reflection.blocks[0].offset_of("lights[2].color"), Some(16 + 2 * 32 + 16));
    /// assert_eq!(reflection.blocks[0].offset_of("lights[4].color"), None);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn offset_of(&self, path: &str) -> Option<u64> {
        let (mut members, mut offset) = (self.members.as_slice(), 0u64);
        for step in path.split('.') {
            let mut parts = step.split('[');
            let name = parts.next()?;
            let member = members.iter().find(|member| member.name == name)?;
            offset = offset.checked_add(member.offset?)?;
            let mut dimensions = member.array.iter().zip(&member.array_strides);
            for part in parts {
                let index: u32 = part.strip_suffix(']')?.parse().ok()?;
                let (_, stride) =
                    dimensions.next().filter(|(size, _)| size.is_none_or(|size| index < size))?;
                offset = offset.checked_add(stride.checked_mul(index.into())?)?;
            }
            members = if dimensions.next().is_none() { &member.members } else { &[] };
        }
        Some(offset)
    }
}

glsl_front_symbols::named_enum! {
    /// What backs a [`Block`].
    BlockKind, "kind of block" {
        /// A uniform buffer.
        Uniform = "uniform",
        /// A storage buffer.
        Buffer = "buffer",
        /// Vulkan's push constants.
        PushConstant = "push_constant",
        /// The memory at a device address.
        BufferReference = "buffer_reference",
        /// A record of the shader binding table.
        ShaderRecord = "shader_record",
    }
}

impl BlockKind {
    pub(crate) fn of(storage: Option<Storage>, layout: &Layout) -> Option<BlockKind> {
        Some(match storage? {
            Storage::Uniform | Storage::Buffer if layout.is_buffer_reference() => {
                BlockKind::BufferReference
            }
            Storage::Buffer if layout.is_shader_record() || layout.is_hit_object_record() => {
                BlockKind::ShaderRecord
            }
            Storage::Uniform if layout.is_push_constant() => BlockKind::PushConstant,
            Storage::Uniform => BlockKind::Uniform,
            Storage::Buffer => BlockKind::Buffer,
            _ => return None,
        })
    }

    pub(crate) fn is_descriptor(self) -> bool {
        matches!(self, BlockKind::Uniform | BlockKind::Buffer)
    }
}

/// A member of a [`Block`], or of a struct in one.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Member {
    /// Its name.
    pub name: SmolStr,
    /// Its type.
    #[cfg_attr(feature = "serde", serde(rename = "type"))]
    pub ty: Type,
    /// Its array sizes, outermost first; `None` for a runtime array.
    pub array: Vec<Option<u32>>,
    /// Its offset in the block or struct that holds it.
    pub offset: Option<u64>,
    /// Its offset in the block, within element 0 of each array around it.
    pub absolute_offset: Option<u64>,
    /// Its size, which is 0 for a runtime array.
    pub size: Option<u64>,
    /// Its alignment, raised by `align`.
    pub alignment: Option<u64>,
    /// The distance between the elements of the outermost array.
    pub array_stride: Option<u64>,
    /// The same for each of its dimensions, outermost first.
    pub array_strides: Vec<u64>,
    /// The distance between the columns of a matrix, or between its rows if it is row-major.
    pub matrix_stride: Option<u64>,
    /// Whether it is a row-major matrix or an array of them.
    #[cfg_attr(feature = "serde", serde(rename = "row_major"))]
    pub is_row_major: bool,
    /// What the shader may do with it.
    pub access: Access,
    /// Whether `main` reaches it. The members of a struct count as the whole does.
    #[cfg_attr(feature = "serde", serde(rename = "used"))]
    pub is_used: bool,
    /// The members of a struct, or of an element of an array of structs.
    pub members: Vec<Member>,
    /// Its entry in the shader's symbol table.
    #[cfg_attr(feature = "serde", serde(skip))]
    pub symbol: Option<SymbolId>,
}

impl Member {
    /// The member called `name`.
    pub fn member(&self, name: &str) -> Option<&Member> {
        self.members.iter().find(|member| member.name == name)
    }
}
