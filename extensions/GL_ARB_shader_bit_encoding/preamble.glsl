#if !__ES__ && __VERSION__ < 330
genIType floatBitsToInt(genFType value);
genUType floatBitsToUint(genFType value);
genFType intBitsToFloat(genIType value);
genFType uintBitsToFloat(genUType value);
#endif
