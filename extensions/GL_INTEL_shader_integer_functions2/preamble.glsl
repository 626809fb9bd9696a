genUType countLeadingZeros(genUType value);
genUType countTrailingZeros(genUType value);
genIType multiply32x16(genIType x, genIType y);
genUType multiply32x16(genUType x, genUType y);
genUType absoluteDifference(genIType x, genIType y);
genUType absoluteDifference(genUType x, genUType y);
genIType addSaturate(genIType x, genIType y);
genUType addSaturate(genUType x, genUType y);
genIType subtractSaturate(genIType x, genIType y);
genUType subtractSaturate(genUType x, genUType y);
genIType average(genIType x, genIType y);
genUType average(genUType x, genUType y);
genIType averageRounded(genIType x, genIType y);
genUType averageRounded(genUType x, genUType y);

// Overloads for the types that other extensions add.
genU64Type absoluteDifference(genI64Type x, genI64Type y);
genU64Type absoluteDifference(genU64Type x, genU64Type y);
genI64Type addSaturate(genI64Type x, genI64Type y);
genU64Type addSaturate(genU64Type x, genU64Type y);
genI64Type subtractSaturate(genI64Type x, genI64Type y);
genU64Type subtractSaturate(genU64Type x, genU64Type y);
genI64Type average(genI64Type x, genI64Type y);
genU64Type average(genU64Type x, genU64Type y);
genI64Type averageRounded(genI64Type x, genI64Type y);
genU64Type averageRounded(genU64Type x, genU64Type y);

genU16Type absoluteDifference(genI16Type x, genI16Type y);
genU16Type absoluteDifference(genU16Type x, genU16Type y);
genI16Type addSaturate(genI16Type x, genI16Type y);
genU16Type addSaturate(genU16Type x, genU16Type y);
genI16Type subtractSaturate(genI16Type x, genI16Type y);
genU16Type subtractSaturate(genU16Type x, genU16Type y);
genI16Type average(genI16Type x, genI16Type y);
genU16Type average(genU16Type x, genU16Type y);
genI16Type averageRounded(genI16Type x, genI16Type y);
genU16Type averageRounded(genU16Type x, genU16Type y);
genIType multiply32x16(genIType x, genI16Type y);
genUType multiply32x16(genUType x, genU16Type y);
