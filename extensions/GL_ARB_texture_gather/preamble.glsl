#if __VERSION__ < 400
gvec4 textureGather(gsampler2D tex, vec2 P);
gvec4 textureGather(gsampler2DArray tex, vec3 P);
gvec4 textureGather(gsamplerCube tex, vec3 P);
gvec4 textureGather(gsamplerCubeArray tex, vec4 P);
gvec4 textureGatherOffset(gsampler2D tex, vec2 P, const ivec2 offset);
gvec4 textureGatherOffset(gsampler2DArray tex, vec3 P, const ivec2 offset);

// Whichever of the two extensions is enabled last, the offset may then vary.
[[needs(GL_ARB_gpu_shader5)]] gvec4 textureGatherOffset(gsampler2D tex, vec2 P, ivec2 offset);
[[needs(GL_ARB_gpu_shader5)]] gvec4 textureGatherOffset(gsampler2DArray tex, vec3 P, ivec2 offset);
#endif
