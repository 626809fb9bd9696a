highp ivec3 textureSize(gsamplerCubeArray tex, int lod);
highp ivec3 textureSize(samplerCubeArrayShadow tex, int lod);
gvec4 texture(gsamplerCubeArray tex, vec4 P);
float texture(samplerCubeArrayShadow tex, vec4 P, float compare);
#if __FRAG__ || __COMP__
gvec4 texture(gsamplerCubeArray tex, vec4 P, float bias);
#endif
gvec4 textureLod(gsamplerCubeArray tex, vec4 P, float lod);
gvec4 textureGrad(gsamplerCubeArray tex, vec4 P, vec3 dPdx, vec3 dPdy);
gvec4 textureGather(gsamplerCubeArray tex, vec4 P);
gvec4 textureGather(gsamplerCubeArray tex, vec4 P, layout(min = 0, max = 3) const int comp);
vec4 textureGather(samplerCubeArrayShadow tex, vec4 P, float refZ);

highp ivec3 imageSize(readonly writeonly gimageCubeArray image);
highp gvec4 imageLoad(readonly gimageCubeArray image, ivec3 P);
void imageStore(writeonly gimageCubeArray image, ivec3 P, gvec4 data);
