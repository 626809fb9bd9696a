// The built-ins that GLSL 4.30 adds. Its constants stand with 4.20.

// 7.1 Built-in language variables
#if __COMP__
in uvec3 gl_NumWorkGroups;
// The shader's local_size qualifiers give the value.
const uvec3 gl_WorkGroupSize = uvec3(1u, 1u, 1u);
in uvec3 gl_WorkGroupID;
in uvec3 gl_LocalInvocationID;
in uvec3 gl_GlobalInvocationID;
in uint gl_LocalInvocationIndex;
#endif
#if __FRAG__ && !__GEOM__
in int gl_Layer;
in int gl_ViewportIndex;
#endif

// 8.9.1 Texture query functions
int textureQueryLevels(gsampler1D tex);
int textureQueryLevels(gsampler2D tex);
int textureQueryLevels(gsampler3D tex);
int textureQueryLevels(gsamplerCube tex);
int textureQueryLevels(gsampler1DArray tex);
int textureQueryLevels(gsampler2DArray tex);
int textureQueryLevels(gsamplerCubeArray tex);
int textureQueryLevels(sampler1DShadow tex);
int textureQueryLevels(sampler2DShadow tex);
int textureQueryLevels(samplerCubeShadow tex);
int textureQueryLevels(sampler1DArrayShadow tex);
int textureQueryLevels(sampler2DArrayShadow tex);
int textureQueryLevels(samplerCubeArrayShadow tex);

// 8.11 Atomic memory functions
int atomicAdd(layout(memory) inout int mem, int data);
uint atomicAdd(layout(memory) inout uint mem, uint data);
int atomicMin(layout(memory) inout int mem, int data);
uint atomicMin(layout(memory) inout uint mem, uint data);
int atomicMax(layout(memory) inout int mem, int data);
uint atomicMax(layout(memory) inout uint mem, uint data);
int atomicAnd(layout(memory) inout int mem, int data);
uint atomicAnd(layout(memory) inout uint mem, uint data);
int atomicOr(layout(memory) inout int mem, int data);
uint atomicOr(layout(memory) inout uint mem, uint data);
int atomicXor(layout(memory) inout int mem, int data);
uint atomicXor(layout(memory) inout uint mem, uint data);
int atomicExchange(layout(memory) inout int mem, int data);
uint atomicExchange(layout(memory) inout uint mem, uint data);
int atomicCompSwap(layout(memory) inout int mem, int compare, int data);
uint atomicCompSwap(layout(memory) inout uint mem, uint compare, uint data);

// 8.12 Image functions
int imageSize(readonly writeonly gimage1D image);
ivec2 imageSize(readonly writeonly gimage2D image);
ivec3 imageSize(readonly writeonly gimage3D image);
ivec2 imageSize(readonly writeonly gimageCube image);
ivec2 imageSize(readonly writeonly gimage2DRect image);
int imageSize(readonly writeonly gimageBuffer image);
ivec2 imageSize(readonly writeonly gimage1DArray image);
ivec3 imageSize(readonly writeonly gimage2DArray image);
ivec3 imageSize(readonly writeonly gimageCubeArray image);
ivec2 imageSize(readonly writeonly gimage2DMS image);
ivec3 imageSize(readonly writeonly gimage2DMSArray image);

// 8.16 and 8.17 Invocation and memory control functions
#if !__VULKAN__
void memoryBarrierAtomicCounter();
#endif
void memoryBarrierBuffer();
void memoryBarrierImage();
#if __COMP__ || __TASK__ || __MESH__
void barrier();
void memoryBarrierShared();
void groupMemoryBarrier();
#endif
