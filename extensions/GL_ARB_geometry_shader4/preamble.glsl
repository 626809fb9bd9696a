#if __GEOM__
// The application chooses the input primitive when it links; this is the size of the largest.
const int gl_VerticesIn = 6;

in vec4 gl_PositionIn[gl_VerticesIn];
in float gl_PointSizeIn[gl_VerticesIn];

#if __COMPATIBILITY__
in vec4 gl_FrontColorIn[gl_VerticesIn];
in vec4 gl_BackColorIn[gl_VerticesIn];
in vec4 gl_FrontSecondaryColorIn[gl_VerticesIn];
in vec4 gl_BackSecondaryColorIn[gl_VerticesIn];
in vec4 gl_ClipVertexIn[gl_VerticesIn];
in vec4 gl_TexCoordIn[gl_VerticesIn][gl_MaxTextureCoords];
in float gl_FogFragCoordIn[gl_VerticesIn];
#endif

#if __VERSION__ < 150
in int gl_PrimitiveIDIn;
out vec4 gl_Position;
out float gl_PointSize;
out int gl_PrimitiveID;
out int gl_Layer;

#if __VERSION__ >= 130
in float gl_ClipDistanceIn[gl_VerticesIn][gl_MaxClipDistances];
out float gl_ClipDistance[];
#endif

#if __COMPATIBILITY__
out vec4 gl_FrontColor;
out vec4 gl_BackColor;
out vec4 gl_FrontSecondaryColor;
out vec4 gl_BackSecondaryColor;
out vec4 gl_ClipVertex;
out vec4 gl_TexCoord[];
out float gl_FogFragCoord;
#endif

void EmitVertex();
void EndPrimitive();

vec4 texture1DLod(sampler1D tex, float P, float lod);
vec4 texture2DLod(sampler2D tex, vec2 P, float lod);
vec4 texture3DLod(sampler3D tex, vec3 P, float lod);
vec4 textureCubeLod(samplerCube tex, vec3 P, float lod);
vec4 shadow1DLod(sampler1DShadow tex, vec3 P, float lod);
vec4 shadow2DLod(sampler2DShadow tex, vec3 P, float lod);

vec4 texture1DProjLod(sampler1D tex, vec2 P, float lod);
vec4 texture1DProjLod(sampler1D tex, vec4 P, float lod);
vec4 texture2DProjLod(sampler2D tex, vec3 P, float lod);
vec4 texture2DProjLod(sampler2D tex, vec4 P, float lod);
vec4 texture3DProjLod(sampler3D tex, vec4 P, float lod);
vec4 shadow1DProjLod(sampler1DShadow tex, vec4 P, float lod);
vec4 shadow2DProjLod(sampler2DShadow tex, vec4 P, float lod);
#endif
#endif

#if __VERSION__ < 150 && __FRAG__
flat in int gl_PrimitiveID;
#endif
