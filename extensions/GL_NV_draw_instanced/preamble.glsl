#if __VERT__
in highp int gl_InstanceIDNV;
#endif
