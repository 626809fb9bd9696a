#if __FRAG__
out int gl_FragStencilRefAMD;
#endif
