#if __FRAG__
in highp ivec2 gl_FragSizeEXT;
in highp int gl_FragInvocationCountEXT;
#endif
