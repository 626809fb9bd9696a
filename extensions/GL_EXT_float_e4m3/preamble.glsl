genI8Type floate4m3BitsToIntEXT(genFE4M3Type value);
genU8Type floate4m3BitsToUintEXT(genFE4M3Type value);
genFE4M3Type intBitsToFloate4m3EXT(genI8Type value);
genFE4M3Type uintBitsToFloate4m3EXT(genU8Type value);

void saturatedConvertEXT(out genFE4M3Type result, genF16Type value);
void saturatedConvertEXT(out genFE4M3Type result, genBF16Type value);
void saturatedConvertEXT(out genFE4M3Type result, genFType value);
void saturatedConvertEXT(out genFE4M3Type result, genDType value);
void saturatedConvertEXT(out coopmat result, coopmat value);
