#if __TESC__
patch out highp vec4 gl_BoundingBoxOES[2];
#endif
