#if __FRAG__
in vec2 gl_BaryCoordNoPerspAMD;
in vec2 gl_BaryCoordNoPerspCentroidAMD;
in vec2 gl_BaryCoordNoPerspSampleAMD;
in vec2 gl_BaryCoordSmoothAMD;
in vec2 gl_BaryCoordSmoothCentroidAMD;
in vec2 gl_BaryCoordSmoothSampleAMD;
in vec3 gl_BaryCoordPullModelAMD;

genFType interpolateAtVertexAMD(layout(interpolant) genFType interpolant, layout(min = 0, max = 2) const uint vertexIdx);
genIType interpolateAtVertexAMD(layout(interpolant) genIType interpolant, layout(min = 0, max = 2) const uint vertexIdx);
genUType interpolateAtVertexAMD(layout(interpolant) genUType interpolant, layout(min = 0, max = 2) const uint vertexIdx);
genF16Type interpolateAtVertexAMD(layout(interpolant) genF16Type interpolant, layout(min = 0, max = 2) const uint vertexIdx);
#endif
