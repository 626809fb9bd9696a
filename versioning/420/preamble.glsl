// The built-ins that GLSL 4.20 adds.

// 7.3 Built-in constants
const int gl_MinProgramTexelOffset = -8;
const int gl_MaxProgramTexelOffset = 7;
const int gl_MaxImageUnits = 8;
const int gl_MaxCombinedImageUnitsAndFragmentOutputs = 8;
const int gl_MaxImageSamples = 0;
const int gl_MaxVertexImageUniforms = 0;
const int gl_MaxVertexAtomicCounters = 0;
const int gl_MaxVertexAtomicCounterBuffers = 0;
const int gl_MaxTessControlImageUniforms = 0;
const int gl_MaxTessControlAtomicCounters = 0;
const int gl_MaxTessControlAtomicCounterBuffers = 0;
const int gl_MaxTessEvaluationImageUniforms = 0;
const int gl_MaxTessEvaluationAtomicCounters = 0;
const int gl_MaxTessEvaluationAtomicCounterBuffers = 0;
const int gl_MaxGeometryImageUniforms = 0;
const int gl_MaxGeometryAtomicCounters = 0;
const int gl_MaxGeometryAtomicCounterBuffers = 0;
const int gl_MaxFragmentImageUniforms = 8;
const int gl_MaxFragmentAtomicCounters = 8;
const int gl_MaxFragmentAtomicCounterBuffers = 1;
const int gl_MaxCombinedImageUniforms = 8;
const int gl_MaxCombinedAtomicCounters = 8;
const int gl_MaxCombinedAtomicCounterBuffers = 1;
const int gl_MaxAtomicCounterBindings = 1;
const int gl_MaxAtomicCounterBufferSize = 16384;
// From 4.30, but glslang has them wherever GL_ARB_compute_shader can be enabled.
const int gl_MaxCombinedShaderOutputResources = 8;
const int gl_MaxComputeUniformComponents = 1024;
const int gl_MaxComputeTextureImageUnits = 16;
const int gl_MaxComputeImageUniforms = 8;
const int gl_MaxComputeAtomicCounters = 8;
const int gl_MaxComputeAtomicCounterBuffers = 1;
const ivec3 gl_MaxComputeWorkGroupCount = ivec3(65535, 65535, 65535);
const ivec3 gl_MaxComputeWorkGroupSize = ivec3(1024, 1024, 64);

// 8.4 Floating-point pack and unpack functions
uint packSnorm2x16(vec2 v);
vec2 unpackSnorm2x16(uint p);
uint packHalf2x16(vec2 v);
vec2 unpackHalf2x16(uint v);

// 8.10 Atomic-counter functions
#if !__VULKAN__
uint atomicCounterIncrement(atomic_uint c);
uint atomicCounterDecrement(atomic_uint c);
uint atomicCounter(atomic_uint c);
#endif

// 8.11 Image functions
gvec4 imageLoad(readonly gimage1D image, int P);
gvec4 imageLoad(readonly gimage2D image, ivec2 P);
gvec4 imageLoad(readonly gimage3D image, ivec3 P);
gvec4 imageLoad(readonly gimageCube image, ivec3 P);
gvec4 imageLoad(readonly gimage2DRect image, ivec2 P);
gvec4 imageLoad(readonly gimageBuffer image, int P);
gvec4 imageLoad(readonly gimage1DArray image, ivec2 P);
gvec4 imageLoad(readonly gimage2DArray image, ivec3 P);
gvec4 imageLoad(readonly gimageCubeArray image, ivec3 P);
gvec4 imageLoad(readonly gimage2DMS image, ivec2 P, int sampleIndex);
gvec4 imageLoad(readonly gimage2DMSArray image, ivec3 P, int sampleIndex);
void imageStore(writeonly gimage1D image, int P, gvec4 data);
void imageStore(writeonly gimage2D image, ivec2 P, gvec4 data);
void imageStore(writeonly gimage3D image, ivec3 P, gvec4 data);
void imageStore(writeonly gimageCube image, ivec3 P, gvec4 data);
void imageStore(writeonly gimage2DRect image, ivec2 P, gvec4 data);
void imageStore(writeonly gimageBuffer image, int P, gvec4 data);
void imageStore(writeonly gimage1DArray image, ivec2 P, gvec4 data);
void imageStore(writeonly gimage2DArray image, ivec3 P, gvec4 data);
void imageStore(writeonly gimageCubeArray image, ivec3 P, gvec4 data);
void imageStore(writeonly gimage2DMS image, ivec2 P, int sampleIndex, gvec4 data);
void imageStore(writeonly gimage2DMSArray image, ivec3 P, int sampleIndex, gvec4 data);
#define IMAGE_ATOMIC(name) \
    int name(layout(atomic) iimage1D image, int P, int data); \
    uint name(layout(atomic) uimage1D image, int P, uint data); \
    int name(layout(atomic) iimage2D image, ivec2 P, int data); \
    uint name(layout(atomic) uimage2D image, ivec2 P, uint data); \
    int name(layout(atomic) iimage3D image, ivec3 P, int data); \
    uint name(layout(atomic) uimage3D image, ivec3 P, uint data); \
    int name(layout(atomic) iimageCube image, ivec3 P, int data); \
    uint name(layout(atomic) uimageCube image, ivec3 P, uint data); \
    int name(layout(atomic) iimage2DRect image, ivec2 P, int data); \
    uint name(layout(atomic) uimage2DRect image, ivec2 P, uint data); \
    int name(layout(atomic) iimageBuffer image, int P, int data); \
    uint name(layout(atomic) uimageBuffer image, int P, uint data); \
    int name(layout(atomic) iimage1DArray image, ivec2 P, int data); \
    uint name(layout(atomic) uimage1DArray image, ivec2 P, uint data); \
    int name(layout(atomic) iimage2DArray image, ivec3 P, int data); \
    uint name(layout(atomic) uimage2DArray image, ivec3 P, uint data); \
    int name(layout(atomic) iimageCubeArray image, ivec3 P, int data); \
    uint name(layout(atomic) uimageCubeArray image, ivec3 P, uint data); \
    int name(layout(atomic) iimage2DMS image, ivec2 P, int sampleIndex, int data); \
    uint name(layout(atomic) uimage2DMS image, ivec2 P, int sampleIndex, uint data); \
    int name(layout(atomic) iimage2DMSArray image, ivec3 P, int sampleIndex, int data); \
    uint name(layout(atomic) uimage2DMSArray image, ivec3 P, int sampleIndex, uint data);
IMAGE_ATOMIC(imageAtomicAdd)
IMAGE_ATOMIC(imageAtomicMin)
IMAGE_ATOMIC(imageAtomicMax)
IMAGE_ATOMIC(imageAtomicAnd)
IMAGE_ATOMIC(imageAtomicOr)
IMAGE_ATOMIC(imageAtomicXor)
IMAGE_ATOMIC(imageAtomicExchange)
#undef IMAGE_ATOMIC
float imageAtomicExchange(layout(atomic) image1D image, int P, float data);
float imageAtomicExchange(layout(atomic) image2D image, ivec2 P, float data);
float imageAtomicExchange(layout(atomic) image3D image, ivec3 P, float data);
float imageAtomicExchange(layout(atomic) imageCube image, ivec3 P, float data);
float imageAtomicExchange(layout(atomic) image2DRect image, ivec2 P, float data);
float imageAtomicExchange(layout(atomic) imageBuffer image, int P, float data);
float imageAtomicExchange(layout(atomic) image1DArray image, ivec2 P, float data);
float imageAtomicExchange(layout(atomic) image2DArray image, ivec3 P, float data);
float imageAtomicExchange(layout(atomic) imageCubeArray image, ivec3 P, float data);
float imageAtomicExchange(layout(atomic) image2DMS image, ivec2 P, int sampleIndex, float data);
float imageAtomicExchange(layout(atomic) image2DMSArray image, ivec3 P, int sampleIndex, float data);
int imageAtomicCompSwap(layout(atomic) iimage1D image, int P, int compare, int data);
uint imageAtomicCompSwap(layout(atomic) uimage1D image, int P, uint compare, uint data);
int imageAtomicCompSwap(layout(atomic) iimage2D image, ivec2 P, int compare, int data);
uint imageAtomicCompSwap(layout(atomic) uimage2D image, ivec2 P, uint compare, uint data);
int imageAtomicCompSwap(layout(atomic) iimage3D image, ivec3 P, int compare, int data);
uint imageAtomicCompSwap(layout(atomic) uimage3D image, ivec3 P, uint compare, uint data);
int imageAtomicCompSwap(layout(atomic) iimageCube image, ivec3 P, int compare, int data);
uint imageAtomicCompSwap(layout(atomic) uimageCube image, ivec3 P, uint compare, uint data);
int imageAtomicCompSwap(layout(atomic) iimage2DRect image, ivec2 P, int compare, int data);
uint imageAtomicCompSwap(layout(atomic) uimage2DRect image, ivec2 P, uint compare, uint data);
int imageAtomicCompSwap(layout(atomic) iimageBuffer image, int P, int compare, int data);
uint imageAtomicCompSwap(layout(atomic) uimageBuffer image, int P, uint compare, uint data);
int imageAtomicCompSwap(layout(atomic) iimage1DArray image, ivec2 P, int compare, int data);
uint imageAtomicCompSwap(layout(atomic) uimage1DArray image, ivec2 P, uint compare, uint data);
int imageAtomicCompSwap(layout(atomic) iimage2DArray image, ivec3 P, int compare, int data);
uint imageAtomicCompSwap(layout(atomic) uimage2DArray image, ivec3 P, uint compare, uint data);
int imageAtomicCompSwap(layout(atomic) iimageCubeArray image, ivec3 P, int compare, int data);
uint imageAtomicCompSwap(layout(atomic) uimageCubeArray image, ivec3 P, uint compare, uint data);
int imageAtomicCompSwap(layout(atomic) iimage2DMS image, ivec2 P, int sampleIndex, int compare, int data);
uint imageAtomicCompSwap(layout(atomic) uimage2DMS image, ivec2 P, int sampleIndex, uint compare, uint data);
int imageAtomicCompSwap(layout(atomic) iimage2DMSArray image, ivec3 P, int sampleIndex, int compare, int data);
uint imageAtomicCompSwap(layout(atomic) uimage2DMSArray image, ivec3 P, int sampleIndex, uint compare, uint data);

// 8.16 Shader memory control functions
void memoryBarrier();
