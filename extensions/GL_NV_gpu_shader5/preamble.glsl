bool anyThreadNV(bool value);
bool allThreadsNV(bool value);
bool allThreadsEqualNV(bool value);

int64_t packInt2x32(ivec2 v);
uint64_t packUint2x32(uvec2 v);
ivec2 unpackInt2x32(int64_t v);
uvec2 unpackUint2x32(uint64_t v);

genI64Type doubleBitsToInt64(genDType value);
genU64Type doubleBitsToUint64(genDType value);
genDType int64BitsToDouble(genI64Type value);
genDType uint64BitsToDouble(genU64Type value);

uint packFloat2x16(f16vec2 v);
f16vec2 unpackFloat2x16(uint v);

bvec lessThan(i8vec x, i8vec y);
bvec lessThan(u8vec x, u8vec y);
bvec lessThan(i16vec x, i16vec y);
bvec lessThan(u16vec x, u16vec y);
bvec lessThan(i64vec x, i64vec y);
bvec lessThan(u64vec x, u64vec y);
bvec lessThan(f16vec x, f16vec y);
bvec lessThanEqual(i8vec x, i8vec y);
bvec lessThanEqual(u8vec x, u8vec y);
bvec lessThanEqual(i16vec x, i16vec y);
bvec lessThanEqual(u16vec x, u16vec y);
bvec lessThanEqual(i64vec x, i64vec y);
bvec lessThanEqual(u64vec x, u64vec y);
bvec lessThanEqual(f16vec x, f16vec y);
bvec greaterThan(i8vec x, i8vec y);
bvec greaterThan(u8vec x, u8vec y);
bvec greaterThan(i16vec x, i16vec y);
bvec greaterThan(u16vec x, u16vec y);
bvec greaterThan(i64vec x, i64vec y);
bvec greaterThan(u64vec x, u64vec y);
bvec greaterThan(f16vec x, f16vec y);
bvec greaterThanEqual(i8vec x, i8vec y);
bvec greaterThanEqual(u8vec x, u8vec y);
bvec greaterThanEqual(i16vec x, i16vec y);
bvec greaterThanEqual(u16vec x, u16vec y);
bvec greaterThanEqual(i64vec x, i64vec y);
bvec greaterThanEqual(u64vec x, u64vec y);
bvec greaterThanEqual(f16vec x, f16vec y);
bvec equal(i8vec x, i8vec y);
bvec equal(u8vec x, u8vec y);
bvec equal(i16vec x, i16vec y);
bvec equal(u16vec x, u16vec y);
bvec equal(i64vec x, i64vec y);
bvec equal(u64vec x, u64vec y);
bvec equal(f16vec x, f16vec y);
bvec notEqual(i8vec x, i8vec y);
bvec notEqual(u8vec x, u8vec y);
bvec notEqual(i16vec x, i16vec y);
bvec notEqual(u16vec x, u16vec y);
bvec notEqual(i64vec x, i64vec y);
bvec notEqual(u64vec x, u64vec y);
bvec notEqual(f16vec x, f16vec y);

// A geometry shader may read whole patches, where the language has them.
#if __GEOM__ && (__VERSION__ >= 400 || (__ES__ && __VERSION__ >= 320))
in highp int gl_PatchVerticesIn;
patch in highp float gl_TessLevelOuter[4];
patch in highp float gl_TessLevelInner[2];
#endif

#if !__ES__ && __VERSION__ < 400
ivec3 textureSize(gsamplerCubeArray tex, int lod);
ivec3 textureSize(samplerCubeArrayShadow tex, int lod);

gvec4 texture(gsamplerCubeArray tex, vec4 P);
float texture(samplerCubeArrayShadow tex, vec4 P, float compare);
gvec4 textureLod(gsamplerCubeArray tex, vec4 P, float lod);
gvec4 textureGrad(gsamplerCubeArray tex, vec4 P, vec3 dPdx, vec3 dPdy);

#if __FRAG__
gvec4 texture(gsamplerCubeArray tex, vec4 P, float bias);
#endif
#endif
