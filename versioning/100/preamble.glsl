// The built-ins of ESSL 1.00. Limits default to the values of glslang, on which shipped shaders rely.

// 3.4 Preprocessor and 4.5.4 available precision qualifiers
#define GL_ES 1
#define GL_FRAGMENT_PRECISION_HIGH 1

// 7.4 Built-in constants
const mediump int gl_MaxVertexAttribs = 64;
const mediump int gl_MaxVertexUniformVectors = 128;
const mediump int gl_MaxVertexTextureImageUnits = 32;
const mediump int gl_MaxCombinedTextureImageUnits = 80;
const mediump int gl_MaxTextureImageUnits = 32;
const mediump int gl_MaxFragmentUniformVectors = 16;
const mediump int gl_MaxDrawBuffers = 32;
#if __VERSION__ < 300
const mediump int gl_MaxVaryingVectors = 8;
#endif

// 7.1 and 7.2 Special variables
#if __VERT__ && __VERSION__ < 300
out highp vec4 gl_Position;
out mediump float gl_PointSize;
#endif
#if __FRAG__
in bool gl_FrontFacing;
in mediump vec2 gl_PointCoord;
#if __VERSION__ < 300
in mediump vec4 gl_FragCoord;
out mediump vec4 gl_FragColor;
out mediump vec4 gl_FragData[gl_MaxDrawBuffers];
#endif
#endif

// 7.5 Built-in uniform state
#if !__SPIRV__
struct gl_DepthRangeParameters { highp float near, far, diff; };
uniform gl_DepthRangeParameters gl_DepthRange;
#endif

// 8.1 Angle and trigonometry functions
genFType radians(genFType degrees);
genFType degrees(genFType radians);
genFType sin(genFType angle);
genFType cos(genFType angle);
genFType tan(genFType angle);
genFType asin(genFType x);
genFType acos(genFType x);
genFType atan(genFType y, genFType x);
genFType atan(genFType y_over_x);

// 8.2 Exponential functions
genFType pow(genFType x, genFType y);
genFType exp(genFType x);
genFType log(genFType x);
genFType exp2(genFType x);
genFType log2(genFType x);
genFType sqrt(genFType x);
genFType inversesqrt(genFType x);

// 8.3 Common functions
genFType abs(genFType x);
genFType sign(genFType x);
genFType floor(genFType x);
genFType ceil(genFType x);
genFType fract(genFType x);
genFType mod(genFType x, genFType y);
genFType mod(genFType x, float y);
genFType min(genFType x, genFType y);
genFType min(genFType x, float y);
genFType max(genFType x, genFType y);
genFType max(genFType x, float y);
genFType clamp(genFType x, genFType minVal, genFType maxVal);
genFType clamp(genFType x, float minVal, float maxVal);
genFType mix(genFType x, genFType y, genFType a);
genFType mix(genFType x, genFType y, float a);
genFType step(genFType edge, genFType x);
genFType step(float edge, genFType x);
genFType smoothstep(genFType edge0, genFType edge1, genFType x);
genFType smoothstep(float edge0, float edge1, genFType x);

// 8.4 Geometric functions
float length(genFType x);
float distance(genFType p0, genFType p1);
float dot(genFType x, genFType y);
vec3 cross(vec3 x, vec3 y);
genFType normalize(genFType x);
genFType faceforward(genFType N, genFType I, genFType Nref);
genFType reflect(genFType I, genFType N);
genFType refract(genFType I, genFType N, float eta);

// 8.5 Matrix functions
mat2 matrixCompMult(mat2 x, mat2 y);
mat3 matrixCompMult(mat3 x, mat3 y);
mat4 matrixCompMult(mat4 x, mat4 y);

// 8.6 Vector relational functions
bvec lessThan(vec x, vec y);
bvec lessThanEqual(vec x, vec y);
bvec greaterThan(vec x, vec y);
bvec greaterThanEqual(vec x, vec y);
bvec equal(vec x, vec y);
bvec notEqual(vec x, vec y);
bvec lessThan(ivec x, ivec y);
bvec lessThanEqual(ivec x, ivec y);
bvec greaterThan(ivec x, ivec y);
bvec greaterThanEqual(ivec x, ivec y);
bvec equal(ivec x, ivec y);
bvec notEqual(ivec x, ivec y);
bvec equal(bvec x, bvec y);
bvec notEqual(bvec x, bvec y);
bool any(bvec x);
bool all(bvec x);
bvec not(bvec x);

// 8.7 Texture lookup functions
#if __VERSION__ < 300
vec4 texture2D(sampler2D tex, vec2 coord);
vec4 texture2DProj(sampler2D tex, vec3 coord);
vec4 texture2DProj(sampler2D tex, vec4 coord);
vec4 textureCube(samplerCube tex, vec3 coord);
#if __FRAG__
vec4 texture2D(sampler2D tex, vec2 coord, float bias);
vec4 texture2DProj(sampler2D tex, vec3 coord, float bias);
vec4 texture2DProj(sampler2D tex, vec4 coord, float bias);
vec4 textureCube(samplerCube tex, vec3 coord, float bias);
#endif
#if __VERT__
vec4 texture2DLod(sampler2D tex, vec2 coord, float lod);
vec4 texture2DProjLod(sampler2D tex, vec3 coord, float lod);
vec4 texture2DProjLod(sampler2D tex, vec4 coord, float lod);
vec4 textureCubeLod(samplerCube tex, vec3 coord, float lod);
#endif
#endif
