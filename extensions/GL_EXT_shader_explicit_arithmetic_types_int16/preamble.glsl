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
    genI16Type bitCount(Type value); \
    genI16Type findLSB(Type value); \
    genI16Type findMSB(Type value); \
    Type bitfieldReverse(Type value); \
    Type bitfieldExtract(Type value, int offset, int bits); \
    Type bitfieldInsert(Type base, Type insert, int offset, int bits);

INTEGER(genI16Type, int16_t, i16vec)
INTEGER(genU16Type, uint16_t, u16vec)
genI16Type abs(genI16Type x);
genI16Type sign(genI16Type x);

int pack32(i16vec2 v);
i16vec2 unpack16(int v);
uint pack32(u16vec2 v);
u16vec2 unpack16(uint v);
int64_t pack64(i16vec4 v);
i16vec4 unpack16(int64_t v);
uint64_t pack64(u16vec4 v);
u16vec4 unpack16(uint64_t v);
int packInt2x16(i16vec2 v);
i16vec2 unpackInt2x16(int v);
uint packUint2x16(u16vec2 v);
u16vec2 unpackUint2x16(uint v);
int64_t packInt4x16(i16vec4 v);
i16vec4 unpackInt4x16(int64_t v);
uint64_t packUint4x16(u16vec4 v);
u16vec4 unpackUint4x16(uint64_t v);

genI16Type halfBitsToInt16(genF16Type value);
genU16Type halfBitsToUint16(genF16Type value);
genI16Type float16BitsToInt16(genF16Type value);
genU16Type float16BitsToUint16(genF16Type value);
genF16Type int16BitsToFloat16(genI16Type value);
genF16Type uint16BitsToFloat16(genU16Type value);
genF16Type int16BitsToHalf(genI16Type value);
genF16Type uint16BitsToHalf(genU16Type value);

#undef INTEGER
