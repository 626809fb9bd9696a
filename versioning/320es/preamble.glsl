// The built-ins that ESSL 3.20 adds. Most of its constants stand with 3.10.

// 7.2 Built-in constants
const mediump int gl_MaxTessControlImageUniforms = 0;
const mediump int gl_MaxTessControlAtomicCounters = 0;
const mediump int gl_MaxTessControlAtomicCounterBuffers = 0;
const mediump int gl_MaxTessEvaluationImageUniforms = 0;
const mediump int gl_MaxTessEvaluationAtomicCounters = 0;
const mediump int gl_MaxTessEvaluationAtomicCounterBuffers = 0;

// 7.1 Built-in language variables
#if __TESC__ || __TESE__
in gl_PerVertex { highp vec4 gl_Position; } gl_in[gl_MaxPatchVertices];
#elif __GEOM__
in gl_PerVertex { highp vec4 gl_Position; } gl_in[];
#endif
#if (__TESE__ || __GEOM__) && !__VERT__
out gl_PerVertex { highp vec4 gl_Position; };
#endif
#if __TESC__
out gl_PerVertex { highp vec4 gl_Position; } gl_out[];
#endif
#if __TESC__ || __TESE__
in highp int gl_PatchVerticesIn;
#endif
#if (__TESC__ || __TESE__) && !__GEOM__
in highp int gl_PrimitiveID;
#endif
#if __TESC__ || __GEOM__
in highp int gl_InvocationID;
#endif
#if __TESE__
in highp vec3 gl_TessCoord;
#endif
#if __TESC__
patch out highp float gl_TessLevelOuter[4];
patch out highp float gl_TessLevelInner[2];
#elif __TESE__
patch in highp float gl_TessLevelOuter[4];
patch in highp float gl_TessLevelInner[2];
#endif
#if __TESC__
patch out highp vec4 gl_BoundingBox[2];
#endif
#if __GEOM__
in highp int gl_PrimitiveIDIn;
out highp int gl_PrimitiveID;
out highp int gl_Layer;
#elif __FRAG__
in highp int gl_PrimitiveID;
in highp int gl_Layer;
#endif
#if __FRAG__
in lowp int gl_SampleID;
in mediump vec2 gl_SamplePosition;
in highp int gl_SampleMaskIn[(gl_MaxSamples + 31) / 32];
out highp int gl_SampleMask[(gl_MaxSamples + 31) / 32];
#if !__SPIRV__
uniform lowp int gl_NumSamples;
#endif
#endif

// 8.3 Common functions
genFType fma(genFType a, genFType b, genFType c);

// 8.9 Texture functions
highp ivec3 textureSize(gsamplerCubeArray tex, int lod);
highp ivec3 textureSize(samplerCubeArrayShadow tex, int lod);
highp int textureSize(gsamplerBuffer tex);
highp ivec3 textureSize(gsampler2DMSArray tex);
gvec4 texture(gsamplerCubeArray tex, vec4 P);
float texture(samplerCubeArrayShadow tex, vec4 P, float compare);
gvec4 textureLod(gsamplerCubeArray tex, vec4 P, float lod);
gvec4 texelFetch(gsamplerBuffer tex, int P);
gvec4 texelFetch(gsampler2DMSArray tex, ivec3 P, int sampleIndex);
gvec4 textureGrad(gsamplerCubeArray tex, vec4 P, vec3 dPdx, vec3 dPdy);
gvec4 textureGather(gsamplerCubeArray tex, vec4 P);
gvec4 textureGather(gsamplerCubeArray tex, vec4 P, layout(min = 0, max = 3) const int comp);
vec4 textureGather(samplerCubeArrayShadow tex, vec4 P, float refZ);
gvec4 textureGatherOffsets(gsampler2D tex, vec2 P, const ivec2 offsets[4]);
gvec4 textureGatherOffsets(gsampler2D tex, vec2 P, const ivec2 offsets[4], layout(min = 0, max = 3) const int comp);
gvec4 textureGatherOffsets(gsampler2DArray tex, vec3 P, const ivec2 offsets[4]);
gvec4 textureGatherOffsets(gsampler2DArray tex, vec3 P, const ivec2 offsets[4], layout(min = 0, max = 3) const int comp);
vec4 textureGatherOffsets(sampler2DShadow tex, vec2 P, float refZ, const ivec2 offsets[4]);
vec4 textureGatherOffsets(sampler2DArrayShadow tex, vec3 P, float refZ, const ivec2 offsets[4]);
// Not in the specification, but glslang has it.
float textureGrad(samplerCubeArrayShadow tex, vec4 P, float compare, vec3 dPdx, vec3 dPdy);
#if __FRAG__ || __COMP__
gvec4 texture(gsamplerCubeArray tex, vec4 P, float bias);
#endif
// The offset of a gather need no longer be constant.
gvec4 textureGatherOffset(gsampler2D tex, vec2 P, ivec2 offset);
gvec4 textureGatherOffset(gsampler2D tex, vec2 P, ivec2 offset, layout(min = 0, max = 3) const int comp);
gvec4 textureGatherOffset(gsampler2DArray tex, vec3 P, ivec2 offset);
gvec4 textureGatherOffset(gsampler2DArray tex, vec3 P, ivec2 offset, layout(min = 0, max = 3) const int comp);
vec4 textureGatherOffset(sampler2DShadow tex, vec2 P, float refZ, ivec2 offset);
vec4 textureGatherOffset(sampler2DArrayShadow tex, vec3 P, float refZ, ivec2 offset);

// 8.12 Image functions
highp ivec3 imageSize(readonly writeonly gimageCubeArray image);
highp int imageSize(readonly writeonly gimageBuffer image);
gvec4 imageLoad(readonly gimageCubeArray image, ivec3 P);
gvec4 imageLoad(readonly gimageBuffer image, int P);
void imageStore(writeonly gimageCubeArray image, ivec3 P, gvec4 data);
void imageStore(writeonly gimageBuffer image, int P, gvec4 data);
#define IMAGE_ATOMIC(name) \
    highp int name(layout(atomic) iimage2D image, ivec2 P, int data); \
    highp uint name(layout(atomic) uimage2D image, ivec2 P, uint data); \
    highp int name(layout(atomic) iimage3D image, ivec3 P, int data); \
    highp uint name(layout(atomic) uimage3D image, ivec3 P, uint data); \
    highp int name(layout(atomic) iimageCube image, ivec3 P, int data); \
    highp uint name(layout(atomic) uimageCube image, ivec3 P, uint data); \
    highp int name(layout(atomic) iimageBuffer image, int P, int data); \
    highp uint name(layout(atomic) uimageBuffer image, int P, uint data); \
    highp int name(layout(atomic) iimage2DArray image, ivec3 P, int data); \
    highp uint name(layout(atomic) uimage2DArray image, ivec3 P, uint data); \
    highp int name(layout(atomic) iimageCubeArray image, ivec3 P, int data); \
    highp uint name(layout(atomic) uimageCubeArray image, ivec3 P, uint data);
IMAGE_ATOMIC(imageAtomicAdd)
IMAGE_ATOMIC(imageAtomicMin)
IMAGE_ATOMIC(imageAtomicMax)
IMAGE_ATOMIC(imageAtomicAnd)
IMAGE_ATOMIC(imageAtomicOr)
IMAGE_ATOMIC(imageAtomicXor)
IMAGE_ATOMIC(imageAtomicExchange)
#undef IMAGE_ATOMIC
highp float imageAtomicExchange(layout(atomic) image2D image, ivec2 P, float data);
highp float imageAtomicExchange(layout(atomic) image3D image, ivec3 P, float data);
highp float imageAtomicExchange(layout(atomic) imageCube image, ivec3 P, float data);
highp float imageAtomicExchange(layout(atomic) imageBuffer image, int P, float data);
highp float imageAtomicExchange(layout(atomic) image2DArray image, ivec3 P, float data);
highp float imageAtomicExchange(layout(atomic) imageCubeArray image, ivec3 P, float data);
highp int imageAtomicCompSwap(layout(atomic) iimage2D image, ivec2 P, int compare, int data);
highp uint imageAtomicCompSwap(layout(atomic) uimage2D image, ivec2 P, uint compare, uint data);
highp int imageAtomicCompSwap(layout(atomic) iimage3D image, ivec3 P, int compare, int data);
highp uint imageAtomicCompSwap(layout(atomic) uimage3D image, ivec3 P, uint compare, uint data);
highp int imageAtomicCompSwap(layout(atomic) iimageCube image, ivec3 P, int compare, int data);
highp uint imageAtomicCompSwap(layout(atomic) uimageCube image, ivec3 P, uint compare, uint data);
highp int imageAtomicCompSwap(layout(atomic) iimageBuffer image, int P, int compare, int data);
highp uint imageAtomicCompSwap(layout(atomic) uimageBuffer image, int P, uint compare, uint data);
highp int imageAtomicCompSwap(layout(atomic) iimage2DArray image, ivec3 P, int compare, int data);
highp uint imageAtomicCompSwap(layout(atomic) uimage2DArray image, ivec3 P, uint compare, uint data);
highp int imageAtomicCompSwap(layout(atomic) iimageCubeArray image, ivec3 P, int compare, int data);
highp uint imageAtomicCompSwap(layout(atomic) uimageCubeArray image, ivec3 P, uint compare, uint data);

// 8.13 Geometry shader functions
#if __GEOM__
void EmitVertex();
void EndPrimitive();
#endif

// 8.14.2 Interpolation functions
#if __FRAG__
genFType interpolateAtCentroid(layout(interpolant) genFType interpolant);
genFType interpolateAtSample(layout(interpolant) genFType interpolant, int sampleIndex);
genFType interpolateAtOffset(layout(interpolant) genFType interpolant, vec2 offset);
#endif

// 8.15 Shader invocation control functions
#if __TESC__
void barrier();
#endif
