#if !__SPIRV__
vec4 texture1DArray(sampler1DArray tex, vec2 P);
vec4 texture2DArray(sampler2DArray tex, vec3 P);
vec4 shadow1DArray(sampler1DArrayShadow tex, vec3 P);
vec4 shadow2DArray(sampler2DArrayShadow tex, vec4 P);

vec4 texture1DArrayLod(sampler1DArray tex, vec2 P, float lod);
vec4 texture2DArrayLod(sampler2DArray tex, vec3 P, float lod);
vec4 shadow1DArrayLod(sampler1DArrayShadow tex, vec3 P, float lod);

#if __FRAG__
vec4 texture1DArray(sampler1DArray tex, vec2 P, float bias);
vec4 texture2DArray(sampler2DArray tex, vec3 P, float bias);
vec4 shadow1DArray(sampler1DArrayShadow tex, vec3 P, float bias);
#endif
#endif
