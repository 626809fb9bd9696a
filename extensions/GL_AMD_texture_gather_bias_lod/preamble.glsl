gvec4 textureGatherLodAMD(gsampler2D tex, vec2 P, float lod);
gvec4 textureGatherLodAMD(gsampler2D tex, vec2 P, float lod, layout(min = 0, max = 3) const int comp);
gvec4 textureGatherLodAMD(gsampler2DArray tex, vec3 P, float lod);
gvec4 textureGatherLodAMD(gsampler2DArray tex, vec3 P, float lod, layout(min = 0, max = 3) const int comp);
gvec4 textureGatherLodAMD(gsamplerCube tex, vec3 P, float lod);
gvec4 textureGatherLodAMD(gsamplerCube tex, vec3 P, float lod, layout(min = 0, max = 3) const int comp);
gvec4 textureGatherLodAMD(gsamplerCubeArray tex, vec4 P, float lod);
gvec4 textureGatherLodAMD(gsamplerCubeArray tex, vec4 P, float lod, layout(min = 0, max = 3) const int comp);
gvec4 textureGatherLodOffsetAMD(gsampler2D tex, vec2 P, float lod, ivec2 offset);
gvec4 textureGatherLodOffsetAMD(gsampler2D tex, vec2 P, float lod, ivec2 offset, layout(min = 0, max = 3) const int comp);
gvec4 textureGatherLodOffsetAMD(gsampler2DArray tex, vec3 P, float lod, ivec2 offset);
gvec4 textureGatherLodOffsetAMD(gsampler2DArray tex, vec3 P, float lod, ivec2 offset, layout(min = 0, max = 3) const int comp);
gvec4 textureGatherLodOffsetsAMD(gsampler2D tex, vec2 P, float lod, const ivec2 offsets[4]);
gvec4 textureGatherLodOffsetsAMD(gsampler2D tex, vec2 P, float lod, const ivec2 offsets[4], layout(min = 0, max = 3) const int comp);
gvec4 textureGatherLodOffsetsAMD(gsampler2DArray tex, vec3 P, float lod, const ivec2 offsets[4]);
gvec4 textureGatherLodOffsetsAMD(gsampler2DArray tex, vec3 P, float lod, const ivec2 offsets[4], layout(min = 0, max = 3) const int comp);

[[needs(GL_ARB_sparse_texture2)]] int sparseTextureGatherLodAMD(gsampler2D tex, vec2 P, float lod, out gvec4 texel);
[[needs(GL_ARB_sparse_texture2)]] int sparseTextureGatherLodAMD(gsampler2D tex, vec2 P, float lod, out gvec4 texel, layout(min = 0, max = 3) const int comp);
[[needs(GL_ARB_sparse_texture2)]] int sparseTextureGatherLodAMD(gsampler2DArray tex, vec3 P, float lod, out gvec4 texel);
[[needs(GL_ARB_sparse_texture2)]] int sparseTextureGatherLodAMD(gsampler2DArray tex, vec3 P, float lod, out gvec4 texel, layout(min = 0, max = 3) const int comp);
[[needs(GL_ARB_sparse_texture2)]] int sparseTextureGatherLodAMD(gsamplerCube tex, vec3 P, float lod, out gvec4 texel);
[[needs(GL_ARB_sparse_texture2)]] int sparseTextureGatherLodAMD(gsamplerCube tex, vec3 P, float lod, out gvec4 texel, layout(min = 0, max = 3) const int comp);
[[needs(GL_ARB_sparse_texture2)]] int sparseTextureGatherLodAMD(gsamplerCubeArray tex, vec4 P, float lod, out gvec4 texel);
[[needs(GL_ARB_sparse_texture2)]] int sparseTextureGatherLodAMD(gsamplerCubeArray tex, vec4 P, float lod, out gvec4 texel, layout(min = 0, max = 3) const int comp);
[[needs(GL_ARB_sparse_texture2)]] int sparseTextureGatherLodOffsetAMD(gsampler2D tex, vec2 P, float lod, ivec2 offset, out gvec4 texel);
[[needs(GL_ARB_sparse_texture2)]] int sparseTextureGatherLodOffsetAMD(gsampler2D tex, vec2 P, float lod, ivec2 offset, out gvec4 texel, layout(min = 0, max = 3) const int comp);
[[needs(GL_ARB_sparse_texture2)]] int sparseTextureGatherLodOffsetAMD(gsampler2DArray tex, vec3 P, float lod, ivec2 offset, out gvec4 texel);
[[needs(GL_ARB_sparse_texture2)]] int sparseTextureGatherLodOffsetAMD(gsampler2DArray tex, vec3 P, float lod, ivec2 offset, out gvec4 texel, layout(min = 0, max = 3) const int comp);
[[needs(GL_ARB_sparse_texture2)]] int sparseTextureGatherLodOffsetsAMD(gsampler2D tex, vec2 P, float lod, const ivec2 offsets[4], out gvec4 texel);
[[needs(GL_ARB_sparse_texture2)]] int sparseTextureGatherLodOffsetsAMD(gsampler2D tex, vec2 P, float lod, const ivec2 offsets[4], out gvec4 texel, layout(min = 0, max = 3) const int comp);
[[needs(GL_ARB_sparse_texture2)]] int sparseTextureGatherLodOffsetsAMD(gsampler2DArray tex, vec3 P, float lod, const ivec2 offsets[4], out gvec4 texel);
[[needs(GL_ARB_sparse_texture2)]] int sparseTextureGatherLodOffsetsAMD(gsampler2DArray tex, vec3 P, float lod, const ivec2 offsets[4], out gvec4 texel, layout(min = 0, max = 3) const int comp);

#if __FRAG__
gvec4 textureGather(gsampler2D tex, vec2 P, layout(min = 0, max = 3) const int comp, float bias);
gvec4 textureGather(gsampler2DArray tex, vec3 P, layout(min = 0, max = 3) const int comp, float bias);
gvec4 textureGather(gsamplerCube tex, vec3 P, layout(min = 0, max = 3) const int comp, float bias);
gvec4 textureGather(gsamplerCubeArray tex, vec4 P, layout(min = 0, max = 3) const int comp, float bias);
gvec4 textureGatherOffset(gsampler2D tex, vec2 P, ivec2 offset, layout(min = 0, max = 3) const int comp, float bias);
gvec4 textureGatherOffset(gsampler2DArray tex, vec3 P, ivec2 offset, layout(min = 0, max = 3) const int comp, float bias);
gvec4 textureGatherOffsets(gsampler2D tex, vec2 P, const ivec2 offsets[4], layout(min = 0, max = 3) const int comp, float bias);
gvec4 textureGatherOffsets(gsampler2DArray tex, vec3 P, const ivec2 offsets[4], layout(min = 0, max = 3) const int comp, float bias);

[[needs(GL_ARB_sparse_texture2)]] int sparseTextureGatherARB(gsampler2D tex, vec2 P, out gvec4 texel, layout(min = 0, max = 3) const int comp, float bias);
[[needs(GL_ARB_sparse_texture2)]] int sparseTextureGatherARB(gsampler2DArray tex, vec3 P, out gvec4 texel, layout(min = 0, max = 3) const int comp, float bias);
[[needs(GL_ARB_sparse_texture2)]] int sparseTextureGatherARB(gsamplerCube tex, vec3 P, out gvec4 texel, layout(min = 0, max = 3) const int comp, float bias);
[[needs(GL_ARB_sparse_texture2)]] int sparseTextureGatherARB(gsamplerCubeArray tex, vec4 P, out gvec4 texel, layout(min = 0, max = 3) const int comp, float bias);
[[needs(GL_ARB_sparse_texture2)]] int sparseTextureGatherOffsetARB(gsampler2D tex, vec2 P, ivec2 offset, out gvec4 texel, layout(min = 0, max = 3) const int comp, float bias);
[[needs(GL_ARB_sparse_texture2)]] int sparseTextureGatherOffsetARB(gsampler2DArray tex, vec3 P, ivec2 offset, out gvec4 texel, layout(min = 0, max = 3) const int comp, float bias);
[[needs(GL_ARB_sparse_texture2)]] int sparseTextureGatherOffsetsARB(gsampler2D tex, vec2 P, const ivec2 offsets[4], out gvec4 texel, layout(min = 0, max = 3) const int comp, float bias);
[[needs(GL_ARB_sparse_texture2)]] int sparseTextureGatherOffsetsARB(gsampler2DArray tex, vec3 P, const ivec2 offsets[4], out gvec4 texel, layout(min = 0, max = 3) const int comp, float bias);
#endif
