const mediump int gl_MaxClipDistances = 8;
const mediump int gl_MaxCullDistances = 8;
const mediump int gl_MaxCombinedClipAndCullDistances = 8;

#if __FRAG__
in highp float gl_ClipDistance[];
in highp float gl_CullDistance[];
#endif

#if __VERSION__ < 310
#if __VERT__
out highp float gl_ClipDistance[];
out highp float gl_CullDistance[];
#endif
#else
#if __TESC__ || __TESE__ || __GEOM__
in gl_PerVertex {
    highp float gl_ClipDistance[];
    highp float gl_CullDistance[];
} gl_in[];
#endif
#if __VERT__ || __TESE__ || __GEOM__
out gl_PerVertex {
    highp float gl_ClipDistance[];
    highp float gl_CullDistance[];
};
#endif
#if __TESC__
out gl_PerVertex {
    highp float gl_ClipDistance[];
    highp float gl_CullDistance[];
} gl_out[];
#endif
#endif
