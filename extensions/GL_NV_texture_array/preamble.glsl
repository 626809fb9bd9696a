vec4 texture2DArrayNV(sampler2DArrayNV tex, vec3 P);

#if __VERT__
vec4 texture2DArrayLodNV(sampler2DArrayNV tex, vec3 P, float lod);
#endif

#if __FRAG__
vec4 texture2DArrayNV(sampler2DArrayNV tex, vec3 P, float bias);
#endif
