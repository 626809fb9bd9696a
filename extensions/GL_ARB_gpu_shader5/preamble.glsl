#if __VERSION__ < 400
genFType fma(genFType a, genFType b, genFType c);

#if !__ES__
uint packUnorm2x16(vec2 v);
uint packUnorm4x8(vec4 v);
uint packSnorm4x8(vec4 v);
vec2 unpackUnorm2x16(uint p);
vec4 unpackUnorm4x8(uint p);
vec4 unpackSnorm4x8(uint p);
#endif

gvec4 textureGather(gsampler2D tex, vec2 P);
gvec4 textureGather(gsampler2D tex, vec2 P, layout(min = 0, max = 3) const int comp);
gvec4 textureGather(gsampler2DArray tex, vec3 P);
gvec4 textureGather(gsampler2DArray tex, vec3 P, layout(min = 0, max = 3) const int comp);
gvec4 textureGather(gsamplerCube tex, vec3 P);
gvec4 textureGather(gsamplerCube tex, vec3 P, layout(min = 0, max = 3) const int comp);
gvec4 textureGather(gsamplerCubeArray tex, vec4 P);
gvec4 textureGather(gsamplerCubeArray tex, vec4 P, layout(min = 0, max = 3) const int comp);
gvec4 textureGather(gsampler2DRect tex, vec2 P);
gvec4 textureGather(gsampler2DRect tex, vec2 P, layout(min = 0, max = 3) const int comp);
vec4 textureGather(sampler2DShadow tex, vec2 P, float refZ);
vec4 textureGather(sampler2DArrayShadow tex, vec3 P, float refZ);
vec4 textureGather(samplerCubeShadow tex, vec3 P, float refZ);
vec4 textureGather(samplerCubeArrayShadow tex, vec4 P, float refZ);
vec4 textureGather(sampler2DRectShadow tex, vec2 P, float refZ);

gvec4 textureGatherOffset(gsampler2D tex, vec2 P, ivec2 offset);
gvec4 textureGatherOffset(gsampler2D tex, vec2 P, ivec2 offset, layout(min = 0, max = 3) const int comp);
gvec4 textureGatherOffset(gsampler2DArray tex, vec3 P, ivec2 offset);
gvec4 textureGatherOffset(gsampler2DArray tex, vec3 P, ivec2 offset, layout(min = 0, max = 3) const int comp);
gvec4 textureGatherOffset(gsampler2DRect tex, vec2 P, ivec2 offset);
gvec4 textureGatherOffset(gsampler2DRect tex, vec2 P, ivec2 offset, layout(min = 0, max = 3) const int comp);
vec4 textureGatherOffset(sampler2DShadow tex, vec2 P, float refZ, ivec2 offset);
vec4 textureGatherOffset(sampler2DArrayShadow tex, vec3 P, float refZ, ivec2 offset);
vec4 textureGatherOffset(sampler2DRectShadow tex, vec2 P, float refZ, ivec2 offset);

gvec4 textureGatherOffsets(gsampler2D tex, vec2 P, const ivec2 offsets[4]);
gvec4 textureGatherOffsets(gsampler2D tex, vec2 P, const ivec2 offsets[4], layout(min = 0, max = 3) const int comp);
gvec4 textureGatherOffsets(gsampler2DArray tex, vec3 P, const ivec2 offsets[4]);
gvec4 textureGatherOffsets(gsampler2DArray tex, vec3 P, const ivec2 offsets[4], layout(min = 0, max = 3) const int comp);
gvec4 textureGatherOffsets(gsampler2DRect tex, vec2 P, const ivec2 offsets[4]);
gvec4 textureGatherOffsets(gsampler2DRect tex, vec2 P, const ivec2 offsets[4], layout(min = 0, max = 3) const int comp);
vec4 textureGatherOffsets(sampler2DShadow tex, vec2 P, float refZ, const ivec2 offsets[4]);
vec4 textureGatherOffsets(sampler2DArrayShadow tex, vec3 P, float refZ, const ivec2 offsets[4]);
vec4 textureGatherOffsets(sampler2DRectShadow tex, vec2 P, float refZ, const ivec2 offsets[4]);

#if __GEOM__
in int gl_InvocationID;
void EmitStreamVertex(const int stream);
void EndStreamPrimitive(const int stream);
#endif

#if __FRAG__
flat in int gl_SampleMaskIn[];

genFType interpolateAtCentroid(layout(interpolant) genFType interpolant);
genFType interpolateAtSample(layout(interpolant) genFType interpolant, int sampleIndex);
genFType interpolateAtOffset(layout(interpolant) genFType interpolant, vec2 offset);
#endif
#endif
