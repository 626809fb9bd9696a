uvec2 clock2x32ARB();
uint64_t clockARB();
