#if __FRAG__
#if !__SPIRV__
uniform int gl_NumSamples;
#endif

#if __VERSION__ < 400
flat in int gl_SampleID;
in vec2 gl_SamplePosition;
out int gl_SampleMask[];
#endif
#endif
