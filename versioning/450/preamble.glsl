// The built-ins that GLSL 4.50 adds.

// 7.3 Built-in constants
const int gl_MaxCullDistances = 8;
const int gl_MaxCombinedClipAndCullDistances = 8;
const int gl_MaxSamples = 4;

// 7.1 Built-in language variables
#if __TESC__ || __TESE__
in gl_PerVertex { float gl_CullDistance[]; } gl_in[gl_MaxPatchVertices];
#elif __GEOM__
in gl_PerVertex { float gl_CullDistance[]; } gl_in[];
#endif
#if __VERT__ || __TESE__ || __GEOM__
out gl_PerVertex { float gl_CullDistance[]; };
#endif
#if __TESC__
out gl_PerVertex { float gl_CullDistance[]; } gl_out[];
#endif
#if __FRAG__ && !__VERT__
in float gl_CullDistance[];
#endif
#if __FRAG__
in bool gl_HelperInvocation;
#endif

// 8.3 Common functions
genIType mix(genIType x, genIType y, genBType a);
genUType mix(genUType x, genUType y, genBType a);
genBType mix(genBType x, genBType y, genBType a);

// 8.9.1 Texture query functions and 8.12 image functions
int textureSamples(gsampler2DMS tex);
int textureSamples(gsampler2DMSArray tex);
int imageSamples(readonly writeonly gimage2DMS image);
int imageSamples(readonly writeonly gimage2DMSArray image);

// 8.13.1 Derivative functions
#if __FRAG__
genFType dFdxFine(genFType p);
genFType dFdyFine(genFType p);
genFType fwidthFine(genFType p);
genFType dFdxCoarse(genFType p);
genFType dFdyCoarse(genFType p);
genFType fwidthCoarse(genFType p);
#endif
