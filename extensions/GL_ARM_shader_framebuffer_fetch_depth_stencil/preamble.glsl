#if __FRAG__
in highp float gl_LastFragDepthARM;
in lowp int gl_LastFragStencilARM;
#endif
