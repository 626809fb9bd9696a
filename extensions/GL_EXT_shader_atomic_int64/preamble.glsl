#define ATOMICS(T) \
    T atomicAdd(layout(memory) inout T mem, T data); \
    T atomicMin(layout(memory) inout T mem, T data); \
    T atomicMax(layout(memory) inout T mem, T data); \
    T atomicAnd(layout(memory) inout T mem, T data); \
    T atomicOr(layout(memory) inout T mem, T data); \
    T atomicXor(layout(memory) inout T mem, T data); \
    T atomicExchange(layout(memory) inout T mem, T data); \
    T atomicCompSwap(layout(memory) inout T mem, T compare, T data);
ATOMICS(int64_t)
ATOMICS(uint64_t)

#undef ATOMICS
