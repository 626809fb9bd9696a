// The built-ins that GLSL 1.30 adds.

// 4.5.4 Available precision qualifiers
#define GL_FRAGMENT_PRECISION_HIGH 1

// 7.4 Built-in constants
const int gl_MaxClipDistances = 8;
const int gl_MaxVaryingComponents = 60;

// 7.1 and 7.2 Special variables
#if __VERT__ && !__VULKAN__
in int gl_VertexID;
#endif
#if __VERT__ && __VERSION__ < 150
out float gl_ClipDistance[];
#elif __FRAG__ && !__VERT__
in float gl_ClipDistance[];
#endif

// 8.1 Angle and trigonometry functions
genFType sinh(genFType x);
genFType cosh(genFType x);
genFType tanh(genFType x);
genFType asinh(genFType x);
genFType acosh(genFType x);
genFType atanh(genFType x);

// 8.3 Common functions
genFType trunc(genFType x);
genFType round(genFType x);
genFType roundEven(genFType x);
genFType modf(genFType x, out genFType i);
genFType mix(genFType x, genFType y, genBType a);
genBType isnan(genFType x);
genBType isinf(genFType x);
genIType abs(genIType x);
genIType sign(genIType x);
genIType min(genIType x, genIType y);
genIType min(genIType x, int y);
genIType max(genIType x, genIType y);
genIType max(genIType x, int y);
genIType clamp(genIType x, genIType minVal, genIType maxVal);
genIType clamp(genIType x, int minVal, int maxVal);
genUType min(genUType x, genUType y);
genUType min(genUType x, uint y);
genUType max(genUType x, genUType y);
genUType max(genUType x, uint y);
genUType clamp(genUType x, genUType minVal, genUType maxVal);
genUType clamp(genUType x, uint minVal, uint maxVal);

// 8.6 Vector relational functions
bvec lessThan(uvec x, uvec y);
bvec lessThanEqual(uvec x, uvec y);
bvec greaterThan(uvec x, uvec y);
bvec greaterThanEqual(uvec x, uvec y);
bvec equal(uvec x, uvec y);
bvec notEqual(uvec x, uvec y);

// 8.7 Texture lookup functions. textureOffset on a sampler2DArrayShadow is listed only from 4.30 on,
// but glslang and drivers have it here.
int textureSize(gsampler1D tex, int lod);
ivec2 textureSize(gsampler2D tex, int lod);
ivec3 textureSize(gsampler3D tex, int lod);
ivec2 textureSize(gsamplerCube tex, int lod);
int textureSize(sampler1DShadow tex, int lod);
ivec2 textureSize(sampler2DShadow tex, int lod);
ivec2 textureSize(samplerCubeShadow tex, int lod);
ivec2 textureSize(gsampler1DArray tex, int lod);
ivec2 textureSize(sampler1DArrayShadow tex, int lod);
ivec3 textureSize(gsampler2DArray tex, int lod);
ivec3 textureSize(sampler2DArrayShadow tex, int lod);
gvec4 texture(gsampler1D tex, float P);
gvec4 texture(gsampler2D tex, vec2 P);
gvec4 texture(gsampler3D tex, vec3 P);
gvec4 texture(gsamplerCube tex, vec3 P);
float texture(sampler1DShadow tex, vec3 P);
float texture(sampler2DShadow tex, vec3 P);
float texture(samplerCubeShadow tex, vec4 P);
gvec4 texture(gsampler2DArray tex, vec3 P);
gvec4 texture(gsampler1DArray tex, vec2 P);
float texture(sampler1DArrayShadow tex, vec3 P);
float texture(sampler2DArrayShadow tex, vec4 P);
gvec4 textureProj(gsampler1D tex, vec2 P);
gvec4 textureProj(gsampler1D tex, vec4 P);
gvec4 textureProj(gsampler2D tex, vec3 P);
gvec4 textureProj(gsampler2D tex, vec4 P);
gvec4 textureProj(gsampler3D tex, vec4 P);
float textureProj(sampler1DShadow tex, vec4 P);
float textureProj(sampler2DShadow tex, vec4 P);
gvec4 textureLod(gsampler1D tex, float P, float lod);
gvec4 textureLod(gsampler2D tex, vec2 P, float lod);
gvec4 textureLod(gsampler3D tex, vec3 P, float lod);
gvec4 textureLod(gsamplerCube tex, vec3 P, float lod);
float textureLod(sampler2DShadow tex, vec3 P, float lod);
float textureLod(sampler1DShadow tex, vec3 P, float lod);
gvec4 textureLod(gsampler1DArray tex, vec2 P, float lod);
float textureLod(sampler1DArrayShadow tex, vec3 P, float lod);
gvec4 textureLod(gsampler2DArray tex, vec3 P, float lod);
gvec4 textureOffset(gsampler1D tex, float P, layout(texel_offset) const int offset);
gvec4 textureOffset(gsampler2D tex, vec2 P, layout(texel_offset) const ivec2 offset);
gvec4 textureOffset(gsampler3D tex, vec3 P, layout(texel_offset) const ivec3 offset);
float textureOffset(sampler2DShadow tex, vec3 P, layout(texel_offset) const ivec2 offset);
float textureOffset(sampler1DShadow tex, vec3 P, layout(texel_offset) const int offset);
gvec4 textureOffset(gsampler1DArray tex, vec2 P, layout(texel_offset) const int offset);
gvec4 textureOffset(gsampler2DArray tex, vec3 P, layout(texel_offset) const ivec2 offset);
float textureOffset(sampler1DArrayShadow tex, vec3 P, layout(texel_offset) const int offset);
float textureOffset(sampler2DArrayShadow tex, vec4 P, layout(texel_offset) const ivec2 offset);
gvec4 texelFetch(gsampler1D tex, int P, int lod);
gvec4 texelFetch(gsampler2D tex, ivec2 P, int lod);
gvec4 texelFetch(gsampler3D tex, ivec3 P, int lod);
gvec4 texelFetch(gsampler1DArray tex, ivec2 P, int lod);
gvec4 texelFetch(gsampler2DArray tex, ivec3 P, int lod);
gvec4 texelFetchOffset(gsampler1D tex, int P, int lod, layout(texel_offset) const int offset);
gvec4 texelFetchOffset(gsampler2D tex, ivec2 P, int lod, layout(texel_offset) const ivec2 offset);
gvec4 texelFetchOffset(gsampler3D tex, ivec3 P, int lod, layout(texel_offset) const ivec3 offset);
gvec4 texelFetchOffset(gsampler1DArray tex, ivec2 P, int lod, layout(texel_offset) const int offset);
gvec4 texelFetchOffset(gsampler2DArray tex, ivec3 P, int lod, layout(texel_offset) const ivec2 offset);
gvec4 textureProjOffset(gsampler1D tex, vec2 P, layout(texel_offset) const int offset);
gvec4 textureProjOffset(gsampler1D tex, vec4 P, layout(texel_offset) const int offset);
gvec4 textureProjOffset(gsampler2D tex, vec3 P, layout(texel_offset) const ivec2 offset);
gvec4 textureProjOffset(gsampler2D tex, vec4 P, layout(texel_offset) const ivec2 offset);
gvec4 textureProjOffset(gsampler3D tex, vec4 P, layout(texel_offset) const ivec3 offset);
float textureProjOffset(sampler1DShadow tex, vec4 P, layout(texel_offset) const int offset);
float textureProjOffset(sampler2DShadow tex, vec4 P, layout(texel_offset) const ivec2 offset);
gvec4 textureLodOffset(gsampler1D tex, float P, float lod, layout(texel_offset) const int offset);
gvec4 textureLodOffset(gsampler2D tex, vec2 P, float lod, layout(texel_offset) const ivec2 offset);
gvec4 textureLodOffset(gsampler3D tex, vec3 P, float lod, layout(texel_offset) const ivec3 offset);
float textureLodOffset(sampler1DShadow tex, vec3 P, float lod, layout(texel_offset) const int offset);
float textureLodOffset(sampler2DShadow tex, vec3 P, float lod, layout(texel_offset) const ivec2 offset);
gvec4 textureLodOffset(gsampler1DArray tex, vec2 P, float lod, layout(texel_offset) const int offset);
gvec4 textureLodOffset(gsampler2DArray tex, vec3 P, float lod, layout(texel_offset) const ivec2 offset);
float textureLodOffset(sampler1DArrayShadow tex, vec3 P, float lod, layout(texel_offset) const int offset);
gvec4 textureProjLod(gsampler1D tex, vec2 P, float lod);
gvec4 textureProjLod(gsampler1D tex, vec4 P, float lod);
gvec4 textureProjLod(gsampler2D tex, vec3 P, float lod);
gvec4 textureProjLod(gsampler2D tex, vec4 P, float lod);
gvec4 textureProjLod(gsampler3D tex, vec4 P, float lod);
float textureProjLod(sampler1DShadow tex, vec4 P, float lod);
float textureProjLod(sampler2DShadow tex, vec4 P, float lod);
gvec4 textureProjLodOffset(gsampler1D tex, vec2 P, float lod, layout(texel_offset) const int offset);
gvec4 textureProjLodOffset(gsampler1D tex, vec4 P, float lod, layout(texel_offset) const int offset);
gvec4 textureProjLodOffset(gsampler2D tex, vec3 P, float lod, layout(texel_offset) const ivec2 offset);
gvec4 textureProjLodOffset(gsampler2D tex, vec4 P, float lod, layout(texel_offset) const ivec2 offset);
gvec4 textureProjLodOffset(gsampler3D tex, vec4 P, float lod, layout(texel_offset) const ivec3 offset);
float textureProjLodOffset(sampler1DShadow tex, vec4 P, float lod, layout(texel_offset) const int offset);
float textureProjLodOffset(sampler2DShadow tex, vec4 P, float lod, layout(texel_offset) const ivec2 offset);
gvec4 textureGrad(gsampler1D tex, float P, float dPdx, float dPdy);
gvec4 textureGrad(gsampler2D tex, vec2 P, vec2 dPdx, vec2 dPdy);
gvec4 textureGrad(gsampler3D tex, vec3 P, vec3 dPdx, vec3 dPdy);
gvec4 textureGrad(gsamplerCube tex, vec3 P, vec3 dPdx, vec3 dPdy);
float textureGrad(sampler1DShadow tex, vec3 P, float dPdx, float dPdy);
gvec4 textureGrad(gsampler1DArray tex, vec2 P, float dPdx, float dPdy);
float textureGrad(sampler1DArrayShadow tex, vec3 P, float dPdx, float dPdy);
float textureGrad(sampler2DShadow tex, vec3 P, vec2 dPdx, vec2 dPdy);
float textureGrad(samplerCubeShadow tex, vec4 P, vec3 dPdx, vec3 dPdy);
gvec4 textureGrad(gsampler2DArray tex, vec3 P, vec2 dPdx, vec2 dPdy);
float textureGrad(sampler2DArrayShadow tex, vec4 P, vec2 dPdx, vec2 dPdy);
gvec4 textureGradOffset(gsampler1D tex, float P, float dPdx, float dPdy, layout(texel_offset) const int offset);
gvec4 textureGradOffset(gsampler2D tex, vec2 P, vec2 dPdx, vec2 dPdy, layout(texel_offset) const ivec2 offset);
gvec4 textureGradOffset(gsampler3D tex, vec3 P, vec3 dPdx, vec3 dPdy, layout(texel_offset) const ivec3 offset);
float textureGradOffset(sampler1DShadow tex, vec3 P, float dPdx, float dPdy, layout(texel_offset) const int offset);
float textureGradOffset(sampler2DShadow tex, vec3 P, vec2 dPdx, vec2 dPdy, layout(texel_offset) const ivec2 offset);
gvec4 textureGradOffset(gsampler2DArray tex, vec3 P, vec2 dPdx, vec2 dPdy, layout(texel_offset) const ivec2 offset);
gvec4 textureGradOffset(gsampler1DArray tex, vec2 P, float dPdx, float dPdy, layout(texel_offset) const int offset);
float textureGradOffset(sampler1DArrayShadow tex, vec3 P, float dPdx, float dPdy, layout(texel_offset) const int offset);
float textureGradOffset(sampler2DArrayShadow tex, vec4 P, vec2 dPdx, vec2 dPdy, layout(texel_offset) const ivec2 offset);
gvec4 textureProjGrad(gsampler1D tex, vec2 P, float dPdx, float dPdy);
gvec4 textureProjGrad(gsampler1D tex, vec4 P, float dPdx, float dPdy);
gvec4 textureProjGrad(gsampler2D tex, vec3 P, vec2 dPdx, vec2 dPdy);
gvec4 textureProjGrad(gsampler2D tex, vec4 P, vec2 dPdx, vec2 dPdy);
gvec4 textureProjGrad(gsampler3D tex, vec4 P, vec3 dPdx, vec3 dPdy);
float textureProjGrad(sampler1DShadow tex, vec4 P, float dPdx, float dPdy);
float textureProjGrad(sampler2DShadow tex, vec4 P, vec2 dPdx, vec2 dPdy);
gvec4 textureProjGradOffset(gsampler1D tex, vec2 P, float dPdx, float dPdy, layout(texel_offset) const int offset);
gvec4 textureProjGradOffset(gsampler1D tex, vec4 P, float dPdx, float dPdy, layout(texel_offset) const int offset);
gvec4 textureProjGradOffset(gsampler2D tex, vec3 P, vec2 dPdx, vec2 dPdy, layout(texel_offset) const ivec2 offset);
gvec4 textureProjGradOffset(gsampler2D tex, vec4 P, vec2 dPdx, vec2 dPdy, layout(texel_offset) const ivec2 offset);
gvec4 textureProjGradOffset(gsampler3D tex, vec4 P, vec3 dPdx, vec3 dPdy, layout(texel_offset) const ivec3 offset);
float textureProjGradOffset(sampler1DShadow tex, vec4 P, float dPdx, float dPdy, layout(texel_offset) const int offset);
float textureProjGradOffset(sampler2DShadow tex, vec4 P, vec2 dPdx, vec2 dPdy, layout(texel_offset) const ivec2 offset);
// A bias is for fragment shaders; glslang lets compute shaders pass one too.
#if __FRAG__ || __COMP__
gvec4 texture(gsampler1D tex, float P, float bias);
gvec4 texture(gsampler2D tex, vec2 P, float bias);
gvec4 texture(gsampler3D tex, vec3 P, float bias);
gvec4 texture(gsamplerCube tex, vec3 P, float bias);
float texture(sampler1DShadow tex, vec3 P, float bias);
float texture(sampler2DShadow tex, vec3 P, float bias);
float texture(samplerCubeShadow tex, vec4 P, float bias);
gvec4 texture(gsampler2DArray tex, vec3 P, float bias);
gvec4 texture(gsampler1DArray tex, vec2 P, float bias);
float texture(sampler1DArrayShadow tex, vec3 P, float bias);
gvec4 textureProj(gsampler1D tex, vec2 P, float bias);
gvec4 textureProj(gsampler1D tex, vec4 P, float bias);
gvec4 textureProj(gsampler2D tex, vec3 P, float bias);
gvec4 textureProj(gsampler2D tex, vec4 P, float bias);
gvec4 textureProj(gsampler3D tex, vec4 P, float bias);
float textureProj(sampler1DShadow tex, vec4 P, float bias);
float textureProj(sampler2DShadow tex, vec4 P, float bias);
gvec4 textureOffset(gsampler1D tex, float P, layout(texel_offset) const int offset, float bias);
gvec4 textureOffset(gsampler2D tex, vec2 P, layout(texel_offset) const ivec2 offset, float bias);
gvec4 textureOffset(gsampler3D tex, vec3 P, layout(texel_offset) const ivec3 offset, float bias);
float textureOffset(sampler2DShadow tex, vec3 P, layout(texel_offset) const ivec2 offset, float bias);
float textureOffset(sampler1DShadow tex, vec3 P, layout(texel_offset) const int offset, float bias);
gvec4 textureOffset(gsampler1DArray tex, vec2 P, layout(texel_offset) const int offset, float bias);
gvec4 textureOffset(gsampler2DArray tex, vec3 P, layout(texel_offset) const ivec2 offset, float bias);
float textureOffset(sampler1DArrayShadow tex, vec3 P, layout(texel_offset) const int offset, float bias);
gvec4 textureProjOffset(gsampler1D tex, vec2 P, layout(texel_offset) const int offset, float bias);
gvec4 textureProjOffset(gsampler1D tex, vec4 P, layout(texel_offset) const int offset, float bias);
gvec4 textureProjOffset(gsampler2D tex, vec3 P, layout(texel_offset) const ivec2 offset, float bias);
gvec4 textureProjOffset(gsampler2D tex, vec4 P, layout(texel_offset) const ivec2 offset, float bias);
gvec4 textureProjOffset(gsampler3D tex, vec4 P, layout(texel_offset) const ivec3 offset, float bias);
float textureProjOffset(sampler1DShadow tex, vec4 P, layout(texel_offset) const int offset, float bias);
float textureProjOffset(sampler2DShadow tex, vec4 P, layout(texel_offset) const ivec2 offset, float bias);
#endif
