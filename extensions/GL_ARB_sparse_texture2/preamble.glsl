bool sparseTexelsResidentARB(int code);

int sparseTexelFetchARB(gsampler2D tex, ivec2 P, int lod, out gvec4 texel);
int sparseTexelFetchARB(gsampler3D tex, ivec3 P, int lod, out gvec4 texel);
int sparseTexelFetchARB(gsampler2DRect tex, ivec2 P, out gvec4 texel);
int sparseTexelFetchARB(gsampler2DArray tex, ivec3 P, int lod, out gvec4 texel);
int sparseTexelFetchARB(gsampler2DMS tex, ivec2 P, int sampleIndex, out gvec4 texel);
int sparseTexelFetchARB(gsampler2DMSArray tex, ivec3 P, int sampleIndex, out gvec4 texel);
int sparseTexelFetchOffsetARB(gsampler2D tex, ivec2 P, int lod, layout(texel_offset) const ivec2 offset, out gvec4 texel);
int sparseTexelFetchOffsetARB(gsampler3D tex, ivec3 P, int lod, layout(texel_offset) const ivec3 offset, out gvec4 texel);
int sparseTexelFetchOffsetARB(gsampler2DRect tex, ivec2 P, layout(texel_offset) const ivec2 offset, out gvec4 texel);
int sparseTexelFetchOffsetARB(gsampler2DArray tex, ivec3 P, int lod, layout(texel_offset) const ivec2 offset, out gvec4 texel);

int sparseTextureGatherARB(gsampler2D tex, vec2 P, out gvec4 texel);
int sparseTextureGatherARB(gsampler2D tex, vec2 P, out gvec4 texel, layout(min = 0, max = 3) const int comp);
int sparseTextureGatherARB(gsampler2DArray tex, vec3 P, out gvec4 texel);
int sparseTextureGatherARB(gsampler2DArray tex, vec3 P, out gvec4 texel, layout(min = 0, max = 3) const int comp);
int sparseTextureGatherARB(gsamplerCube tex, vec3 P, out gvec4 texel);
int sparseTextureGatherARB(gsamplerCube tex, vec3 P, out gvec4 texel, layout(min = 0, max = 3) const int comp);
int sparseTextureGatherARB(gsamplerCubeArray tex, vec4 P, out gvec4 texel);
int sparseTextureGatherARB(gsamplerCubeArray tex, vec4 P, out gvec4 texel, layout(min = 0, max = 3) const int comp);
int sparseTextureGatherARB(gsampler2DRect tex, vec2 P, out gvec4 texel);
int sparseTextureGatherARB(gsampler2DRect tex, vec2 P, out gvec4 texel, layout(min = 0, max = 3) const int comp);
int sparseTextureGatherARB(sampler2DShadow tex, vec2 P, float refZ, out vec4 texel);
int sparseTextureGatherARB(sampler2DArrayShadow tex, vec3 P, float refZ, out vec4 texel);
int sparseTextureGatherARB(samplerCubeShadow tex, vec3 P, float refZ, out vec4 texel);
int sparseTextureGatherARB(samplerCubeArrayShadow tex, vec4 P, float refZ, out vec4 texel);
int sparseTextureGatherARB(sampler2DRectShadow tex, vec2 P, float refZ, out vec4 texel);
int sparseTextureGatherOffsetARB(gsampler2D tex, vec2 P, ivec2 offset, out gvec4 texel);
int sparseTextureGatherOffsetARB(gsampler2D tex, vec2 P, ivec2 offset, out gvec4 texel, layout(min = 0, max = 3) const int comp);
int sparseTextureGatherOffsetARB(gsampler2DArray tex, vec3 P, ivec2 offset, out gvec4 texel);
int sparseTextureGatherOffsetARB(gsampler2DArray tex, vec3 P, ivec2 offset, out gvec4 texel, layout(min = 0, max = 3) const int comp);
int sparseTextureGatherOffsetARB(gsampler2DRect tex, vec2 P, ivec2 offset, out gvec4 texel);
int sparseTextureGatherOffsetARB(gsampler2DRect tex, vec2 P, ivec2 offset, out gvec4 texel, layout(min = 0, max = 3) const int comp);
int sparseTextureGatherOffsetARB(sampler2DShadow tex, vec2 P, float refZ, ivec2 offset, out vec4 texel);
int sparseTextureGatherOffsetARB(sampler2DArrayShadow tex, vec3 P, float refZ, ivec2 offset, out vec4 texel);
int sparseTextureGatherOffsetARB(sampler2DRectShadow tex, vec2 P, float refZ, ivec2 offset, out vec4 texel);
int sparseTextureGatherOffsetsARB(gsampler2D tex, vec2 P, const ivec2 offsets[4], out gvec4 texel);
int sparseTextureGatherOffsetsARB(gsampler2D tex, vec2 P, const ivec2 offsets[4], out gvec4 texel, layout(min = 0, max = 3) const int comp);
int sparseTextureGatherOffsetsARB(gsampler2DArray tex, vec3 P, const ivec2 offsets[4], out gvec4 texel);
int sparseTextureGatherOffsetsARB(gsampler2DArray tex, vec3 P, const ivec2 offsets[4], out gvec4 texel, layout(min = 0, max = 3) const int comp);
int sparseTextureGatherOffsetsARB(gsampler2DRect tex, vec2 P, const ivec2 offsets[4], out gvec4 texel);
int sparseTextureGatherOffsetsARB(gsampler2DRect tex, vec2 P, const ivec2 offsets[4], out gvec4 texel, layout(min = 0, max = 3) const int comp);
int sparseTextureGatherOffsetsARB(sampler2DShadow tex, vec2 P, float refZ, const ivec2 offsets[4], out vec4 texel);
int sparseTextureGatherOffsetsARB(sampler2DArrayShadow tex, vec3 P, float refZ, const ivec2 offsets[4], out vec4 texel);
int sparseTextureGatherOffsetsARB(sampler2DRectShadow tex, vec2 P, float refZ, const ivec2 offsets[4], out vec4 texel);

int sparseImageLoadARB(readonly gimage2D image, ivec2 P, out gvec4 texel);
int sparseImageLoadARB(readonly gimage3D image, ivec3 P, out gvec4 texel);
int sparseImageLoadARB(readonly gimage2DRect image, ivec2 P, out gvec4 texel);
int sparseImageLoadARB(readonly gimageCube image, ivec3 P, out gvec4 texel);
int sparseImageLoadARB(readonly gimage2DArray image, ivec3 P, out gvec4 texel);
int sparseImageLoadARB(readonly gimageCubeArray image, ivec3 P, out gvec4 texel);
int sparseImageLoadARB(readonly gimage2DMS image, ivec2 P, int sampleIndex, out gvec4 texel);
int sparseImageLoadARB(readonly gimage2DMSArray image, ivec3 P, int sampleIndex, out gvec4 texel);

int sparseTextureARB(gsampler2D tex, vec2 P, out gvec4 texel);
int sparseTextureARB(gsampler3D tex, vec3 P, out gvec4 texel);
int sparseTextureARB(gsamplerCube tex, vec3 P, out gvec4 texel);
int sparseTextureARB(gsampler2DRect tex, vec2 P, out gvec4 texel);
int sparseTextureARB(gsampler2DArray tex, vec3 P, out gvec4 texel);
int sparseTextureARB(gsamplerCubeArray tex, vec4 P, out gvec4 texel);
int sparseTextureARB(sampler2DShadow tex, vec3 P, out float texel);
int sparseTextureARB(samplerCubeShadow tex, vec4 P, out float texel);
int sparseTextureARB(sampler2DRectShadow tex, vec3 P, out float texel);
int sparseTextureARB(sampler2DArrayShadow tex, vec4 P, out float texel);
int sparseTextureARB(samplerCubeArrayShadow tex, vec4 P, float compare, out float texel);

int sparseTextureLodARB(gsampler2D tex, vec2 P, float lod, out gvec4 texel);
int sparseTextureLodARB(gsampler3D tex, vec3 P, float lod, out gvec4 texel);
int sparseTextureLodARB(gsamplerCube tex, vec3 P, float lod, out gvec4 texel);
int sparseTextureLodARB(gsampler2DArray tex, vec3 P, float lod, out gvec4 texel);
int sparseTextureLodARB(gsamplerCubeArray tex, vec4 P, float lod, out gvec4 texel);
int sparseTextureLodARB(sampler2DShadow tex, vec3 P, float lod, out float texel);

int sparseTextureOffsetARB(gsampler2D tex, vec2 P, layout(texel_offset) const ivec2 offset, out gvec4 texel);
int sparseTextureOffsetARB(gsampler3D tex, vec3 P, layout(texel_offset) const ivec3 offset, out gvec4 texel);
int sparseTextureOffsetARB(gsampler2DRect tex, vec2 P, layout(texel_offset) const ivec2 offset, out gvec4 texel);
int sparseTextureOffsetARB(gsampler2DArray tex, vec3 P, layout(texel_offset) const ivec2 offset, out gvec4 texel);
int sparseTextureOffsetARB(sampler2DShadow tex, vec3 P, layout(texel_offset) const ivec2 offset, out float texel);
int sparseTextureOffsetARB(sampler2DRectShadow tex, vec3 P, layout(texel_offset) const ivec2 offset, out float texel);
int sparseTextureOffsetARB(sampler2DArrayShadow tex, vec4 P, layout(texel_offset) const ivec2 offset, out float texel);

int sparseTextureLodOffsetARB(gsampler2D tex, vec2 P, float lod, layout(texel_offset) const ivec2 offset, out gvec4 texel);
int sparseTextureLodOffsetARB(gsampler3D tex, vec3 P, float lod, layout(texel_offset) const ivec3 offset, out gvec4 texel);
int sparseTextureLodOffsetARB(gsampler2DArray tex, vec3 P, float lod, layout(texel_offset) const ivec2 offset, out gvec4 texel);
int sparseTextureLodOffsetARB(sampler2DShadow tex, vec3 P, float lod, layout(texel_offset) const ivec2 offset, out float texel);

int sparseTextureGradARB(gsampler2D tex, vec2 P, vec2 dPdx, vec2 dPdy, out gvec4 texel);
int sparseTextureGradARB(gsampler3D tex, vec3 P, vec3 dPdx, vec3 dPdy, out gvec4 texel);
int sparseTextureGradARB(gsamplerCube tex, vec3 P, vec3 dPdx, vec3 dPdy, out gvec4 texel);
int sparseTextureGradARB(gsampler2DRect tex, vec2 P, vec2 dPdx, vec2 dPdy, out gvec4 texel);
int sparseTextureGradARB(gsampler2DArray tex, vec3 P, vec2 dPdx, vec2 dPdy, out gvec4 texel);
int sparseTextureGradARB(gsamplerCubeArray tex, vec4 P, vec3 dPdx, vec3 dPdy, out gvec4 texel);
int sparseTextureGradARB(sampler2DShadow tex, vec3 P, vec2 dPdx, vec2 dPdy, out float texel);
int sparseTextureGradARB(samplerCubeShadow tex, vec4 P, vec3 dPdx, vec3 dPdy, out float texel);
int sparseTextureGradARB(sampler2DRectShadow tex, vec3 P, vec2 dPdx, vec2 dPdy, out float texel);
int sparseTextureGradARB(sampler2DArrayShadow tex, vec4 P, vec2 dPdx, vec2 dPdy, out float texel);

int sparseTextureGradOffsetARB(gsampler2D tex, vec2 P, vec2 dPdx, vec2 dPdy, layout(texel_offset) const ivec2 offset, out gvec4 texel);
int sparseTextureGradOffsetARB(gsampler3D tex, vec3 P, vec3 dPdx, vec3 dPdy, layout(texel_offset) const ivec3 offset, out gvec4 texel);
int sparseTextureGradOffsetARB(gsampler2DRect tex, vec2 P, vec2 dPdx, vec2 dPdy, layout(texel_offset) const ivec2 offset, out gvec4 texel);
int sparseTextureGradOffsetARB(gsampler2DArray tex, vec3 P, vec2 dPdx, vec2 dPdy, layout(texel_offset) const ivec2 offset, out gvec4 texel);
int sparseTextureGradOffsetARB(sampler2DShadow tex, vec3 P, vec2 dPdx, vec2 dPdy, layout(texel_offset) const ivec2 offset, out float texel);
int sparseTextureGradOffsetARB(sampler2DRectShadow tex, vec3 P, vec2 dPdx, vec2 dPdy, layout(texel_offset) const ivec2 offset, out float texel);
int sparseTextureGradOffsetARB(sampler2DArrayShadow tex, vec4 P, vec2 dPdx, vec2 dPdy, layout(texel_offset) const ivec2 offset, out float texel);

#if __FRAG__
int sparseTextureARB(gsampler2D tex, vec2 P, out gvec4 texel, float bias);
int sparseTextureARB(gsampler3D tex, vec3 P, out gvec4 texel, float bias);
int sparseTextureARB(gsamplerCube tex, vec3 P, out gvec4 texel, float bias);
int sparseTextureARB(gsampler2DArray tex, vec3 P, out gvec4 texel, float bias);
int sparseTextureARB(gsamplerCubeArray tex, vec4 P, out gvec4 texel, float bias);
int sparseTextureARB(sampler2DShadow tex, vec3 P, out float texel, float bias);
int sparseTextureARB(samplerCubeShadow tex, vec4 P, out float texel, float bias);

int sparseTextureOffsetARB(gsampler2D tex, vec2 P, layout(texel_offset) const ivec2 offset, out gvec4 texel, float bias);
int sparseTextureOffsetARB(gsampler3D tex, vec3 P, layout(texel_offset) const ivec3 offset, out gvec4 texel, float bias);
int sparseTextureOffsetARB(gsampler2DArray tex, vec3 P, layout(texel_offset) const ivec2 offset, out gvec4 texel, float bias);
int sparseTextureOffsetARB(sampler2DShadow tex, vec3 P, layout(texel_offset) const ivec2 offset, out float texel, float bias);
#endif
