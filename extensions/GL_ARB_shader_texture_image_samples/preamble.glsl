#if __VERSION__ < 450
int textureSamples(gsampler2DMS tex);
int textureSamples(gsampler2DMSArray tex);
int imageSamples(readonly writeonly gimage2DMS image);
int imageSamples(readonly writeonly gimage2DMSArray image);
#endif
