genI64Type abs(genI64Type x);
genI64Type sign(genI64Type x);
genI64Type min(genI64Type x, genI64Type y);
genI64Type min(genI64Type x, int64_t y);
genI64Type max(genI64Type x, genI64Type y);
genI64Type max(genI64Type x, int64_t y);
genI64Type clamp(genI64Type x, genI64Type minVal, genI64Type maxVal);
genI64Type clamp(genI64Type x, int64_t minVal, int64_t maxVal);
genU64Type min(genU64Type x, genU64Type y);
genU64Type min(genU64Type x, uint64_t y);
genU64Type max(genU64Type x, genU64Type y);
genU64Type max(genU64Type x, uint64_t y);
genU64Type clamp(genU64Type x, genU64Type minVal, genU64Type maxVal);
genU64Type clamp(genU64Type x, uint64_t minVal, uint64_t maxVal);
genI64Type mix(genI64Type x, genI64Type y, genBType a);
genU64Type mix(genU64Type x, genU64Type y, genBType a);

bvec lessThan(i64vec x, i64vec y);
bvec lessThan(u64vec x, u64vec y);
bvec lessThanEqual(i64vec x, i64vec y);
bvec lessThanEqual(u64vec x, u64vec y);
bvec greaterThan(i64vec x, i64vec y);
bvec greaterThan(u64vec x, u64vec y);
bvec greaterThanEqual(i64vec x, i64vec y);
bvec greaterThanEqual(u64vec x, u64vec y);
bvec equal(i64vec x, i64vec y);
bvec equal(u64vec x, u64vec y);
bvec notEqual(i64vec x, i64vec y);
bvec notEqual(u64vec x, u64vec y);

int64_t packInt2x32(ivec2 v);
uint64_t packUint2x32(uvec2 v);
ivec2 unpackInt2x32(int64_t v);
uvec2 unpackUint2x32(uint64_t v);

genI64Type doubleBitsToInt64(genDType value);
genU64Type doubleBitsToUint64(genDType value);
genDType int64BitsToDouble(genI64Type value);
genDType uint64BitsToDouble(genU64Type value);

// Not in the specification, but the reference compiler has them.
genI64Type bitCount(genI64Type value);
genI64Type bitCount(genU64Type value);
genI64Type findLSB(genI64Type value);
genI64Type findLSB(genU64Type value);
genI64Type findMSB(genI64Type value);
genI64Type findMSB(genU64Type value);
