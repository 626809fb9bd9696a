#if __VERSION__ < 420
const int gl_MinProgramTexelOffset = -8;
const int gl_MaxProgramTexelOffset = 7;
#endif
