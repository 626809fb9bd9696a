#if __TESC__
patch out vec4 gl_BoundingBox[2];
#endif
