//! Inputs, outputs and plain uniforms.

use glsl_front_symbols::{Modifier, Modifiers, Qualifiers, SymbolId, Type, Value};
use smol_str::SmolStr;

/// An input, output or plain uniform, or a member of one.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Variable {
    /// Its name; for a block, the block name.
    pub name: SmolStr,
    /// The instance name of a block that has one.
    pub instance: Option<SmolStr>,
    /// Its type.
    #[cfg_attr(feature = "serde", serde(rename = "type"))]
    pub ty: Type,
    /// Its array sizes, outermost first; `None` where nothing in the shader gives one.
    pub array: Vec<Option<u32>>,
    /// Whether the outermost array has an element for each vertex or primitive.
    #[cfg_attr(feature = "serde", serde(rename = "per_vertex"))]
    pub is_per_vertex: bool,
    /// Its first location, unless the driver assigns it. For a member of an array, that in element 0.
    pub location: Option<u32>,
    /// How many locations it takes, for one vertex.
    pub location_count: u64,
    /// Its `component`.
    pub component: Option<u32>,
    /// The `index` of a fragment output, for dual-source blending.
    pub index: Option<u32>,
    /// How it is interpolated, if it passes between stages.
    pub interpolation: Option<Interpolation>,
    /// The initial value of a uniform.
    pub default: Option<Value>,
    /// All its qualifiers, such as precision, `centroid`, `patch` and `xfb_offset`.
    pub qualifiers: Qualifiers,
    /// Whether `main` reaches it. The members of a struct count as the whole does.
    #[cfg_attr(feature = "serde", serde(rename = "used"))]
    pub is_used: bool,
    /// The members of a struct or block, or of an element of an array of them.
    pub members: Vec<Variable>,
    /// Its entry in the shader's symbol table.
    #[cfg_attr(feature = "serde", serde(skip))]
    pub symbol: Option<SymbolId>,
}

glsl_front_symbols::named_enum! {
    /// How the values at a primitive's vertices become the value at a fragment.
    Interpolation, "kind of interpolation" {
        /// With perspective correction; the default.
        Smooth = "smooth",
        /// The value of the provoking vertex.
        Flat = "flat",
        /// Linearly in screen space.
        NoPerspective = "noperspective",
        /// The fragment shader reads the vertices itself: `pervertexEXT` or `__explicitInterpAMD`.
        Explicit = "explicit",
    }
}

impl Interpolation {
    pub(crate) fn of(modifiers: Modifiers) -> Interpolation {
        let has = |modifier| modifiers.contains(modifier);
        if has(Modifier::PerVertex) || has(Modifier::ExplicitInterpolation) {
            Interpolation::Explicit
        } else if has(Modifier::Flat) {
            Interpolation::Flat
        } else if has(Modifier::NoPerspective) {
            Interpolation::NoPerspective
        } else {
            Interpolation::Smooth
        }
    }
}
