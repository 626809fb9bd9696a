// The built-ins that ESSL 3.10 adds.

// 7.2 Built-in constants
const mediump int gl_MaxImageUnits = 8;
const mediump int gl_MaxCombinedShaderOutputResources = 8;
const mediump int gl_MaxVertexImageUniforms = 0;
const mediump int gl_MaxVertexAtomicCounters = 0;
const mediump int gl_MaxVertexAtomicCounterBuffers = 0;
const mediump int gl_MaxFragmentImageUniforms = 8;
const mediump int gl_MaxFragmentAtomicCounters = 8;
const mediump int gl_MaxFragmentAtomicCounterBuffers = 1;
const mediump int gl_MaxComputeImageUniforms = 8;
const mediump int gl_MaxComputeAtomicCounters = 8;
const mediump int gl_MaxComputeAtomicCounterBuffers = 1;
const mediump int gl_MaxCombinedImageUniforms = 8;
const mediump int gl_MaxCombinedAtomicCounters = 8;
const mediump int gl_MaxCombinedAtomicCounterBuffers = 1;
const mediump int gl_MaxAtomicCounterBindings = 1;
const mediump int gl_MaxAtomicCounterBufferSize = 16384;
const mediump int gl_MaxComputeUniformComponents = 1024;
const mediump int gl_MaxComputeTextureImageUnits = 16;
const highp ivec3 gl_MaxComputeWorkGroupCount = ivec3(65535, 65535, 65535);
const highp ivec3 gl_MaxComputeWorkGroupSize = ivec3(1024, 1024, 64);
// From 3.20, but glslang has them wherever the extensions for these stages and for sample variables can be enabled.
const mediump int gl_MaxGeometryInputComponents = 64;
const mediump int gl_MaxGeometryOutputComponents = 128;
const mediump int gl_MaxGeometryImageUniforms = 0;
const mediump int gl_MaxGeometryTextureImageUnits = 16;
const mediump int gl_MaxGeometryOutputVertices = 256;
const mediump int gl_MaxGeometryTotalOutputComponents = 1024;
const mediump int gl_MaxGeometryUniformComponents = 1024;
const mediump int gl_MaxGeometryAtomicCounters = 0;
const mediump int gl_MaxGeometryAtomicCounterBuffers = 0;
const mediump int gl_MaxTessControlInputComponents = 128;
const mediump int gl_MaxTessControlOutputComponents = 128;
const mediump int gl_MaxTessControlTextureImageUnits = 16;
const mediump int gl_MaxTessControlUniformComponents = 1024;
const mediump int gl_MaxTessControlTotalOutputComponents = 4096;
const mediump int gl_MaxTessEvaluationInputComponents = 128;
const mediump int gl_MaxTessEvaluationOutputComponents = 128;
const mediump int gl_MaxTessEvaluationTextureImageUnits = 16;
const mediump int gl_MaxTessEvaluationUniformComponents = 1024;
const mediump int gl_MaxTessPatchComponents = 120;
const mediump int gl_MaxPatchVertices = 32;
const mediump int gl_MaxTessGenLevel = 64;
const mediump int gl_MaxSamples = 4;

// 7.1 Built-in language variables. The vertex outputs form a block, which GL_EXT_shader_io_blocks lets a shader redeclare.
#if __VERT__
out gl_PerVertex { highp vec4 gl_Position; highp float gl_PointSize; };
#endif
#if __FRAG__
in bool gl_HelperInvocation;
#endif
#if __COMP__
in highp uvec3 gl_NumWorkGroups;
// The shader's local_size qualifiers give the value.
const highp uvec3 gl_WorkGroupSize = uvec3(1u, 1u, 1u);
in highp uvec3 gl_WorkGroupID;
in highp uvec3 gl_LocalInvocationID;
in highp uvec3 gl_GlobalInvocationID;
in highp uint gl_LocalInvocationIndex;
#endif

// 8.3 Common functions
genIType mix(genIType x, genIType y, genBType a);
genUType mix(genUType x, genUType y, genBType a);
genBType mix(genBType x, genBType y, genBType a);
highp genFType frexp(highp genFType x, out highp genIType exp);
highp genFType ldexp(highp genFType x, highp genIType exp);

// 8.4 Floating-point pack and unpack functions
highp uint packUnorm4x8(mediump vec4 v);
mediump vec4 unpackUnorm4x8(highp uint p);
highp uint packSnorm4x8(mediump vec4 v);
mediump vec4 unpackSnorm4x8(highp uint p);

// 8.8 Integer functions
highp genUType uaddCarry(highp genUType x, highp genUType y, out lowp genUType carry);
highp genUType usubBorrow(highp genUType x, highp genUType y, out lowp genUType borrow);
void umulExtended(highp genUType x, highp genUType y, out highp genUType msb, out highp genUType lsb);
void imulExtended(highp genIType x, highp genIType y, out highp genIType msb, out highp genIType lsb);
genIType bitfieldExtract(genIType value, int offset, int bits);
genUType bitfieldExtract(genUType value, int offset, int bits);
genIType bitfieldInsert(genIType base, genIType insert, int offset, int bits);
genUType bitfieldInsert(genUType base, genUType insert, int offset, int bits);
highp genIType bitfieldReverse(highp genIType value);
highp genUType bitfieldReverse(highp genUType value);
lowp genIType bitCount(genIType value);
lowp genIType bitCount(genUType value);
lowp genIType findLSB(genIType value);
lowp genIType findLSB(genUType value);
lowp genIType findMSB(highp genIType value);
lowp genIType findMSB(highp genUType value);

// 8.9 Texture functions
highp ivec2 textureSize(gsampler2DMS tex);
gvec4 texelFetch(gsampler2DMS tex, ivec2 P, int sampleIndex);
gvec4 textureGather(gsampler2D tex, vec2 P);
gvec4 textureGather(gsampler2D tex, vec2 P, layout(min = 0, max = 3) const int comp);
gvec4 textureGather(gsampler2DArray tex, vec3 P);
gvec4 textureGather(gsampler2DArray tex, vec3 P, layout(min = 0, max = 3) const int comp);
gvec4 textureGather(gsamplerCube tex, vec3 P);
gvec4 textureGather(gsamplerCube tex, vec3 P, layout(min = 0, max = 3) const int comp);
vec4 textureGather(sampler2DShadow tex, vec2 P, float refZ);
vec4 textureGather(sampler2DArrayShadow tex, vec3 P, float refZ);
vec4 textureGather(samplerCubeShadow tex, vec3 P, float refZ);
gvec4 textureGatherOffset(gsampler2D tex, vec2 P, const ivec2 offset);
gvec4 textureGatherOffset(gsampler2D tex, vec2 P, const ivec2 offset, layout(min = 0, max = 3) const int comp);
gvec4 textureGatherOffset(gsampler2DArray tex, vec3 P, const ivec2 offset);
gvec4 textureGatherOffset(gsampler2DArray tex, vec3 P, const ivec2 offset, layout(min = 0, max = 3) const int comp);
vec4 textureGatherOffset(sampler2DShadow tex, vec2 P, float refZ, const ivec2 offset);
vec4 textureGatherOffset(sampler2DArrayShadow tex, vec3 P, float refZ, const ivec2 offset);

// 8.10 Atomic-counter functions
#if !__VULKAN__
highp uint atomicCounterIncrement(atomic_uint c);
highp uint atomicCounterDecrement(atomic_uint c);
highp uint atomicCounter(atomic_uint c);
#endif

// 8.11 Atomic memory functions
int atomicAdd(layout(memory) inout int mem, int data);
uint atomicAdd(layout(memory) inout uint mem, uint data);
int atomicMin(layout(memory) inout int mem, int data);
uint atomicMin(layout(memory) inout uint mem, uint data);
int atomicMax(layout(memory) inout int mem, int data);
uint atomicMax(layout(memory) inout uint mem, uint data);
int atomicAnd(layout(memory) inout int mem, int data);
uint atomicAnd(layout(memory) inout uint mem, uint data);
int atomicOr(layout(memory) inout int mem, int data);
uint atomicOr(layout(memory) inout uint mem, uint data);
int atomicXor(layout(memory) inout int mem, int data);
uint atomicXor(layout(memory) inout uint mem, uint data);
int atomicExchange(layout(memory) inout int mem, int data);
uint atomicExchange(layout(memory) inout uint mem, uint data);
int atomicCompSwap(layout(memory) inout int mem, int compare, int data);
uint atomicCompSwap(layout(memory) inout uint mem, uint compare, uint data);

// 8.12 Image functions
highp ivec2 imageSize(readonly writeonly gimage2D image);
highp ivec3 imageSize(readonly writeonly gimage3D image);
highp ivec2 imageSize(readonly writeonly gimageCube image);
highp ivec3 imageSize(readonly writeonly gimage2DArray image);
gvec4 imageLoad(readonly gimage2D image, ivec2 P);
gvec4 imageLoad(readonly gimage3D image, ivec3 P);
gvec4 imageLoad(readonly gimageCube image, ivec3 P);
gvec4 imageLoad(readonly gimage2DArray image, ivec3 P);
void imageStore(writeonly gimage2D image, ivec2 P, gvec4 data);
void imageStore(writeonly gimage3D image, ivec3 P, gvec4 data);
void imageStore(writeonly gimageCube image, ivec3 P, gvec4 data);
void imageStore(writeonly gimage2DArray image, ivec3 P, gvec4 data);

// 8.14 and 8.15 Invocation and memory control functions
void memoryBarrier();
#if !__VULKAN__
void memoryBarrierAtomicCounter();
#endif
void memoryBarrierBuffer();
void memoryBarrierImage();
#if __COMP__ || __TASK__ || __MESH__
void barrier();
void memoryBarrierShared();
void groupMemoryBarrier();
#endif
