//! The layouts that give a work group its size (GLSL 4.60, section 4.4.1.4).

use super::Layout;

/// The names of the sizes, by axis.
#[doc(hidden)]
pub const LOCAL_SIZES: [&str; 3] = ["local_size_x", "local_size_y", "local_size_z"];
const LOCAL_SIZE_IDS: [&str; 3] = ["local_size_x_id", "local_size_y_id", "local_size_z_id"];

/// How a layout qualifier sizes a work group.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[doc(hidden)]
pub enum GroupSizing {
    /// By a number or a specialization constant for one axis.
    Fixed,
    /// At each dispatch (`GL_ARB_compute_variable_group_size`).
    Variable,
    /// From the size of a tile (`GL_QCOM_tile_shading`).
    ShadingRate,
}

impl GroupSizing {
    pub fn of(name: &str) -> Option<Self> {
        match name {
            "local_size_variable" => Some(Self::Variable),
            "shading_rate_xQCOM" | "shading_rate_yQCOM" | "shading_rate_zQCOM" => {
                Some(Self::ShadingRate)
            }
            _ => LOCAL_SIZES
                .iter()
                .chain(&LOCAL_SIZE_IDS)
                .any(|&own| own == name)
                .then_some(Self::Fixed),
        }
    }
}

#[doc(hidden)]
impl Layout {
    pub fn sizes_group(&self, sizing: GroupSizing) -> bool {
        self.entries().iter().any(|entry| GroupSizing::of(&entry.name) == Some(sizing))
    }

    pub fn local_size(&self) -> [u32; 3] {
        LOCAL_SIZES.map(|name| self.value(name).unwrap_or(1))
    }

    /// Whether a specialization constant can change the size, even one whose id is faulty.
    pub fn has_local_size_id(&self) -> bool {
        LOCAL_SIZE_IDS.iter().any(|name| self.has(name))
    }

    pub fn local_size_ids(&self) -> [Option<u32>; 3] {
        LOCAL_SIZE_IDS.map(|name| self.value(name))
    }
}
