#if __VERSION__ < 300
precision lowp samplerExternalOES;

vec4 texture2D(samplerExternalOES tex, vec2 P);
vec4 texture2DProj(samplerExternalOES tex, vec3 P);
vec4 texture2DProj(samplerExternalOES tex, vec4 P);
#endif
