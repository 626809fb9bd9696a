#if __GEOM__
in gl_PerVertex {
    highp float gl_PointSize;
} gl_in[];
out gl_PerVertex {
    highp float gl_PointSize;
};
#endif
