// The built-ins that GLSL 1.50 adds.

// 3.3 Preprocessor
#define GL_core_profile 1
#if __COMPATIBILITY__
#define GL_compatibility_profile 1
#endif

// 7.4 Built-in constants
const int gl_MaxVertexOutputComponents = 64;
const int gl_MaxFragmentInputComponents = 128;
const int gl_MaxGeometryInputComponents = 64;
const int gl_MaxGeometryOutputComponents = 128;
const int gl_MaxGeometryTextureImageUnits = 16;
const int gl_MaxGeometryOutputVertices = 256;
const int gl_MaxGeometryTotalOutputComponents = 1024;
const int gl_MaxGeometryUniformComponents = 1024;
const int gl_MaxGeometryVaryingComponents = 64;
// From 4.00, but glslang has them wherever GL_ARB_tessellation_shader can be enabled.
const int gl_MaxTessControlInputComponents = 128;
const int gl_MaxTessControlOutputComponents = 128;
const int gl_MaxTessControlTextureImageUnits = 16;
const int gl_MaxTessControlUniformComponents = 1024;
const int gl_MaxTessControlTotalOutputComponents = 4096;
const int gl_MaxTessEvaluationInputComponents = 128;
const int gl_MaxTessEvaluationOutputComponents = 128;
const int gl_MaxTessEvaluationTextureImageUnits = 16;
const int gl_MaxTessEvaluationUniformComponents = 1024;
const int gl_MaxTessPatchComponents = 120;
const int gl_MaxPatchVertices = 32;
const int gl_MaxTessGenLevel = 64;

// 7.1 The per-vertex blocks, also of the tessellation stages, which an extension brings to this version.
#if __COMPATIBILITY__
#define FIXED_FUNCTION_MEMBERS vec4 gl_ClipVertex, gl_FrontColor, gl_BackColor, gl_FrontSecondaryColor, gl_BackSecondaryColor, gl_TexCoord[]; float gl_FogFragCoord;
#else
#define FIXED_FUNCTION_MEMBERS
#endif
#define MEMBERS vec4 gl_Position; float gl_PointSize; float gl_ClipDistance[]; FIXED_FUNCTION_MEMBERS
#if __TESC__ || __TESE__
in gl_PerVertex { MEMBERS } gl_in[gl_MaxPatchVertices];
#elif __GEOM__
in gl_PerVertex { MEMBERS } gl_in[];
#endif
#if __VERT__ || __TESE__ || __GEOM__
out gl_PerVertex { MEMBERS };
#endif
#if __TESC__
out gl_PerVertex { MEMBERS } gl_out[];
#endif
#undef MEMBERS
#undef FIXED_FUNCTION_MEMBERS

// 7.1 and 7.2 Geometry and fragment shader special variables
#if __GEOM__
in int gl_PrimitiveIDIn;
out int gl_PrimitiveID;
out int gl_Layer;
#elif __FRAG__
in int gl_PrimitiveID;
#if __COMPATIBILITY__
in gl_PerFragment { float gl_FogFragCoord; vec4 gl_TexCoord[]; vec4 gl_Color; vec4 gl_SecondaryColor; };
#endif
#endif

// 8.5 Matrix functions
float determinant(mat2 m);
float determinant(mat3 m);
float determinant(mat4 m);

// 8.7 Texture lookup functions
ivec2 textureSize(gsampler2DMS tex);
ivec3 textureSize(gsampler2DMSArray tex);
gvec4 texelFetch(gsampler2DMS tex, ivec2 P, int sampleIndex);
gvec4 texelFetch(gsampler2DMSArray tex, ivec3 P, int sampleIndex);
// From 4.00 and for fragment shaders, but glslang has it here, and for compute shaders too.
#if __FRAG__ || __COMP__
vec2 textureQueryLod(gsampler1D tex, float P);
vec2 textureQueryLod(gsampler2D tex, vec2 P);
vec2 textureQueryLod(gsampler3D tex, vec3 P);
vec2 textureQueryLod(gsamplerCube tex, vec3 P);
vec2 textureQueryLod(gsampler1DArray tex, float P);
vec2 textureQueryLod(gsampler2DArray tex, vec2 P);
vec2 textureQueryLod(sampler1DShadow tex, float P);
vec2 textureQueryLod(sampler2DShadow tex, vec2 P);
vec2 textureQueryLod(samplerCubeShadow tex, vec3 P);
vec2 textureQueryLod(sampler1DArrayShadow tex, float P);
vec2 textureQueryLod(sampler2DArrayShadow tex, vec2 P);
#endif

// 8.10 Geometry shader functions
#if __GEOM__
void EmitVertex();
void EndPrimitive();
#endif
