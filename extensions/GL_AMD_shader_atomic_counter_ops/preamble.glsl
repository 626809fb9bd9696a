#if !__VULKAN__
uint atomicCounterIncWrap(atomic_uint c, uint wrap);
uint atomicCounterDecWrap(atomic_uint c, uint wrap);
uint atomicCounterReverseSubtract(atomic_uint c, uint data);

#if __VERSION__ < 460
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
#endif
