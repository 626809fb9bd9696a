#define LOAD_STORE(Matrix, Element) \
    void coopMatLoadNV(out Matrix m, layout(memory) Element[] buf, uint element, uint stride, bool columnMajor); \
    void coopMatStoreNV(Matrix m, layout(memory) out Element[] buf, uint element, uint stride, bool columnMajor);

LOAD_STORE(icoopmatNV, int8_t)
LOAD_STORE(icoopmatNV, int16_t)
LOAD_STORE(icoopmatNV, int)
LOAD_STORE(icoopmatNV, int64_t)
LOAD_STORE(icoopmatNV, ivec2)
LOAD_STORE(icoopmatNV, ivec4)
LOAD_STORE(icoopmatNV, uint8_t)
LOAD_STORE(icoopmatNV, uint16_t)
LOAD_STORE(icoopmatNV, uint)
LOAD_STORE(icoopmatNV, uint64_t)
LOAD_STORE(icoopmatNV, uvec2)
LOAD_STORE(icoopmatNV, uvec4)
icoopmatNV coopMatMulAddNV(icoopmatNV A, icoopmatNV B, icoopmatNV C);

LOAD_STORE(ucoopmatNV, int8_t)
LOAD_STORE(ucoopmatNV, int16_t)
LOAD_STORE(ucoopmatNV, int)
LOAD_STORE(ucoopmatNV, int64_t)
LOAD_STORE(ucoopmatNV, ivec2)
LOAD_STORE(ucoopmatNV, ivec4)
LOAD_STORE(ucoopmatNV, uint8_t)
LOAD_STORE(ucoopmatNV, uint16_t)
LOAD_STORE(ucoopmatNV, uint)
LOAD_STORE(ucoopmatNV, uint64_t)
LOAD_STORE(ucoopmatNV, uvec2)
LOAD_STORE(ucoopmatNV, uvec4)
ucoopmatNV coopMatMulAddNV(ucoopmatNV A, ucoopmatNV B, ucoopmatNV C);

#undef LOAD_STORE
