// The built-ins that GLSL 1.40 adds.

// 7.1 Vertex shader special variables
#if __VERT__ && !__VULKAN__
in int gl_InstanceID;
#endif

// 8.5 Matrix functions
mat2 inverse(mat2 m);
mat3 inverse(mat3 m);
mat4 inverse(mat4 m);

// 8.7 Texture lookup functions
ivec2 textureSize(gsampler2DRect tex);
ivec2 textureSize(sampler2DRectShadow tex);
int textureSize(gsamplerBuffer tex);
gvec4 texture(gsampler2DRect tex, vec2 P);
float texture(sampler2DRectShadow tex, vec3 P);
gvec4 textureProj(gsampler2DRect tex, vec3 P);
gvec4 textureProj(gsampler2DRect tex, vec4 P);
float textureProj(sampler2DRectShadow tex, vec4 P);
gvec4 textureOffset(gsampler2DRect tex, vec2 P, layout(texel_offset) const ivec2 offset);
float textureOffset(sampler2DRectShadow tex, vec3 P, layout(texel_offset) const ivec2 offset);
gvec4 texelFetch(gsampler2DRect tex, ivec2 P);
gvec4 texelFetch(gsamplerBuffer tex, int P);
gvec4 texelFetchOffset(gsampler2DRect tex, ivec2 P, layout(texel_offset) const ivec2 offset);
gvec4 textureProjOffset(gsampler2DRect tex, vec3 P, layout(texel_offset) const ivec2 offset);
gvec4 textureProjOffset(gsampler2DRect tex, vec4 P, layout(texel_offset) const ivec2 offset);
float textureProjOffset(sampler2DRectShadow tex, vec4 P, layout(texel_offset) const ivec2 offset);
gvec4 textureGrad(gsampler2DRect tex, vec2 P, vec2 dPdx, vec2 dPdy);
float textureGrad(sampler2DRectShadow tex, vec3 P, vec2 dPdx, vec2 dPdy);
gvec4 textureGradOffset(gsampler2DRect tex, vec2 P, vec2 dPdx, vec2 dPdy, layout(texel_offset) const ivec2 offset);
float textureGradOffset(sampler2DRectShadow tex, vec3 P, vec2 dPdx, vec2 dPdy, layout(texel_offset) const ivec2 offset);
gvec4 textureProjGrad(gsampler2DRect tex, vec3 P, vec2 dPdx, vec2 dPdy);
gvec4 textureProjGrad(gsampler2DRect tex, vec4 P, vec2 dPdx, vec2 dPdy);
float textureProjGrad(sampler2DRectShadow tex, vec4 P, vec2 dPdx, vec2 dPdy);
gvec4 textureProjGradOffset(gsampler2DRect tex, vec3 P, vec2 dPdx, vec2 dPdy, layout(texel_offset) const ivec2 offset);
gvec4 textureProjGradOffset(gsampler2DRect tex, vec4 P, vec2 dPdx, vec2 dPdy, layout(texel_offset) const ivec2 offset);
float textureProjGradOffset(sampler2DRectShadow tex, vec4 P, vec2 dPdx, vec2 dPdy, layout(texel_offset) const ivec2 offset);

// Not in the specification: glslang keeps the functions of GL_ARB_texture_rectangle along with its types.
#if (__COMPATIBILITY__ || __VERSION__ < 420) && !__SPIRV__
vec4 texture2DRect(sampler2DRect tex, vec2 coord);
vec4 texture2DRectProj(sampler2DRect tex, vec3 coord);
vec4 texture2DRectProj(sampler2DRect tex, vec4 coord);
vec4 shadow2DRect(sampler2DRectShadow tex, vec3 coord);
vec4 shadow2DRectProj(sampler2DRectShadow tex, vec4 coord);
#endif
