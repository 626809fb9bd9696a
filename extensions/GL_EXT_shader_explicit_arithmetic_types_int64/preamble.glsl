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
    genI64Type bitCount(Type value); \
    genI64Type findLSB(Type value); \
    genI64Type findMSB(Type value);

INTEGER(genI64Type, int64_t, i64vec)
INTEGER(genU64Type, uint64_t, u64vec)
genI64Type abs(genI64Type x);
genI64Type sign(genI64Type x);

int64_t pack64(i16vec4 v);
i16vec4 unpack16(int64_t v);
uint64_t pack64(u16vec4 v);
u16vec4 unpack16(uint64_t v);
int64_t pack64(ivec2 v);
ivec2 unpack32(int64_t v);
uint64_t pack64(uvec2 v);
uvec2 unpack32(uint64_t v);
int64_t packInt2x32(ivec2 v);
ivec2 unpackInt2x32(int64_t v);
uint64_t packUint2x32(uvec2 v);
uvec2 unpackUint2x32(uint64_t v);

genI64Type doubleBitsToInt64(genDType value);
genU64Type doubleBitsToUint64(genDType value);
genDType int64BitsToDouble(genI64Type value);
genDType uint64BitsToDouble(genU64Type value);

#undef INTEGER
