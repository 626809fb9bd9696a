#define SCOPED const int scope, const int storage, const int semantics
#define SAMPLE_2D ivec2 P, int sampleIndex
#define SAMPLE_3D ivec3 P, int sampleIndex

#define IMAGE_FUNCTIONS(T, Texel, Image, Size, at) \
    highp Size imageSize(readonly writeonly Image image); \
    Texel imageLoad(readonly Image image, at); \
    void imageStore(writeonly Image image, at, Texel data); \
    T imageAtomicAdd(layout(atomic) Image image, at, T data); \
    T imageAtomicMin(layout(atomic) Image image, at, T data); \
    T imageAtomicMax(layout(atomic) Image image, at, T data); \
    T imageAtomicAnd(layout(atomic) Image image, at, T data); \
    T imageAtomicOr(layout(atomic) Image image, at, T data); \
    T imageAtomicXor(layout(atomic) Image image, at, T data); \
    T imageAtomicExchange(layout(atomic) Image image, at, T data); \
    T imageAtomicCompSwap(layout(atomic) Image image, at, T compare, T data); \
    [[needs(GL_KHR_memory_scope_semantics)]] T imageAtomicAdd(layout(atomic) Image image, at, T data, SCOPED); \
    [[needs(GL_KHR_memory_scope_semantics)]] T imageAtomicMin(layout(atomic) Image image, at, T data, SCOPED); \
    [[needs(GL_KHR_memory_scope_semantics)]] T imageAtomicMax(layout(atomic) Image image, at, T data, SCOPED); \
    [[needs(GL_KHR_memory_scope_semantics)]] T imageAtomicAnd(layout(atomic) Image image, at, T data, SCOPED); \
    [[needs(GL_KHR_memory_scope_semantics)]] T imageAtomicOr(layout(atomic) Image image, at, T data, SCOPED); \
    [[needs(GL_KHR_memory_scope_semantics)]] T imageAtomicXor(layout(atomic) Image image, at, T data, SCOPED); \
    [[needs(GL_KHR_memory_scope_semantics)]] T imageAtomicExchange(layout(atomic) Image image, at, T data, SCOPED); \
    [[needs(GL_KHR_memory_scope_semantics)]] T imageAtomicCompSwap(layout(atomic) Image image, at, T compare, \
        T data, SCOPED, const int storageUnequal, const int semanticsUnequal); \
    [[needs(GL_KHR_memory_scope_semantics)]] T imageAtomicLoad(layout(atomic) readonly Image image, at, SCOPED); \
    [[needs(GL_KHR_memory_scope_semantics)]] void imageAtomicStore(layout(atomic) writeonly Image image, at, \
        T data, SCOPED);
IMAGE_FUNCTIONS(int64_t, i64vec4, i64image1D, int, int P)
IMAGE_FUNCTIONS(int64_t, i64vec4, i64image2D, ivec2, ivec2 P)
IMAGE_FUNCTIONS(int64_t, i64vec4, i64image3D, ivec3, ivec3 P)
IMAGE_FUNCTIONS(int64_t, i64vec4, i64image2DRect, ivec2, ivec2 P)
IMAGE_FUNCTIONS(int64_t, i64vec4, i64imageCube, ivec2, ivec3 P)
IMAGE_FUNCTIONS(int64_t, i64vec4, i64imageBuffer, int, int P)
IMAGE_FUNCTIONS(int64_t, i64vec4, i64image1DArray, ivec2, ivec2 P)
IMAGE_FUNCTIONS(int64_t, i64vec4, i64image2DArray, ivec3, ivec3 P)
IMAGE_FUNCTIONS(int64_t, i64vec4, i64imageCubeArray, ivec3, ivec3 P)
IMAGE_FUNCTIONS(int64_t, i64vec4, i64image2DMS, ivec2, SAMPLE_2D)
IMAGE_FUNCTIONS(int64_t, i64vec4, i64image2DMSArray, ivec3, SAMPLE_3D)
IMAGE_FUNCTIONS(uint64_t, u64vec4, u64image1D, int, int P)
IMAGE_FUNCTIONS(uint64_t, u64vec4, u64image2D, ivec2, ivec2 P)
IMAGE_FUNCTIONS(uint64_t, u64vec4, u64image3D, ivec3, ivec3 P)
IMAGE_FUNCTIONS(uint64_t, u64vec4, u64image2DRect, ivec2, ivec2 P)
IMAGE_FUNCTIONS(uint64_t, u64vec4, u64imageCube, ivec2, ivec3 P)
IMAGE_FUNCTIONS(uint64_t, u64vec4, u64imageBuffer, int, int P)
IMAGE_FUNCTIONS(uint64_t, u64vec4, u64image1DArray, ivec2, ivec2 P)
IMAGE_FUNCTIONS(uint64_t, u64vec4, u64image2DArray, ivec3, ivec3 P)
IMAGE_FUNCTIONS(uint64_t, u64vec4, u64imageCubeArray, ivec3, ivec3 P)
IMAGE_FUNCTIONS(uint64_t, u64vec4, u64image2DMS, ivec2, SAMPLE_2D)
IMAGE_FUNCTIONS(uint64_t, u64vec4, u64image2DMSArray, ivec3, SAMPLE_3D)

#if !__ES__
int imageSamples(readonly writeonly i64image2DMS image);
int imageSamples(readonly writeonly i64image2DMSArray image);
int imageSamples(readonly writeonly u64image2DMS image);
int imageSamples(readonly writeonly u64image2DMSArray image);

[[needs(GL_ARB_sparse_texture2)]] int sparseImageLoadARB(readonly i64image2D image, ivec2 P, out i64vec4 texel);
[[needs(GL_ARB_sparse_texture2)]] int sparseImageLoadARB(readonly i64image3D image, ivec3 P, out i64vec4 texel);
[[needs(GL_ARB_sparse_texture2)]] int sparseImageLoadARB(readonly i64image2DRect image, ivec2 P, out i64vec4 texel);
[[needs(GL_ARB_sparse_texture2)]] int sparseImageLoadARB(readonly i64imageCube image, ivec3 P, out i64vec4 texel);
[[needs(GL_ARB_sparse_texture2)]] int sparseImageLoadARB(readonly i64image2DArray image, ivec3 P, out i64vec4 texel);
[[needs(GL_ARB_sparse_texture2)]] int sparseImageLoadARB(readonly i64imageCubeArray image, ivec3 P, out i64vec4 texel);
[[needs(GL_ARB_sparse_texture2)]] int sparseImageLoadARB(readonly i64image2DMS image, SAMPLE_2D, out i64vec4 texel);
[[needs(GL_ARB_sparse_texture2)]] int sparseImageLoadARB(readonly i64image2DMSArray image, SAMPLE_3D,
    out i64vec4 texel);
[[needs(GL_ARB_sparse_texture2)]] int sparseImageLoadARB(readonly u64image2D image, ivec2 P, out u64vec4 texel);
[[needs(GL_ARB_sparse_texture2)]] int sparseImageLoadARB(readonly u64image3D image, ivec3 P, out u64vec4 texel);
[[needs(GL_ARB_sparse_texture2)]] int sparseImageLoadARB(readonly u64image2DRect image, ivec2 P, out u64vec4 texel);
[[needs(GL_ARB_sparse_texture2)]] int sparseImageLoadARB(readonly u64imageCube image, ivec3 P, out u64vec4 texel);
[[needs(GL_ARB_sparse_texture2)]] int sparseImageLoadARB(readonly u64image2DArray image, ivec3 P, out u64vec4 texel);
[[needs(GL_ARB_sparse_texture2)]] int sparseImageLoadARB(readonly u64imageCubeArray image, ivec3 P, out u64vec4 texel);
[[needs(GL_ARB_sparse_texture2)]] int sparseImageLoadARB(readonly u64image2DMS image, SAMPLE_2D, out u64vec4 texel);
[[needs(GL_ARB_sparse_texture2)]] int sparseImageLoadARB(readonly u64image2DMSArray image, SAMPLE_3D,
    out u64vec4 texel);

#define WITH_LOD(Texel, Image, at) \
    [[needs(GL_AMD_shader_image_load_store_lod)]] Texel imageLoadLodAMD(readonly Image image, at, int lod); \
    [[needs(GL_AMD_shader_image_load_store_lod)]] void imageStoreLodAMD(writeonly Image image, at, int lod, Texel data);
WITH_LOD(i64vec4, i64image1D, int P)
WITH_LOD(i64vec4, i64image2D, ivec2 P)
WITH_LOD(i64vec4, i64image3D, ivec3 P)
WITH_LOD(i64vec4, i64imageCube, ivec3 P)
WITH_LOD(i64vec4, i64image1DArray, ivec2 P)
WITH_LOD(i64vec4, i64image2DArray, ivec3 P)
WITH_LOD(i64vec4, i64imageCubeArray, ivec3 P)
WITH_LOD(u64vec4, u64image1D, int P)
WITH_LOD(u64vec4, u64image2D, ivec2 P)
WITH_LOD(u64vec4, u64image3D, ivec3 P)
WITH_LOD(u64vec4, u64imageCube, ivec3 P)
WITH_LOD(u64vec4, u64image1DArray, ivec2 P)
WITH_LOD(u64vec4, u64image2DArray, ivec3 P)
WITH_LOD(u64vec4, u64imageCubeArray, ivec3 P)

[[needs(GL_AMD_shader_image_load_store_lod)]] int sparseImageLoadLodAMD(readonly i64image2D image, ivec2 P,
    int lod, out i64vec4 texel);
[[needs(GL_AMD_shader_image_load_store_lod)]] int sparseImageLoadLodAMD(readonly i64image3D image, ivec3 P,
    int lod, out i64vec4 texel);
[[needs(GL_AMD_shader_image_load_store_lod)]] int sparseImageLoadLodAMD(readonly i64imageCube image, ivec3 P,
    int lod, out i64vec4 texel);
[[needs(GL_AMD_shader_image_load_store_lod)]] int sparseImageLoadLodAMD(readonly i64image2DArray image, ivec3 P,
    int lod, out i64vec4 texel);
[[needs(GL_AMD_shader_image_load_store_lod)]] int sparseImageLoadLodAMD(readonly i64imageCubeArray image, ivec3 P,
    int lod, out i64vec4 texel);
[[needs(GL_AMD_shader_image_load_store_lod)]] int sparseImageLoadLodAMD(readonly u64image2D image, ivec2 P,
    int lod, out u64vec4 texel);
[[needs(GL_AMD_shader_image_load_store_lod)]] int sparseImageLoadLodAMD(readonly u64image3D image, ivec3 P,
    int lod, out u64vec4 texel);
[[needs(GL_AMD_shader_image_load_store_lod)]] int sparseImageLoadLodAMD(readonly u64imageCube image, ivec3 P,
    int lod, out u64vec4 texel);
[[needs(GL_AMD_shader_image_load_store_lod)]] int sparseImageLoadLodAMD(readonly u64image2DArray image, ivec3 P,
    int lod, out u64vec4 texel);
[[needs(GL_AMD_shader_image_load_store_lod)]] int sparseImageLoadLodAMD(readonly u64imageCubeArray image, ivec3 P,
    int lod, out u64vec4 texel);
#endif

#undef SCOPED
#undef SAMPLE_2D
#undef SAMPLE_3D
#undef IMAGE_FUNCTIONS
#undef WITH_LOD
