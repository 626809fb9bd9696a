#if __VERT__
in highp int gl_BaseVertex;
in highp int gl_BaseInstance;
#endif
