// The built-ins that ESSL 3.00 adds. What it removes is under `__VERSION__ < 300` in the preamble of 1.00.

// 7.3 Built-in constants
const mediump int gl_MaxVertexOutputVectors = 16;
const mediump int gl_MaxFragmentInputVectors = 15;
const mediump int gl_MinProgramTexelOffset = -8;
const mediump int gl_MaxProgramTexelOffset = 7;

// 7.1 and 7.2 Special variables
#if __VERT__ && !__VULKAN__
in highp int gl_VertexID;
in highp int gl_InstanceID;
#endif
#if __VERT__ && __VERSION__ < 310
out highp vec4 gl_Position;
out highp float gl_PointSize;
#endif
#if __FRAG__
in highp vec4 gl_FragCoord;
out highp float gl_FragDepth;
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
highp genIType floatBitsToInt(highp genFType value);
highp genUType floatBitsToUint(highp genFType value);
highp genFType intBitsToFloat(highp genIType value);
highp genFType uintBitsToFloat(highp genUType value);

// 8.4 Floating-point pack and unpack functions
highp uint packSnorm2x16(vec2 v);
highp vec2 unpackSnorm2x16(highp uint p);
highp uint packUnorm2x16(vec2 v);
highp vec2 unpackUnorm2x16(highp uint p);
highp uint packHalf2x16(mediump vec2 v);
mediump vec2 unpackHalf2x16(highp uint v);

// 8.6 Matrix functions
mat matrixCompMult(mat x, mat y);
mat2 outerProduct(vec2 c, vec2 r);
mat3 outerProduct(vec3 c, vec3 r);
mat4 outerProduct(vec4 c, vec4 r);
mat2x3 outerProduct(vec3 c, vec2 r);
mat2x4 outerProduct(vec4 c, vec2 r);
mat3x2 outerProduct(vec2 c, vec3 r);
mat3x4 outerProduct(vec4 c, vec3 r);
mat4x2 outerProduct(vec2 c, vec4 r);
mat4x3 outerProduct(vec3 c, vec4 r);
mat2 transpose(mat2 m);
mat3 transpose(mat3 m);
mat4 transpose(mat4 m);
mat2x3 transpose(mat3x2 m);
mat2x4 transpose(mat4x2 m);
mat3x2 transpose(mat2x3 m);
mat3x4 transpose(mat4x3 m);
mat4x2 transpose(mat2x4 m);
mat4x3 transpose(mat3x4 m);
float determinant(mat2 m);
float determinant(mat3 m);
float determinant(mat4 m);
mat2 inverse(mat2 m);
mat3 inverse(mat3 m);
mat4 inverse(mat4 m);

// 8.7 Vector relational functions
bvec lessThan(uvec x, uvec y);
bvec lessThanEqual(uvec x, uvec y);
bvec greaterThan(uvec x, uvec y);
bvec greaterThanEqual(uvec x, uvec y);
bvec equal(uvec x, uvec y);
bvec notEqual(uvec x, uvec y);

// 8.8 Texture lookup functions
highp ivec2 textureSize(gsampler2D tex, int lod);
highp ivec3 textureSize(gsampler3D tex, int lod);
highp ivec2 textureSize(gsamplerCube tex, int lod);
highp ivec2 textureSize(sampler2DShadow tex, int lod);
highp ivec2 textureSize(samplerCubeShadow tex, int lod);
highp ivec3 textureSize(gsampler2DArray tex, int lod);
highp ivec3 textureSize(sampler2DArrayShadow tex, int lod);
gvec4 texture(gsampler2D tex, vec2 P);
gvec4 texture(gsampler3D tex, vec3 P);
gvec4 texture(gsamplerCube tex, vec3 P);
float texture(sampler2DShadow tex, vec3 P);
float texture(samplerCubeShadow tex, vec4 P);
gvec4 texture(gsampler2DArray tex, vec3 P);
float texture(sampler2DArrayShadow tex, vec4 P);
gvec4 textureProj(gsampler2D tex, vec3 P);
gvec4 textureProj(gsampler2D tex, vec4 P);
gvec4 textureProj(gsampler3D tex, vec4 P);
float textureProj(sampler2DShadow tex, vec4 P);
gvec4 textureLod(gsampler2D tex, vec2 P, float lod);
gvec4 textureLod(gsampler3D tex, vec3 P, float lod);
gvec4 textureLod(gsamplerCube tex, vec3 P, float lod);
float textureLod(sampler2DShadow tex, vec3 P, float lod);
gvec4 textureLod(gsampler2DArray tex, vec3 P, float lod);
gvec4 textureOffset(gsampler2D tex, vec2 P, layout(texel_offset) const ivec2 offset);
gvec4 textureOffset(gsampler3D tex, vec3 P, layout(texel_offset) const ivec3 offset);
float textureOffset(sampler2DShadow tex, vec3 P, layout(texel_offset) const ivec2 offset);
gvec4 textureOffset(gsampler2DArray tex, vec3 P, layout(texel_offset) const ivec2 offset);
gvec4 texelFetch(gsampler2D tex, ivec2 P, int lod);
gvec4 texelFetch(gsampler3D tex, ivec3 P, int lod);
gvec4 texelFetch(gsampler2DArray tex, ivec3 P, int lod);
gvec4 texelFetchOffset(gsampler2D tex, ivec2 P, int lod, layout(texel_offset) const ivec2 offset);
gvec4 texelFetchOffset(gsampler3D tex, ivec3 P, int lod, layout(texel_offset) const ivec3 offset);
gvec4 texelFetchOffset(gsampler2DArray tex, ivec3 P, int lod, layout(texel_offset) const ivec2 offset);
gvec4 textureProjOffset(gsampler2D tex, vec3 P, layout(texel_offset) const ivec2 offset);
gvec4 textureProjOffset(gsampler2D tex, vec4 P, layout(texel_offset) const ivec2 offset);
gvec4 textureProjOffset(gsampler3D tex, vec4 P, layout(texel_offset) const ivec3 offset);
float textureProjOffset(sampler2DShadow tex, vec4 P, layout(texel_offset) const ivec2 offset);
gvec4 textureLodOffset(gsampler2D tex, vec2 P, float lod, layout(texel_offset) const ivec2 offset);
gvec4 textureLodOffset(gsampler3D tex, vec3 P, float lod, layout(texel_offset) const ivec3 offset);
float textureLodOffset(sampler2DShadow tex, vec3 P, float lod, layout(texel_offset) const ivec2 offset);
gvec4 textureLodOffset(gsampler2DArray tex, vec3 P, float lod, layout(texel_offset) const ivec2 offset);
gvec4 textureProjLod(gsampler2D tex, vec3 P, float lod);
gvec4 textureProjLod(gsampler2D tex, vec4 P, float lod);
gvec4 textureProjLod(gsampler3D tex, vec4 P, float lod);
float textureProjLod(sampler2DShadow tex, vec4 P, float lod);
gvec4 textureProjLodOffset(gsampler2D tex, vec3 P, float lod, layout(texel_offset) const ivec2 offset);
gvec4 textureProjLodOffset(gsampler2D tex, vec4 P, float lod, layout(texel_offset) const ivec2 offset);
gvec4 textureProjLodOffset(gsampler3D tex, vec4 P, float lod, layout(texel_offset) const ivec3 offset);
float textureProjLodOffset(sampler2DShadow tex, vec4 P, float lod, layout(texel_offset) const ivec2 offset);
gvec4 textureGrad(gsampler2D tex, vec2 P, vec2 dPdx, vec2 dPdy);
gvec4 textureGrad(gsampler3D tex, vec3 P, vec3 dPdx, vec3 dPdy);
gvec4 textureGrad(gsamplerCube tex, vec3 P, vec3 dPdx, vec3 dPdy);
float textureGrad(sampler2DShadow tex, vec3 P, vec2 dPdx, vec2 dPdy);
float textureGrad(samplerCubeShadow tex, vec4 P, vec3 dPdx, vec3 dPdy);
gvec4 textureGrad(gsampler2DArray tex, vec3 P, vec2 dPdx, vec2 dPdy);
float textureGrad(sampler2DArrayShadow tex, vec4 P, vec2 dPdx, vec2 dPdy);
gvec4 textureGradOffset(gsampler2D tex, vec2 P, vec2 dPdx, vec2 dPdy, layout(texel_offset) const ivec2 offset);
gvec4 textureGradOffset(gsampler3D tex, vec3 P, vec3 dPdx, vec3 dPdy, layout(texel_offset) const ivec3 offset);
float textureGradOffset(sampler2DShadow tex, vec3 P, vec2 dPdx, vec2 dPdy, layout(texel_offset) const ivec2 offset);
gvec4 textureGradOffset(gsampler2DArray tex, vec3 P, vec2 dPdx, vec2 dPdy, layout(texel_offset) const ivec2 offset);
float textureGradOffset(sampler2DArrayShadow tex, vec4 P, vec2 dPdx, vec2 dPdy, layout(texel_offset) const ivec2 offset);
gvec4 textureProjGrad(gsampler2D tex, vec3 P, vec2 dPdx, vec2 dPdy);
gvec4 textureProjGrad(gsampler2D tex, vec4 P, vec2 dPdx, vec2 dPdy);
gvec4 textureProjGrad(gsampler3D tex, vec4 P, vec3 dPdx, vec3 dPdy);
float textureProjGrad(sampler2DShadow tex, vec4 P, vec2 dPdx, vec2 dPdy);
gvec4 textureProjGradOffset(gsampler2D tex, vec3 P, vec2 dPdx, vec2 dPdy, layout(texel_offset) const ivec2 offset);
gvec4 textureProjGradOffset(gsampler2D tex, vec4 P, vec2 dPdx, vec2 dPdy, layout(texel_offset) const ivec2 offset);
gvec4 textureProjGradOffset(gsampler3D tex, vec4 P, vec3 dPdx, vec3 dPdy, layout(texel_offset) const ivec3 offset);
float textureProjGradOffset(sampler2DShadow tex, vec4 P, vec2 dPdx, vec2 dPdy, layout(texel_offset) const ivec2 offset);
// A bias is for fragment shaders; glslang lets compute shaders pass one too.
#if __FRAG__ || __COMP__
gvec4 texture(gsampler2D tex, vec2 P, float bias);
gvec4 texture(gsampler3D tex, vec3 P, float bias);
gvec4 texture(gsamplerCube tex, vec3 P, float bias);
float texture(sampler2DShadow tex, vec3 P, float bias);
float texture(samplerCubeShadow tex, vec4 P, float bias);
gvec4 texture(gsampler2DArray tex, vec3 P, float bias);
gvec4 textureProj(gsampler2D tex, vec3 P, float bias);
gvec4 textureProj(gsampler2D tex, vec4 P, float bias);
gvec4 textureProj(gsampler3D tex, vec4 P, float bias);
float textureProj(sampler2DShadow tex, vec4 P, float bias);
gvec4 textureOffset(gsampler2D tex, vec2 P, layout(texel_offset) const ivec2 offset, float bias);
gvec4 textureOffset(gsampler3D tex, vec3 P, layout(texel_offset) const ivec3 offset, float bias);
float textureOffset(sampler2DShadow tex, vec3 P, layout(texel_offset) const ivec2 offset, float bias);
gvec4 textureOffset(gsampler2DArray tex, vec3 P, layout(texel_offset) const ivec2 offset, float bias);
gvec4 textureProjOffset(gsampler2D tex, vec3 P, layout(texel_offset) const ivec2 offset, float bias);
gvec4 textureProjOffset(gsampler2D tex, vec4 P, layout(texel_offset) const ivec2 offset, float bias);
gvec4 textureProjOffset(gsampler3D tex, vec4 P, layout(texel_offset) const ivec3 offset, float bias);
float textureProjOffset(sampler2DShadow tex, vec4 P, layout(texel_offset) const ivec2 offset, float bias);
#endif

// 8.9 Fragment processing functions
#if __FRAG__
genFType dFdx(genFType p);
genFType dFdy(genFType p);
genFType fwidth(genFType p);
#endif
