#define NUMERIC(name) \
    genFType name(genFType value); \
    genDType name(genDType value); \
    genIType name(genIType value); \
    genUType name(genUType value); \
    [[needs(GL_EXT_shader_subgroup_extended_types_int8)]] genI8Type name(genI8Type value); \
    [[needs(GL_EXT_shader_subgroup_extended_types_int8)]] genU8Type name(genU8Type value); \
    [[needs(GL_EXT_shader_subgroup_extended_types_int16)]] genI16Type name(genI16Type value); \
    [[needs(GL_EXT_shader_subgroup_extended_types_int16)]] genU16Type name(genU16Type value); \
    [[needs(GL_EXT_shader_subgroup_extended_types_int64)]] genI64Type name(genI64Type value); \
    [[needs(GL_EXT_shader_subgroup_extended_types_int64)]] genU64Type name(genU64Type value); \
    [[needs(GL_EXT_shader_subgroup_extended_types_float16)]] genF16Type name(genF16Type value);
#define BITWISE(name) \
    genIType name(genIType value); \
    genUType name(genUType value); \
    genBType name(genBType value); \
    [[needs(GL_EXT_shader_subgroup_extended_types_int8)]] genI8Type name(genI8Type value); \
    [[needs(GL_EXT_shader_subgroup_extended_types_int8)]] genU8Type name(genU8Type value); \
    [[needs(GL_EXT_shader_subgroup_extended_types_int16)]] genI16Type name(genI16Type value); \
    [[needs(GL_EXT_shader_subgroup_extended_types_int16)]] genU16Type name(genU16Type value); \
    [[needs(GL_EXT_shader_subgroup_extended_types_int64)]] genI64Type name(genI64Type value); \
    [[needs(GL_EXT_shader_subgroup_extended_types_int64)]] genU64Type name(genU64Type value);

NUMERIC(subgroupAdd)
NUMERIC(subgroupMul)
NUMERIC(subgroupMin)
NUMERIC(subgroupMax)
BITWISE(subgroupAnd)
BITWISE(subgroupOr)
BITWISE(subgroupXor)

NUMERIC(subgroupInclusiveAdd)
NUMERIC(subgroupInclusiveMul)
NUMERIC(subgroupInclusiveMin)
NUMERIC(subgroupInclusiveMax)
BITWISE(subgroupInclusiveAnd)
BITWISE(subgroupInclusiveOr)
BITWISE(subgroupInclusiveXor)

NUMERIC(subgroupExclusiveAdd)
NUMERIC(subgroupExclusiveMul)
NUMERIC(subgroupExclusiveMin)
NUMERIC(subgroupExclusiveMax)
BITWISE(subgroupExclusiveAnd)
BITWISE(subgroupExclusiveOr)
BITWISE(subgroupExclusiveXor)

#undef NUMERIC
#undef BITWISE
