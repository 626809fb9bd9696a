highp ivec2 textureSize(gsampler2DMS tex);
gvec4 texelFetch(gsampler2DMS tex, ivec2 P, int sampleIndex);
