#if __FRAG__
in highp vec3 gl_BaryCoordEXT;
in highp vec3 gl_BaryCoordNoPerspEXT;
#endif
