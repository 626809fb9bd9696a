#if __FRAG__ && (__VERSION__ < 130 || __COMPATIBILITY__)
in mediump vec4 gl_LastFragData[gl_MaxDrawBuffers];
#endif
