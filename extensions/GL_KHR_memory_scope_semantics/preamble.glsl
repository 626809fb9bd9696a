const int gl_ScopeDevice = 1;
const int gl_ScopeWorkgroup = 2;
const int gl_ScopeSubgroup = 3;
const int gl_ScopeInvocation = 4;
const int gl_ScopeQueueFamily = 5;

const int gl_SemanticsRelaxed = 0x0;
const int gl_SemanticsAcquire = 0x2;
const int gl_SemanticsRelease = 0x4;
const int gl_SemanticsAcquireRelease = 0x8;
const int gl_SemanticsMakeAvailable = 0x2000;
const int gl_SemanticsMakeVisible = 0x4000;
const int gl_SemanticsVolatile = 0x8000;

const int gl_StorageSemanticsNone = 0x0;
const int gl_StorageSemanticsBuffer = 0x40;
const int gl_StorageSemanticsShared = 0x100;
const int gl_StorageSemanticsImage = 0x800;
const int gl_StorageSemanticsOutput = 0x1000;

#define SCOPED const int scope, const int storage, const int semantics
#define SAMPLE_2D ivec2 P, int sampleIndex
#define SAMPLE_3D ivec3 P, int sampleIndex

void controlBarrier(const int execution, SCOPED);
void memoryBarrier(SCOPED);

#define ATOMICS(T) \
    T atomicAdd(layout(memory) inout T mem, T data, SCOPED); \
    T atomicMin(layout(memory) inout T mem, T data, SCOPED); \
    T atomicMax(layout(memory) inout T mem, T data, SCOPED); \
    T atomicAnd(layout(memory) inout T mem, T data, SCOPED); \
    T atomicOr(layout(memory) inout T mem, T data, SCOPED); \
    T atomicXor(layout(memory) inout T mem, T data, SCOPED); \
    T atomicExchange(layout(memory) inout T mem, T data, SCOPED); \
    T atomicCompSwap(layout(memory) inout T mem, T compare, T data, SCOPED, const int storageUnequal, \
        const int semanticsUnequal); \
    T atomicLoad(layout(memory) T mem, SCOPED); \
    void atomicStore(layout(memory) out T mem, T data, SCOPED);
ATOMICS(int)
ATOMICS(uint)
ATOMICS(int64_t)
ATOMICS(uint64_t)

#define IMAGE_ATOMICS(T, Image, at) \
    T imageAtomicAdd(layout(atomic) Image image, at, T data, SCOPED); \
    T imageAtomicMin(layout(atomic) Image image, at, T data, SCOPED); \
    T imageAtomicMax(layout(atomic) Image image, at, T data, SCOPED); \
    T imageAtomicAnd(layout(atomic) Image image, at, T data, SCOPED); \
    T imageAtomicOr(layout(atomic) Image image, at, T data, SCOPED); \
    T imageAtomicXor(layout(atomic) Image image, at, T data, SCOPED); \
    T imageAtomicExchange(layout(atomic) Image image, at, T data, SCOPED); \
    T imageAtomicCompSwap(layout(atomic) Image image, at, T compare, T data, SCOPED, const int storageUnequal, \
        const int semanticsUnequal); \
    T imageAtomicLoad(layout(atomic) readonly Image image, at, SCOPED); \
    void imageAtomicStore(layout(atomic) writeonly Image image, at, T data, SCOPED);
IMAGE_ATOMICS(int, iimage1D, int P)
IMAGE_ATOMICS(int, iimage2D, ivec2 P)
IMAGE_ATOMICS(int, iimage3D, ivec3 P)
IMAGE_ATOMICS(int, iimage2DRect, ivec2 P)
IMAGE_ATOMICS(int, iimageCube, ivec3 P)
IMAGE_ATOMICS(int, iimageBuffer, int P)
IMAGE_ATOMICS(int, iimage1DArray, ivec2 P)
IMAGE_ATOMICS(int, iimage2DArray, ivec3 P)
IMAGE_ATOMICS(int, iimageCubeArray, ivec3 P)
IMAGE_ATOMICS(int, iimage2DMS, SAMPLE_2D)
IMAGE_ATOMICS(int, iimage2DMSArray, SAMPLE_3D)
IMAGE_ATOMICS(uint, uimage1D, int P)
IMAGE_ATOMICS(uint, uimage2D, ivec2 P)
IMAGE_ATOMICS(uint, uimage3D, ivec3 P)
IMAGE_ATOMICS(uint, uimage2DRect, ivec2 P)
IMAGE_ATOMICS(uint, uimageCube, ivec3 P)
IMAGE_ATOMICS(uint, uimageBuffer, int P)
IMAGE_ATOMICS(uint, uimage1DArray, ivec2 P)
IMAGE_ATOMICS(uint, uimage2DArray, ivec3 P)
IMAGE_ATOMICS(uint, uimageCubeArray, ivec3 P)
IMAGE_ATOMICS(uint, uimage2DMS, SAMPLE_2D)
IMAGE_ATOMICS(uint, uimage2DMSArray, SAMPLE_3D)

#undef SCOPED
#undef SAMPLE_2D
#undef SAMPLE_3D
#undef ATOMICS
#undef IMAGE_ATOMICS
