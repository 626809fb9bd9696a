void coopMatLoadTensorNV(inout coopmat m, layout(memory) anyType[] buf, uint elementOffset,
    tensorLayoutNV tensorLayout, function decode, function decodeVector);
void coopMatLoadTensorNV(inout coopmat m, layout(memory) anyType[] buf, uint elementOffset,
    tensorLayoutNV tensorLayout, tensorViewNV view, function decode, function decodeVector);
