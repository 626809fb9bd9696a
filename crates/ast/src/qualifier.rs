//! Qualifiers, and the `spirv_*` forms of `GL_EXT_spirv_intrinsics`.

use glsl_front_source::Span;

use crate::words::{open_keywords, spelled};
use crate::{ExprId, Ident, TypeSpecId};

/// One qualifier.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Qualifier {
    /// What it is.
    pub kind: QualifierKind,
    /// Its text.
    pub span: Span,
}

impl Qualifier {
    /// A qualifier written at `span`.
    pub fn new(kind: QualifierKind, span: Span) -> Self {
        Self { kind, span }
    }

    /// The keyword, if the qualifier is only that.
    pub fn as_plain(&self) -> Option<&PlainQualifier> {
        match &self.kind {
            QualifierKind::Plain(plain) => Some(plain),
            _ => None,
        }
    }
}

impl From<PlainQualifier> for Qualifier {
    fn from(plain: PlainQualifier) -> Self {
        Self::new(QualifierKind::Plain(plain), Span::NONE)
    }
}

/// The forms of a qualifier.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum QualifierKind {
    /// One word: `const`, `flat`, `highp`.
    Plain(PlainQualifier),
    /// `layout(std140, binding = 1)`
    Layout(Vec<LayoutItem>),
    /// `subroutine(A, B)`, or with no names `subroutine`.
    Subroutine(Vec<Ident>),
    /// `spirv_storage_class(...)`, `spirv_decorate(...)` and its `_id` and `_string` forms.
    Spirv(Box<Spirv>),
}

open_keywords! {
    /// A qualifier of one word.
    PlainQualifier {
        Const = "const",
        In = "in",
        Out = "out",
        InOut = "inout",
        Attribute = "attribute",
        Varying = "varying",
        Uniform = "uniform",
        Buffer = "buffer",
        Shared = "shared",
        Centroid = "centroid",
        Patch = "patch",
        Sample = "sample",
        Coherent = "coherent",
        Volatile = "volatile",
        Restrict = "restrict",
        ReadOnly = "readonly",
        WriteOnly = "writeonly",
        Smooth = "smooth",
        Flat = "flat",
        NoPerspective = "noperspective",
        Invariant = "invariant",
        Precise = "precise",
        Highp = "highp",
        Mediump = "mediump",
        Lowp = "lowp",
        DeviceCoherent = "devicecoherent",
        QueueFamilyCoherent = "queuefamilycoherent",
        WorkgroupCoherent = "workgroupcoherent",
        SubgroupCoherent = "subgroupcoherent",
        ShaderCallCoherent = "shadercallcoherent",
        NonPrivate = "nonprivate",
        NonTemporal = "nontemporal",
        NonUniformExt = "nonuniformEXT",
        SubgroupUniformExt = "subgroupuniformEXT",
        ExplicitInterpAmd = "__explicitInterpAMD",
        PerVertexNv = "pervertexNV",
        PerVertexExt = "pervertexEXT",
        PerPrimitiveNv = "perprimitiveNV",
        PerPrimitiveExt = "perprimitiveEXT",
        PerViewNv = "perviewNV",
        TaskNv = "taskNV",
        TaskPayloadSharedExt = "taskPayloadSharedEXT",
        RayPayloadNv = "rayPayloadNV",
        RayPayloadExt = "rayPayloadEXT",
        RayPayloadInNv = "rayPayloadInNV",
        RayPayloadInExt = "rayPayloadInEXT",
        HitAttributeNv = "hitAttributeNV",
        HitAttributeExt = "hitAttributeEXT",
        CallableDataNv = "callableDataNV",
        CallableDataExt = "callableDataEXT",
        CallableDataInNv = "callableDataInNV",
        CallableDataInExt = "callableDataInEXT",
        HitObjectAttributeNv = "hitObjectAttributeNV",
        HitObjectAttributeExt = "hitObjectAttributeEXT",
        TileImageExt = "tileImageEXT",
        PixelLocalExt = "__pixel_localEXT",
        PixelLocalInExt = "__pixel_local_inEXT",
        PixelLocalOutExt = "__pixel_local_outEXT",
        ResourceHeap = "resourceheap",
        SamplerHeap = "samplerheap",
        SpirvByReference = "spirv_by_reference",
        SpirvLiteral = "spirv_literal",
    }
}

/// One entry of `layout(...)`: `std140` or `binding = 1`.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct LayoutItem {
    /// The name, in the case that it was written in.
    pub name: Ident,
    /// What follows `=`.
    pub value: Option<ExprId>,
    /// Its text.
    pub span: Span,
}

impl LayoutItem {
    /// `name = value`
    pub fn new(name: impl Into<Ident>, value: Option<ExprId>) -> Self {
        let name = name.into();
        Self { span: name.span, name, value }
    }
}

/// A `spirv_*` keyword with its arguments: `spirv_decorate(capabilities = [5013], 11, 5014)`.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Spirv {
    /// The keyword.
    pub keyword: SpirvKeyword,
    /// The arguments, in the order written.
    pub args: Vec<SpirvArgument>,
    /// Its text.
    pub span: Span,
}

impl Spirv {
    /// `keyword(args)`, written at `span`.
    pub fn new(keyword: SpirvKeyword, args: Vec<SpirvArgument>, span: Span) -> Self {
        Self { keyword, args, span }
    }
}

spelled! {
    /// A `spirv_*` keyword that takes arguments.
    #[non_exhaustive]
    SpirvKeyword {
        Instruction = "spirv_instruction",
        ExecutionMode = "spirv_execution_mode",
        ExecutionModeId = "spirv_execution_mode_id",
        Decorate = "spirv_decorate",
        DecorateId = "spirv_decorate_id",
        DecorateString = "spirv_decorate_string",
        StorageClass = "spirv_storage_class",
        Type = "spirv_type",
    }
}

/// An argument of a `spirv_*` keyword.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum SpirvArgument {
    /// `extensions = ["SPV_KHR_ray_query"]`, `capabilities = [4472]`
    List {
        /// What stands before `=`.
        name: Ident,
        /// What stands in the brackets.
        values: Vec<ExprId>,
    },
    /// `id = 61`, `set = "GLSL.std.450"`
    Named {
        /// What stands before `=`.
        name: Ident,
        /// What follows it.
        value: ExprId,
    },
    /// An operand, or an identifier that may turn out to name a type.
    Expr(ExprId),
    /// `spirv_id value`: an operand of `spirv_type` that is passed by its id, not as a literal.
    Id(ExprId),
    /// A type keyword as an operand of `spirv_type`.
    Type(TypeSpecId),
}
