const int gl_CooperativeMatrixClampModeUndefinedNV = 0;
const int gl_CooperativeMatrixClampModeConstantNV = 1;
const int gl_CooperativeMatrixClampModeClampToEdgeNV = 2;
const int gl_CooperativeMatrixClampModeRepeatNV = 3;
const int gl_CooperativeMatrixClampModeMirrorRepeatNV = 4;
const int gl_CooperativeMatrixReduceRowNV = 0x1;
const int gl_CooperativeMatrixReduceColumnNV = 0x2;
const int gl_CooperativeMatrixReduceRowAndColumnNV = 0x3;
const int gl_CooperativeMatrixReduce2x2NV = 0x4;

// The arguments of these two functions are the type parameters of their results.
tensorLayoutNV createTensorLayoutNV(const uint dimensions);
tensorLayoutNV createTensorLayoutNV(const uint dimensions, const uint clampMode);
tensorViewNV createTensorViewNV(const uint dimensions);
tensorViewNV createTensorViewNV(const uint dimensions, const bool hasDimensions);
tensorViewNV createTensorViewNV(const uint dimensions, const bool hasDimensions, const uint p0);
tensorViewNV createTensorViewNV(const uint dimensions, const bool hasDimensions, const uint p0, const uint p1);
tensorViewNV createTensorViewNV(const uint dimensions, const bool hasDimensions, const uint p0, const uint p1,
    const uint p2);
tensorViewNV createTensorViewNV(const uint dimensions, const bool hasDimensions, const uint p0, const uint p1,
    const uint p2, const uint p3);
tensorViewNV createTensorViewNV(const uint dimensions, const bool hasDimensions, const uint p0, const uint p1,
    const uint p2, const uint p3, const uint p4);

tensorLayoutNV setTensorLayoutBlockSizeNV(tensorLayoutNV t, uint size0);
tensorLayoutNV setTensorLayoutBlockSizeNV(tensorLayoutNV t, uint size0, uint size1);
tensorLayoutNV setTensorLayoutBlockSizeNV(tensorLayoutNV t, uint size0, uint size1, uint size2);
tensorLayoutNV setTensorLayoutBlockSizeNV(tensorLayoutNV t, uint size0, uint size1, uint size2, uint size3);
tensorLayoutNV setTensorLayoutBlockSizeNV(tensorLayoutNV t, uint size0, uint size1, uint size2, uint size3, uint size4);
tensorLayoutNV setTensorLayoutDimensionNV(tensorLayoutNV t, uint dim0);
tensorLayoutNV setTensorLayoutDimensionNV(tensorLayoutNV t, uint dim0, uint dim1);
tensorLayoutNV setTensorLayoutDimensionNV(tensorLayoutNV t, uint dim0, uint dim1, uint dim2);
tensorLayoutNV setTensorLayoutDimensionNV(tensorLayoutNV t, uint dim0, uint dim1, uint dim2, uint dim3);
tensorLayoutNV setTensorLayoutDimensionNV(tensorLayoutNV t, uint dim0, uint dim1, uint dim2, uint dim3, uint dim4);
tensorLayoutNV setTensorLayoutStrideNV(tensorLayoutNV t, uint stride0);
tensorLayoutNV setTensorLayoutStrideNV(tensorLayoutNV t, uint stride0, uint stride1);
tensorLayoutNV setTensorLayoutStrideNV(tensorLayoutNV t, uint stride0, uint stride1, uint stride2);
tensorLayoutNV setTensorLayoutStrideNV(tensorLayoutNV t, uint stride0, uint stride1, uint stride2, uint stride3);
tensorLayoutNV setTensorLayoutStrideNV(tensorLayoutNV t, uint stride0, uint stride1, uint stride2, uint stride3,
    uint stride4);
tensorLayoutNV sliceTensorLayoutNV(tensorLayoutNV t, uint offset0, uint span0);
tensorLayoutNV sliceTensorLayoutNV(tensorLayoutNV t, uint offset0, uint span0, uint offset1, uint span1);
tensorLayoutNV sliceTensorLayoutNV(tensorLayoutNV t, uint offset0, uint span0, uint offset1, uint span1,
    uint offset2, uint span2);
tensorLayoutNV sliceTensorLayoutNV(tensorLayoutNV t, uint offset0, uint span0, uint offset1, uint span1,
    uint offset2, uint span2, uint offset3, uint span3);
tensorLayoutNV sliceTensorLayoutNV(tensorLayoutNV t, uint offset0, uint span0, uint offset1, uint span1,
    uint offset2, uint span2, uint offset3, uint span3, uint offset4, uint span4);
tensorLayoutNV setTensorLayoutClampValueNV(tensorLayoutNV t, uint value);

tensorViewNV setTensorViewDimensionsNV(tensorViewNV t, uint dim0);
tensorViewNV setTensorViewDimensionsNV(tensorViewNV t, uint dim0, uint dim1);
tensorViewNV setTensorViewDimensionsNV(tensorViewNV t, uint dim0, uint dim1, uint dim2);
tensorViewNV setTensorViewDimensionsNV(tensorViewNV t, uint dim0, uint dim1, uint dim2, uint dim3);
tensorViewNV setTensorViewDimensionsNV(tensorViewNV t, uint dim0, uint dim1, uint dim2, uint dim3, uint dim4);
tensorViewNV setTensorViewStrideNV(tensorViewNV t, uint stride0);
tensorViewNV setTensorViewStrideNV(tensorViewNV t, uint stride0, uint stride1);
tensorViewNV setTensorViewStrideNV(tensorViewNV t, uint stride0, uint stride1, uint stride2);
tensorViewNV setTensorViewStrideNV(tensorViewNV t, uint stride0, uint stride1, uint stride2, uint stride3);
tensorViewNV setTensorViewStrideNV(tensorViewNV t, uint stride0, uint stride1, uint stride2, uint stride3,
    uint stride4);
tensorViewNV setTensorViewClipNV(tensorViewNV t, uint rowOffset, uint rowSpan, uint columnOffset, uint columnSpan);

void coopMatLoadTensorNV(inout coopmat m, layout(memory) anyType[] buf, uint elementOffset,
    tensorLayoutNV tensorLayout);
void coopMatLoadTensorNV(inout coopmat m, layout(memory) anyType[] buf, uint elementOffset,
    tensorLayoutNV tensorLayout, tensorViewNV view);
void coopMatLoadTensorNV(inout coopmat m, layout(memory) anyType[] buf, uint elementOffset,
    tensorLayoutNV tensorLayout, function decode);
void coopMatLoadTensorNV(inout coopmat m, layout(memory) anyType[] buf, uint elementOffset,
    tensorLayoutNV tensorLayout, tensorViewNV view, function decode);
void coopMatStoreTensorNV(coopmat m, layout(memory) out anyType[] buf, uint elementOffset, tensorLayoutNV tensorLayout);
void coopMatStoreTensorNV(coopmat m, layout(memory) out anyType[] buf, uint elementOffset,
    tensorLayoutNV tensorLayout, tensorViewNV view);

void coopMatReduceNV(out coopmat result, coopmat m, const int reduceMask, function combine);
void coopMatPerElementNV(out coopmat result, coopmat m, function operation, anyArguments);
void coopMatTransposeNV(out coopmat result, coopmat m);
