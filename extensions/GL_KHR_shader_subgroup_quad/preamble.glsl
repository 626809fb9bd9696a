// Only SPIR-V 1.5, which Vulkan has, allows an id that is not constant.
#if __VULKAN__
#define ID uint id
#else
#define ID const uint id
#endif
#define ANY(name) \
    genFType name(genFType value); \
    genDType name(genDType value); \
    genIType name(genIType value); \
    genUType name(genUType value); \
    genBType name(genBType value); \
    [[needs(GL_EXT_shader_subgroup_extended_types_int8)]] genI8Type name(genI8Type value); \
    [[needs(GL_EXT_shader_subgroup_extended_types_int8)]] genU8Type name(genU8Type value); \
    [[needs(GL_EXT_shader_subgroup_extended_types_int16)]] genI16Type name(genI16Type value); \
    [[needs(GL_EXT_shader_subgroup_extended_types_int16)]] genU16Type name(genU16Type value); \
    [[needs(GL_EXT_shader_subgroup_extended_types_int64)]] genI64Type name(genI64Type value); \
    [[needs(GL_EXT_shader_subgroup_extended_types_int64)]] genU64Type name(genU64Type value); \
    [[needs(GL_EXT_shader_subgroup_extended_types_float16)]] genF16Type name(genF16Type value);
#define ANY_WITH(name, extra) \
    genFType name(genFType value, extra); \
    genDType name(genDType value, extra); \
    genIType name(genIType value, extra); \
    genUType name(genUType value, extra); \
    genBType name(genBType value, extra); \
    [[needs(GL_EXT_shader_subgroup_extended_types_int8)]] genI8Type name(genI8Type value, extra); \
    [[needs(GL_EXT_shader_subgroup_extended_types_int8)]] genU8Type name(genU8Type value, extra); \
    [[needs(GL_EXT_shader_subgroup_extended_types_int16)]] genI16Type name(genI16Type value, extra); \
    [[needs(GL_EXT_shader_subgroup_extended_types_int16)]] genU16Type name(genU16Type value, extra); \
    [[needs(GL_EXT_shader_subgroup_extended_types_int64)]] genI64Type name(genI64Type value, extra); \
    [[needs(GL_EXT_shader_subgroup_extended_types_int64)]] genU64Type name(genU64Type value, extra); \
    [[needs(GL_EXT_shader_subgroup_extended_types_float16)]] genF16Type name(genF16Type value, extra);

ANY_WITH(subgroupQuadBroadcast, ID)
ANY(subgroupQuadSwapHorizontal)
ANY(subgroupQuadSwapVertical)
ANY(subgroupQuadSwapDiagonal)

#undef ID
#undef ANY
#undef ANY_WITH
