genFType min3(genFType x, genFType y, genFType z);
genIType min3(genIType x, genIType y, genIType z);
genUType min3(genUType x, genUType y, genUType z);
genF16Type min3(genF16Type x, genF16Type y, genF16Type z);
genI16Type min3(genI16Type x, genI16Type y, genI16Type z);
genU16Type min3(genU16Type x, genU16Type y, genU16Type z);

genFType max3(genFType x, genFType y, genFType z);
genIType max3(genIType x, genIType y, genIType z);
genUType max3(genUType x, genUType y, genUType z);
genF16Type max3(genF16Type x, genF16Type y, genF16Type z);
genI16Type max3(genI16Type x, genI16Type y, genI16Type z);
genU16Type max3(genU16Type x, genU16Type y, genU16Type z);

genFType mid3(genFType x, genFType y, genFType z);
genIType mid3(genIType x, genIType y, genIType z);
genUType mid3(genUType x, genUType y, genUType z);
genF16Type mid3(genF16Type x, genF16Type y, genF16Type z);
genI16Type mid3(genI16Type x, genI16Type y, genI16Type z);
genU16Type mid3(genU16Type x, genU16Type y, genU16Type z);
