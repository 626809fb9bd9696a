#if __FRAG__
out int gl_FragStencilRefARB;
#endif
