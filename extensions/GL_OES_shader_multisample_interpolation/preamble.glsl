#if __FRAG__
genFType interpolateAtCentroid(layout(interpolant) genFType interpolant);
genFType interpolateAtSample(layout(interpolant) genFType interpolant, int sampleIndex);
genFType interpolateAtOffset(layout(interpolant) genFType interpolant, vec2 offset);
#endif
