#define WITH_OFFSET(Offset) \
    void coopMatLoad(out coopmat m, layout(memory) anyType[] buf, Offset element, uint stride, \
        const int matrixLayout); \
    void coopMatStore(coopmat m, layout(memory) out anyType[] buf, Offset element, uint stride, \
        const int matrixLayout); \
    void coopMatLoadTensorNV(inout coopmat m, layout(memory) anyType[] buf, Offset elementOffset, \
        tensorLayoutNV tensorLayout); \
    void coopMatLoadTensorNV(inout coopmat m, layout(memory) anyType[] buf, Offset elementOffset, \
        tensorLayoutNV tensorLayout, tensorViewNV view); \
    void coopMatLoadTensorNV(inout coopmat m, layout(memory) anyType[] buf, Offset elementOffset, \
        tensorLayoutNV tensorLayout, function decode); \
    void coopMatLoadTensorNV(inout coopmat m, layout(memory) anyType[] buf, Offset elementOffset, \
        tensorLayoutNV tensorLayout, tensorViewNV view, function decode); \
    [[needs(GL_NV_cooperative_matrix_decode_vector)]] void coopMatLoadTensorNV(inout coopmat m, \
        layout(memory) anyType[] buf, Offset elementOffset, tensorLayoutNV tensorLayout, function decode, \
        function decodeVector); \
    [[needs(GL_NV_cooperative_matrix_decode_vector)]] void coopMatLoadTensorNV(inout coopmat m, \
        layout(memory) anyType[] buf, Offset elementOffset, tensorLayoutNV tensorLayout, tensorViewNV view, \
        function decode, function decodeVector); \
    void coopMatStoreTensorNV(coopmat m, layout(memory) out anyType[] buf, Offset elementOffset, \
        tensorLayoutNV tensorLayout); \
    void coopMatStoreTensorNV(coopmat m, layout(memory) out anyType[] buf, Offset elementOffset, \
        tensorLayoutNV tensorLayout, tensorViewNV view); \
    void coopVecMatMulNV(out coopvecNV result, coopvecNV v, const int inputInterpretation, anyType[] matrix, \
        Offset matrixOffset, const int matrixInterpretation, const uint M, const uint K, const int matrixLayout, \
        const bool transposed, uint matrixStride); \
    void coopVecMatMulAddNV(out coopvecNV result, coopvecNV v, const int inputInterpretation, anyType[] matrix, \
        Offset matrixOffset, const int matrixInterpretation, anyType[] bias, Offset biasOffset, \
        const int biasInterpretation, const uint M, const uint K, const int matrixLayout, const bool transposed, \
        uint matrixStride); \
    void coopVecLoadNV(out coopvecNV v, layout(memory) anyType[] buf, Offset offset); \
    void coopVecStoreNV(coopvecNV v, layout(memory) out anyType[] buf, Offset offset); \
    void coopVecOuterProductAccumulateNV(coopvecNV v1, coopvecNV v2, anyType[] buf, Offset offset, uint stride, \
        const int matrixLayout, const int matrixInterpretation); \
    void coopVecReduceSumAccumulateNV(coopvecNV v, anyType[] buf, Offset offset);

WITH_OFFSET(uint64_t)
// An `int` converts to `uint` and to `uint64_t` equally well, so it needs overloads of its own.
WITH_OFFSET(int)

#undef WITH_OFFSET
