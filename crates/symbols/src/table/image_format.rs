//! What the name of an image format says (GLSL 4.60, section 4.4.7; `GL_EXT_shader_image_load_store`).

use crate::{Scalar, Type};

/// A format such as `rgba8ui`, or one such as `size1x32` that gives only a size.
#[derive(Clone, Copy, Debug)]
#[doc(hidden)]
pub struct ImageFormat<'n>(&'n str);

impl<'n> ImageFormat<'n> {
    /// The format of `r32ui`, which a pixel local block has by default.
    pub const WORD: ImageFormat<'static> = ImageFormat("r32ui");

    pub fn from_name(name: &'n str) -> Option<Self> {
        let channels = ["rgba", "rgb", "rg", "r", "size"];
        let rest = channels.iter().find_map(|channels| name.strip_prefix(channels))?;
        rest.starts_with(|c: char| c.is_ascii_digit()).then_some(Self(name))
    }

    /// The format that atomic operations on an image of `scalar` need.
    pub fn for_atomics(scalar: Scalar) -> Option<ImageFormat<'static>> {
        let formats = ["r32i", "r32ui", "r64i", "r64ui", "r32f"].map(ImageFormat);
        formats.into_iter().find(|format| format.scalar() == scalar)
    }

    pub fn name(self) -> &'n str {
        self.0
    }

    /// The type of the components that it holds.
    pub fn scalar(self) -> Scalar {
        match (self.0.ends_with("ui"), self.0.ends_with('i'), self.0.starts_with("r64")) {
            (true, _, true) => Scalar::Uint64,
            (true, _, false) => Scalar::Uint,
            (_, true, true) => Scalar::Int64,
            (_, true, false) => Scalar::Int,
            _ => Scalar::Float,
        }
    }

    /// The type of the values that it holds.
    pub fn ty(self) -> Type {
        let channels = self.0.chars().filter(|letter| "rgba".contains(*letter)).count();
        Type::scalar_or_vector(self.scalar(), channels as u8)
    }

    /// Whether an image of `scalar` may have it.
    pub fn fits(self, scalar: Scalar) -> bool {
        match self.0.strip_prefix("size") {
            // No float has 8 bits.
            Some(size) => size != "1x8" || !scalar.is_float(),
            None => self.scalar() == if scalar.is_float() { Scalar::Float } else { scalar },
        }
    }

    /// Whether it has one channel of 32 or 64 bits.
    pub fn is_one_word(self) -> bool {
        self.0.starts_with("r32") || self.0.starts_with("r64") || self.0 == "size1x32"
    }
}
