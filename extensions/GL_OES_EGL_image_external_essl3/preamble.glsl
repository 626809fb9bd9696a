precision lowp samplerExternalOES;

highp ivec2 textureSize(samplerExternalOES tex, int lod);
vec4 texelFetch(samplerExternalOES tex, ivec2 P, int lod);
vec4 texture(samplerExternalOES tex, vec2 P);
vec4 textureProj(samplerExternalOES tex, vec3 P);
vec4 textureProj(samplerExternalOES tex, vec4 P);
#if __FRAG__
vec4 texture(samplerExternalOES tex, vec2 P, float bias);
vec4 textureProj(samplerExternalOES tex, vec3 P, float bias);
vec4 textureProj(samplerExternalOES tex, vec4 P, float bias);
#endif
