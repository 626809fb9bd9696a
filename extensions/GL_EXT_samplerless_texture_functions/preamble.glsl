#if __VULKAN__
highp int textureSize(gtexture1D tex, int lod);
highp ivec2 textureSize(gtexture2D tex, int lod);
highp ivec3 textureSize(gtexture3D tex, int lod);
highp ivec2 textureSize(gtextureCube tex, int lod);
highp ivec3 textureSize(gtextureCubeArray tex, int lod);
highp ivec2 textureSize(gtexture2DRect tex);
highp ivec2 textureSize(gtexture1DArray tex, int lod);
highp ivec3 textureSize(gtexture2DArray tex, int lod);
highp int textureSize(gtextureBuffer tex);
highp ivec2 textureSize(gtexture2DMS tex);
highp ivec3 textureSize(gtexture2DMSArray tex);

gvec4 texelFetch(gtexture1D tex, int P, int lod);
gvec4 texelFetch(gtexture2D tex, ivec2 P, int lod);
gvec4 texelFetch(gtexture3D tex, ivec3 P, int lod);
gvec4 texelFetch(gtexture2DRect tex, ivec2 P);
gvec4 texelFetch(gtexture1DArray tex, ivec2 P, int lod);
gvec4 texelFetch(gtexture2DArray tex, ivec3 P, int lod);
gvec4 texelFetch(gtextureBuffer tex, int P);
gvec4 texelFetch(gtexture2DMS tex, ivec2 P, int sampleIndex);
gvec4 texelFetch(gtexture2DMSArray tex, ivec3 P, int sampleIndex);

gvec4 texelFetchOffset(gtexture1D tex, int P, int lod, layout(texel_offset) const int offset);
gvec4 texelFetchOffset(gtexture2D tex, ivec2 P, int lod, layout(texel_offset) const ivec2 offset);
gvec4 texelFetchOffset(gtexture3D tex, ivec3 P, int lod, layout(texel_offset) const ivec3 offset);
gvec4 texelFetchOffset(gtexture2DRect tex, ivec2 P, layout(texel_offset) const ivec2 offset);
gvec4 texelFetchOffset(gtexture1DArray tex, ivec2 P, int lod, layout(texel_offset) const int offset);
gvec4 texelFetchOffset(gtexture2DArray tex, ivec3 P, int lod, layout(texel_offset) const ivec2 offset);

#if !__ES__
int textureQueryLevels(gtexture1D tex);
int textureQueryLevels(gtexture2D tex);
int textureQueryLevels(gtexture3D tex);
int textureQueryLevels(gtextureCube tex);
int textureQueryLevels(gtextureCubeArray tex);
int textureQueryLevels(gtexture1DArray tex);
int textureQueryLevels(gtexture2DArray tex);
int textureSamples(gtexture2DMS tex);
int textureSamples(gtexture2DMSArray tex);

[[needs(GL_ARB_sparse_texture2)]] int sparseTexelFetchARB(gtexture2D tex, ivec2 P, int lod, out gvec4 texel);
[[needs(GL_ARB_sparse_texture2)]] int sparseTexelFetchARB(gtexture3D tex, ivec3 P, int lod, out gvec4 texel);
[[needs(GL_ARB_sparse_texture2)]] int sparseTexelFetchARB(gtexture2DRect tex, ivec2 P, out gvec4 texel);
[[needs(GL_ARB_sparse_texture2)]] int sparseTexelFetchARB(gtexture2DArray tex, ivec3 P, int lod, out gvec4 texel);
[[needs(GL_ARB_sparse_texture2)]] int sparseTexelFetchARB(gtexture2DMS tex, ivec2 P, int sampleIndex, out gvec4 texel);
[[needs(GL_ARB_sparse_texture2)]] int sparseTexelFetchARB(gtexture2DMSArray tex, ivec3 P, int sampleIndex,
    out gvec4 texel);
[[needs(GL_ARB_sparse_texture2)]] int sparseTexelFetchOffsetARB(gtexture2D tex, ivec2 P, int lod,
    layout(texel_offset) const ivec2 offset, out gvec4 texel);
[[needs(GL_ARB_sparse_texture2)]] int sparseTexelFetchOffsetARB(gtexture3D tex, ivec3 P, int lod,
    layout(texel_offset) const ivec3 offset, out gvec4 texel);
[[needs(GL_ARB_sparse_texture2)]] int sparseTexelFetchOffsetARB(gtexture2DRect tex, ivec2 P,
    layout(texel_offset) const ivec2 offset, out gvec4 texel);
[[needs(GL_ARB_sparse_texture2)]] int sparseTexelFetchOffsetARB(gtexture2DArray tex, ivec3 P, int lod,
    layout(texel_offset) const ivec2 offset, out gvec4 texel);
#endif
#endif
