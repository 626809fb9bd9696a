#if __VERT__ || __TESE__ || __GEOM__
out gl_PerVertex {
    highp vec4 gl_PositionPerViewNV[];
    highp int gl_ViewportMaskPerViewNV[];
};
#endif
#if __TESC__
out gl_PerVertex {
    highp vec4 gl_PositionPerViewNV[];
    highp int gl_ViewportMaskPerViewNV[];
} gl_out[];
#endif
#if __TESC__ || __TESE__ || __GEOM__
in gl_PerVertex {
    highp vec4 gl_PositionPerViewNV[];
} gl_in[];
#endif
