#if __VERSION__ < 430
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
