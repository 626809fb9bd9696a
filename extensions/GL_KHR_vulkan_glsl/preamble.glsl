// What Vulkan removes is under `!__VULKAN__` or `!__SPIRV__` in the preambles of the versions.
#define VULKAN 100

const highp int gl_MaxInputAttachments = 1;

#if __VERT__
in highp int gl_VertexIndex;
in highp int gl_InstanceIndex;
#endif

// A texel buffer is the one texture that is read without a sampler.
gvec4 texelFetch(gtextureBuffer tex, int P);

#if __FRAG__
gvec4 subpassLoad(gsubpassInput subpass);
gvec4 subpassLoad(gsubpassInputMS subpass, int sampleIndex);
#endif
