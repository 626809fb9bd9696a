genFType fma(genFType a, genFType b, genFType c);

// The offset of a gather no longer has to be constant.
gvec4 textureGatherOffset(gsampler2D tex, vec2 P, ivec2 offset);
gvec4 textureGatherOffset(gsampler2D tex, vec2 P, ivec2 offset, layout(min = 0, max = 3) const int comp);
vec4 textureGatherOffset(sampler2DShadow tex, vec2 P, float refZ, ivec2 offset);
gvec4 textureGatherOffset(gsampler2DArray tex, vec3 P, ivec2 offset);
gvec4 textureGatherOffset(gsampler2DArray tex, vec3 P, ivec2 offset, layout(min = 0, max = 3) const int comp);
vec4 textureGatherOffset(sampler2DArrayShadow tex, vec3 P, float refZ, ivec2 offset);

gvec4 textureGatherOffsets(gsampler2D tex, vec2 P, const ivec2 offsets[4]);
gvec4 textureGatherOffsets(gsampler2D tex, vec2 P, const ivec2 offsets[4], layout(min = 0, max = 3) const int comp);
vec4 textureGatherOffsets(sampler2DShadow tex, vec2 P, float refZ, const ivec2 offsets[4]);
gvec4 textureGatherOffsets(gsampler2DArray tex, vec3 P, const ivec2 offsets[4]);
gvec4 textureGatherOffsets(gsampler2DArray tex, vec3 P, const ivec2 offsets[4],
    layout(min = 0, max = 3) const int comp);
vec4 textureGatherOffsets(sampler2DArrayShadow tex, vec3 P, float refZ, const ivec2 offsets[4]);
