#if __VERSION__ < 450
const int gl_MaxCullDistances = 8;
const int gl_MaxCombinedClipAndCullDistances = 8;

#if __FRAG__
in float gl_CullDistance[];
#endif

#if __VERSION__ < 150 && __VERT__
out float gl_CullDistance[];
#endif

#if __VERSION__ >= 150
#if __TESC__ || __TESE__ || __GEOM__
in gl_PerVertex {
    float gl_CullDistance[];
} gl_in[];
#endif

#if __VERT__ || __TESE__ || __GEOM__
out gl_PerVertex {
    float gl_CullDistance[];
};
#endif

#if __TESC__
out gl_PerVertex {
    float gl_CullDistance[];
} gl_out[];
#endif
#endif
#endif
