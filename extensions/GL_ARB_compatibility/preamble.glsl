// Gives a shader of the core profile what the compatibility profile has. GLSL 1.40 has it all without being asked.
#if !__COMPATIBILITY__ && __VERSION__ >= 150

// GLSL 4.60, 7.1.7 Compatibility profile built-in language variables
#define MEMBERS vec4 gl_ClipVertex, gl_FrontColor, gl_BackColor, gl_FrontSecondaryColor, gl_BackSecondaryColor, gl_TexCoord[]; float gl_FogFragCoord;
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
#if __FRAG__ && !__VERT__
in gl_PerFragment { float gl_FogFragCoord; vec4 gl_TexCoord[]; vec4 gl_Color; vec4 gl_SecondaryColor; };
#endif

// 7.2 Compatibility profile vertex shader built-in inputs
#if __VERT__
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
vec4 ftransform();
#endif

// 7.4.1 Compatibility profile state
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

// What the core profile keeps until 4.20.
#if __VERSION__ >= 420
const int gl_MaxVaryingFloats = 64;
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
vec4 texture2DRect(sampler2DRect tex, vec2 coord);
vec4 texture2DRectProj(sampler2DRect tex, vec3 coord);
vec4 texture2DRectProj(sampler2DRect tex, vec4 coord);
vec4 shadow2DRect(sampler2DRectShadow tex, vec3 coord);
vec4 shadow2DRectProj(sampler2DRectShadow tex, vec4 coord);
#if __FRAG__
out vec4 gl_FragColor;
out vec4 gl_FragData[gl_MaxDrawBuffers];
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
#endif

#endif
