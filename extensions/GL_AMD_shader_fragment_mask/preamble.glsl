uint fragmentMaskFetchAMD(gsampler2DMS tex, ivec2 P);
uint fragmentMaskFetchAMD(gsampler2DMSArray tex, ivec3 P);
gvec4 fragmentFetchAMD(gsampler2DMS tex, ivec2 P, uint fragIndex);
gvec4 fragmentFetchAMD(gsampler2DMSArray tex, ivec3 P, uint fragIndex);
#if __VULKAN__
uint fragmentMaskFetchAMD(gsubpassInputMS subpass);
gvec4 fragmentFetchAMD(gsubpassInputMS subpass, uint fragIndex);
#endif
