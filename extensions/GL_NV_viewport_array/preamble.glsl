const highp int gl_MaxViewports = 16;

#if __FRAG__
flat in highp int gl_ViewportIndex;
#endif

#if __GEOM__
out highp int gl_ViewportIndex;
#endif
