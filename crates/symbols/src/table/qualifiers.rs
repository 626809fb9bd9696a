//! What a declaration's qualifiers amount to (GLSL 4.60, sections 4.3 to 4.10).

use std::{fmt, ops::BitOr};

use super::Layout;
use crate::Stage;

/// Declares an enum of keywords: each variant with its spelling, then its other spellings.
macro_rules! keywords {
    ($(#[$meta:meta])* $name:ident { $($variant:ident = $word:literal $(| $alias:literal)*,)* }) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
        #[non_exhaustive]
        pub enum $name {
            $(#[doc = concat!("`", $word, "`" $(, " or `", $alias, "`")*)] $variant,)*
        }

        impl $name {
            /// All of them.
            pub const ALL: &'static [Self] = &[$(Self::$variant),*];

            /// The keyword.
            pub fn keyword(self) -> &'static str {
                match self { $(Self::$variant => $word,)* }
            }

            /// What `word` means, if it is one of these keywords.
            #[inline]
            pub fn from_keyword(word: &str) -> Option<Self> {
                match word { $($word $(| $alias)* => Some(Self::$variant),)* _ => None }
            }
        }

        impl fmt::Display for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.pad(self.keyword())
            }
        }
    };
}

keywords! {
    /// Where a variable lives, or which way a parameter is copied.
    ///
    /// `attribute` and `varying` become `In` or `Out`. A `const` parameter is `Const`.
    Storage {
        Const = "const",
        In = "in",
        Out = "out",
        InOut = "inout",
        Uniform = "uniform",
        Buffer = "buffer",
        Shared = "shared",
        RayPayload = "rayPayloadEXT" | "rayPayloadNV",
        RayPayloadIn = "rayPayloadInEXT" | "rayPayloadInNV",
        HitAttribute = "hitAttributeEXT" | "hitAttributeNV",
        CallableData = "callableDataEXT" | "callableDataNV",
        CallableDataIn = "callableDataInEXT" | "callableDataInNV",
        HitObjectAttribute = "hitObjectAttributeEXT" | "hitObjectAttributeNV",
        TaskPayload = "taskPayloadSharedEXT",
        TileImage = "tileImageEXT",
        PixelLocal = "__pixel_localEXT",
        PixelLocalIn = "__pixel_local_inEXT",
        PixelLocalOut = "__pixel_local_outEXT",
        Intrinsic = "spirv_storage_class",
    }
}

keywords! {
    /// The least range and precision that a value is kept with.
    Precision {
        Low = "lowp",
        Medium = "mediump",
        High = "highp",
    }
}

keywords! {
    /// A qualifier that is either there or not.
    Modifier {
        Precise = "precise",
        Invariant = "invariant",
        Smooth = "smooth",
        Flat = "flat",
        NoPerspective = "noperspective",
        ExplicitInterpolation = "__explicitInterpAMD",
        PerVertex = "pervertexEXT" | "pervertexNV",
        PerPrimitive = "perprimitiveEXT" | "perprimitiveNV",
        PerView = "perviewNV",
        PerTask = "taskNV",
        Centroid = "centroid",
        Sample = "sample",
        Patch = "patch",
        Coherent = "coherent",
        DeviceCoherent = "devicecoherent",
        QueueFamilyCoherent = "queuefamilycoherent",
        WorkgroupCoherent = "workgroupcoherent",
        SubgroupCoherent = "subgroupcoherent",
        ShaderCallCoherent = "shadercallcoherent",
        NonPrivate = "nonprivate",
        NonTemporal = "nontemporal",
        Volatile = "volatile",
        Restrict = "restrict",
        ReadOnly = "readonly",
        WriteOnly = "writeonly",
        NonUniform = "nonuniformEXT",
        SubgroupUniform = "subgroupuniformEXT",
        ResourceHeap = "resourceheap",
        SamplerHeap = "samplerheap",
        Subroutine = "subroutine",
        ByReference = "spirv_by_reference",
        Literal = "spirv_literal",
        Decorated = "spirv_decorate",
        Instruction = "spirv_instruction",
    }
}

/// A set of [`Modifier`]s.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Modifiers(u64);

const _: () = assert!(Modifier::ALL.len() <= u64::BITS as usize);

impl Modifiers {
    /// `smooth`, `flat`, `noperspective` and their like.
    pub const INTERPOLATION: Self = Self::of(&[
        Modifier::Smooth,
        Modifier::Flat,
        Modifier::NoPerspective,
        Modifier::ExplicitInterpolation,
    ]);
    /// `centroid`, `sample` and `patch`.
    #[doc(hidden)]
    pub const AUXILIARY: Self = Self::of(&[Modifier::Centroid, Modifier::Sample, Modifier::Patch]);
    /// `coherent` at any scope.
    #[doc(hidden)]
    pub const COHERENCE: Self = Self::of(&[
        Modifier::Coherent,
        Modifier::DeviceCoherent,
        Modifier::QueueFamilyCoherent,
        Modifier::WorkgroupCoherent,
        Modifier::SubgroupCoherent,
        Modifier::ShaderCallCoherent,
    ]);
    /// The memory qualifiers.
    pub const MEMORY: Self = Self::COHERENCE.union(Self::of(&[
        Modifier::NonPrivate,
        Modifier::NonTemporal,
        Modifier::Volatile,
        Modifier::Restrict,
        Modifier::ReadOnly,
        Modifier::WriteOnly,
    ]));

    /// `resourceheap` and `samplerheap`.
    #[doc(hidden)]
    pub const HEAPS: Self = Self::of(&[Modifier::ResourceHeap, Modifier::SamplerHeap]);

    /// The set of `modifiers`.
    pub const fn of(modifiers: &[Modifier]) -> Self {
        match modifiers {
            [] => Self(0),
            [first, rest @ ..] => Self(1 << *first as u8).union(Self::of(rest)),
        }
    }

    /// Those in either set.
    #[must_use]
    pub const fn union(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    /// Those that are in `other` too.
    #[must_use]
    #[inline]
    pub fn among(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }

    /// Those that are not in `other`.
    #[must_use]
    #[inline]
    pub fn without(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }

    /// Whether any is in `other` too.
    #[inline]
    pub fn intersects(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }

    /// Whether `modifier` is in the set.
    #[inline]
    pub fn contains(self, modifier: Modifier) -> bool {
        self.0 & (1 << modifier as u8) != 0
    }

    /// Whether the set is empty.
    #[inline]
    pub fn is_empty(self) -> bool {
        self.0 == 0
    }

    /// The first, in the order that GLSL writes them.
    #[inline]
    #[doc(hidden)]
    pub fn first(self) -> Option<Modifier> {
        Modifier::ALL.get(self.0.trailing_zeros() as usize).copied()
    }

    /// All in the set, in the order that GLSL writes them.
    pub fn iter(self) -> impl Iterator<Item = Modifier> {
        Modifier::ALL.iter().copied().filter(move |&modifier| self.contains(modifier))
    }
}

impl From<Modifier> for Modifiers {
    #[inline]
    fn from(modifier: Modifier) -> Self {
        Self(1 << modifier as u8)
    }
}

impl<T: Into<Modifiers>> BitOr<T> for Modifiers {
    type Output = Self;

    #[inline]
    fn bitor(self, other: T) -> Self {
        self.union(other.into())
    }
}

/// The qualifiers of a symbol or member. They display as GLSL.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Qualifiers {
    /// The storage qualifier. Every parameter has one.
    pub storage: Option<Storage>,
    /// The precision, written or by default.
    pub precision: Option<Precision>,
    /// All other keywords.
    pub modifiers: Modifiers,
    /// The layout qualifiers.
    pub layout: Layout,
    /// Whether a layout qualifier has been reported and left out, which may have been meant as any.
    #[doc(hidden)]
    pub has_faulty_layout: bool,
}

impl Qualifiers {
    /// Whether an input or output of `stage` has an element for each vertex or primitive.
    #[doc(hidden)]
    pub fn is_arrayed_in(&self, stage: Option<Stage>) -> bool {
        match stage.zip(self.storage) {
            Some((Stage::Geometry, Storage::In)) => true,
            Some(
                (Stage::TessControl, Storage::In | Storage::Out)
                | (Stage::TessEvaluation, Storage::In),
            ) => !self.has(Modifier::Patch),
            Some((Stage::Mesh, Storage::Out)) => !self.has(Modifier::PerTask),
            Some((Stage::Fragment, Storage::In)) => self.has(Modifier::PerVertex),
            _ => false,
        }
    }

    /// The same, unless it may also be declared for one vertex (`GL_NV_geometry_shader_passthrough`).
    #[doc(hidden)]
    pub fn needs_array_in(&self, stage: Option<Stage>) -> bool {
        self.is_arrayed_in(stage) && !self.layout.has("passthrough")
    }

    /// Whether the layout has `name`, or might but for a mistake that has been reported.
    #[doc(hidden)]
    pub fn may_have(&self, name: &str) -> bool {
        self.has_faulty_layout || self.layout.has(name)
    }

    /// Whether any layout qualifier was written, be it a faulty one.
    #[doc(hidden)]
    pub fn has_layout(&self) -> bool {
        self.has_faulty_layout || !self.layout.is_empty()
    }

    /// Whether `modifier` is among them.
    #[inline]
    pub fn has(&self, modifier: Modifier) -> bool {
        self.modifiers.contains(modifier)
    }

    /// Whether there is none at all.
    pub fn is_empty(&self) -> bool {
        self.storage.is_none()
            && self.precision.is_none()
            && self.modifiers.is_empty()
            && self.layout.is_empty()
    }
}

impl fmt::Display for Qualifiers {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let layout = (!self.layout.is_empty()).then(|| self.layout.to_string());
        let words: Vec<&str> = (layout.as_deref().into_iter())
            .chain(self.modifiers.iter().map(|modifier| modifier.keyword()))
            .chain(self.storage.map(|storage| storage.keyword()))
            .chain(self.precision.map(|precision| precision.keyword()))
            .collect();
        f.write_str(&words.join(" "))
    }
}
