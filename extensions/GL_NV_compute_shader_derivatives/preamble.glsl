// The functions that need derivatives, which fragment shaders already have.
// The KHR twin has the same list. Neither includes the other, as each has its own layouts.
#if __COMP__
genFType dFdx(genFType p);
genFType dFdy(genFType p);
genFType fwidth(genFType p);
genFType dFdxFine(genFType p);
genFType dFdyFine(genFType p);
genFType fwidthFine(genFType p);
genFType dFdxCoarse(genFType p);
genFType dFdyCoarse(genFType p);
genFType fwidthCoarse(genFType p);

gvec4 texture(gsampler1D tex, float P, float bias);
gvec4 texture(gsampler2D tex, vec2 P, float bias);
gvec4 texture(gsampler3D tex, vec3 P, float bias);
gvec4 texture(gsamplerCube tex, vec3 P, float bias);
gvec4 texture(gsampler1DArray tex, vec2 P, float bias);
gvec4 texture(gsampler2DArray tex, vec3 P, float bias);
gvec4 texture(gsamplerCubeArray tex, vec4 P, float bias);
float texture(sampler1DShadow tex, vec3 P, float bias);
float texture(sampler2DShadow tex, vec3 P, float bias);
float texture(samplerCubeShadow tex, vec4 P, float bias);
float texture(sampler1DArrayShadow tex, vec3 P, float bias);
gvec4 textureOffset(gsampler1D tex, float P, layout(texel_offset) const int offset, float bias);
gvec4 textureOffset(gsampler2D tex, vec2 P, layout(texel_offset) const ivec2 offset, float bias);
gvec4 textureOffset(gsampler3D tex, vec3 P, layout(texel_offset) const ivec3 offset, float bias);
gvec4 textureOffset(gsampler1DArray tex, vec2 P, layout(texel_offset) const int offset, float bias);
gvec4 textureOffset(gsampler2DArray tex, vec3 P, layout(texel_offset) const ivec2 offset, float bias);
float textureOffset(sampler1DShadow tex, vec3 P, layout(texel_offset) const int offset, float bias);
float textureOffset(sampler2DShadow tex, vec3 P, layout(texel_offset) const ivec2 offset, float bias);
float textureOffset(sampler1DArrayShadow tex, vec3 P, layout(texel_offset) const int offset, float bias);
gvec4 textureProj(gsampler1D tex, vec2 P, float bias);
gvec4 textureProj(gsampler1D tex, vec4 P, float bias);
gvec4 textureProj(gsampler2D tex, vec3 P, float bias);
gvec4 textureProj(gsampler2D tex, vec4 P, float bias);
gvec4 textureProj(gsampler3D tex, vec4 P, float bias);
float textureProj(sampler1DShadow tex, vec4 P, float bias);
float textureProj(sampler2DShadow tex, vec4 P, float bias);
gvec4 textureProjOffset(gsampler1D tex, vec2 P, layout(texel_offset) const int offset, float bias);
gvec4 textureProjOffset(gsampler1D tex, vec4 P, layout(texel_offset) const int offset, float bias);
gvec4 textureProjOffset(gsampler2D tex, vec3 P, layout(texel_offset) const ivec2 offset, float bias);
gvec4 textureProjOffset(gsampler2D tex, vec4 P, layout(texel_offset) const ivec2 offset, float bias);
gvec4 textureProjOffset(gsampler3D tex, vec4 P, layout(texel_offset) const ivec3 offset, float bias);
float textureProjOffset(sampler1DShadow tex, vec4 P, layout(texel_offset) const int offset, float bias);
float textureProjOffset(sampler2DShadow tex, vec4 P, layout(texel_offset) const ivec2 offset, float bias);
[[needs(GL_EXT_texture_shadow_lod)]] float texture(sampler2DArrayShadow tex, vec4 P, float bias);
[[needs(GL_EXT_texture_shadow_lod)]] float texture(samplerCubeArrayShadow tex, vec4 P, float compare, float bias);
[[needs(GL_EXT_texture_shadow_lod)]] float textureOffset(sampler2DArrayShadow tex, vec4 P,
    layout(texel_offset) const ivec2 offset, float bias);

#if !__ES__
vec2 textureQueryLod(gsampler1D tex, float P);
vec2 textureQueryLod(gsampler2D tex, vec2 P);
vec2 textureQueryLod(gsampler3D tex, vec3 P);
vec2 textureQueryLod(gsamplerCube tex, vec3 P);
vec2 textureQueryLod(gsampler1DArray tex, float P);
vec2 textureQueryLod(gsampler2DArray tex, vec2 P);
vec2 textureQueryLod(gsamplerCubeArray tex, vec3 P);
vec2 textureQueryLod(sampler1DShadow tex, float P);
vec2 textureQueryLod(sampler2DShadow tex, vec2 P);
vec2 textureQueryLod(samplerCubeShadow tex, vec3 P);
vec2 textureQueryLod(sampler1DArrayShadow tex, float P);
vec2 textureQueryLod(sampler2DArrayShadow tex, vec2 P);
vec2 textureQueryLod(samplerCubeArrayShadow tex, vec3 P);

[[needs(GL_ARB_sparse_texture2)]] int sparseTextureARB(gsampler2D tex, vec2 P, out gvec4 texel, float bias);
[[needs(GL_ARB_sparse_texture2)]] int sparseTextureARB(gsampler3D tex, vec3 P, out gvec4 texel, float bias);
[[needs(GL_ARB_sparse_texture2)]] int sparseTextureARB(gsamplerCube tex, vec3 P, out gvec4 texel, float bias);
[[needs(GL_ARB_sparse_texture2)]] int sparseTextureARB(gsampler2DArray tex, vec3 P, out gvec4 texel, float bias);
[[needs(GL_ARB_sparse_texture2)]] int sparseTextureARB(gsamplerCubeArray tex, vec4 P, out gvec4 texel, float bias);
[[needs(GL_ARB_sparse_texture2)]] int sparseTextureARB(sampler2DShadow tex, vec3 P, out float texel, float bias);
[[needs(GL_ARB_sparse_texture2)]] int sparseTextureARB(samplerCubeShadow tex, vec4 P, out float texel, float bias);
[[needs(GL_ARB_sparse_texture2)]] int sparseTextureOffsetARB(gsampler2D tex, vec2 P,
    layout(texel_offset) const ivec2 offset, out gvec4 texel, float bias);
[[needs(GL_ARB_sparse_texture2)]] int sparseTextureOffsetARB(gsampler3D tex, vec3 P,
    layout(texel_offset) const ivec3 offset, out gvec4 texel, float bias);
[[needs(GL_ARB_sparse_texture2)]] int sparseTextureOffsetARB(gsampler2DArray tex, vec3 P,
    layout(texel_offset) const ivec2 offset, out gvec4 texel, float bias);
[[needs(GL_ARB_sparse_texture2)]] int sparseTextureOffsetARB(sampler2DShadow tex, vec3 P,
    layout(texel_offset) const ivec2 offset, out float texel, float bias);

#define CLAMPED(Texel, Sampler, Coordinate) \
    [[needs(GL_ARB_sparse_texture_clamp)]] Texel textureClampARB(Sampler tex, Coordinate P, float lodClamp); \
    [[needs(GL_ARB_sparse_texture_clamp)]] Texel textureClampARB(Sampler tex, Coordinate P, float lodClamp, float bias);
#define CLAMPED_OFFSET(Texel, Sampler, Coordinate, Offset) \
    [[needs(GL_ARB_sparse_texture_clamp)]] Texel textureOffsetClampARB(Sampler tex, Coordinate P, \
        layout(texel_offset) const Offset offset, float lodClamp); \
    [[needs(GL_ARB_sparse_texture_clamp)]] Texel textureOffsetClampARB(Sampler tex, Coordinate P, \
        layout(texel_offset) const Offset offset, float lodClamp, float bias);
#define SPARSE_CLAMPED(Texel, Sampler, Coordinate) \
    [[needs(GL_ARB_sparse_texture_clamp)]] int sparseTextureClampARB(Sampler tex, Coordinate P, float lodClamp, \
        out Texel texel); \
    [[needs(GL_ARB_sparse_texture_clamp)]] int sparseTextureClampARB(Sampler tex, Coordinate P, float lodClamp, \
        out Texel texel, float bias);
#define SPARSE_CLAMPED_OFFSET(Texel, Sampler, Coordinate, Offset) \
    [[needs(GL_ARB_sparse_texture_clamp)]] int sparseTextureOffsetClampARB(Sampler tex, Coordinate P, \
        layout(texel_offset) const Offset offset, float lodClamp, out Texel texel); \
    [[needs(GL_ARB_sparse_texture_clamp)]] int sparseTextureOffsetClampARB(Sampler tex, Coordinate P, \
        layout(texel_offset) const Offset offset, float lodClamp, out Texel texel, float bias);
CLAMPED(gvec4, gsampler1D, float)
CLAMPED(gvec4, gsampler2D, vec2)
CLAMPED(gvec4, gsampler3D, vec3)
CLAMPED(gvec4, gsamplerCube, vec3)
CLAMPED(gvec4, gsampler1DArray, vec2)
CLAMPED(gvec4, gsampler2DArray, vec3)
CLAMPED(gvec4, gsamplerCubeArray, vec4)
CLAMPED(float, sampler1DShadow, vec3)
CLAMPED(float, sampler2DShadow, vec3)
CLAMPED(float, samplerCubeShadow, vec4)
CLAMPED(float, sampler1DArrayShadow, vec3)
CLAMPED_OFFSET(gvec4, gsampler1D, float, int)
CLAMPED_OFFSET(gvec4, gsampler2D, vec2, ivec2)
CLAMPED_OFFSET(gvec4, gsampler3D, vec3, ivec3)
CLAMPED_OFFSET(gvec4, gsampler1DArray, vec2, int)
CLAMPED_OFFSET(gvec4, gsampler2DArray, vec3, ivec2)
CLAMPED_OFFSET(float, sampler1DShadow, vec3, int)
CLAMPED_OFFSET(float, sampler2DShadow, vec3, ivec2)
CLAMPED_OFFSET(float, sampler1DArrayShadow, vec3, int)
SPARSE_CLAMPED(gvec4, gsampler2D, vec2)
SPARSE_CLAMPED(gvec4, gsampler3D, vec3)
SPARSE_CLAMPED(gvec4, gsamplerCube, vec3)
SPARSE_CLAMPED(gvec4, gsampler2DArray, vec3)
SPARSE_CLAMPED(gvec4, gsamplerCubeArray, vec4)
SPARSE_CLAMPED(float, sampler2DShadow, vec3)
SPARSE_CLAMPED(float, samplerCubeShadow, vec4)
SPARSE_CLAMPED_OFFSET(gvec4, gsampler2D, vec2, ivec2)
SPARSE_CLAMPED_OFFSET(gvec4, gsampler3D, vec3, ivec3)
SPARSE_CLAMPED_OFFSET(gvec4, gsampler2DArray, vec3, ivec2)
SPARSE_CLAMPED_OFFSET(float, sampler2DShadow, vec3, ivec2)
#endif
#endif

#undef CLAMPED
#undef CLAMPED_OFFSET
#undef SPARSE_CLAMPED
#undef SPARSE_CLAMPED_OFFSET
