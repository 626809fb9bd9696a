// The rest is in GL_AMD_gpu_shader_half_float, which this includes.
genF16Type frexp(genF16Type x, out genI16Type exponent);
genF16Type ldexp(genF16Type x, genI16Type exponent);
genI16Type halfBitsToInt16(genF16Type value);
genU16Type halfBitsToUint16(genF16Type value);
genI16Type float16BitsToInt16(genF16Type value);
genU16Type float16BitsToUint16(genF16Type value);
genF16Type int16BitsToFloat16(genI16Type value);
genF16Type uint16BitsToFloat16(genU16Type value);
genF16Type int16BitsToHalf(genI16Type value);
genF16Type uint16BitsToHalf(genU16Type value);

#if !__FRAG__ && (__COMP__ || __TASK__ || __MESH__)
#define WITH_DERIVATIVES [[needs(GL_KHR_compute_shader_derivatives, GL_NV_compute_shader_derivatives)]]
WITH_DERIVATIVES genF16Type dFdx(genF16Type p);
WITH_DERIVATIVES genF16Type dFdy(genF16Type p);
WITH_DERIVATIVES genF16Type fwidth(genF16Type p);
WITH_DERIVATIVES genF16Type dFdxFine(genF16Type p);
WITH_DERIVATIVES genF16Type dFdyFine(genF16Type p);
WITH_DERIVATIVES genF16Type fwidthFine(genF16Type p);
WITH_DERIVATIVES genF16Type dFdxCoarse(genF16Type p);
WITH_DERIVATIVES genF16Type dFdyCoarse(genF16Type p);
WITH_DERIVATIVES genF16Type fwidthCoarse(genF16Type p);
#endif

#undef WITH_DERIVATIVES
