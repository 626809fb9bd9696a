const mediump int gl_MaxDualSourceDrawBuffersEXT = 1;
#if __FRAG__ && __VERSION__ < 300
out mediump vec4 gl_SecondaryFragColorEXT;
out mediump vec4 gl_SecondaryFragDataEXT[gl_MaxDualSourceDrawBuffersEXT];
#endif
