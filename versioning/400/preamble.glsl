// The built-ins that GLSL 4.00 adds. Its constants and per-vertex blocks stand with 1.50.

// 7.1 Built-in language variables
#if __TESC__ || __TESE__
in int gl_PatchVerticesIn;
#endif
#if (__TESC__ || __TESE__) && !__GEOM__
in int gl_PrimitiveID;
#endif
#if __TESC__ || __GEOM__
in int gl_InvocationID;
#endif
#if __TESE__
in vec3 gl_TessCoord;
#endif
#if __TESC__
patch out float gl_TessLevelOuter[4];
patch out float gl_TessLevelInner[2];
#elif __TESE__
patch in float gl_TessLevelOuter[4];
patch in float gl_TessLevelInner[2];
#endif
#if __FRAG__
in int gl_SampleID;
in vec2 gl_SamplePosition;
in int gl_SampleMaskIn[];
out int gl_SampleMask[];
#if !__SPIRV__
uniform int gl_NumSamples;
#endif
#endif

// 8.2 Exponential functions
genDType sqrt(genDType x);
genDType inversesqrt(genDType x);

// 8.3 Common functions
genDType abs(genDType x);
genDType sign(genDType x);
genDType floor(genDType x);
genDType ceil(genDType x);
genDType fract(genDType x);
genDType mod(genDType x, genDType y);
genDType mod(genDType x, double y);
genDType min(genDType x, genDType y);
genDType min(genDType x, double y);
genDType max(genDType x, genDType y);
genDType max(genDType x, double y);
genDType clamp(genDType x, genDType minVal, genDType maxVal);
genDType clamp(genDType x, double minVal, double maxVal);
genDType mix(genDType x, genDType y, genDType a);
genDType mix(genDType x, genDType y, double a);
genDType step(genDType edge, genDType x);
genDType step(double edge, genDType x);
genDType smoothstep(genDType edge0, genDType edge1, genDType x);
genDType smoothstep(double edge0, double edge1, genDType x);
genDType trunc(genDType x);
genDType round(genDType x);
genDType roundEven(genDType x);
genDType modf(genDType x, out genDType i);
genDType mix(genDType x, genDType y, genBType a);
genBType isnan(genDType x);
genBType isinf(genDType x);
genFType fma(genFType a, genFType b, genFType c);
genDType fma(genDType a, genDType b, genDType c);
genFType frexp(genFType x, out genIType exp);
genFType ldexp(genFType x, genIType exp);
genDType frexp(genDType x, out genIType exp);
genDType ldexp(genDType x, genIType exp);

// 8.4 Floating-point pack and unpack functions
uint packUnorm2x16(vec2 v);
vec2 unpackUnorm2x16(uint p);
uint packUnorm4x8(vec4 v);
vec4 unpackUnorm4x8(uint p);
uint packSnorm4x8(vec4 v);
vec4 unpackSnorm4x8(uint p);
double packDouble2x32(uvec2 v);
uvec2 unpackDouble2x32(double v);

// 8.5 Geometric functions
double length(genDType x);
double distance(genDType p0, genDType p1);
double dot(genDType x, genDType y);
dvec3 cross(dvec3 x, dvec3 y);
genDType normalize(genDType x);
genDType faceforward(genDType N, genDType I, genDType Nref);
genDType reflect(genDType I, genDType N);
genDType refract(genDType I, genDType N, double eta);

// 8.6 Matrix functions
dmat matrixCompMult(dmat x, dmat y);
dmat2 outerProduct(dvec2 c, dvec2 r);
dmat3 outerProduct(dvec3 c, dvec3 r);
dmat4 outerProduct(dvec4 c, dvec4 r);
dmat2x3 outerProduct(dvec3 c, dvec2 r);
dmat2x4 outerProduct(dvec4 c, dvec2 r);
dmat3x2 outerProduct(dvec2 c, dvec3 r);
dmat3x4 outerProduct(dvec4 c, dvec3 r);
dmat4x2 outerProduct(dvec2 c, dvec4 r);
dmat4x3 outerProduct(dvec3 c, dvec4 r);
dmat2 transpose(dmat2 m);
dmat3 transpose(dmat3 m);
dmat4 transpose(dmat4 m);
dmat2x3 transpose(dmat3x2 m);
dmat2x4 transpose(dmat4x2 m);
dmat3x2 transpose(dmat2x3 m);
dmat3x4 transpose(dmat4x3 m);
dmat4x2 transpose(dmat2x4 m);
dmat4x3 transpose(dmat3x4 m);
double determinant(dmat2 m);
double determinant(dmat3 m);
double determinant(dmat4 m);
dmat2 inverse(dmat2 m);
dmat3 inverse(dmat3 m);
dmat4 inverse(dmat4 m);

// 8.7 Vector relational functions
bvec lessThan(dvec x, dvec y);
bvec lessThanEqual(dvec x, dvec y);
bvec greaterThan(dvec x, dvec y);
bvec greaterThanEqual(dvec x, dvec y);
bvec equal(dvec x, dvec y);
bvec notEqual(dvec x, dvec y);

// 8.8 Integer functions
genUType uaddCarry(genUType x, genUType y, out genUType carry);
genUType usubBorrow(genUType x, genUType y, out genUType borrow);
void umulExtended(genUType x, genUType y, out genUType msb, out genUType lsb);
void imulExtended(genIType x, genIType y, out genIType msb, out genIType lsb);
genIType bitfieldExtract(genIType value, int offset, int bits);
genUType bitfieldExtract(genUType value, int offset, int bits);
genIType bitfieldInsert(genIType base, genIType insert, int offset, int bits);
genUType bitfieldInsert(genUType base, genUType insert, int offset, int bits);
genIType bitfieldReverse(genIType value);
genUType bitfieldReverse(genUType value);
genIType bitCount(genIType value);
genIType bitCount(genUType value);
genIType findLSB(genIType value);
genIType findLSB(genUType value);
genIType findMSB(genIType value);
genIType findMSB(genUType value);

// 8.9 Texture functions
ivec3 textureSize(gsamplerCubeArray tex, int lod);
ivec3 textureSize(samplerCubeArrayShadow tex, int lod);
gvec4 texture(gsamplerCubeArray tex, vec4 P);
float texture(samplerCubeArrayShadow tex, vec4 P, float compare);
gvec4 textureLod(gsamplerCubeArray tex, vec4 P, float lod);
gvec4 textureGrad(gsamplerCubeArray tex, vec4 P, vec3 dPdx, vec3 dPdy);
gvec4 textureGather(gsampler2D tex, vec2 P);
gvec4 textureGather(gsampler2D tex, vec2 P, layout(min = 0, max = 3) const int comp);
gvec4 textureGather(gsampler2DArray tex, vec3 P);
gvec4 textureGather(gsampler2DArray tex, vec3 P, layout(min = 0, max = 3) const int comp);
gvec4 textureGather(gsamplerCube tex, vec3 P);
gvec4 textureGather(gsamplerCube tex, vec3 P, layout(min = 0, max = 3) const int comp);
gvec4 textureGather(gsamplerCubeArray tex, vec4 P);
gvec4 textureGather(gsamplerCubeArray tex, vec4 P, layout(min = 0, max = 3) const int comp);
gvec4 textureGather(gsampler2DRect tex, vec2 P);
gvec4 textureGather(gsampler2DRect tex, vec2 P, layout(min = 0, max = 3) const int comp);
vec4 textureGather(sampler2DShadow tex, vec2 P, float refZ);
vec4 textureGather(sampler2DArrayShadow tex, vec3 P, float refZ);
vec4 textureGather(samplerCubeShadow tex, vec3 P, float refZ);
vec4 textureGather(samplerCubeArrayShadow tex, vec4 P, float refZ);
vec4 textureGather(sampler2DRectShadow tex, vec2 P, float refZ);
gvec4 textureGatherOffset(gsampler2D tex, vec2 P, ivec2 offset);
gvec4 textureGatherOffset(gsampler2D tex, vec2 P, ivec2 offset, layout(min = 0, max = 3) const int comp);
gvec4 textureGatherOffset(gsampler2DArray tex, vec3 P, ivec2 offset);
gvec4 textureGatherOffset(gsampler2DArray tex, vec3 P, ivec2 offset, layout(min = 0, max = 3) const int comp);
vec4 textureGatherOffset(sampler2DShadow tex, vec2 P, float refZ, ivec2 offset);
vec4 textureGatherOffset(sampler2DArrayShadow tex, vec3 P, float refZ, ivec2 offset);
gvec4 textureGatherOffset(gsampler2DRect tex, vec2 P, ivec2 offset);
gvec4 textureGatherOffset(gsampler2DRect tex, vec2 P, ivec2 offset, layout(min = 0, max = 3) const int comp);
vec4 textureGatherOffset(sampler2DRectShadow tex, vec2 P, float refZ, ivec2 offset);
gvec4 textureGatherOffsets(gsampler2D tex, vec2 P, const ivec2 offsets[4]);
gvec4 textureGatherOffsets(gsampler2D tex, vec2 P, const ivec2 offsets[4], layout(min = 0, max = 3) const int comp);
gvec4 textureGatherOffsets(gsampler2DArray tex, vec3 P, const ivec2 offsets[4]);
gvec4 textureGatherOffsets(gsampler2DArray tex, vec3 P, const ivec2 offsets[4], layout(min = 0, max = 3) const int comp);
vec4 textureGatherOffsets(sampler2DShadow tex, vec2 P, float refZ, const ivec2 offsets[4]);
vec4 textureGatherOffsets(sampler2DArrayShadow tex, vec3 P, float refZ, const ivec2 offsets[4]);
gvec4 textureGatherOffsets(gsampler2DRect tex, vec2 P, const ivec2 offsets[4]);
gvec4 textureGatherOffsets(gsampler2DRect tex, vec2 P, const ivec2 offsets[4], layout(min = 0, max = 3) const int comp);
vec4 textureGatherOffsets(sampler2DRectShadow tex, vec2 P, float refZ, const ivec2 offsets[4]);
// Not in the specification, but glslang has it.
float textureGrad(samplerCubeArrayShadow tex, vec4 P, float compare, vec3 dPdx, vec3 dPdy);
#if __FRAG__ || __COMP__
gvec4 texture(gsamplerCubeArray tex, vec4 P, float bias);
vec2 textureQueryLod(gsamplerCubeArray tex, vec3 P);
vec2 textureQueryLod(samplerCubeArrayShadow tex, vec3 P);
#endif

// 8.10 Fragment processing functions
#if __FRAG__
genFType interpolateAtCentroid(layout(interpolant) genFType interpolant);
genFType interpolateAtSample(layout(interpolant) genFType interpolant, int sampleIndex);
genFType interpolateAtOffset(layout(interpolant) genFType interpolant, vec2 offset);
#endif

// 8.12 Geometry shader functions
#if __GEOM__
void EmitStreamVertex(const int stream);
void EndStreamPrimitive(const int stream);
#endif

// 8.13 Shader invocation control functions
#if __TESC__
void barrier();
#endif
