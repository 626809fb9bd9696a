#if __VERT__ || __TESC__ || __TESE__ || __GEOM__
out highp int gl_Layer;
out highp int gl_ViewportIndex;
out highp int gl_ViewportMask[];
#endif

#if __TESC__
out gl_PerVertex {
    highp int gl_Layer;
    highp int gl_ViewportIndex;
    highp int gl_ViewportMask[];
} gl_out[];
#endif
