#if __ES__ || __COMPATIBILITY__ || __SPIRV__ || __VULKAN__ || __VERSION__ != 450
const int gl_ElsewhereACME = 1;
#endif
struct gl_PairACME { int first; int second; };
uniform gl_PairACME gl_BothACME;

genBType rowACME(genIType a, genUType b);
bvec sizesACME(vec a);
mat matrixACME(mat a);
gvec4 texelACME(gsampler2D tex, gscalar scale);
anyType anyACME(anyType[] list, anyType fallback);
void restACME(uint[] list, anyArguments rest);
void constantACME(const int n);
void imageACME(readonly gimage2D image);
void atomicACME(layout(atomic) gimage2D image);
void memoryACME(layout(memory) inout uint mem);
void inputACME(layout(interpolant) float x);
void offsetACME(layout(texel_offset) const ivec2 offset);
[[needs(GL_ACME_still)]] void stillACME();
