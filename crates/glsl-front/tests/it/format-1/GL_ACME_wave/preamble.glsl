#define ACME_WAVES 3
const int gl_MaxWavesACME = 8;
#if __FRAG__
in mediump float gl_WaveHeightACME;
#endif
genFType surfACME(waveACME wave, genFType x, layout(min = 0, max = 3) const int crest);
