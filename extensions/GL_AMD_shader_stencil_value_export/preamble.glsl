#if __FRAG__
out int gl_FragStencilValueAMD;
#endif
