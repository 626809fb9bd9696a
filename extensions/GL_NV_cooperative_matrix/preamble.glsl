#define LOAD_STORE(Matrix, Element) \
    void coopMatLoadNV(out Matrix m, layout(memory) Element[] buf, uint element, uint stride, bool columnMajor); \
    void coopMatStoreNV(Matrix m, layout(memory) out Element[] buf, uint element, uint stride, bool columnMajor);

LOAD_STORE(fcoopmatNV, float16_t)
LOAD_STORE(fcoopmatNV, float)
LOAD_STORE(fcoopmatNV, double)
LOAD_STORE(fcoopmatNV, uint8_t)
LOAD_STORE(fcoopmatNV, uint16_t)
LOAD_STORE(fcoopmatNV, uint)
LOAD_STORE(fcoopmatNV, uint64_t)
LOAD_STORE(fcoopmatNV, uvec2)
LOAD_STORE(fcoopmatNV, uvec4)
fcoopmatNV coopMatMulAddNV(fcoopmatNV A, fcoopmatNV B, fcoopmatNV C);

#undef LOAD_STORE
