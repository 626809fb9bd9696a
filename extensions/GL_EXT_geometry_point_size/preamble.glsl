#if __GEOM__
in gl_PerVertex {
    highp float gl_PointSize;
} gl_in[];
#endif
#if __GEOM__ && !__VERT__
out gl_PerVertex {
    highp float gl_PointSize;
};
#endif
