#define ANY(name) \
    highp uvec4 name(genFType value); \
    highp uvec4 name(genDType value); \
    highp uvec4 name(genIType value); \
    highp uvec4 name(genUType value); \
    highp uvec4 name(genBType value); \
    [[needs(GL_EXT_shader_subgroup_extended_types_int8)]] highp uvec4 name(genI8Type value); \
    [[needs(GL_EXT_shader_subgroup_extended_types_int8)]] highp uvec4 name(genU8Type value); \
    [[needs(GL_EXT_shader_subgroup_extended_types_int16)]] highp uvec4 name(genI16Type value); \
    [[needs(GL_EXT_shader_subgroup_extended_types_int16)]] highp uvec4 name(genU16Type value); \
    [[needs(GL_EXT_shader_subgroup_extended_types_int64)]] highp uvec4 name(genI64Type value); \
    [[needs(GL_EXT_shader_subgroup_extended_types_int64)]] highp uvec4 name(genU64Type value); \
    [[needs(GL_EXT_shader_subgroup_extended_types_float16)]] highp uvec4 name(genF16Type value);
#define NUMERIC(name, extra) \
    genFType name(genFType value, extra); \
    genDType name(genDType value, extra); \
    genIType name(genIType value, extra); \
    genUType name(genUType value, extra); \
    [[needs(GL_EXT_shader_subgroup_extended_types_int8)]] genI8Type name(genI8Type value, extra); \
    [[needs(GL_EXT_shader_subgroup_extended_types_int8)]] genU8Type name(genU8Type value, extra); \
    [[needs(GL_EXT_shader_subgroup_extended_types_int16)]] genI16Type name(genI16Type value, extra); \
    [[needs(GL_EXT_shader_subgroup_extended_types_int16)]] genU16Type name(genU16Type value, extra); \
    [[needs(GL_EXT_shader_subgroup_extended_types_int64)]] genI64Type name(genI64Type value, extra); \
    [[needs(GL_EXT_shader_subgroup_extended_types_int64)]] genU64Type name(genU64Type value, extra); \
    [[needs(GL_EXT_shader_subgroup_extended_types_float16)]] genF16Type name(genF16Type value, extra);
#define BITWISE(name, extra) \
    genIType name(genIType value, extra); \
    genUType name(genUType value, extra); \
    genBType name(genBType value, extra); \
    [[needs(GL_EXT_shader_subgroup_extended_types_int8)]] genI8Type name(genI8Type value, extra); \
    [[needs(GL_EXT_shader_subgroup_extended_types_int8)]] genU8Type name(genU8Type value, extra); \
    [[needs(GL_EXT_shader_subgroup_extended_types_int16)]] genI16Type name(genI16Type value, extra); \
    [[needs(GL_EXT_shader_subgroup_extended_types_int16)]] genU16Type name(genU16Type value, extra); \
    [[needs(GL_EXT_shader_subgroup_extended_types_int64)]] genI64Type name(genI64Type value, extra); \
    [[needs(GL_EXT_shader_subgroup_extended_types_int64)]] genU64Type name(genU64Type value, extra);

NUMERIC(subgroupPartitionedAddNV, uvec4 ballot)
NUMERIC(subgroupPartitionedMulNV, uvec4 ballot)
NUMERIC(subgroupPartitionedMinNV, uvec4 ballot)
NUMERIC(subgroupPartitionedMaxNV, uvec4 ballot)
BITWISE(subgroupPartitionedAndNV, uvec4 ballot)
BITWISE(subgroupPartitionedOrNV, uvec4 ballot)
BITWISE(subgroupPartitionedXorNV, uvec4 ballot)

NUMERIC(subgroupPartitionedInclusiveAddNV, uvec4 ballot)
NUMERIC(subgroupPartitionedInclusiveMulNV, uvec4 ballot)
NUMERIC(subgroupPartitionedInclusiveMinNV, uvec4 ballot)
NUMERIC(subgroupPartitionedInclusiveMaxNV, uvec4 ballot)
BITWISE(subgroupPartitionedInclusiveAndNV, uvec4 ballot)
BITWISE(subgroupPartitionedInclusiveOrNV, uvec4 ballot)
BITWISE(subgroupPartitionedInclusiveXorNV, uvec4 ballot)

NUMERIC(subgroupPartitionedExclusiveAddNV, uvec4 ballot)
NUMERIC(subgroupPartitionedExclusiveMulNV, uvec4 ballot)
NUMERIC(subgroupPartitionedExclusiveMinNV, uvec4 ballot)
NUMERIC(subgroupPartitionedExclusiveMaxNV, uvec4 ballot)
BITWISE(subgroupPartitionedExclusiveAndNV, uvec4 ballot)
BITWISE(subgroupPartitionedExclusiveOrNV, uvec4 ballot)
BITWISE(subgroupPartitionedExclusiveXorNV, uvec4 ballot)

ANY(subgroupPartitionNV)

#undef ANY
#undef NUMERIC
#undef BITWISE
