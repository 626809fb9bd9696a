#define SCOPED const int scope, const int storage, const int semantics
#define SAMPLE_2D ivec2 P, int sampleIndex
#define SAMPLE_3D ivec3 P, int sampleIndex

#define MIN_MAX(T) \
    T atomicMin(layout(memory) inout T mem, T data); \
    T atomicMax(layout(memory) inout T mem, T data); \
    [[needs(GL_KHR_memory_scope_semantics)]] T atomicMin(layout(memory) inout T mem, T data, SCOPED); \
    [[needs(GL_KHR_memory_scope_semantics)]] T atomicMax(layout(memory) inout T mem, T data, SCOPED);
MIN_MAX(float16_t)
MIN_MAX(float)
MIN_MAX(double)

float16_t atomicAdd(layout(memory) inout float16_t mem, float16_t data);
float16_t atomicExchange(layout(memory) inout float16_t mem, float16_t data);
[[needs(GL_KHR_memory_scope_semantics)]] float16_t atomicAdd(layout(memory) inout float16_t mem, float16_t data,
    SCOPED);
[[needs(GL_KHR_memory_scope_semantics)]] float16_t atomicExchange(layout(memory) inout float16_t mem,
    float16_t data, SCOPED);
[[needs(GL_KHR_memory_scope_semantics)]] float16_t atomicLoad(layout(memory) float16_t mem, SCOPED);
[[needs(GL_KHR_memory_scope_semantics)]] void atomicStore(layout(memory) out float16_t mem, float16_t data, SCOPED);

#define IMAGE_ATOMICS(T, Image, at) \
    T imageAtomicMin(layout(atomic) Image image, at, T data); \
    T imageAtomicMax(layout(atomic) Image image, at, T data); \
    [[needs(GL_KHR_memory_scope_semantics)]] T imageAtomicMin(layout(atomic) Image image, at, T data, SCOPED); \
    [[needs(GL_KHR_memory_scope_semantics)]] T imageAtomicMax(layout(atomic) Image image, at, T data, SCOPED);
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
#undef MIN_MAX
#undef IMAGE_ATOMICS
