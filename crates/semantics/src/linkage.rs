//! What the checker hands on to the linker, and the rules that both apply: the checker within one
//! shader, the linker between those of a stage (GLSL 4.60, sections 4.4, 6.1, 7.1.1 and 7.1.7).

mod cycles;
mod locations;
mod runs;

use std::collections::BTreeMap;

use glsl_front_source::Span;
use glsl_front_symbols::{Size, Symbol, SymbolId};

pub use self::{
    cycles::find_cycles,
    locations::{Claim, Clash, Components, Locations, Space},
    runs::{Run, Runs, Series},
};

/// The findings about one shader that matter once it is linked.
#[derive(Clone, Debug, Default)]
pub struct Linkage {
    /// The place and the message of each `fails-to-link`, up to the limit on diagnostics, also where the caller
    /// has silenced that code.
    pub faults: Vec<(Span, String)>,
    /// The first use of an output that excludes others.
    pub exclusive: Option<ExclusiveUse>,
    /// The first write to `gl_FragDepth`.
    pub depth_write: Option<(SymbolId, Span)>,
    pub clip_distances: Option<Distances>,
    pub cull_distances: Option<Distances>,
    pub locations: Locations<SymbolId>,
    pub runs: Runs<Series, SymbolId>,
    /// The first `xfb_stride` of each buffer.
    pub strides: BTreeMap<u32, (u64, Span)>,
}

/// The ways of giving colors, and the ways of clipping. A stage takes only one, as none does both.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Way {
    OneColor,
    ColorArray,
    OwnColors,
    PixelLocal,
    ClipVertex,
    Distances,
}

/// A place that commits its stage to one way of giving colors or of clipping.
#[derive(Clone, Copy, Debug)]
pub struct ExclusiveUse {
    pub(crate) way: Way,
    pub output: SymbolId,
    pub span: Span,
}

impl ExclusiveUse {
    /// If this use and `other` exclude each other: the verb for what a stage cannot do to both outputs.
    pub fn conflict_with(self, other: Self) -> Option<&'static str> {
        let is_clipping = matches!(self.way, Way::ClipVertex | Way::Distances);
        (self.way != other.way).then_some(if is_clipping { "use" } else { "write" })
    }
}

/// The size that a shader gives `gl_ClipDistance` or `gl_CullDistance`, by redeclaration or by index.
#[derive(Clone, Copy, Debug)]
pub struct Distances {
    pub size: u32,
    pub span: Span,
    /// The value of [`Distances::LIMIT`].
    pub(crate) limit: u32,
}

impl Distances {
    /// The built-in constant that bounds both arrays together.
    pub(crate) const LIMIT: &str = "gl_MaxCombinedClipAndCullDistances";

    /// The message, if these and `other` are too many.
    pub fn excess_with(self, other: Self) -> Option<String> {
        const BOTH: &str = "`gl_ClipDistance` and `gl_CullDistance`";
        let (sum, name) = (u64::from(self.size) + u64::from(other.size), Self::LIMIT);
        let limit = self.limit.min(other.limit);
        (sum > limit.into())
            .then(|| format!("{BOTH} have {sum} elements together, but `{name}` is {limit}"))
    }
}

/// Why `array` cannot have an element for each of `vertices`, worded to follow its name.
pub fn misfit_of_array(array: &Symbol, vertices: u32) -> Option<String> {
    match (array.ty.dimensions().next()?, array.implicit_size) {
        (Size::Fixed(size), _) if size != vertices => Some(format!("has size {size}")),
        (Size::Unsized, Some(used)) if used > vertices => {
            Some(format!("is indexed with {}", used - 1))
        }
        _ => None,
    }
}
