highp ivec3 textureSize(gsampler2DMSArray tex);
gvec4 texelFetch(gsampler2DMSArray tex, ivec3 P, int sampleIndex);
