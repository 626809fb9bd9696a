#if __TESC__ || __TESE__
in gl_PerVertex {
    highp float gl_PointSize;
} gl_in[];
#endif
#if __TESE__ && !__VERT__
out gl_PerVertex {
    highp float gl_PointSize;
};
#endif
#if __TESC__
out gl_PerVertex {
    highp float gl_PointSize;
} gl_out[];
#endif
