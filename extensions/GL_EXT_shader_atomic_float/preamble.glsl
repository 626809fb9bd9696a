#define SCOPED const int scope, const int storage, const int semantics
#define SAMPLE_2D ivec2 P, int sampleIndex
#define SAMPLE_3D ivec3 P, int sampleIndex

#define ATOMICS(T) \
    T atomicAdd(layout(memory) inout T mem, T data); \
    T atomicExchange(layout(memory) inout T mem, T data); \
    [[needs(GL_KHR_memory_scope_semantics)]] T atomicAdd(layout(memory) inout T mem, T data, SCOPED); \
    [[needs(GL_KHR_memory_scope_semantics)]] T atomicExchange(layout(memory) inout T mem, T data, SCOPED); \
    [[needs(GL_KHR_memory_scope_semantics)]] T atomicLoad(layout(memory) T mem, SCOPED); \
    [[needs(GL_KHR_memory_scope_semantics)]] void atomicStore(layout(memory) out T mem, T data, SCOPED);
ATOMICS(float)
ATOMICS(double)

#define IMAGE_ATOMICS(T, Image, at) \
    T imageAtomicAdd(layout(atomic) Image image, at, T data); \
    T imageAtomicExchange(layout(atomic) Image image, at, T data); \
    [[needs(GL_KHR_memory_scope_semantics)]] T imageAtomicAdd(layout(atomic) Image image, at, T data, SCOPED); \
    [[needs(GL_KHR_memory_scope_semantics)]] T imageAtomicExchange(layout(atomic) Image image, at, T data, SCOPED); \
    [[needs(GL_KHR_memory_scope_semantics)]] T imageAtomicLoad(layout(atomic) readonly Image image, at, SCOPED); \
    [[needs(GL_KHR_memory_scope_semantics)]] void imageAtomicStore(layout(atomic) writeonly Image image, at, \
        T data, SCOPED);
IMAGE_ATOMICS(float, image1D, int P)
IMAGE_ATOMICS(float, image2D, ivec2 P)
IMAGE_ATOMICS(float, image3D, ivec3 P)
IMAGE_ATOMICS(float, image2DRect, ivec2 P)
IMAGE_ATOMICS(float, imageCube, ivec3 P)
IMAGE_ATOMICS(float, imageBuffer, int P)
IMAGE_ATOMICS(float, image1DArray, ivec2 P)
IMAGE_ATOMICS(float, image2DArray, ivec3 P)
IMAGE_ATOMICS(float, imageCubeArray, ivec3 P)
IMAGE_ATOMICS(float, image2DMS, SAMPLE_2D)
IMAGE_ATOMICS(float, image2DMSArray, SAMPLE_3D)

#undef SCOPED
#undef SAMPLE_2D
#undef SAMPLE_3D
#undef ATOMICS
#undef IMAGE_ATOMICS
