#if __FRAG__
in highp vec3 gl_BaryCoordNV;
in highp vec3 gl_BaryCoordNoPerspNV;
#endif
