#if __FRAG__
vec2 textureQueryLOD(gsampler2D tex, vec2 P);
vec2 textureQueryLOD(gsampler3D tex, vec3 P);
vec2 textureQueryLOD(gsamplerCube tex, vec3 P);
vec2 textureQueryLOD(gsampler2DArray tex, vec2 P);
vec2 textureQueryLOD(gsamplerCubeArray tex, vec3 P);
vec2 textureQueryLOD(sampler2DShadow tex, vec2 P);
vec2 textureQueryLOD(samplerCubeShadow tex, vec3 P);
vec2 textureQueryLOD(sampler2DArrayShadow tex, vec2 P);
vec2 textureQueryLOD(samplerCubeArrayShadow tex, vec3 P);
#endif
