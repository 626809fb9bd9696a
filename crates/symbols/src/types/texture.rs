//! Samplers, textures, images and attachments, whose names spell out their shape.

use std::fmt;

use super::Scalar;

/// How a shader reaches the texels.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum TextureKind {
    /// A texture combined with a sampler, such as `sampler2D`.
    Sampler,
    /// Vulkan's texture without a sampler, such as `texture2D`.
    Texture,
    /// A storage image, such as `image2D`.
    Image,
    /// `subpassInput`
    SubpassInput,
    /// `attachmentEXT`
    Attachment,
}

/// The shape of a texture.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Dimension {
    /// `1D`
    One,
    /// `2D`, and every subpass input or attachment
    Two,
    /// `3D`
    Three,
    /// `Cube`
    Cube,
    /// `2DRect`
    Rect,
    /// `Buffer`
    Buffer,
}

/// A sampler, texture, image, subpass input or attachment type.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct TextureType {
    /// How it is accessed.
    pub kind: TextureKind,
    /// The type of a texel's components.
    pub scalar: Scalar,
    /// Its shape.
    pub dimension: Dimension,
    /// Whether it has layers.
    pub is_arrayed: bool,
    /// Whether it has several samples a texel.
    pub is_multisampled: bool,
    /// Whether it compares depths.
    pub is_shadow: bool,
}

const KINDS: [(TextureKind, &str); 5] = [
    (TextureKind::Sampler, "sampler"),
    (TextureKind::Texture, "texture"),
    (TextureKind::Image, "image"),
    (TextureKind::SubpassInput, "subpassInput"),
    (TextureKind::Attachment, "attachmentEXT"),
];

/// `2DRect` comes before `2D`, which it starts with.
const DIMENSIONS: [(Dimension, &str); 6] = [
    (Dimension::Rect, "2DRect"),
    (Dimension::Two, "2D"),
    (Dimension::Cube, "Cube"),
    (Dimension::Three, "3D"),
    (Dimension::One, "1D"),
    (Dimension::Buffer, "Buffer"),
];

impl TextureKind {
    fn names_its_dimension(self) -> bool {
        matches!(self, Self::Sampler | Self::Texture | Self::Image)
    }
}

impl TextureType {
    pub(super) fn from_name(name: &str) -> Option<Self> {
        // No scalar prefix is longer than three bytes.
        let (scalar, kind, mut rest) = (0..=3).find_map(|at| {
            let (prefix, rest) = name.split_at_checked(at)?;
            let (kind, rest) =
                KINDS.iter().find_map(|&(kind, word)| Some((kind, rest.strip_prefix(word)?)))?;
            Some((Scalar::from_prefix(prefix)?, kind, rest))
        })?;
        let mut take = |word: &str| rest.strip_prefix(word).map(|after| rest = after).is_some();
        let dimension = if kind.names_its_dimension() {
            DIMENSIONS.iter().find(|(_, word)| take(word))?.0
        } else {
            Dimension::Two
        };
        let (is_multisampled, is_arrayed, is_shadow) = (take("MS"), take("Array"), take("Shadow"));
        rest.is_empty().then_some(Self {
            kind,
            scalar,
            dimension,
            is_arrayed,
            is_multisampled,
            is_shadow,
        })
    }
}

impl fmt::Display for TextureType {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.scalar.prefix())?;
        f.write_str(KINDS[self.kind as usize].1)?;
        let dimension = DIMENSIONS
            .iter()
            .find(|row| row.0 == self.dimension && self.kind.names_its_dimension());
        f.write_str(dimension.map_or("", |row| row.1))?;
        for (present, word) in
            [(self.is_multisampled, "MS"), (self.is_arrayed, "Array"), (self.is_shadow, "Shadow")]
        {
            if present {
                f.write_str(word)?;
            }
        }
        Ok(())
    }
}
