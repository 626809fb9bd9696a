// The built-ins that GLSL 4.60 adds.

// 7.1.1 Vertex shader special variables
#if __VERT__
in int gl_DrawID;
in int gl_BaseVertex;
in int gl_BaseInstance;
#endif

// 8.10 Atomic counter functions
#if !__VULKAN__
uint atomicCounterAdd(atomic_uint c, uint data);
uint atomicCounterSubtract(atomic_uint c, uint data);
uint atomicCounterMin(atomic_uint c, uint data);
uint atomicCounterMax(atomic_uint c, uint data);
uint atomicCounterAnd(atomic_uint c, uint data);
uint atomicCounterOr(atomic_uint c, uint data);
uint atomicCounterXor(atomic_uint c, uint data);
uint atomicCounterExchange(atomic_uint c, uint data);
uint atomicCounterCompSwap(atomic_uint c, uint compare, uint data);
#endif

// 8.19 Shader invocation group functions
bool anyInvocation(bool value);
bool allInvocations(bool value);
bool allInvocationsEqual(bool value);
