double atomicAdd(layout(memory) inout double mem, double data);
double atomicExchange(layout(memory) inout double mem, double data);
