float atomicAdd(layout(memory) inout float mem, float data);
float atomicExchange(layout(memory) inout float mem, float data);

float imageAtomicAdd(layout(atomic) image1D image, int P, float data);
float imageAtomicAdd(layout(atomic) image2D image, ivec2 P, float data);
float imageAtomicAdd(layout(atomic) image3D image, ivec3 P, float data);
float imageAtomicAdd(layout(atomic) image2DRect image, ivec2 P, float data);
float imageAtomicAdd(layout(atomic) imageCube image, ivec3 P, float data);
float imageAtomicAdd(layout(atomic) imageBuffer image, int P, float data);
float imageAtomicAdd(layout(atomic) image1DArray image, ivec2 P, float data);
float imageAtomicAdd(layout(atomic) image2DArray image, ivec3 P, float data);
float imageAtomicAdd(layout(atomic) imageCubeArray image, ivec3 P, float data);
float imageAtomicAdd(layout(atomic) image2DMS image, ivec2 P, int sampleIndex, float data);
float imageAtomicAdd(layout(atomic) image2DMSArray image, ivec3 P, int sampleIndex, float data);

float imageAtomicExchange(layout(atomic) image1D image, int P, float data);
float imageAtomicExchange(layout(atomic) image2D image, ivec2 P, float data);
float imageAtomicExchange(layout(atomic) image3D image, ivec3 P, float data);
float imageAtomicExchange(layout(atomic) image2DRect image, ivec2 P, float data);
float imageAtomicExchange(layout(atomic) imageCube image, ivec3 P, float data);
float imageAtomicExchange(layout(atomic) imageBuffer image, int P, float data);
float imageAtomicExchange(layout(atomic) image1DArray image, ivec2 P, float data);
float imageAtomicExchange(layout(atomic) image2DArray image, ivec3 P, float data);
float imageAtomicExchange(layout(atomic) imageCubeArray image, ivec3 P, float data);
float imageAtomicExchange(layout(atomic) image2DMS image, ivec2 P, int sampleIndex, float data);
float imageAtomicExchange(layout(atomic) image2DMSArray image, ivec3 P, int sampleIndex, float data);
