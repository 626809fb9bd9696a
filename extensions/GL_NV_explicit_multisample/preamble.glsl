vec4 texelFetchRenderbuffer(samplerRenderbuffer tex, ivec2 P, int sampleIndex);
ivec4 texelFetchRenderbuffer(isamplerRenderbuffer tex, ivec2 P, int sampleIndex);
uvec4 texelFetchRenderbuffer(usamplerRenderbuffer tex, ivec2 P, int sampleIndex);
ivec2 textureSizeRenderbuffer(samplerRenderbuffer tex);
ivec2 textureSizeRenderbuffer(isamplerRenderbuffer tex);
ivec2 textureSizeRenderbuffer(usamplerRenderbuffer tex);
