const int gl_ShadingRateFlag2VerticalPixelsEXT = 1;
const int gl_ShadingRateFlag4VerticalPixelsEXT = 2;
const int gl_ShadingRateFlag2HorizontalPixelsEXT = 4;
const int gl_ShadingRateFlag4HorizontalPixelsEXT = 8;

#if __VERT__ || __GEOM__
out highp int gl_PrimitiveShadingRateEXT;
#endif
#if __FRAG__
in highp int gl_ShadingRateEXT;
#endif
