#if __VERSION__ < 400
ivec3 textureSize(gsamplerCubeArray tex, int lod);
ivec3 textureSize(samplerCubeArrayShadow tex, int lod);

gvec4 texture(gsamplerCubeArray tex, vec4 P);
float texture(samplerCubeArrayShadow tex, vec4 P, float compare);
gvec4 textureLod(gsamplerCubeArray tex, vec4 P, float lod);
gvec4 textureGrad(gsamplerCubeArray tex, vec4 P, vec3 dPdx, vec3 dPdy);

#if __FRAG__
gvec4 texture(gsamplerCubeArray tex, vec4 P, float bias);
#endif
#endif
