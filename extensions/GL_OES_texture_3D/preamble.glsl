#if __VERSION__ < 300
vec4 texture3D(sampler3D tex, vec3 P);
vec4 texture3DProj(sampler3D tex, vec4 P);
#if __FRAG__
vec4 texture3D(sampler3D tex, vec3 P, float bias);
vec4 texture3DProj(sampler3D tex, vec4 P, float bias);
#endif
#if __VERT__
vec4 texture3DLod(sampler3D tex, vec3 P, float lod);
vec4 texture3DProjLod(sampler3D tex, vec4 P, float lod);
#endif
#endif
