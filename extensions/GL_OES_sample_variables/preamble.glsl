#if __VERSION__ < 320
const mediump int gl_MaxSamples = 4;
#if !__SPIRV__
uniform lowp int gl_NumSamples;
#endif
#if __FRAG__
in lowp int gl_SampleID;
in mediump vec2 gl_SamplePosition;
in highp int gl_SampleMaskIn[];
out highp int gl_SampleMask[];
#endif
#endif
