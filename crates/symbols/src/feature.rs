//! The rules of the language that a version or an extension can turn on.
//!
//! The code knows what each feature allows; the data says who has it.

macro_rules! features {
    ($($variant:ident = $name:literal, $description:literal;)*) => {
        /// A rule of the language that not every version has.
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
        #[non_exhaustive]
        pub enum Feature {
            $(#[doc = concat!("`", $name, "`: ", $description, ".")] $variant,)*
        }

        impl Feature {
            /// Every feature.
            pub const ALL: &[Feature] = &[$(Feature::$variant,)*];

            /// The name in `features.txt` and `properties.json`.
            pub const fn name(self) -> &'static str {
                match self {
                    $(Feature::$variant => $name,)*
                }
            }

            /// What it allows, worded to stand before "needs GLSL 4.00".
            pub const fn description(self) -> &'static str {
                match self {
                    $(Feature::$variant => $description,)*
                }
            }

            /// The feature that has this [name](Self::name).
            pub fn from_name(name: &str) -> Option<Feature> {
                match name {
                    $($name => Some(Feature::$variant),)*
                    _ => None,
                }
            }
        }
    };
}

features! {
    LineContinuation = "line-continuation", "a line continuation";
    TokenPasting = "token-pasting", "the `##` operator";
    LineFileNames = "line-file-names", "a file name in `#line`";
    GeometryStage = "geometry-stage", "a geometry shader";
    TessellationStages = "tessellation-stages", "a tessellation shader";
    ComputeStage = "compute-stage", "a compute shader";
    MeshStages = "mesh-stages", "a task or mesh shader";
    RayTracingStages = "ray-tracing-stages", "a ray tracing shader";
    FloatSuffix = "float-suffix", "the suffix `f`";
    UnsignedIntegers = "unsigned-integers", "an unsigned integer";
    Doubles = "doubles", "double precision";
    Int64Arithmetic = "int64-arithmetic", "64-bit integer arithmetic";
    Int16Arithmetic = "int16-arithmetic", "16-bit integer arithmetic";
    Int8Arithmetic = "int8-arithmetic", "8-bit integer arithmetic";
    Float16Arithmetic = "float16-arithmetic", "16-bit float arithmetic";
    ExplicitConversions = "explicit-conversions", "an implicit conversion between sized types";
    Strings = "strings", "a string literal";
    IntegerOperators = "integer-operators", "`%`, a shift or a bitwise operator";
    IntToFloat = "int-to-float", "the implicit conversion of integers to `float`";
    IntToUint = "int-to-uint", "the implicit conversion of `int` to `uint`";
    BestOverload = "best-overload", "choosing the best of several overloads that need conversions";
    ArrayObjects = "array-objects", "an array as a value";
    ArraysOfArrays = "arrays-of-arrays", "an array of arrays";
    MatrixFromMatrix = "matrix-from-matrix", "constructing a matrix from a matrix";
    VectorLength = "vector-length", "`.length()` of a vector or matrix";
    ScalarSwizzle = "scalar-swizzle", "a swizzle of a scalar";
    InitializerLists = "initializer-lists", "an initializer list";
    EmptyInitializers = "empty-initializers", "an empty initializer";
    RelaxedQualifierOrder = "relaxed-qualifier-order", "qualifiers in any order";
    NonConstantConst = "non-constant-const", "a local `const` with an initializer that is not constant";
    NonConstantGlobalInitializers = "non-constant-global-initializers", "a global initializer that is not constant";
    UniformInitializers = "uniform-initializers", "an initializer of a uniform";
    ReturnConversion = "return-conversion", "an implicit conversion in `return`";
    Switch = "switch", "`switch`";
    InOutGlobals = "in-out-globals", "`in` or `out` on a global variable";
    PrecisionQualifiers = "precision-qualifiers", "a precision qualifier";
    UniformBlocks = "uniform-blocks", "a uniform block";
    IoBlocks = "io-blocks", "an input or output block";
    BufferBlocks = "buffer-blocks", "a buffer block";
    SharedBlocks = "shared-blocks", "a shared block";
    NestedBlocks = "nested-blocks", "a block inside a block";
    UnsizedUniformArrays = "unsized-uniform-arrays", "a uniform block that ends in an array without a size";
    LayoutExpressions = "layout-expressions", "an expression as the value of a layout qualifier";
    RepeatedLayouts = "repeated-layouts", "more than one `layout` in a declaration";
    VertexInputArrays = "vertex-input-arrays", "an array as a vertex input";
    DoubleVertexInputs = "double-vertex-inputs", "a vertex input of double precision";
    DynamicOpaqueIndexing = "dynamic-opaque-indexing", "indexing samplers or blocks by a value that is not constant";
    NonConstantTexelOffsets = "non-constant-texel-offsets", "a texel offset that is not constant";
    FormatlessImageLoads = "formatless-image-loads", "reading an image that has no format";
    BindlessTextures = "bindless-textures", "a sampler or image as an ordinary value";
    Subroutines = "subroutines", "a subroutine";
    RedeclareFragCoord = "redeclare-frag-coord", "redeclaring `gl_FragCoord`";
    RedeclareFragDepth = "redeclare-frag-depth", "redeclaring `gl_FragDepth`";
    RedeclareBuiltinOutputs = "redeclare-builtin-outputs", "redeclaring built-in blocks and variables for separate programs";
    FragmentInout = "fragment-inout", "`inout` on a fragment output";
    Attributes = "attributes", "an attribute in `[[...]]`";
    BufferReferences = "buffer-references", "a buffer reference";
    BufferReferenceArithmetic = "buffer-reference-arithmetic", "arithmetic on a buffer reference";
    BufferReferenceUvec2 = "buffer-reference-uvec2", "converting between a buffer reference and `uvec2`";
    SpirvIntrinsics = "spirv-intrinsics", "a SPIR-V intrinsic";
    Casts = "casts", "a C-style cast";
    LongVectors = "long-vectors", "a vector of any length";
    SpecConstantComposites = "spec-constant-composites", "a vector or matrix constructor as a specialization constant";
    Index64Bit = "index-64-bit", "a 64-bit index";
    DescriptorHeaps = "descriptor-heaps", "a descriptor heap";
    NonuniformIndexing = "nonuniform-indexing", "a variable index into an array of resources without a size";
}

/// A set of [`Feature`]s.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct FeatureSet(u128);

const _: () = assert!(Feature::ALL.len() <= u128::BITS as usize);

impl FeatureSet {
    pub(crate) const ALL: FeatureSet = FeatureSet(u128::MAX);

    /// Whether `feature` is in the set.
    #[inline]
    pub const fn contains(self, feature: Feature) -> bool {
        self.0 & (1 << feature as u32) != 0
    }

    /// The members, in the order of [`Feature::ALL`].
    pub fn iter(self) -> impl Iterator<Item = Feature> {
        Feature::ALL.iter().copied().filter(move |&feature| self.contains(feature))
    }

    pub(crate) fn set(&mut self, feature: Feature, present: bool) {
        self.0 = self.0 & !(1 << feature as u32) | u128::from(present) << feature as u32;
    }

    pub(crate) fn union(self, other: FeatureSet) -> FeatureSet {
        FeatureSet(self.0 | other.0)
    }
}

impl std::fmt::Display for Feature {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.pad(self.name())
    }
}
