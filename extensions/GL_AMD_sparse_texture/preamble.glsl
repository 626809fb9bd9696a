bool sparseTexelResident(int code);
bool sparseTexelMinLodWarning(int code);
int sparseTexelLodWarningFetch(int code);

int sparseTexture(gsampler1D tex, float P, inout gvec4 texel);
int sparseTexture(gsampler2D tex, vec2 P, inout gvec4 texel);
int sparseTexture(gsampler3D tex, vec3 P, inout gvec4 texel);
int sparseTexture(gsamplerCube tex, vec3 P, inout gvec4 texel);
int sparseTexture(gsampler2DRect tex, vec2 P, inout gvec4 texel);
int sparseTexture(gsampler1DArray tex, vec2 P, inout gvec4 texel);
int sparseTexture(gsampler2DArray tex, vec3 P, inout gvec4 texel);
int sparseTexture(gsamplerCubeArray tex, vec4 P, inout gvec4 texel);

int sparseTextureProj(gsampler1D tex, vec2 P, inout gvec4 texel);
int sparseTextureProj(gsampler1D tex, vec4 P, inout gvec4 texel);
int sparseTextureProj(gsampler2D tex, vec3 P, inout gvec4 texel);
int sparseTextureProj(gsampler2D tex, vec4 P, inout gvec4 texel);
int sparseTextureProj(gsampler3D tex, vec4 P, inout gvec4 texel);
int sparseTextureProj(gsampler2DRect tex, vec3 P, inout gvec4 texel);
int sparseTextureProj(gsampler2DRect tex, vec4 P, inout gvec4 texel);

int sparseTextureLod(gsampler1D tex, float P, float lod, inout gvec4 texel);
int sparseTextureLod(gsampler2D tex, vec2 P, float lod, inout gvec4 texel);
int sparseTextureLod(gsampler3D tex, vec3 P, float lod, inout gvec4 texel);
int sparseTextureLod(gsamplerCube tex, vec3 P, float lod, inout gvec4 texel);
int sparseTextureLod(gsampler1DArray tex, vec2 P, float lod, inout gvec4 texel);
int sparseTextureLod(gsampler2DArray tex, vec3 P, float lod, inout gvec4 texel);
int sparseTextureLod(gsamplerCubeArray tex, vec4 P, float lod, inout gvec4 texel);

int sparseTextureOffset(gsampler1D tex, float P, layout(texel_offset) const int offset, inout gvec4 texel);
int sparseTextureOffset(gsampler2D tex, vec2 P, layout(texel_offset) const ivec2 offset, inout gvec4 texel);
int sparseTextureOffset(gsampler3D tex, vec3 P, layout(texel_offset) const ivec3 offset, inout gvec4 texel);
int sparseTextureOffset(gsampler1DArray tex, vec2 P, layout(texel_offset) const int offset, inout gvec4 texel);
int sparseTextureOffset(gsampler2DArray tex, vec3 P, layout(texel_offset) const ivec2 offset, inout gvec4 texel);

int sparseTextureProjOffset(gsampler1D tex, vec2 P, layout(texel_offset) const int offset, inout gvec4 texel);
int sparseTextureProjOffset(gsampler1D tex, vec4 P, layout(texel_offset) const int offset, inout gvec4 texel);
int sparseTextureProjOffset(gsampler2D tex, vec3 P, layout(texel_offset) const ivec2 offset, inout gvec4 texel);
int sparseTextureProjOffset(gsampler2D tex, vec4 P, layout(texel_offset) const ivec2 offset, inout gvec4 texel);
int sparseTextureProjOffset(gsampler3D tex, vec4 P, layout(texel_offset) const ivec3 offset, inout gvec4 texel);

int sparseTextureLodOffset(gsampler1D tex, float P, float lod, layout(texel_offset) const int offset, inout gvec4 texel);
int sparseTextureLodOffset(gsampler2D tex, vec2 P, float lod, layout(texel_offset) const ivec2 offset, inout gvec4 texel);
int sparseTextureLodOffset(gsampler3D tex, vec3 P, float lod, layout(texel_offset) const ivec3 offset, inout gvec4 texel);
int sparseTextureLodOffset(gsampler1DArray tex, vec2 P, float lod, layout(texel_offset) const int offset, inout gvec4 texel);
int sparseTextureLodOffset(gsampler2DArray tex, vec3 P, float lod, layout(texel_offset) const ivec2 offset, inout gvec4 texel);

int sparseTextureProjLod(gsampler1D tex, vec2 P, float lod, inout gvec4 texel);
int sparseTextureProjLod(gsampler1D tex, vec4 P, float lod, inout gvec4 texel);
int sparseTextureProjLod(gsampler2D tex, vec3 P, float lod, inout gvec4 texel);
int sparseTextureProjLod(gsampler2D tex, vec4 P, float lod, inout gvec4 texel);
int sparseTextureProjLod(gsampler3D tex, vec4 P, float lod, inout gvec4 texel);

int sparseTextureProjLodOffset(gsampler1D tex, vec2 P, float lod, layout(texel_offset) const int offset, inout gvec4 texel);
int sparseTextureProjLodOffset(gsampler1D tex, vec4 P, float lod, layout(texel_offset) const int offset, inout gvec4 texel);
int sparseTextureProjLodOffset(gsampler2D tex, vec3 P, float lod, layout(texel_offset) const ivec2 offset, inout gvec4 texel);
int sparseTextureProjLodOffset(gsampler2D tex, vec4 P, float lod, layout(texel_offset) const ivec2 offset, inout gvec4 texel);
int sparseTextureProjLodOffset(gsampler3D tex, vec4 P, float lod, layout(texel_offset) const ivec3 offset, inout gvec4 texel);

int sparseTextureGrad(gsampler1D tex, float P, float dPdx, float dPdy, inout gvec4 texel);
int sparseTextureGrad(gsampler2D tex, vec2 P, vec2 dPdx, vec2 dPdy, inout gvec4 texel);
int sparseTextureGrad(gsampler3D tex, vec3 P, vec3 dPdx, vec3 dPdy, inout gvec4 texel);
int sparseTextureGrad(gsamplerCube tex, vec3 P, vec3 dPdx, vec3 dPdy, inout gvec4 texel);
int sparseTextureGrad(gsampler1DArray tex, vec2 P, float dPdx, float dPdy, inout gvec4 texel);
int sparseTextureGrad(gsampler2DArray tex, vec3 P, vec2 dPdx, vec2 dPdy, inout gvec4 texel);
int sparseTextureGrad(gsamplerCubeArray tex, vec4 P, vec3 dPdx, vec3 dPdy, inout gvec4 texel);

int sparseTextureGradOffset(gsampler1D tex, float P, float dPdx, float dPdy, layout(texel_offset) const int offset, inout gvec4 texel);
int sparseTextureGradOffset(gsampler2D tex, vec2 P, vec2 dPdx, vec2 dPdy, layout(texel_offset) const ivec2 offset, inout gvec4 texel);
int sparseTextureGradOffset(gsampler3D tex, vec3 P, vec3 dPdx, vec3 dPdy, layout(texel_offset) const ivec3 offset, inout gvec4 texel);
int sparseTextureGradOffset(gsampler1DArray tex, vec2 P, float dPdx, float dPdy, layout(texel_offset) const int offset, inout gvec4 texel);
int sparseTextureGradOffset(gsampler2DArray tex, vec3 P, vec2 dPdx, vec2 dPdy, layout(texel_offset) const ivec2 offset, inout gvec4 texel);

int sparseTextureProjGrad(gsampler1D tex, vec2 P, float dPdx, float dPdy, inout gvec4 texel);
int sparseTextureProjGrad(gsampler1D tex, vec4 P, float dPdx, float dPdy, inout gvec4 texel);
int sparseTextureProjGrad(gsampler2D tex, vec3 P, vec2 dPdx, vec2 dPdy, inout gvec4 texel);
int sparseTextureProjGrad(gsampler2D tex, vec4 P, vec2 dPdx, vec2 dPdy, inout gvec4 texel);
int sparseTextureProjGrad(gsampler3D tex, vec4 P, vec3 dPdx, vec3 dPdy, inout gvec4 texel);

int sparseTextureProjGradOffset(gsampler1D tex, vec2 P, float dPdx, float dPdy, layout(texel_offset) const int offset, inout gvec4 texel);
int sparseTextureProjGradOffset(gsampler1D tex, vec4 P, float dPdx, float dPdy, layout(texel_offset) const int offset, inout gvec4 texel);
int sparseTextureProjGradOffset(gsampler2D tex, vec3 P, vec2 dPdx, vec2 dPdy, layout(texel_offset) const ivec2 offset, inout gvec4 texel);
int sparseTextureProjGradOffset(gsampler2D tex, vec4 P, vec2 dPdx, vec2 dPdy, layout(texel_offset) const ivec2 offset, inout gvec4 texel);
int sparseTextureProjGradOffset(gsampler3D tex, vec4 P, vec3 dPdx, vec3 dPdy, layout(texel_offset) const ivec3 offset, inout gvec4 texel);

#if __FRAG__
int sparseTexture(gsampler1D tex, float P, inout gvec4 texel, float bias);
int sparseTexture(gsampler2D tex, vec2 P, inout gvec4 texel, float bias);
int sparseTexture(gsampler3D tex, vec3 P, inout gvec4 texel, float bias);
int sparseTexture(gsamplerCube tex, vec3 P, inout gvec4 texel, float bias);
int sparseTexture(gsampler2DRect tex, vec2 P, inout gvec4 texel, float bias);
int sparseTexture(gsampler1DArray tex, vec2 P, inout gvec4 texel, float bias);
int sparseTexture(gsampler2DArray tex, vec3 P, inout gvec4 texel, float bias);
int sparseTexture(gsamplerCubeArray tex, vec4 P, inout gvec4 texel, float bias);

int sparseTextureProj(gsampler1D tex, vec2 P, inout gvec4 texel, float bias);
int sparseTextureProj(gsampler1D tex, vec4 P, inout gvec4 texel, float bias);
int sparseTextureProj(gsampler2D tex, vec3 P, inout gvec4 texel, float bias);
int sparseTextureProj(gsampler2D tex, vec4 P, inout gvec4 texel, float bias);
int sparseTextureProj(gsampler3D tex, vec4 P, inout gvec4 texel, float bias);
int sparseTextureProj(gsampler2DRect tex, vec3 P, inout gvec4 texel, float bias);
int sparseTextureProj(gsampler2DRect tex, vec4 P, inout gvec4 texel, float bias);

int sparseTextureOffset(gsampler1D tex, float P, layout(texel_offset) const int offset, inout gvec4 texel, float bias);
int sparseTextureOffset(gsampler2D tex, vec2 P, layout(texel_offset) const ivec2 offset, inout gvec4 texel, float bias);
int sparseTextureOffset(gsampler3D tex, vec3 P, layout(texel_offset) const ivec3 offset, inout gvec4 texel, float bias);
int sparseTextureOffset(gsampler1DArray tex, vec2 P, layout(texel_offset) const int offset, inout gvec4 texel, float bias);
int sparseTextureOffset(gsampler2DArray tex, vec3 P, layout(texel_offset) const ivec2 offset, inout gvec4 texel, float bias);

int sparseTextureProjOffset(gsampler1D tex, vec2 P, layout(texel_offset) const int offset, inout gvec4 texel, float bias);
int sparseTextureProjOffset(gsampler1D tex, vec4 P, layout(texel_offset) const int offset, inout gvec4 texel, float bias);
int sparseTextureProjOffset(gsampler2D tex, vec3 P, layout(texel_offset) const ivec2 offset, inout gvec4 texel, float bias);
int sparseTextureProjOffset(gsampler2D tex, vec4 P, layout(texel_offset) const ivec2 offset, inout gvec4 texel, float bias);
int sparseTextureProjOffset(gsampler3D tex, vec4 P, layout(texel_offset) const ivec3 offset, inout gvec4 texel, float bias);
#endif
