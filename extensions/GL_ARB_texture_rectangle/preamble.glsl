// In ESSL this is the form that ANGLE offers, which has no shadow sampler.
#if !__SPIRV__
vec4 texture2DRect(sampler2DRect tex, vec2 P);
vec4 texture2DRectProj(sampler2DRect tex, vec3 P);
vec4 texture2DRectProj(sampler2DRect tex, vec4 P);

#if !__ES__
vec4 shadow2DRect(sampler2DRectShadow tex, vec3 P);
vec4 shadow2DRectProj(sampler2DRectShadow tex, vec4 P);
#endif
#endif

#if __VERSION__ == 130
ivec2 textureSize(sampler2DRect tex);
ivec2 textureSize(sampler2DRectShadow tex);
vec4 texelFetch(sampler2DRect tex, ivec2 P);
vec4 texelFetchOffset(sampler2DRect tex, ivec2 P, layout(texel_offset) const ivec2 offset);

vec4 texture(sampler2DRect tex, vec2 P);
float texture(sampler2DRectShadow tex, vec3 P);

vec4 textureProj(sampler2DRect tex, vec3 P);
vec4 textureProj(sampler2DRect tex, vec4 P);
float textureProj(sampler2DRectShadow tex, vec4 P);

vec4 textureOffset(sampler2DRect tex, vec2 P, layout(texel_offset) const ivec2 offset);
float textureOffset(sampler2DRectShadow tex, vec3 P, layout(texel_offset) const ivec2 offset);

vec4 textureProjOffset(sampler2DRect tex, vec3 P, layout(texel_offset) const ivec2 offset);
vec4 textureProjOffset(sampler2DRect tex, vec4 P, layout(texel_offset) const ivec2 offset);
float textureProjOffset(sampler2DRectShadow tex, vec4 P, layout(texel_offset) const ivec2 offset);

vec4 textureGrad(sampler2DRect tex, vec2 P, vec2 dPdx, vec2 dPdy);
float textureGrad(sampler2DRectShadow tex, vec3 P, vec2 dPdx, vec2 dPdy);

vec4 textureGradOffset(sampler2DRect tex, vec2 P, vec2 dPdx, vec2 dPdy, layout(texel_offset) const ivec2 offset);
float textureGradOffset(sampler2DRectShadow tex, vec3 P, vec2 dPdx, vec2 dPdy, layout(texel_offset) const ivec2 offset);

vec4 textureProjGrad(sampler2DRect tex, vec3 P, vec2 dPdx, vec2 dPdy);
vec4 textureProjGrad(sampler2DRect tex, vec4 P, vec2 dPdx, vec2 dPdy);
float textureProjGrad(sampler2DRectShadow tex, vec4 P, vec2 dPdx, vec2 dPdy);

vec4 textureProjGradOffset(sampler2DRect tex, vec3 P, vec2 dPdx, vec2 dPdy, layout(texel_offset) const ivec2 offset);
vec4 textureProjGradOffset(sampler2DRect tex, vec4 P, vec2 dPdx, vec2 dPdy, layout(texel_offset) const ivec2 offset);
float textureProjGradOffset(sampler2DRectShadow tex, vec4 P, vec2 dPdx, vec2 dPdy, layout(texel_offset) const ivec2 offset);
#endif
