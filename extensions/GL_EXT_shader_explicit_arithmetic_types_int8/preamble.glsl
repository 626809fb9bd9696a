#define INTEGER(Type, Scalar, Vector) \
    Type min(Type x, Type y); \
    Type min(Type x, Scalar y); \
    Type max(Type x, Type y); \
    Type max(Type x, Scalar y); \
    Type clamp(Type x, Type minVal, Type maxVal); \
    Type clamp(Type x, Scalar minVal, Scalar maxVal); \
    Type mix(Type x, Type y, genBType a); \
    bvec lessThan(Vector x, Vector y); \
    bvec lessThanEqual(Vector x, Vector y); \
    bvec greaterThan(Vector x, Vector y); \
    bvec greaterThanEqual(Vector x, Vector y); \
    bvec equal(Vector x, Vector y); \
    bvec notEqual(Vector x, Vector y); \
    genI8Type bitCount(Type value); \
    genI8Type findLSB(Type value); \
    genI8Type findMSB(Type value); \
    Type bitfieldReverse(Type value); \
    Type bitfieldExtract(Type value, int offset, int bits); \
    Type bitfieldInsert(Type base, Type insert, int offset, int bits);

INTEGER(genI8Type, int8_t, i8vec)
INTEGER(genU8Type, uint8_t, u8vec)
genI8Type abs(genI8Type x);
genI8Type sign(genI8Type x);

int16_t pack16(i8vec2 v);
i8vec2 unpack8(int16_t v);
uint16_t pack16(u8vec2 v);
u8vec2 unpack8(uint16_t v);
int pack32(i8vec4 v);
i8vec4 unpack8(int v);
uint pack32(u8vec4 v);
u8vec4 unpack8(uint v);

#undef INTEGER
