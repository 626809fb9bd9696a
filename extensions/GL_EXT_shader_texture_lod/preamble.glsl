#if __VERSION__ < 300
vec4 texture2DLodEXT(sampler2D tex, vec2 P, float lod);
vec4 texture2DProjLodEXT(sampler2D tex, vec3 P, float lod);
vec4 texture2DProjLodEXT(sampler2D tex, vec4 P, float lod);
vec4 textureCubeLodEXT(samplerCube tex, vec3 P, float lod);
vec4 texture2DGradEXT(sampler2D tex, vec2 P, vec2 dPdx, vec2 dPdy);
vec4 texture2DProjGradEXT(sampler2D tex, vec3 P, vec2 dPdx, vec2 dPdy);
vec4 texture2DProjGradEXT(sampler2D tex, vec4 P, vec2 dPdx, vec2 dPdy);
vec4 textureCubeGradEXT(samplerCube tex, vec3 P, vec3 dPdx, vec3 dPdy);
#endif
