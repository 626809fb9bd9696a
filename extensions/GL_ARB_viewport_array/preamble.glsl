#if __VERSION__ < 410
const int gl_MaxViewports = 16;

#if __GEOM__
out int gl_ViewportIndex;
#endif
#endif
