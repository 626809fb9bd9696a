#if __FRAG__
in highp ivec2 gl_FragmentSizeNV;
in highp int gl_InvocationsPerPixelNV;
#endif
