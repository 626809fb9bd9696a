genI8Type floate5m2BitsToIntEXT(genFE5M2Type value);
genU8Type floate5m2BitsToUintEXT(genFE5M2Type value);
genFE5M2Type intBitsToFloate5m2EXT(genI8Type value);
genFE5M2Type uintBitsToFloate5m2EXT(genU8Type value);

void saturatedConvertEXT(out genFE5M2Type result, genF16Type value);
void saturatedConvertEXT(out genFE5M2Type result, genBF16Type value);
void saturatedConvertEXT(out genFE5M2Type result, genFType value);
void saturatedConvertEXT(out genFE5M2Type result, genDType value);
void saturatedConvertEXT(out coopmat result, coopmat value);
