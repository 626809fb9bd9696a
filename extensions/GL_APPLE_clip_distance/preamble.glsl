const mediump int gl_MaxClipDistances = 8;
#if __VERT__
out highp float gl_ClipDistance[];
#endif
