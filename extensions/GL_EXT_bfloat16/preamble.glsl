bfloat16_t dot(genBF16Type x, genBF16Type y);
genI16Type bfloat16BitsToIntEXT(genBF16Type value);
genU16Type bfloat16BitsToUintEXT(genBF16Type value);
genBF16Type intBitsToBFloat16EXT(genI16Type value);
genBF16Type uintBitsToBFloat16EXT(genU16Type value);
