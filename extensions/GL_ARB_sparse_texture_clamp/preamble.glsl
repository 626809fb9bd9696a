gvec4 textureClampARB(gsampler1D tex, float P, float lodClamp);
gvec4 textureClampARB(gsampler2D tex, vec2 P, float lodClamp);
gvec4 textureClampARB(gsampler3D tex, vec3 P, float lodClamp);
gvec4 textureClampARB(gsamplerCube tex, vec3 P, float lodClamp);
gvec4 textureClampARB(gsampler1DArray tex, vec2 P, float lodClamp);
gvec4 textureClampARB(gsampler2DArray tex, vec3 P, float lodClamp);
gvec4 textureClampARB(gsamplerCubeArray tex, vec4 P, float lodClamp);
float textureClampARB(sampler1DShadow tex, vec3 P, float lodClamp);
float textureClampARB(sampler2DShadow tex, vec3 P, float lodClamp);
float textureClampARB(samplerCubeShadow tex, vec4 P, float lodClamp);
float textureClampARB(sampler1DArrayShadow tex, vec3 P, float lodClamp);
float textureClampARB(sampler2DArrayShadow tex, vec4 P, float lodClamp);
float textureClampARB(samplerCubeArrayShadow tex, vec4 P, float compare, float lodClamp);

gvec4 textureOffsetClampARB(gsampler1D tex, float P, layout(texel_offset) const int offset, float lodClamp);
gvec4 textureOffsetClampARB(gsampler2D tex, vec2 P, layout(texel_offset) const ivec2 offset, float lodClamp);
gvec4 textureOffsetClampARB(gsampler3D tex, vec3 P, layout(texel_offset) const ivec3 offset, float lodClamp);
gvec4 textureOffsetClampARB(gsampler1DArray tex, vec2 P, layout(texel_offset) const int offset, float lodClamp);
gvec4 textureOffsetClampARB(gsampler2DArray tex, vec3 P, layout(texel_offset) const ivec2 offset, float lodClamp);
float textureOffsetClampARB(sampler1DShadow tex, vec3 P, layout(texel_offset) const int offset, float lodClamp);
float textureOffsetClampARB(sampler2DShadow tex, vec3 P, layout(texel_offset) const ivec2 offset, float lodClamp);
float textureOffsetClampARB(sampler1DArrayShadow tex, vec3 P, layout(texel_offset) const int offset, float lodClamp);
float textureOffsetClampARB(sampler2DArrayShadow tex, vec4 P, layout(texel_offset) const ivec2 offset, float lodClamp);

gvec4 textureGradClampARB(gsampler1D tex, float P, float dPdx, float dPdy, float lodClamp);
gvec4 textureGradClampARB(gsampler2D tex, vec2 P, vec2 dPdx, vec2 dPdy, float lodClamp);
gvec4 textureGradClampARB(gsampler3D tex, vec3 P, vec3 dPdx, vec3 dPdy, float lodClamp);
gvec4 textureGradClampARB(gsamplerCube tex, vec3 P, vec3 dPdx, vec3 dPdy, float lodClamp);
gvec4 textureGradClampARB(gsampler1DArray tex, vec2 P, float dPdx, float dPdy, float lodClamp);
gvec4 textureGradClampARB(gsampler2DArray tex, vec3 P, vec2 dPdx, vec2 dPdy, float lodClamp);
gvec4 textureGradClampARB(gsamplerCubeArray tex, vec4 P, vec3 dPdx, vec3 dPdy, float lodClamp);
float textureGradClampARB(sampler1DShadow tex, vec3 P, float dPdx, float dPdy, float lodClamp);
float textureGradClampARB(sampler2DShadow tex, vec3 P, vec2 dPdx, vec2 dPdy, float lodClamp);
float textureGradClampARB(samplerCubeShadow tex, vec4 P, vec3 dPdx, vec3 dPdy, float lodClamp);
float textureGradClampARB(sampler1DArrayShadow tex, vec3 P, float dPdx, float dPdy, float lodClamp);
float textureGradClampARB(sampler2DArrayShadow tex, vec4 P, vec2 dPdx, vec2 dPdy, float lodClamp);

gvec4 textureGradOffsetClampARB(gsampler1D tex, float P, float dPdx, float dPdy, layout(texel_offset) const int offset, float lodClamp);
gvec4 textureGradOffsetClampARB(gsampler2D tex, vec2 P, vec2 dPdx, vec2 dPdy, layout(texel_offset) const ivec2 offset, float lodClamp);
gvec4 textureGradOffsetClampARB(gsampler3D tex, vec3 P, vec3 dPdx, vec3 dPdy, layout(texel_offset) const ivec3 offset, float lodClamp);
gvec4 textureGradOffsetClampARB(gsampler1DArray tex, vec2 P, float dPdx, float dPdy, layout(texel_offset) const int offset, float lodClamp);
gvec4 textureGradOffsetClampARB(gsampler2DArray tex, vec3 P, vec2 dPdx, vec2 dPdy, layout(texel_offset) const ivec2 offset, float lodClamp);
float textureGradOffsetClampARB(sampler1DShadow tex, vec3 P, float dPdx, float dPdy, layout(texel_offset) const int offset, float lodClamp);
float textureGradOffsetClampARB(sampler2DShadow tex, vec3 P, vec2 dPdx, vec2 dPdy, layout(texel_offset) const ivec2 offset, float lodClamp);
float textureGradOffsetClampARB(sampler1DArrayShadow tex, vec3 P, float dPdx, float dPdy, layout(texel_offset) const int offset, float lodClamp);
float textureGradOffsetClampARB(sampler2DArrayShadow tex, vec4 P, vec2 dPdx, vec2 dPdy, layout(texel_offset) const ivec2 offset, float lodClamp);

int sparseTextureClampARB(gsampler2D tex, vec2 P, float lodClamp, out gvec4 texel);
int sparseTextureClampARB(gsampler3D tex, vec3 P, float lodClamp, out gvec4 texel);
int sparseTextureClampARB(gsamplerCube tex, vec3 P, float lodClamp, out gvec4 texel);
int sparseTextureClampARB(gsampler2DArray tex, vec3 P, float lodClamp, out gvec4 texel);
int sparseTextureClampARB(gsamplerCubeArray tex, vec4 P, float lodClamp, out gvec4 texel);
int sparseTextureClampARB(sampler2DShadow tex, vec3 P, float lodClamp, out float texel);
int sparseTextureClampARB(samplerCubeShadow tex, vec4 P, float lodClamp, out float texel);
int sparseTextureClampARB(sampler2DArrayShadow tex, vec4 P, float lodClamp, out float texel);
int sparseTextureClampARB(samplerCubeArrayShadow tex, vec4 P, float compare, float lodClamp, out float texel);

int sparseTextureOffsetClampARB(gsampler2D tex, vec2 P, layout(texel_offset) const ivec2 offset, float lodClamp, out gvec4 texel);
int sparseTextureOffsetClampARB(gsampler3D tex, vec3 P, layout(texel_offset) const ivec3 offset, float lodClamp, out gvec4 texel);
int sparseTextureOffsetClampARB(gsampler2DArray tex, vec3 P, layout(texel_offset) const ivec2 offset, float lodClamp, out gvec4 texel);
int sparseTextureOffsetClampARB(sampler2DShadow tex, vec3 P, layout(texel_offset) const ivec2 offset, float lodClamp, out float texel);
int sparseTextureOffsetClampARB(sampler2DArrayShadow tex, vec4 P, layout(texel_offset) const ivec2 offset, float lodClamp, out float texel);

int sparseTextureGradClampARB(gsampler2D tex, vec2 P, vec2 dPdx, vec2 dPdy, float lodClamp, out gvec4 texel);
int sparseTextureGradClampARB(gsampler3D tex, vec3 P, vec3 dPdx, vec3 dPdy, float lodClamp, out gvec4 texel);
int sparseTextureGradClampARB(gsamplerCube tex, vec3 P, vec3 dPdx, vec3 dPdy, float lodClamp, out gvec4 texel);
int sparseTextureGradClampARB(gsampler2DArray tex, vec3 P, vec2 dPdx, vec2 dPdy, float lodClamp, out gvec4 texel);
int sparseTextureGradClampARB(gsamplerCubeArray tex, vec4 P, vec3 dPdx, vec3 dPdy, float lodClamp, out gvec4 texel);
int sparseTextureGradClampARB(sampler2DShadow tex, vec3 P, vec2 dPdx, vec2 dPdy, float lodClamp, out float texel);
int sparseTextureGradClampARB(samplerCubeShadow tex, vec4 P, vec3 dPdx, vec3 dPdy, float lodClamp, out float texel);
int sparseTextureGradClampARB(sampler2DArrayShadow tex, vec4 P, vec2 dPdx, vec2 dPdy, float lodClamp, out float texel);

int sparseTextureGradOffsetClampARB(gsampler2D tex, vec2 P, vec2 dPdx, vec2 dPdy, layout(texel_offset) const ivec2 offset, float lodClamp, out gvec4 texel);
int sparseTextureGradOffsetClampARB(gsampler3D tex, vec3 P, vec3 dPdx, vec3 dPdy, layout(texel_offset) const ivec3 offset, float lodClamp, out gvec4 texel);
int sparseTextureGradOffsetClampARB(gsampler2DArray tex, vec3 P, vec2 dPdx, vec2 dPdy, layout(texel_offset) const ivec2 offset, float lodClamp, out gvec4 texel);
int sparseTextureGradOffsetClampARB(sampler2DShadow tex, vec3 P, vec2 dPdx, vec2 dPdy, layout(texel_offset) const ivec2 offset, float lodClamp, out float texel);
int sparseTextureGradOffsetClampARB(sampler2DArrayShadow tex, vec4 P, vec2 dPdx, vec2 dPdy, layout(texel_offset) const ivec2 offset, float lodClamp, out float texel);

#if __FRAG__
gvec4 textureClampARB(gsampler1D tex, float P, float lodClamp, float bias);
gvec4 textureClampARB(gsampler2D tex, vec2 P, float lodClamp, float bias);
gvec4 textureClampARB(gsampler3D tex, vec3 P, float lodClamp, float bias);
gvec4 textureClampARB(gsamplerCube tex, vec3 P, float lodClamp, float bias);
gvec4 textureClampARB(gsampler1DArray tex, vec2 P, float lodClamp, float bias);
gvec4 textureClampARB(gsampler2DArray tex, vec3 P, float lodClamp, float bias);
gvec4 textureClampARB(gsamplerCubeArray tex, vec4 P, float lodClamp, float bias);
float textureClampARB(sampler1DShadow tex, vec3 P, float lodClamp, float bias);
float textureClampARB(sampler2DShadow tex, vec3 P, float lodClamp, float bias);
float textureClampARB(samplerCubeShadow tex, vec4 P, float lodClamp, float bias);
float textureClampARB(sampler1DArrayShadow tex, vec3 P, float lodClamp, float bias);

gvec4 textureOffsetClampARB(gsampler1D tex, float P, layout(texel_offset) const int offset, float lodClamp, float bias);
gvec4 textureOffsetClampARB(gsampler2D tex, vec2 P, layout(texel_offset) const ivec2 offset, float lodClamp, float bias);
gvec4 textureOffsetClampARB(gsampler3D tex, vec3 P, layout(texel_offset) const ivec3 offset, float lodClamp, float bias);
gvec4 textureOffsetClampARB(gsampler1DArray tex, vec2 P, layout(texel_offset) const int offset, float lodClamp, float bias);
gvec4 textureOffsetClampARB(gsampler2DArray tex, vec3 P, layout(texel_offset) const ivec2 offset, float lodClamp, float bias);
float textureOffsetClampARB(sampler1DShadow tex, vec3 P, layout(texel_offset) const int offset, float lodClamp, float bias);
float textureOffsetClampARB(sampler2DShadow tex, vec3 P, layout(texel_offset) const ivec2 offset, float lodClamp, float bias);
float textureOffsetClampARB(sampler1DArrayShadow tex, vec3 P, layout(texel_offset) const int offset, float lodClamp, float bias);

int sparseTextureClampARB(gsampler2D tex, vec2 P, float lodClamp, out gvec4 texel, float bias);
int sparseTextureClampARB(gsampler3D tex, vec3 P, float lodClamp, out gvec4 texel, float bias);
int sparseTextureClampARB(gsamplerCube tex, vec3 P, float lodClamp, out gvec4 texel, float bias);
int sparseTextureClampARB(gsampler2DArray tex, vec3 P, float lodClamp, out gvec4 texel, float bias);
int sparseTextureClampARB(gsamplerCubeArray tex, vec4 P, float lodClamp, out gvec4 texel, float bias);
int sparseTextureClampARB(sampler2DShadow tex, vec3 P, float lodClamp, out float texel, float bias);
int sparseTextureClampARB(samplerCubeShadow tex, vec4 P, float lodClamp, out float texel, float bias);

int sparseTextureOffsetClampARB(gsampler2D tex, vec2 P, layout(texel_offset) const ivec2 offset, float lodClamp, out gvec4 texel, float bias);
int sparseTextureOffsetClampARB(gsampler3D tex, vec3 P, layout(texel_offset) const ivec3 offset, float lodClamp, out gvec4 texel, float bias);
int sparseTextureOffsetClampARB(gsampler2DArray tex, vec3 P, layout(texel_offset) const ivec2 offset, float lodClamp, out gvec4 texel, float bias);
int sparseTextureOffsetClampARB(sampler2DShadow tex, vec3 P, layout(texel_offset) const ivec2 offset, float lodClamp, out float texel, float bias);
#endif
