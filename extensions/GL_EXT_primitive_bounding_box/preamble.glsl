#if __TESC__
patch out highp vec4 gl_BoundingBoxEXT[2];
#endif
