const int gl_MatrixUseA = 0;
const int gl_MatrixUseB = 1;
const int gl_MatrixUseAccumulator = 2;
const int gl_CooperativeMatrixLayoutRowMajor = 0;
const int gl_CooperativeMatrixLayoutColumnMajor = 1;
const int gl_MatrixOperandsSaturatingAccumulation = 0x10;

void coopMatLoad(out coopmat m, layout(memory) anyType[] buf, uint element, uint stride, const int matrixLayout);
void coopMatStore(coopmat m, layout(memory) out anyType[] buf, uint element, uint stride, const int matrixLayout);
coopmat coopMatMulAdd(coopmat A, coopmat B, coopmat C);
coopmat coopMatMulAdd(coopmat A, coopmat B, coopmat C, const int matrixOperands);
