bool sparseTexelsResidentEXT(int code);

int sparseTextureEXT(gsampler2D tex, vec2 P, out gvec4 texel);
int sparseTextureEXT(gsampler3D tex, vec3 P, out gvec4 texel);
int sparseTextureEXT(gsamplerCube tex, vec3 P, out gvec4 texel);
int sparseTextureEXT(sampler2DShadow tex, vec3 P, out float texel);
int sparseTextureEXT(samplerCubeShadow tex, vec4 P, out float texel);
int sparseTextureEXT(gsampler2DArray tex, vec3 P, out gvec4 texel);
int sparseTextureEXT(gsamplerCubeArray tex, vec4 P, out gvec4 texel);
int sparseTextureEXT(sampler2DArrayShadow tex, vec4 P, out float texel);
int sparseTextureEXT(samplerCubeArrayShadow tex, vec4 P, float compare, out float texel);

int sparseTextureClampEXT(gsampler2D tex, vec2 P, float lodClamp, out gvec4 texel);
int sparseTextureClampEXT(gsampler3D tex, vec3 P, float lodClamp, out gvec4 texel);
int sparseTextureClampEXT(gsamplerCube tex, vec3 P, float lodClamp, out gvec4 texel);
int sparseTextureClampEXT(sampler2DShadow tex, vec3 P, float lodClamp, out float texel);
int sparseTextureClampEXT(samplerCubeShadow tex, vec4 P, float lodClamp, out float texel);
int sparseTextureClampEXT(gsampler2DArray tex, vec3 P, float lodClamp, out gvec4 texel);
int sparseTextureClampEXT(gsamplerCubeArray tex, vec4 P, float lodClamp, out gvec4 texel);
int sparseTextureClampEXT(sampler2DArrayShadow tex, vec4 P, float lodClamp, out float texel);
int sparseTextureClampEXT(samplerCubeArrayShadow tex, vec4 P, float compare, float lodClamp, out float texel);

gvec4 textureClampEXT(gsampler2D tex, vec2 P, float lodClamp);
gvec4 textureClampEXT(gsampler3D tex, vec3 P, float lodClamp);
gvec4 textureClampEXT(gsamplerCube tex, vec3 P, float lodClamp);
float textureClampEXT(sampler2DShadow tex, vec3 P, float lodClamp);
float textureClampEXT(samplerCubeShadow tex, vec4 P, float lodClamp);
gvec4 textureClampEXT(gsampler2DArray tex, vec3 P, float lodClamp);
gvec4 textureClampEXT(gsamplerCubeArray tex, vec4 P, float lodClamp);
float textureClampEXT(sampler2DArrayShadow tex, vec4 P, float lodClamp);
float textureClampEXT(samplerCubeArrayShadow tex, vec4 P, float compare, float lodClamp);

int sparseTextureLodEXT(gsampler2D tex, vec2 P, float lod, out gvec4 texel);
int sparseTextureLodEXT(gsampler3D tex, vec3 P, float lod, out gvec4 texel);
int sparseTextureLodEXT(gsamplerCube tex, vec3 P, float lod, out gvec4 texel);
int sparseTextureLodEXT(sampler2DShadow tex, vec3 P, float lod, out float texel);
int sparseTextureLodEXT(gsampler2DArray tex, vec3 P, float lod, out gvec4 texel);
int sparseTextureLodEXT(gsamplerCubeArray tex, vec4 P, float lod, out gvec4 texel);

int sparseTextureOffsetEXT(gsampler2D tex, vec2 P, layout(texel_offset) const ivec2 offset, out gvec4 texel);
int sparseTextureOffsetEXT(gsampler3D tex, vec3 P, layout(texel_offset) const ivec3 offset, out gvec4 texel);
int sparseTextureOffsetEXT(sampler2DShadow tex, vec3 P, layout(texel_offset) const ivec2 offset, out float texel);
int sparseTextureOffsetEXT(gsampler2DArray tex, vec3 P, layout(texel_offset) const ivec2 offset, out gvec4 texel);
int sparseTextureOffsetEXT(sampler2DArrayShadow tex, vec4 P, layout(texel_offset) const ivec2 offset, out float texel);

int sparseTextureOffsetClampEXT(gsampler2D tex, vec2 P, layout(texel_offset) const ivec2 offset, float lodClamp,
    out gvec4 texel);
int sparseTextureOffsetClampEXT(gsampler3D tex, vec3 P, layout(texel_offset) const ivec3 offset, float lodClamp,
    out gvec4 texel);
int sparseTextureOffsetClampEXT(sampler2DShadow tex, vec3 P, layout(texel_offset) const ivec2 offset, float lodClamp,
    out float texel);
int sparseTextureOffsetClampEXT(gsampler2DArray tex, vec3 P, layout(texel_offset) const ivec2 offset, float lodClamp,
    out gvec4 texel);
int sparseTextureOffsetClampEXT(sampler2DArrayShadow tex, vec4 P, layout(texel_offset) const ivec2 offset,
    float lodClamp, out float texel);

gvec4 textureOffsetClampEXT(gsampler2D tex, vec2 P, layout(texel_offset) const ivec2 offset, float lodClamp);
gvec4 textureOffsetClampEXT(gsampler3D tex, vec3 P, layout(texel_offset) const ivec3 offset, float lodClamp);
float textureOffsetClampEXT(sampler2DShadow tex, vec3 P, layout(texel_offset) const ivec2 offset, float lodClamp);
gvec4 textureOffsetClampEXT(gsampler2DArray tex, vec3 P, layout(texel_offset) const ivec2 offset, float lodClamp);
float textureOffsetClampEXT(sampler2DArrayShadow tex, vec4 P, layout(texel_offset) const ivec2 offset, float lodClamp);

int sparseTexelFetchEXT(gsampler2D tex, ivec2 P, int lod, out gvec4 texel);
int sparseTexelFetchEXT(gsampler3D tex, ivec3 P, int lod, out gvec4 texel);
int sparseTexelFetchEXT(gsampler2DArray tex, ivec3 P, int lod, out gvec4 texel);
int sparseTexelFetchEXT(gsampler2DMS tex, ivec2 P, int sampleIndex, out gvec4 texel);
int sparseTexelFetchEXT(gsampler2DMSArray tex, ivec3 P, int sampleIndex, out gvec4 texel);

int sparseTexelFetchOffsetEXT(gsampler2D tex, ivec2 P, int lod, layout(texel_offset) const ivec2 offset,
    out gvec4 texel);
int sparseTexelFetchOffsetEXT(gsampler3D tex, ivec3 P, int lod, layout(texel_offset) const ivec3 offset,
    out gvec4 texel);
int sparseTexelFetchOffsetEXT(gsampler2DArray tex, ivec3 P, int lod, layout(texel_offset) const ivec2 offset,
    out gvec4 texel);

int sparseTextureLodOffsetEXT(gsampler2D tex, vec2 P, float lod, layout(texel_offset) const ivec2 offset,
    out gvec4 texel);
int sparseTextureLodOffsetEXT(gsampler3D tex, vec3 P, float lod, layout(texel_offset) const ivec3 offset,
    out gvec4 texel);
int sparseTextureLodOffsetEXT(sampler2DShadow tex, vec3 P, float lod, layout(texel_offset) const ivec2 offset,
    out float texel);
int sparseTextureLodOffsetEXT(gsampler2DArray tex, vec3 P, float lod, layout(texel_offset) const ivec2 offset,
    out gvec4 texel);

int sparseTextureGradEXT(gsampler2D tex, vec2 P, vec2 dPdx, vec2 dPdy, out gvec4 texel);
int sparseTextureGradEXT(gsampler3D tex, vec3 P, vec3 dPdx, vec3 dPdy, out gvec4 texel);
int sparseTextureGradEXT(gsamplerCube tex, vec3 P, vec3 dPdx, vec3 dPdy, out gvec4 texel);
int sparseTextureGradEXT(sampler2DShadow tex, vec3 P, vec2 dPdx, vec2 dPdy, out float texel);
int sparseTextureGradEXT(samplerCubeShadow tex, vec4 P, vec3 dPdx, vec3 dPdy, out float texel);
int sparseTextureGradEXT(gsampler2DArray tex, vec3 P, vec2 dPdx, vec2 dPdy, out gvec4 texel);
int sparseTextureGradEXT(sampler2DArrayShadow tex, vec4 P, vec2 dPdx, vec2 dPdy, out float texel);
int sparseTextureGradEXT(gsamplerCubeArray tex, vec4 P, vec3 dPdx, vec3 dPdy, out gvec4 texel);

int sparseTextureGradClampEXT(gsampler2D tex, vec2 P, vec2 dPdx, vec2 dPdy, float lodClamp, out gvec4 texel);
int sparseTextureGradClampEXT(gsampler3D tex, vec3 P, vec3 dPdx, vec3 dPdy, float lodClamp, out gvec4 texel);
int sparseTextureGradClampEXT(gsamplerCube tex, vec3 P, vec3 dPdx, vec3 dPdy, float lodClamp, out gvec4 texel);
int sparseTextureGradClampEXT(sampler2DShadow tex, vec3 P, vec2 dPdx, vec2 dPdy, float lodClamp, out float texel);
int sparseTextureGradClampEXT(samplerCubeShadow tex, vec4 P, vec3 dPdx, vec3 dPdy, float lodClamp, out float texel);
int sparseTextureGradClampEXT(gsampler2DArray tex, vec3 P, vec2 dPdx, vec2 dPdy, float lodClamp, out gvec4 texel);
int sparseTextureGradClampEXT(sampler2DArrayShadow tex, vec4 P, vec2 dPdx, vec2 dPdy, float lodClamp, out float texel);
int sparseTextureGradClampEXT(gsamplerCubeArray tex, vec4 P, vec3 dPdx, vec3 dPdy, float lodClamp, out gvec4 texel);

gvec4 textureGradClampEXT(gsampler2D tex, vec2 P, vec2 dPdx, vec2 dPdy, float lodClamp);
gvec4 textureGradClampEXT(gsampler3D tex, vec3 P, vec3 dPdx, vec3 dPdy, float lodClamp);
gvec4 textureGradClampEXT(gsamplerCube tex, vec3 P, vec3 dPdx, vec3 dPdy, float lodClamp);
float textureGradClampEXT(sampler2DShadow tex, vec3 P, vec2 dPdx, vec2 dPdy, float lodClamp);
float textureGradClampEXT(samplerCubeShadow tex, vec4 P, vec3 dPdx, vec3 dPdy, float lodClamp);
gvec4 textureGradClampEXT(gsampler2DArray tex, vec3 P, vec2 dPdx, vec2 dPdy, float lodClamp);
float textureGradClampEXT(sampler2DArrayShadow tex, vec4 P, vec2 dPdx, vec2 dPdy, float lodClamp);
gvec4 textureGradClampEXT(gsamplerCubeArray tex, vec4 P, vec3 dPdx, vec3 dPdy, float lodClamp);

int sparseTextureGradOffsetEXT(gsampler2D tex, vec2 P, vec2 dPdx, vec2 dPdy, layout(texel_offset) const ivec2 offset,
    out gvec4 texel);
int sparseTextureGradOffsetEXT(gsampler3D tex, vec3 P, vec3 dPdx, vec3 dPdy, layout(texel_offset) const ivec3 offset,
    out gvec4 texel);
int sparseTextureGradOffsetEXT(sampler2DShadow tex, vec3 P, vec2 dPdx, vec2 dPdy,
    layout(texel_offset) const ivec2 offset, out float texel);
int sparseTextureGradOffsetEXT(gsampler2DArray tex, vec3 P, vec2 dPdx, vec2 dPdy,
    layout(texel_offset) const ivec2 offset, out gvec4 texel);
int sparseTextureGradOffsetEXT(sampler2DArrayShadow tex, vec4 P, vec2 dPdx, vec2 dPdy,
    layout(texel_offset) const ivec2 offset, out float texel);

int sparseTextureGradOffsetClampEXT(gsampler2D tex, vec2 P, vec2 dPdx, vec2 dPdy,
    layout(texel_offset) const ivec2 offset, float lodClamp, out gvec4 texel);
int sparseTextureGradOffsetClampEXT(gsampler3D tex, vec3 P, vec3 dPdx, vec3 dPdy,
    layout(texel_offset) const ivec3 offset, float lodClamp, out gvec4 texel);
int sparseTextureGradOffsetClampEXT(sampler2DShadow tex, vec3 P, vec2 dPdx, vec2 dPdy,
    layout(texel_offset) const ivec2 offset, float lodClamp, out float texel);
int sparseTextureGradOffsetClampEXT(gsampler2DArray tex, vec3 P, vec2 dPdx, vec2 dPdy,
    layout(texel_offset) const ivec2 offset, float lodClamp, out gvec4 texel);
int sparseTextureGradOffsetClampEXT(sampler2DArrayShadow tex, vec4 P, vec2 dPdx, vec2 dPdy,
    layout(texel_offset) const ivec2 offset, float lodClamp, out float texel);

gvec4 textureGradOffsetClampEXT(gsampler2D tex, vec2 P, vec2 dPdx, vec2 dPdy, layout(texel_offset) const ivec2 offset,
    float lodClamp);
gvec4 textureGradOffsetClampEXT(gsampler3D tex, vec3 P, vec3 dPdx, vec3 dPdy, layout(texel_offset) const ivec3 offset,
    float lodClamp);
float textureGradOffsetClampEXT(sampler2DShadow tex, vec3 P, vec2 dPdx, vec2 dPdy,
    layout(texel_offset) const ivec2 offset, float lodClamp);
gvec4 textureGradOffsetClampEXT(gsampler2DArray tex, vec3 P, vec2 dPdx, vec2 dPdy,
    layout(texel_offset) const ivec2 offset, float lodClamp);
float textureGradOffsetClampEXT(sampler2DArrayShadow tex, vec4 P, vec2 dPdx, vec2 dPdy,
    layout(texel_offset) const ivec2 offset, float lodClamp);

int sparseTextureGatherEXT(gsampler2D tex, vec2 P, out gvec4 texel);
int sparseTextureGatherEXT(gsampler2D tex, vec2 P, out gvec4 texel, layout(min = 0, max = 3) const int comp);
int sparseTextureGatherEXT(gsampler2DArray tex, vec3 P, out gvec4 texel);
int sparseTextureGatherEXT(gsampler2DArray tex, vec3 P, out gvec4 texel, layout(min = 0, max = 3) const int comp);
int sparseTextureGatherEXT(gsamplerCube tex, vec3 P, out gvec4 texel);
int sparseTextureGatherEXT(gsamplerCube tex, vec3 P, out gvec4 texel, layout(min = 0, max = 3) const int comp);
int sparseTextureGatherEXT(gsamplerCubeArray tex, vec4 P, out gvec4 texel);
int sparseTextureGatherEXT(gsamplerCubeArray tex, vec4 P, out gvec4 texel, layout(min = 0, max = 3) const int comp);
int sparseTextureGatherEXT(sampler2DShadow tex, vec2 P, float refZ, out vec4 texel);
int sparseTextureGatherEXT(sampler2DArrayShadow tex, vec3 P, float refZ, out vec4 texel);
int sparseTextureGatherEXT(samplerCubeShadow tex, vec3 P, float refZ, out vec4 texel);
int sparseTextureGatherEXT(samplerCubeArrayShadow tex, vec4 P, float refZ, out vec4 texel);

int sparseTextureGatherOffsetEXT(gsampler2D tex, vec2 P, ivec2 offset, out gvec4 texel);
int sparseTextureGatherOffsetEXT(gsampler2D tex, vec2 P, ivec2 offset, out gvec4 texel,
    layout(min = 0, max = 3) const int comp);
int sparseTextureGatherOffsetEXT(gsampler2DArray tex, vec3 P, ivec2 offset, out gvec4 texel);
int sparseTextureGatherOffsetEXT(gsampler2DArray tex, vec3 P, ivec2 offset, out gvec4 texel,
    layout(min = 0, max = 3) const int comp);
int sparseTextureGatherOffsetEXT(sampler2DShadow tex, vec2 P, float refZ, ivec2 offset, out vec4 texel);
int sparseTextureGatherOffsetEXT(sampler2DArrayShadow tex, vec3 P, float refZ, ivec2 offset, out vec4 texel);

int sparseTextureGatherOffsetsEXT(gsampler2D tex, vec2 P, const ivec2 offsets[4], out gvec4 texel);
int sparseTextureGatherOffsetsEXT(gsampler2D tex, vec2 P, const ivec2 offsets[4], out gvec4 texel,
    layout(min = 0, max = 3) const int comp);
int sparseTextureGatherOffsetsEXT(gsampler2DArray tex, vec3 P, const ivec2 offsets[4], out gvec4 texel);
int sparseTextureGatherOffsetsEXT(gsampler2DArray tex, vec3 P, const ivec2 offsets[4], out gvec4 texel,
    layout(min = 0, max = 3) const int comp);
int sparseTextureGatherOffsetsEXT(sampler2DShadow tex, vec2 P, float refZ, const ivec2 offsets[4], out vec4 texel);
int sparseTextureGatherOffsetsEXT(sampler2DArrayShadow tex, vec3 P, float refZ, const ivec2 offsets[4], out vec4 texel);

int sparseImageLoadEXT(readonly gimage2D image, ivec2 P, out gvec4 texel);
int sparseImageLoadEXT(readonly gimage3D image, ivec3 P, out gvec4 texel);
int sparseImageLoadEXT(readonly gimageCube image, ivec3 P, out gvec4 texel);
int sparseImageLoadEXT(readonly gimage2DArray image, ivec3 P, out gvec4 texel);
int sparseImageLoadEXT(readonly gimageCubeArray image, ivec3 P, out gvec4 texel);

#if !__ES__
int sparseTextureEXT(gsampler2DRect tex, vec2 P, out gvec4 texel);
int sparseTextureEXT(sampler2DRectShadow tex, vec3 P, out float texel);

gvec4 textureClampEXT(gsampler1D tex, float P, float lodClamp);
float textureClampEXT(sampler1DShadow tex, vec3 P, float lodClamp);
gvec4 textureClampEXT(gsampler1DArray tex, vec2 P, float lodClamp);
float textureClampEXT(sampler1DArrayShadow tex, vec3 P, float lodClamp);

int sparseTextureOffsetEXT(gsampler2DRect tex, vec2 P, layout(texel_offset) const ivec2 offset, out gvec4 texel);
int sparseTextureOffsetEXT(sampler2DRectShadow tex, vec3 P, layout(texel_offset) const ivec2 offset, out float texel);

gvec4 textureOffsetClampEXT(gsampler1D tex, float P, layout(texel_offset) const int offset, float lodClamp);
float textureOffsetClampEXT(sampler1DShadow tex, vec3 P, layout(texel_offset) const int offset, float lodClamp);
gvec4 textureOffsetClampEXT(gsampler1DArray tex, vec2 P, layout(texel_offset) const int offset, float lodClamp);
float textureOffsetClampEXT(sampler1DArrayShadow tex, vec3 P, layout(texel_offset) const int offset, float lodClamp);

int sparseTexelFetchEXT(gsampler2DRect tex, ivec2 P, out gvec4 texel);

int sparseTexelFetchOffsetEXT(gsampler2DRect tex, ivec2 P, layout(texel_offset) const ivec2 offset, out gvec4 texel);

int sparseTextureGradEXT(gsampler2DRect tex, vec2 P, vec2 dPdx, vec2 dPdy, out gvec4 texel);
int sparseTextureGradEXT(sampler2DRectShadow tex, vec3 P, vec2 dPdx, vec2 dPdy, out float texel);

gvec4 textureGradClampEXT(gsampler1D tex, float P, float dPdx, float dPdy, float lodClamp);
float textureGradClampEXT(sampler1DShadow tex, vec3 P, float dPdx, float dPdy, float lodClamp);
gvec4 textureGradClampEXT(gsampler1DArray tex, vec2 P, float dPdx, float dPdy, float lodClamp);
float textureGradClampEXT(sampler1DArrayShadow tex, vec3 P, float dPdx, float dPdy, float lodClamp);

int sparseTextureGradOffsetEXT(gsampler2DRect tex, vec2 P, vec2 dPdx, vec2 dPdy,
    layout(texel_offset) const ivec2 offset, out gvec4 texel);
int sparseTextureGradOffsetEXT(sampler2DRectShadow tex, vec3 P, vec2 dPdx, vec2 dPdy,
    layout(texel_offset) const ivec2 offset, out float texel);

gvec4 textureGradOffsetClampEXT(gsampler1D tex, float P, float dPdx, float dPdy, layout(texel_offset) const int offset,
    float lodClamp);
float textureGradOffsetClampEXT(sampler1DShadow tex, vec3 P, float dPdx, float dPdy,
    layout(texel_offset) const int offset, float lodClamp);
gvec4 textureGradOffsetClampEXT(gsampler1DArray tex, vec2 P, float dPdx, float dPdy,
    layout(texel_offset) const int offset, float lodClamp);
float textureGradOffsetClampEXT(sampler1DArrayShadow tex, vec3 P, float dPdx, float dPdy,
    layout(texel_offset) const int offset, float lodClamp);

int sparseTextureGatherEXT(gsampler2DRect tex, vec2 P, out gvec4 texel);
int sparseTextureGatherEXT(gsampler2DRect tex, vec2 P, out gvec4 texel, layout(min = 0, max = 3) const int comp);
int sparseTextureGatherEXT(sampler2DRectShadow tex, vec2 P, float refZ, out vec4 texel);

int sparseTextureGatherOffsetEXT(gsampler2DRect tex, vec2 P, ivec2 offset, out gvec4 texel);
int sparseTextureGatherOffsetEXT(gsampler2DRect tex, vec2 P, ivec2 offset, out gvec4 texel,
    layout(min = 0, max = 3) const int comp);
int sparseTextureGatherOffsetEXT(sampler2DRectShadow tex, vec2 P, float refZ, ivec2 offset, out vec4 texel);

int sparseTextureGatherOffsetsEXT(gsampler2DRect tex, vec2 P, const ivec2 offsets[4], out gvec4 texel);
int sparseTextureGatherOffsetsEXT(gsampler2DRect tex, vec2 P, const ivec2 offsets[4], out gvec4 texel,
    layout(min = 0, max = 3) const int comp);
int sparseTextureGatherOffsetsEXT(sampler2DRectShadow tex, vec2 P, float refZ, const ivec2 offsets[4], out vec4 texel);

int sparseImageLoadEXT(readonly gimage2DRect image, ivec2 P, out gvec4 texel);
int sparseImageLoadEXT(readonly gimage2DMS image, ivec2 P, int sampleIndex, out gvec4 texel);
int sparseImageLoadEXT(readonly gimage2DMSArray image, ivec3 P, int sampleIndex, out gvec4 texel);
#endif

#if __FRAG__ || __COMP__
int sparseTextureEXT(gsampler2D tex, vec2 P, out gvec4 texel, float bias);
int sparseTextureEXT(gsampler3D tex, vec3 P, out gvec4 texel, float bias);
int sparseTextureEXT(gsamplerCube tex, vec3 P, out gvec4 texel, float bias);
int sparseTextureEXT(sampler2DShadow tex, vec3 P, out float texel, float bias);
int sparseTextureEXT(samplerCubeShadow tex, vec4 P, out float texel, float bias);
int sparseTextureEXT(gsampler2DArray tex, vec3 P, out gvec4 texel, float bias);
int sparseTextureEXT(gsamplerCubeArray tex, vec4 P, out gvec4 texel, float bias);

int sparseTextureClampEXT(gsampler2D tex, vec2 P, float lodClamp, out gvec4 texel, float bias);
int sparseTextureClampEXT(gsampler3D tex, vec3 P, float lodClamp, out gvec4 texel, float bias);
int sparseTextureClampEXT(gsamplerCube tex, vec3 P, float lodClamp, out gvec4 texel, float bias);
int sparseTextureClampEXT(sampler2DShadow tex, vec3 P, float lodClamp, out float texel, float bias);
int sparseTextureClampEXT(samplerCubeShadow tex, vec4 P, float lodClamp, out float texel, float bias);
int sparseTextureClampEXT(gsampler2DArray tex, vec3 P, float lodClamp, out gvec4 texel, float bias);
int sparseTextureClampEXT(gsamplerCubeArray tex, vec4 P, float lodClamp, out gvec4 texel, float bias);

gvec4 textureClampEXT(gsampler2D tex, vec2 P, float lodClamp, float bias);
gvec4 textureClampEXT(gsampler3D tex, vec3 P, float lodClamp, float bias);
gvec4 textureClampEXT(gsamplerCube tex, vec3 P, float lodClamp, float bias);
float textureClampEXT(sampler2DShadow tex, vec3 P, float lodClamp, float bias);
float textureClampEXT(samplerCubeShadow tex, vec4 P, float lodClamp, float bias);
gvec4 textureClampEXT(gsampler2DArray tex, vec3 P, float lodClamp, float bias);
gvec4 textureClampEXT(gsamplerCubeArray tex, vec4 P, float lodClamp, float bias);

int sparseTextureOffsetEXT(gsampler2D tex, vec2 P, layout(texel_offset) const ivec2 offset, out gvec4 texel,
    float bias);
int sparseTextureOffsetEXT(gsampler3D tex, vec3 P, layout(texel_offset) const ivec3 offset, out gvec4 texel,
    float bias);
int sparseTextureOffsetEXT(sampler2DShadow tex, vec3 P, layout(texel_offset) const ivec2 offset, out float texel,
    float bias);
int sparseTextureOffsetEXT(gsampler2DArray tex, vec3 P, layout(texel_offset) const ivec2 offset, out gvec4 texel,
    float bias);

int sparseTextureOffsetClampEXT(gsampler2D tex, vec2 P, layout(texel_offset) const ivec2 offset, float lodClamp,
    out gvec4 texel, float bias);
int sparseTextureOffsetClampEXT(gsampler3D tex, vec3 P, layout(texel_offset) const ivec3 offset, float lodClamp,
    out gvec4 texel, float bias);
int sparseTextureOffsetClampEXT(sampler2DShadow tex, vec3 P, layout(texel_offset) const ivec2 offset, float lodClamp,
    out float texel, float bias);
int sparseTextureOffsetClampEXT(gsampler2DArray tex, vec3 P, layout(texel_offset) const ivec2 offset, float lodClamp,
    out gvec4 texel, float bias);

gvec4 textureOffsetClampEXT(gsampler2D tex, vec2 P, layout(texel_offset) const ivec2 offset, float lodClamp,
    float bias);
gvec4 textureOffsetClampEXT(gsampler3D tex, vec3 P, layout(texel_offset) const ivec3 offset, float lodClamp,
    float bias);
float textureOffsetClampEXT(sampler2DShadow tex, vec3 P, layout(texel_offset) const ivec2 offset, float lodClamp,
    float bias);
gvec4 textureOffsetClampEXT(gsampler2DArray tex, vec3 P, layout(texel_offset) const ivec2 offset, float lodClamp,
    float bias);
#endif

#if (__FRAG__ || __COMP__) && !__ES__
gvec4 textureClampEXT(gsampler1D tex, float P, float lodClamp, float bias);
float textureClampEXT(sampler1DShadow tex, vec3 P, float lodClamp, float bias);
gvec4 textureClampEXT(gsampler1DArray tex, vec2 P, float lodClamp, float bias);
float textureClampEXT(sampler1DArrayShadow tex, vec3 P, float lodClamp, float bias);

gvec4 textureOffsetClampEXT(gsampler1D tex, float P, layout(texel_offset) const int offset, float lodClamp, float bias);
float textureOffsetClampEXT(sampler1DShadow tex, vec3 P, layout(texel_offset) const int offset, float lodClamp,
    float bias);
gvec4 textureOffsetClampEXT(gsampler1DArray tex, vec2 P, layout(texel_offset) const int offset, float lodClamp,
    float bias);
float textureOffsetClampEXT(sampler1DArrayShadow tex, vec3 P, layout(texel_offset) const int offset, float lodClamp,
    float bias);
#endif
