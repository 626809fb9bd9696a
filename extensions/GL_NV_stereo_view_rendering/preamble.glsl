#if __VERT__ || __TESE__ || __GEOM__
out highp vec4 gl_SecondaryPositionNV;
out highp int gl_SecondaryViewportMaskNV[];
#endif

#if __TESC__ || __TESE__ || __GEOM__
in gl_PerVertex {
    highp vec4 gl_SecondaryPositionNV;
} gl_in[];
#endif

#if __TESC__
out gl_PerVertex {
    highp vec4 gl_SecondaryPositionNV;
    highp int gl_SecondaryViewportMaskNV[];
} gl_out[];
#endif
