bool subgroupAll(bool value);
bool subgroupAny(bool value);

#define ANY(name) \
    bool name(genFType value); \
    bool name(genDType value); \
    bool name(genIType value); \
    bool name(genUType value); \
    bool name(genBType value); \
    [[needs(GL_EXT_shader_subgroup_extended_types_int8)]] bool name(genI8Type value); \
    [[needs(GL_EXT_shader_subgroup_extended_types_int8)]] bool name(genU8Type value); \
    [[needs(GL_EXT_shader_subgroup_extended_types_int16)]] bool name(genI16Type value); \
    [[needs(GL_EXT_shader_subgroup_extended_types_int16)]] bool name(genU16Type value); \
    [[needs(GL_EXT_shader_subgroup_extended_types_int64)]] bool name(genI64Type value); \
    [[needs(GL_EXT_shader_subgroup_extended_types_int64)]] bool name(genU64Type value); \
    [[needs(GL_EXT_shader_subgroup_extended_types_float16)]] bool name(genF16Type value);
ANY(subgroupAllEqual)

#undef ANY
