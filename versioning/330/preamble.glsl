// The built-ins that GLSL 3.30 adds.

// 8.3 Common functions
genIType floatBitsToInt(genFType value);
genUType floatBitsToUint(genFType value);
genFType intBitsToFloat(genIType value);
genFType uintBitsToFloat(genUType value);
