#if !__SPIRV__
// Without the extension, only a vertex shader may name a level of detail.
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

vec4 texture1DGradARB(sampler1D tex, float P, float dPdx, float dPdy);
vec4 texture2DGradARB(sampler2D tex, vec2 P, vec2 dPdx, vec2 dPdy);
vec4 texture3DGradARB(sampler3D tex, vec3 P, vec3 dPdx, vec3 dPdy);
vec4 textureCubeGradARB(samplerCube tex, vec3 P, vec3 dPdx, vec3 dPdy);
vec4 shadow1DGradARB(sampler1DShadow tex, vec3 P, float dPdx, float dPdy);
vec4 shadow2DGradARB(sampler2DShadow tex, vec3 P, vec2 dPdx, vec2 dPdy);
vec4 texture2DRectGradARB(sampler2DRect tex, vec2 P, vec2 dPdx, vec2 dPdy);
vec4 shadow2DRectGradARB(sampler2DRectShadow tex, vec3 P, vec2 dPdx, vec2 dPdy);

vec4 texture1DProjGradARB(sampler1D tex, vec2 P, float dPdx, float dPdy);
vec4 texture1DProjGradARB(sampler1D tex, vec4 P, float dPdx, float dPdy);
vec4 texture2DProjGradARB(sampler2D tex, vec3 P, vec2 dPdx, vec2 dPdy);
vec4 texture2DProjGradARB(sampler2D tex, vec4 P, vec2 dPdx, vec2 dPdy);
vec4 texture3DProjGradARB(sampler3D tex, vec4 P, vec3 dPdx, vec3 dPdy);
vec4 shadow1DProjGradARB(sampler1DShadow tex, vec4 P, float dPdx, float dPdy);
vec4 shadow2DProjGradARB(sampler2DShadow tex, vec4 P, vec2 dPdx, vec2 dPdy);
vec4 texture2DRectProjGradARB(sampler2DRect tex, vec3 P, vec2 dPdx, vec2 dPdy);
vec4 texture2DRectProjGradARB(sampler2DRect tex, vec4 P, vec2 dPdx, vec2 dPdy);
vec4 shadow2DRectProjGradARB(sampler2DRectShadow tex, vec4 P, vec2 dPdx, vec2 dPdy);
#endif
