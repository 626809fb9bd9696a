#if __VERSION__ < 450
const int gl_MaxSamples = 4;

genIType mix(genIType x, genIType y, genBType a);
genUType mix(genUType x, genUType y, genBType a);
genBType mix(genBType x, genBType y, genBType a);

float imageAtomicExchange(layout(atomic) image1D image, int P, float data);
float imageAtomicExchange(layout(atomic) image2D image, ivec2 P, float data);
float imageAtomicExchange(layout(atomic) image3D image, ivec3 P, float data);
float imageAtomicExchange(layout(atomic) image2DRect image, ivec2 P, float data);
float imageAtomicExchange(layout(atomic) imageCube image, ivec3 P, float data);
float imageAtomicExchange(layout(atomic) imageBuffer image, int P, float data);
float imageAtomicExchange(layout(atomic) image1DArray image, ivec2 P, float data);
float imageAtomicExchange(layout(atomic) image2DArray image, ivec3 P, float data);
float imageAtomicExchange(layout(atomic) imageCubeArray image, ivec3 P, float data);
float imageAtomicExchange(layout(atomic) image2DMS image, ivec2 P, int sampleIndex, float data);
float imageAtomicExchange(layout(atomic) image2DMSArray image, ivec3 P, int sampleIndex, float data);

#if __FRAG__
in bool gl_HelperInvocation;
#endif
#endif
