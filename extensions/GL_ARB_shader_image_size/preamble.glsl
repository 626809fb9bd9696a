#if __VERSION__ < 430
int imageSize(readonly writeonly gimage1D image);
ivec2 imageSize(readonly writeonly gimage2D image);
ivec3 imageSize(readonly writeonly gimage3D image);
ivec2 imageSize(readonly writeonly gimage2DRect image);
ivec2 imageSize(readonly writeonly gimageCube image);
int imageSize(readonly writeonly gimageBuffer image);
ivec2 imageSize(readonly writeonly gimage1DArray image);
ivec3 imageSize(readonly writeonly gimage2DArray image);
ivec3 imageSize(readonly writeonly gimageCubeArray image);
ivec2 imageSize(readonly writeonly gimage2DMS image);
ivec3 imageSize(readonly writeonly gimage2DMSArray image);
#endif
