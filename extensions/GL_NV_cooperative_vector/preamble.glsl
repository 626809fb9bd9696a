const int gl_ComponentTypeFloat16NV = 0;
const int gl_ComponentTypeFloat32NV = 1;
const int gl_ComponentTypeFloat64NV = 2;
const int gl_ComponentTypeSignedInt8NV = 3;
const int gl_ComponentTypeSignedInt16NV = 4;
const int gl_ComponentTypeSignedInt32NV = 5;
const int gl_ComponentTypeSignedInt64NV = 6;
const int gl_ComponentTypeUnsignedInt8NV = 7;
const int gl_ComponentTypeUnsignedInt16NV = 8;
const int gl_ComponentTypeUnsignedInt32NV = 9;
const int gl_ComponentTypeUnsignedInt64NV = 10;
const int gl_ComponentTypeSignedInt8PackedNV = 1000491000;
const int gl_ComponentTypeUnsignedInt8PackedNV = 1000491001;
const int gl_ComponentTypeFloatE4M3NV = 1000491002;
const int gl_ComponentTypeFloatE5M2NV = 1000491003;

const int gl_CooperativeVectorMatrixLayoutRowMajorNV = 0;
const int gl_CooperativeVectorMatrixLayoutColumnMajorNV = 1;
const int gl_CooperativeVectorMatrixLayoutInferencingOptimalNV = 2;
const int gl_CooperativeVectorMatrixLayoutTrainingOptimalNV = 3;

void coopVecMatMulNV(out coopvecNV result, coopvecNV v, const int inputInterpretation, anyType[] matrix,
    uint matrixOffset, const int matrixInterpretation, const uint M, const uint K, const int matrixLayout,
    const bool transposed, uint matrixStride);
void coopVecMatMulAddNV(out coopvecNV result, coopvecNV v, const int inputInterpretation, anyType[] matrix,
    uint matrixOffset, const int matrixInterpretation, anyType[] bias, uint biasOffset,
    const int biasInterpretation, const uint M, const uint K, const int matrixLayout, const bool transposed,
    uint matrixStride);
void coopVecLoadNV(out coopvecNV v, layout(memory) anyType[] buf, uint offset);
void coopVecStoreNV(coopvecNV v, layout(memory) out anyType[] buf, uint offset);
void coopVecOuterProductAccumulateNV(coopvecNV v1, coopvecNV v2, anyType[] buf, uint offset, uint stride,
    const int matrixLayout, const int matrixInterpretation);
void coopVecReduceSumAccumulateNV(coopvecNV v, anyType[] buf, uint offset);

coopvecNV exp(coopvecNV x);
coopvecNV log(coopvecNV x);
coopvecNV tanh(coopvecNV x);
coopvecNV atan(coopvecNV x);
coopvecNV min(coopvecNV x, coopvecNV y);
coopvecNV max(coopvecNV x, coopvecNV y);
coopvecNV step(coopvecNV edge, coopvecNV x);
coopvecNV clamp(coopvecNV x, coopvecNV minVal, coopvecNV maxVal);
coopvecNV fma(coopvecNV a, coopvecNV b, coopvecNV c);
