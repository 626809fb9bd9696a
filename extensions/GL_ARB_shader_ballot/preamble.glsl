uniform uint gl_SubGroupSizeARB;
in uint gl_SubGroupInvocationARB;
in uint64_t gl_SubGroupEqMaskARB;
in uint64_t gl_SubGroupGeMaskARB;
in uint64_t gl_SubGroupGtMaskARB;
in uint64_t gl_SubGroupLeMaskARB;
in uint64_t gl_SubGroupLtMaskARB;

uint64_t ballotARB(bool value);
genFType readInvocationARB(genFType value, uint invocationIndex);
genIType readInvocationARB(genIType value, uint invocationIndex);
genUType readInvocationARB(genUType value, uint invocationIndex);
genFType readFirstInvocationARB(genFType value);
genIType readFirstInvocationARB(genIType value);
genUType readFirstInvocationARB(genUType value);
