void bitcastQCOM(anyType[] source, out anyType[] result);
void extractSubArrayQCOM(anyType[] source, uint start, out anyType[] result);
void vectorToCoopmatQCOM(anyType[] source, out coopmat result);
void coopmatToVectorQCOM(coopmat source, out anyType[] result);
