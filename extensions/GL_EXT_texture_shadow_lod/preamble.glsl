float textureLod(sampler2DArrayShadow tex, vec4 P, float lod);
float textureLod(samplerCubeShadow tex, vec4 P, float lod);
float textureLod(samplerCubeArrayShadow tex, vec4 P, float compare, float lod);
float textureLodOffset(sampler2DArrayShadow tex, vec4 P, float lod, layout(texel_offset) const ivec2 offset);
float textureOffset(sampler2DArrayShadow tex, vec4 P, layout(texel_offset) const ivec2 offset);
#if __FRAG__ || __COMP__
float texture(sampler2DArrayShadow tex, vec4 P, float bias);
float texture(samplerCubeArrayShadow tex, vec4 P, float compare, float bias);
float textureOffset(sampler2DArrayShadow tex, vec4 P, layout(texel_offset) const ivec2 offset, float bias);
#endif
