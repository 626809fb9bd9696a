#if __FRAG__
vec2 textureQueryLOD(gsampler1D tex, float P);
vec2 textureQueryLOD(gsampler2D tex, vec2 P);
vec2 textureQueryLOD(gsampler3D tex, vec3 P);
vec2 textureQueryLOD(gsamplerCube tex, vec3 P);
vec2 textureQueryLOD(gsampler1DArray tex, float P);
vec2 textureQueryLOD(gsampler2DArray tex, vec2 P);
vec2 textureQueryLOD(gsamplerCubeArray tex, vec3 P);
vec2 textureQueryLOD(sampler1DShadow tex, float P);
vec2 textureQueryLOD(sampler2DShadow tex, vec2 P);
vec2 textureQueryLOD(samplerCubeShadow tex, vec3 P);
vec2 textureQueryLOD(sampler1DArrayShadow tex, float P);
vec2 textureQueryLOD(sampler2DArrayShadow tex, vec2 P);
vec2 textureQueryLOD(samplerCubeArrayShadow tex, vec3 P);

#if __VERSION__ < 400
// Drivers also take the spelling of GLSL 4.00.
vec2 textureQueryLod(gsampler1D tex, float P);
vec2 textureQueryLod(gsampler2D tex, vec2 P);
vec2 textureQueryLod(gsampler3D tex, vec3 P);
vec2 textureQueryLod(gsamplerCube tex, vec3 P);
vec2 textureQueryLod(gsampler1DArray tex, float P);
vec2 textureQueryLod(gsampler2DArray tex, vec2 P);
vec2 textureQueryLod(gsamplerCubeArray tex, vec3 P);
vec2 textureQueryLod(sampler1DShadow tex, float P);
vec2 textureQueryLod(sampler2DShadow tex, vec2 P);
vec2 textureQueryLod(samplerCubeShadow tex, vec3 P);
vec2 textureQueryLod(sampler1DArrayShadow tex, float P);
vec2 textureQueryLod(sampler2DArrayShadow tex, vec2 P);
vec2 textureQueryLod(samplerCubeArrayShadow tex, vec3 P);
#endif
#endif
