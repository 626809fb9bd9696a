// The built-ins of GLSL 1.10. Limits default to the values of glslang, on which shipped shaders rely.
// With no stage given every stage macro is 1, so `__FRAG__ && !__VERT__` keeps an input from hiding the output
// of the same name.

// Not in the specification: glslang names the stage of a desktop shader.
#if __VERT__ && __FRAG__
#elif __VERT__
#define GL_VERTEX_SHADER 1
#elif __TESC__
#define GL_TESSELLATION_CONTROL_SHADER 1
#elif __TESE__
#define GL_TESSELLATION_EVALUATION_SHADER 1
#elif __GEOM__
#define GL_GEOMETRY_SHADER 1
#elif __FRAG__
#define GL_FRAGMENT_SHADER 1
#elif __COMP__
#define GL_COMPUTE_SHADER 1
#elif __TASK__
#define GL_TASK_SHADER_NV 1
#elif __MESH__
#define GL_MESH_SHADER_NV 1
#elif __RGEN__
#define GL_RAY_GENERATION_SHADER_EXT 1
#elif __RINT__
#define GL_INTERSECTION_SHADER_EXT 1
#elif __RAHIT__
#define GL_ANY_HIT_SHADER_EXT 1
#elif __RCHIT__
#define GL_CLOSEST_HIT_SHADER_EXT 1
#elif __RMISS__
#define GL_MISS_SHADER_EXT 1
#elif __RCALL__
#define GL_CALLABLE_SHADER_EXT 1
#endif

// 1.40 has no profiles: it keeps the fixed function wherever the driver has GL_ARB_compatibility.
#define FIXED_FUNCTION (__COMPATIBILITY__ || (__VERSION__ == 140 && !__SPIRV__))
// What is only deprecated stays in the core profile until 4.20 removes it.
#define DEPRECATED (__COMPATIBILITY__ || __VERSION__ < 420)

// 7.4 Built-in constants. glslang keeps the first four in the core profile too.
const int gl_MaxLights = 32;
const int gl_MaxClipPlanes = 6;
const int gl_MaxTextureUnits = 32;
const int gl_MaxTextureCoords = 32;
const int gl_MaxVertexAttribs = 64;
const int gl_MaxVertexUniformComponents = 4096;
const int gl_MaxVertexTextureImageUnits = 32;
const int gl_MaxCombinedTextureImageUnits = 80;
const int gl_MaxTextureImageUnits = 32;
const int gl_MaxFragmentUniformComponents = 4096;
const int gl_MaxDrawBuffers = 32;
#if DEPRECATED
const int gl_MaxVaryingFloats = 64;
#endif

// 7.1 Vertex shader special variables and 7.6 varying variables. 1.50 moves them into blocks.
#if __VERSION__ < 150
#if __VERT__
out vec4 gl_Position;
out float gl_PointSize;
#if FIXED_FUNCTION
out vec4 gl_ClipVertex;
out vec4 gl_FrontColor;
out vec4 gl_BackColor;
out vec4 gl_FrontSecondaryColor;
out vec4 gl_BackSecondaryColor;
out vec4 gl_TexCoord[];
out float gl_FogFragCoord;
#endif
#elif __FRAG__ && FIXED_FUNCTION
in vec4 gl_Color;
in vec4 gl_SecondaryColor;
in vec4 gl_TexCoord[];
in float gl_FogFragCoord;
#endif
#endif

// 7.2 Fragment shader special variables
#if __FRAG__
in vec4 gl_FragCoord;
in bool gl_FrontFacing;
out float gl_FragDepth;
#if DEPRECATED
out vec4 gl_FragColor;
out vec4 gl_FragData[gl_MaxDrawBuffers];
#endif
#endif

// 7.3 Vertex shader built-in attributes
#if __VERT__ && FIXED_FUNCTION
in vec4 gl_Color;
in vec4 gl_SecondaryColor;
in vec3 gl_Normal;
in vec4 gl_Vertex;
in vec4 gl_MultiTexCoord0;
in vec4 gl_MultiTexCoord1;
in vec4 gl_MultiTexCoord2;
in vec4 gl_MultiTexCoord3;
in vec4 gl_MultiTexCoord4;
in vec4 gl_MultiTexCoord5;
in vec4 gl_MultiTexCoord6;
in vec4 gl_MultiTexCoord7;
in float gl_FogCoord;
#endif

// 7.5 Built-in uniform state
#if !__SPIRV__
struct gl_DepthRangeParameters { float near, far, diff; };
uniform gl_DepthRangeParameters gl_DepthRange;
#endif
#if FIXED_FUNCTION
uniform mat4 gl_ModelViewMatrix;
uniform mat4 gl_ProjectionMatrix;
uniform mat4 gl_ModelViewProjectionMatrix;
uniform mat4 gl_TextureMatrix[gl_MaxTextureCoords];
uniform mat4 gl_ModelViewMatrixInverse;
uniform mat4 gl_ProjectionMatrixInverse;
uniform mat4 gl_ModelViewProjectionMatrixInverse;
uniform mat4 gl_TextureMatrixInverse[gl_MaxTextureCoords];
uniform mat4 gl_ModelViewMatrixTranspose;
uniform mat4 gl_ProjectionMatrixTranspose;
uniform mat4 gl_ModelViewProjectionMatrixTranspose;
uniform mat4 gl_TextureMatrixTranspose[gl_MaxTextureCoords];
uniform mat4 gl_ModelViewMatrixInverseTranspose;
uniform mat4 gl_ProjectionMatrixInverseTranspose;
uniform mat4 gl_ModelViewProjectionMatrixInverseTranspose;
uniform mat4 gl_TextureMatrixInverseTranspose[gl_MaxTextureCoords];
uniform mat3 gl_NormalMatrix;
uniform float gl_NormalScale;
uniform vec4 gl_ClipPlane[gl_MaxClipPlanes];
struct gl_PointParameters {
    float size, sizeMin, sizeMax, fadeThresholdSize;
    float distanceConstantAttenuation, distanceLinearAttenuation, distanceQuadraticAttenuation;
};
uniform gl_PointParameters gl_Point;
struct gl_MaterialParameters { vec4 emission, ambient, diffuse, specular; float shininess; };
uniform gl_MaterialParameters gl_FrontMaterial;
uniform gl_MaterialParameters gl_BackMaterial;
struct gl_LightSourceParameters {
    vec4 ambient, diffuse, specular, position, halfVector;
    vec3 spotDirection;
    float spotExponent, spotCutoff, spotCosCutoff;
    float constantAttenuation, linearAttenuation, quadraticAttenuation;
};
uniform gl_LightSourceParameters gl_LightSource[gl_MaxLights];
struct gl_LightModelParameters { vec4 ambient; };
uniform gl_LightModelParameters gl_LightModel;
struct gl_LightModelProducts { vec4 sceneColor; };
uniform gl_LightModelProducts gl_FrontLightModelProduct;
uniform gl_LightModelProducts gl_BackLightModelProduct;
struct gl_LightProducts { vec4 ambient, diffuse, specular; };
uniform gl_LightProducts gl_FrontLightProduct[gl_MaxLights];
uniform gl_LightProducts gl_BackLightProduct[gl_MaxLights];
// 1.10 sizes this by gl_MaxTextureImageUnits, later versions as here.
uniform vec4 gl_TextureEnvColor[gl_MaxTextureUnits];
uniform vec4 gl_EyePlaneS[gl_MaxTextureCoords];
uniform vec4 gl_EyePlaneT[gl_MaxTextureCoords];
uniform vec4 gl_EyePlaneR[gl_MaxTextureCoords];
uniform vec4 gl_EyePlaneQ[gl_MaxTextureCoords];
uniform vec4 gl_ObjectPlaneS[gl_MaxTextureCoords];
uniform vec4 gl_ObjectPlaneT[gl_MaxTextureCoords];
uniform vec4 gl_ObjectPlaneR[gl_MaxTextureCoords];
uniform vec4 gl_ObjectPlaneQ[gl_MaxTextureCoords];
struct gl_FogParameters { vec4 color; float density, start, end, scale; };
uniform gl_FogParameters gl_Fog;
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

// 8.4 The fixed-function transform
#if __VERT__ && FIXED_FUNCTION
vec4 ftransform();
#endif

// 8.7 Texture lookup functions
#if DEPRECATED && !__SPIRV__
vec4 texture1D(sampler1D tex, float coord);
vec4 texture1DProj(sampler1D tex, vec2 coord);
vec4 texture1DProj(sampler1D tex, vec4 coord);
vec4 texture2D(sampler2D tex, vec2 coord);
vec4 texture2DProj(sampler2D tex, vec3 coord);
vec4 texture2DProj(sampler2D tex, vec4 coord);
vec4 texture3D(sampler3D tex, vec3 coord);
vec4 texture3DProj(sampler3D tex, vec4 coord);
vec4 textureCube(samplerCube tex, vec3 coord);
vec4 shadow1D(sampler1DShadow tex, vec3 coord);
vec4 shadow2D(sampler2DShadow tex, vec3 coord);
vec4 shadow1DProj(sampler1DShadow tex, vec4 coord);
vec4 shadow2DProj(sampler2DShadow tex, vec4 coord);
#if __FRAG__
vec4 texture1D(sampler1D tex, float coord, float bias);
vec4 texture1DProj(sampler1D tex, vec2 coord, float bias);
vec4 texture1DProj(sampler1D tex, vec4 coord, float bias);
vec4 texture2D(sampler2D tex, vec2 coord, float bias);
vec4 texture2DProj(sampler2D tex, vec3 coord, float bias);
vec4 texture2DProj(sampler2D tex, vec4 coord, float bias);
vec4 texture3D(sampler3D tex, vec3 coord, float bias);
vec4 texture3DProj(sampler3D tex, vec4 coord, float bias);
vec4 textureCube(samplerCube tex, vec3 coord, float bias);
vec4 shadow1D(sampler1DShadow tex, vec3 coord, float bias);
vec4 shadow2D(sampler2DShadow tex, vec3 coord, float bias);
vec4 shadow1DProj(sampler1DShadow tex, vec4 coord, float bias);
vec4 shadow2DProj(sampler2DShadow tex, vec4 coord, float bias);
#endif
#if __VERT__ || __VERSION__ >= 130
vec4 texture1DLod(sampler1D tex, float coord, float lod);
vec4 texture1DProjLod(sampler1D tex, vec2 coord, float lod);
vec4 texture1DProjLod(sampler1D tex, vec4 coord, float lod);
vec4 texture2DLod(sampler2D tex, vec2 coord, float lod);
vec4 texture2DProjLod(sampler2D tex, vec3 coord, float lod);
vec4 texture2DProjLod(sampler2D tex, vec4 coord, float lod);
vec4 texture3DLod(sampler3D tex, vec3 coord, float lod);
vec4 texture3DProjLod(sampler3D tex, vec4 coord, float lod);
vec4 textureCubeLod(samplerCube tex, vec3 coord, float lod);
vec4 shadow1DLod(sampler1DShadow tex, vec3 coord, float lod);
vec4 shadow2DLod(sampler2DShadow tex, vec3 coord, float lod);
vec4 shadow1DProjLod(sampler1DShadow tex, vec4 coord, float lod);
vec4 shadow2DProjLod(sampler2DShadow tex, vec4 coord, float lod);
#endif
#endif

// 8.8 Fragment processing functions
#if __FRAG__
genFType dFdx(genFType p);
genFType dFdy(genFType p);
genFType fwidth(genFType p);
#endif

// 8.9 Noise functions
#if !__SPIRV__
float noise1(genFType x);
vec2 noise2(genFType x);
vec3 noise3(genFType x);
vec4 noise4(genFType x);
#endif

#undef FIXED_FUNCTION
#undef DEPRECATED
