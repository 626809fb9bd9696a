#if __FRAG__
in mediump vec4 gl_LastFragColorARM;
#endif
