highp int textureSize(gsamplerBuffer tex);
gvec4 texelFetch(gsamplerBuffer tex, int P);

highp int imageSize(readonly writeonly gimageBuffer image);
highp gvec4 imageLoad(readonly gimageBuffer image, int P);
void imageStore(writeonly gimageBuffer image, int P, gvec4 data);
