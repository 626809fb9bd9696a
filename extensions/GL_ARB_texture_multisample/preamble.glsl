#if __VERSION__ < 150
ivec2 textureSize(gsampler2DMS tex);
ivec3 textureSize(gsampler2DMSArray tex);
gvec4 texelFetch(gsampler2DMS tex, ivec2 P, int sampleIndex);
gvec4 texelFetch(gsampler2DMSArray tex, ivec3 P, int sampleIndex);
#endif
