const uint gl_TensorOperandsNonTemporalARM = 0x1u;
const uint gl_TensorOperandsOutOfBoundsValueARM = 0x2u;

void tensorReadARM(readonly tensorARM t, uint[] coords, out anyType data);
void tensorReadARM(readonly tensorARM t, uint[] coords, out anyType data, const uint tensorOperands, anyArguments);
void tensorWriteARM(writeonly tensorARM t, uint[] coords, anyType data);
void tensorWriteARM(writeonly tensorARM t, uint[] coords, anyType data, const uint tensorOperands, anyArguments);
uint tensorSizeARM(readonly writeonly tensorARM t, const uint dimension);
