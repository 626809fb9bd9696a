float atomicMin(layout(memory) inout float mem, float data);
float atomicMax(layout(memory) inout float mem, float data);
float atomicExchange(layout(memory) inout float mem, float data);
float atomicCompSwap(layout(memory) inout float mem, float compare, float data);
