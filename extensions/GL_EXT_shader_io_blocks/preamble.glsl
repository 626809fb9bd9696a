#if __VERT__ && __VERSION__ < 320
out gl_PerVertex {
    highp vec4 gl_Position;
    highp float gl_PointSize;
};
#endif
