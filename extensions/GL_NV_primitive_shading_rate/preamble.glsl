#if __VERT__ || __TESE__ || __GEOM__
out gl_PerVertex {
    highp int gl_ShadingRateNV;
};
#endif
#if __TESC__
out gl_PerVertex {
    highp int gl_ShadingRateNV;
} gl_out[];
#endif
#if __MESH__
out gl_MeshPerPrimitiveNV {
    highp int gl_ShadingRateNV;
    highp int gl_ShadingRatePerViewNV[];
} gl_MeshPrimitivesNV[];
#endif
