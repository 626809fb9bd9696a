#if __VERT__
#if __VERSION__ < 130
in int gl_VertexID;
#endif

#if __VERSION__ < 140
in int gl_InstanceID;
#endif
#endif

#if __VERSION__ < 150 && __FRAG__
flat in int gl_PrimitiveID;
#endif

genFType truncate(genFType x);

#if __VERSION__ < 130
genFType round(genFType x);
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

bvec lessThan(uvec x, uvec y);
bvec lessThanEqual(uvec x, uvec y);
bvec greaterThan(uvec x, uvec y);
bvec greaterThanEqual(uvec x, uvec y);
bvec equal(uvec x, uvec y);
bvec notEqual(uvec x, uvec y);
#endif

int textureSize1D(gsampler1D tex, int lod);
ivec2 textureSize2D(gsampler2D tex, int lod);
ivec3 textureSize3D(gsampler3D tex, int lod);
ivec2 textureSizeCube(gsamplerCube tex, int lod);
ivec2 textureSize2DRect(gsampler2DRect tex);
ivec2 textureSize1DArray(gsampler1DArray tex, int lod);
ivec3 textureSize2DArray(gsampler2DArray tex, int lod);
int textureSizeBuffer(gsamplerBuffer tex);
ivec2 textureSize2DRect(gsampler2DRect tex, int lod);

gvec4 texelFetch1D(gsampler1D tex, int P, int lod);
gvec4 texelFetch2D(gsampler2D tex, ivec2 P, int lod);
gvec4 texelFetch3D(gsampler3D tex, ivec3 P, int lod);
gvec4 texelFetch2DRect(gsampler2DRect tex, ivec2 P);
gvec4 texelFetch1DArray(gsampler1DArray tex, ivec2 P, int lod);
gvec4 texelFetch2DArray(gsampler2DArray tex, ivec3 P, int lod);
gvec4 texelFetchBuffer(gsamplerBuffer tex, int P);
gvec4 texelFetch1DOffset(gsampler1D tex, int P, int lod, const int offset);
gvec4 texelFetch2DOffset(gsampler2D tex, ivec2 P, int lod, const ivec2 offset);
gvec4 texelFetch3DOffset(gsampler3D tex, ivec3 P, int lod, const ivec3 offset);
gvec4 texelFetch2DRectOffset(gsampler2DRect tex, ivec2 P, const ivec2 offset);
gvec4 texelFetch1DArrayOffset(gsampler1DArray tex, ivec2 P, int lod, const int offset);
gvec4 texelFetch2DArrayOffset(gsampler2DArray tex, ivec3 P, int lod, const ivec2 offset);

gvec4 texture1D(gsampler1D tex, float P);
gvec4 texture2D(gsampler2D tex, vec2 P);
gvec4 texture3D(gsampler3D tex, vec3 P);
gvec4 textureCube(gsamplerCube tex, vec3 P);
gvec4 texture2DRect(gsampler2DRect tex, vec2 P);
gvec4 texture1DArray(gsampler1DArray tex, vec2 P);
gvec4 texture2DArray(gsampler2DArray tex, vec3 P);
vec4 shadow1D(sampler1DShadow tex, vec3 P);
vec4 shadow2D(sampler2DShadow tex, vec3 P);
vec4 shadowCube(samplerCubeShadow tex, vec4 P);
vec4 shadow2DRect(sampler2DRectShadow tex, vec3 P);
vec4 shadow1DArray(sampler1DArrayShadow tex, vec3 P);
vec4 shadow2DArray(sampler2DArrayShadow tex, vec4 P);

gvec4 texture1DProj(gsampler1D tex, vec2 P);
gvec4 texture1DProj(gsampler1D tex, vec4 P);
gvec4 texture2DProj(gsampler2D tex, vec3 P);
gvec4 texture2DProj(gsampler2D tex, vec4 P);
gvec4 texture3DProj(gsampler3D tex, vec4 P);
gvec4 texture2DRectProj(gsampler2DRect tex, vec3 P);
gvec4 texture2DRectProj(gsampler2DRect tex, vec4 P);
vec4 shadow1DProj(sampler1DShadow tex, vec4 P);
vec4 shadow2DProj(sampler2DShadow tex, vec4 P);
vec4 shadow2DRectProj(sampler2DRectShadow tex, vec4 P);

gvec4 texture1DLod(gsampler1D tex, float P, float lod);
gvec4 texture2DLod(gsampler2D tex, vec2 P, float lod);
gvec4 texture3DLod(gsampler3D tex, vec3 P, float lod);
gvec4 textureCubeLod(gsamplerCube tex, vec3 P, float lod);
gvec4 texture1DArrayLod(gsampler1DArray tex, vec2 P, float lod);
gvec4 texture2DArrayLod(gsampler2DArray tex, vec3 P, float lod);
vec4 shadow1DLod(sampler1DShadow tex, vec3 P, float lod);
vec4 shadow2DLod(sampler2DShadow tex, vec3 P, float lod);
vec4 shadow1DArrayLod(sampler1DArrayShadow tex, vec3 P, float lod);

gvec4 texture1DOffset(gsampler1D tex, float P, const int offset);
gvec4 texture2DOffset(gsampler2D tex, vec2 P, const ivec2 offset);
gvec4 texture3DOffset(gsampler3D tex, vec3 P, const ivec3 offset);
gvec4 texture2DRectOffset(gsampler2DRect tex, vec2 P, const ivec2 offset);
gvec4 texture1DArrayOffset(gsampler1DArray tex, vec2 P, const int offset);
gvec4 texture2DArrayOffset(gsampler2DArray tex, vec3 P, const ivec2 offset);
vec4 shadow1DOffset(sampler1DShadow tex, vec3 P, const int offset);
vec4 shadow2DOffset(sampler2DShadow tex, vec3 P, const ivec2 offset);
vec4 shadow2DRectOffset(sampler2DRectShadow tex, vec3 P, const ivec2 offset);
vec4 shadow1DArrayOffset(sampler1DArrayShadow tex, vec3 P, const int offset);
vec4 shadow2DArrayOffset(sampler2DArrayShadow tex, vec4 P, const ivec2 offset);

gvec4 texture1DProjOffset(gsampler1D tex, vec2 P, const int offset);
gvec4 texture1DProjOffset(gsampler1D tex, vec4 P, const int offset);
gvec4 texture2DProjOffset(gsampler2D tex, vec3 P, const ivec2 offset);
gvec4 texture2DProjOffset(gsampler2D tex, vec4 P, const ivec2 offset);
gvec4 texture3DProjOffset(gsampler3D tex, vec4 P, const ivec3 offset);
gvec4 texture2DRectProjOffset(gsampler2DRect tex, vec3 P, const ivec2 offset);
gvec4 texture2DRectProjOffset(gsampler2DRect tex, vec4 P, const ivec2 offset);
vec4 shadow1DProjOffset(sampler1DShadow tex, vec4 P, const int offset);
vec4 shadow2DProjOffset(sampler2DShadow tex, vec4 P, const ivec2 offset);
vec4 shadow2DRectProjOffset(sampler2DRectShadow tex, vec4 P, const ivec2 offset);

gvec4 texture1DLodOffset(gsampler1D tex, float P, float lod, const int offset);
gvec4 texture2DLodOffset(gsampler2D tex, vec2 P, float lod, const ivec2 offset);
gvec4 texture3DLodOffset(gsampler3D tex, vec3 P, float lod, const ivec3 offset);
gvec4 texture1DArrayLodOffset(gsampler1DArray tex, vec2 P, float lod, const int offset);
gvec4 texture2DArrayLodOffset(gsampler2DArray tex, vec3 P, float lod, const ivec2 offset);
vec4 shadow1DLodOffset(sampler1DShadow tex, vec3 P, float lod, const int offset);
vec4 shadow2DLodOffset(sampler2DShadow tex, vec3 P, float lod, const ivec2 offset);
vec4 shadow1DArrayLodOffset(sampler1DArrayShadow tex, vec3 P, float lod, const int offset);

gvec4 texture1DProjLod(gsampler1D tex, vec2 P, float lod);
gvec4 texture1DProjLod(gsampler1D tex, vec4 P, float lod);
gvec4 texture2DProjLod(gsampler2D tex, vec3 P, float lod);
gvec4 texture2DProjLod(gsampler2D tex, vec4 P, float lod);
gvec4 texture3DProjLod(gsampler3D tex, vec4 P, float lod);
vec4 shadow1DProjLod(sampler1DShadow tex, vec4 P, float lod);
vec4 shadow2DProjLod(sampler2DShadow tex, vec4 P, float lod);

gvec4 texture1DProjLodOffset(gsampler1D tex, vec2 P, float lod, const int offset);
gvec4 texture1DProjLodOffset(gsampler1D tex, vec4 P, float lod, const int offset);
gvec4 texture2DProjLodOffset(gsampler2D tex, vec3 P, float lod, const ivec2 offset);
gvec4 texture2DProjLodOffset(gsampler2D tex, vec4 P, float lod, const ivec2 offset);
gvec4 texture3DProjLodOffset(gsampler3D tex, vec4 P, float lod, const ivec3 offset);
vec4 shadow1DProjLodOffset(sampler1DShadow tex, vec4 P, float lod, const int offset);
vec4 shadow2DProjLodOffset(sampler2DShadow tex, vec4 P, float lod, const ivec2 offset);

gvec4 texture1DGrad(gsampler1D tex, float P, float dPdx, float dPdy);
gvec4 texture2DGrad(gsampler2D tex, vec2 P, vec2 dPdx, vec2 dPdy);
gvec4 texture3DGrad(gsampler3D tex, vec3 P, vec3 dPdx, vec3 dPdy);
gvec4 textureCubeGrad(gsamplerCube tex, vec3 P, vec3 dPdx, vec3 dPdy);
gvec4 texture2DRectGrad(gsampler2DRect tex, vec2 P, vec2 dPdx, vec2 dPdy);
gvec4 texture1DArrayGrad(gsampler1DArray tex, vec2 P, float dPdx, float dPdy);
gvec4 texture2DArrayGrad(gsampler2DArray tex, vec3 P, vec2 dPdx, vec2 dPdy);
vec4 shadow1DGrad(sampler1DShadow tex, vec3 P, float dPdx, float dPdy);
vec4 shadow2DGrad(sampler2DShadow tex, vec3 P, vec2 dPdx, vec2 dPdy);
vec4 shadowCubeGrad(samplerCubeShadow tex, vec4 P, vec3 dPdx, vec3 dPdy);
vec4 shadow2DRectGrad(sampler2DRectShadow tex, vec3 P, vec2 dPdx, vec2 dPdy);
vec4 shadow1DArrayGrad(sampler1DArrayShadow tex, vec3 P, float dPdx, float dPdy);
vec4 shadow2DArrayGrad(sampler2DArrayShadow tex, vec4 P, vec2 dPdx, vec2 dPdy);

gvec4 texture1DGradOffset(gsampler1D tex, float P, float dPdx, float dPdy, const int offset);
gvec4 texture2DGradOffset(gsampler2D tex, vec2 P, vec2 dPdx, vec2 dPdy, const ivec2 offset);
gvec4 texture3DGradOffset(gsampler3D tex, vec3 P, vec3 dPdx, vec3 dPdy, const ivec3 offset);
gvec4 texture2DRectGradOffset(gsampler2DRect tex, vec2 P, vec2 dPdx, vec2 dPdy, const ivec2 offset);
gvec4 texture1DArrayGradOffset(gsampler1DArray tex, vec2 P, float dPdx, float dPdy, const int offset);
gvec4 texture2DArrayGradOffset(gsampler2DArray tex, vec3 P, vec2 dPdx, vec2 dPdy, const ivec2 offset);
vec4 shadow1DGradOffset(sampler1DShadow tex, vec3 P, float dPdx, float dPdy, const int offset);
vec4 shadow2DGradOffset(sampler2DShadow tex, vec3 P, vec2 dPdx, vec2 dPdy, const ivec2 offset);
vec4 shadow2DRectGradOffset(sampler2DRectShadow tex, vec3 P, vec2 dPdx, vec2 dPdy, const ivec2 offset);
vec4 shadow1DArrayGradOffset(sampler1DArrayShadow tex, vec3 P, float dPdx, float dPdy, const int offset);
vec4 shadow2DArrayGradOffset(sampler2DArrayShadow tex, vec4 P, vec2 dPdx, vec2 dPdy, const ivec2 offset);

gvec4 texture1DProjGrad(gsampler1D tex, vec2 P, float dPdx, float dPdy);
gvec4 texture1DProjGrad(gsampler1D tex, vec4 P, float dPdx, float dPdy);
gvec4 texture2DProjGrad(gsampler2D tex, vec3 P, vec2 dPdx, vec2 dPdy);
gvec4 texture2DProjGrad(gsampler2D tex, vec4 P, vec2 dPdx, vec2 dPdy);
gvec4 texture3DProjGrad(gsampler3D tex, vec4 P, vec3 dPdx, vec3 dPdy);
gvec4 texture2DRectProjGrad(gsampler2DRect tex, vec3 P, vec2 dPdx, vec2 dPdy);
gvec4 texture2DRectProjGrad(gsampler2DRect tex, vec4 P, vec2 dPdx, vec2 dPdy);
vec4 shadow1DProjGrad(sampler1DShadow tex, vec4 P, float dPdx, float dPdy);
vec4 shadow2DProjGrad(sampler2DShadow tex, vec4 P, vec2 dPdx, vec2 dPdy);
vec4 shadow2DRectProjGrad(sampler2DRectShadow tex, vec4 P, vec2 dPdx, vec2 dPdy);

gvec4 texture1DProjGradOffset(gsampler1D tex, vec2 P, float dPdx, float dPdy, const int offset);
gvec4 texture1DProjGradOffset(gsampler1D tex, vec4 P, float dPdx, float dPdy, const int offset);
gvec4 texture2DProjGradOffset(gsampler2D tex, vec3 P, vec2 dPdx, vec2 dPdy, const ivec2 offset);
gvec4 texture2DProjGradOffset(gsampler2D tex, vec4 P, vec2 dPdx, vec2 dPdy, const ivec2 offset);
gvec4 texture3DProjGradOffset(gsampler3D tex, vec4 P, vec3 dPdx, vec3 dPdy, const ivec3 offset);
gvec4 texture2DRectProjGradOffset(gsampler2DRect tex, vec3 P, vec2 dPdx, vec2 dPdy, const ivec2 offset);
gvec4 texture2DRectProjGradOffset(gsampler2DRect tex, vec4 P, vec2 dPdx, vec2 dPdy, const ivec2 offset);
vec4 shadow1DProjGradOffset(sampler1DShadow tex, vec4 P, float dPdx, float dPdy, const int offset);
vec4 shadow2DProjGradOffset(sampler2DShadow tex, vec4 P, vec2 dPdx, vec2 dPdy, const ivec2 offset);
vec4 shadow2DRectProjGradOffset(sampler2DRectShadow tex, vec4 P, vec2 dPdx, vec2 dPdy, const ivec2 offset);

#if __FRAG__
gvec4 texture1D(gsampler1D tex, float P, float bias);
gvec4 texture2D(gsampler2D tex, vec2 P, float bias);
gvec4 texture3D(gsampler3D tex, vec3 P, float bias);
gvec4 textureCube(gsamplerCube tex, vec3 P, float bias);
gvec4 texture1DArray(gsampler1DArray tex, vec2 P, float bias);
gvec4 texture2DArray(gsampler2DArray tex, vec3 P, float bias);
vec4 shadow1D(sampler1DShadow tex, vec3 P, float bias);
vec4 shadow2D(sampler2DShadow tex, vec3 P, float bias);
vec4 shadowCube(samplerCubeShadow tex, vec4 P, float bias);
vec4 shadow1DArray(sampler1DArrayShadow tex, vec3 P, float bias);

gvec4 texture1DProj(gsampler1D tex, vec2 P, float bias);
gvec4 texture1DProj(gsampler1D tex, vec4 P, float bias);
gvec4 texture2DProj(gsampler2D tex, vec3 P, float bias);
gvec4 texture2DProj(gsampler2D tex, vec4 P, float bias);
gvec4 texture3DProj(gsampler3D tex, vec4 P, float bias);
vec4 shadow1DProj(sampler1DShadow tex, vec4 P, float bias);
vec4 shadow2DProj(sampler2DShadow tex, vec4 P, float bias);

gvec4 texture1DOffset(gsampler1D tex, float P, const int offset, float bias);
gvec4 texture2DOffset(gsampler2D tex, vec2 P, const ivec2 offset, float bias);
gvec4 texture3DOffset(gsampler3D tex, vec3 P, const ivec3 offset, float bias);
gvec4 texture1DArrayOffset(gsampler1DArray tex, vec2 P, const int offset, float bias);
gvec4 texture2DArrayOffset(gsampler2DArray tex, vec3 P, const ivec2 offset, float bias);
vec4 shadow1DOffset(sampler1DShadow tex, vec3 P, const int offset, float bias);
vec4 shadow2DOffset(sampler2DShadow tex, vec3 P, const ivec2 offset, float bias);
vec4 shadow1DArrayOffset(sampler1DArrayShadow tex, vec3 P, const int offset, float bias);

gvec4 texture1DProjOffset(gsampler1D tex, vec2 P, const int offset, float bias);
gvec4 texture1DProjOffset(gsampler1D tex, vec4 P, const int offset, float bias);
gvec4 texture2DProjOffset(gsampler2D tex, vec3 P, const ivec2 offset, float bias);
gvec4 texture2DProjOffset(gsampler2D tex, vec4 P, const ivec2 offset, float bias);
gvec4 texture3DProjOffset(gsampler3D tex, vec4 P, const ivec3 offset, float bias);
vec4 shadow1DProjOffset(sampler1DShadow tex, vec4 P, const int offset, float bias);
vec4 shadow2DProjOffset(sampler2DShadow tex, vec4 P, const ivec2 offset, float bias);
#endif
