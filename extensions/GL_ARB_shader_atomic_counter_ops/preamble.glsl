#if !__VULKAN__
uint atomicCounterAddARB(atomic_uint c, uint data);
uint atomicCounterSubtractARB(atomic_uint c, uint data);
uint atomicCounterMinARB(atomic_uint c, uint data);
uint atomicCounterMaxARB(atomic_uint c, uint data);
uint atomicCounterAndARB(atomic_uint c, uint data);
uint atomicCounterOrARB(atomic_uint c, uint data);
uint atomicCounterXorARB(atomic_uint c, uint data);
uint atomicCounterExchangeARB(atomic_uint c, uint data);
uint atomicCounterCompSwapARB(atomic_uint c, uint compare, uint data);
#endif
