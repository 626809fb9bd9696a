uint atomicIncWrap(layout(memory) inout uint mem, uint wrap);
uint atomicDecWrap(layout(memory) inout uint mem, uint wrap);
uint64_t atomicAdd(layout(memory) inout uint64_t mem, uint64_t data);
uint64_t atomicExchange(layout(memory) inout uint64_t mem, uint64_t data);
uint64_t atomicCompSwap(layout(memory) inout uint64_t mem, uint64_t compare, uint64_t data);
