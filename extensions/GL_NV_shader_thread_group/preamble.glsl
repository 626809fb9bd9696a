uniform uint gl_WarpSizeNV;
uniform uint gl_WarpsPerSMNV;
uniform uint gl_SMCountNV;
in uint gl_ThreadInWarpNV;
in uint gl_ThreadEqMaskNV;
in uint gl_ThreadGeMaskNV;
in uint gl_ThreadGtMaskNV;
in uint gl_ThreadLeMaskNV;
in uint gl_ThreadLtMaskNV;
in uint gl_WarpIDNV;
in uint gl_SMIDNV;

#if __FRAG__
in bool gl_HelperThreadNV;
#endif

uint activeThreadsNV();
uint ballotThreadNV(bool value);

genFType quadSwizzle0NV(genFType swizzledValue);
genFType quadSwizzle0NV(genFType swizzledValue, genFType unswizzledValue);
genFType quadSwizzle1NV(genFType swizzledValue);
genFType quadSwizzle1NV(genFType swizzledValue, genFType unswizzledValue);
genFType quadSwizzle2NV(genFType swizzledValue);
genFType quadSwizzle2NV(genFType swizzledValue, genFType unswizzledValue);
genFType quadSwizzle3NV(genFType swizzledValue);
genFType quadSwizzle3NV(genFType swizzledValue, genFType unswizzledValue);
genFType quadSwizzleXNV(genFType swizzledValue);
genFType quadSwizzleXNV(genFType swizzledValue, genFType unswizzledValue);
genFType quadSwizzleYNV(genFType swizzledValue);
genFType quadSwizzleYNV(genFType swizzledValue, genFType unswizzledValue);
