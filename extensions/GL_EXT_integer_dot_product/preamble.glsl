#define DOT(name, saturating, Signed, Unsigned, IVector, UVector) \
    Unsigned name(UVector a, UVector b); \
    Signed name(IVector a, IVector b); \
    Signed name(IVector a, UVector b); \
    Signed name(UVector a, IVector b); \
    Unsigned saturating(UVector a, UVector b, Unsigned c); \
    Signed saturating(IVector a, IVector b, Signed c); \
    Signed saturating(IVector a, UVector b, Signed c); \
    Signed saturating(UVector a, IVector b, Signed c);

DOT(dotEXT, dotAccSatEXT, int, uint, ivec, uvec)
DOT(dotEXT, dotAccSatEXT, int, uint, i8vec, u8vec)
DOT(dotEXT, dotAccSatEXT, int, uint, i16vec, u16vec)
DOT(dotEXT, dotAccSatEXT, int64_t, uint64_t, i64vec, u64vec)
DOT(dotPacked4x8EXT, dotPacked4x8AccSatEXT, int, uint, int, uint)

#undef DOT
