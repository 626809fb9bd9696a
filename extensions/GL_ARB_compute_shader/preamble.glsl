#if __VERSION__ < 430
const ivec3 gl_MaxComputeWorkGroupCount = ivec3(65535, 65535, 65535);
const ivec3 gl_MaxComputeWorkGroupSize = ivec3(1024, 1024, 64);
const int gl_MaxComputeUniformComponents = 1024;
const int gl_MaxComputeTextureImageUnits = 16;
const int gl_MaxComputeImageUniforms = 8;
const int gl_MaxComputeAtomicCounters = 8;
const int gl_MaxComputeAtomicCounterBuffers = 1;

void memoryBarrierAtomicCounter();
void memoryBarrierBuffer();
void memoryBarrierImage();
void memoryBarrier();

#if __COMP__
const uvec3 gl_WorkGroupSize = uvec3(1u, 1u, 1u);
in uvec3 gl_NumWorkGroups;
in uvec3 gl_WorkGroupID;
in uvec3 gl_LocalInvocationID;
in uvec3 gl_GlobalInvocationID;
in uint gl_LocalInvocationIndex;

void barrier();
void memoryBarrierShared();
void groupMemoryBarrier();

uint atomicAdd(layout(memory) inout uint mem, uint data);
int atomicAdd(layout(memory) inout int mem, int data);
uint atomicMin(layout(memory) inout uint mem, uint data);
int atomicMin(layout(memory) inout int mem, int data);
uint atomicMax(layout(memory) inout uint mem, uint data);
int atomicMax(layout(memory) inout int mem, int data);
uint atomicAnd(layout(memory) inout uint mem, uint data);
int atomicAnd(layout(memory) inout int mem, int data);
uint atomicOr(layout(memory) inout uint mem, uint data);
int atomicOr(layout(memory) inout int mem, int data);
uint atomicXor(layout(memory) inout uint mem, uint data);
int atomicXor(layout(memory) inout int mem, int data);
uint atomicExchange(layout(memory) inout uint mem, uint data);
int atomicExchange(layout(memory) inout int mem, int data);
uint atomicCompSwap(layout(memory) inout uint mem, uint compare, uint data);
int atomicCompSwap(layout(memory) inout int mem, int compare, int data);
#endif
#endif
