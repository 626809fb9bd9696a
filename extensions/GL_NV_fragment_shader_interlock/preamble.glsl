#if __FRAG__
void beginInvocationInterlockNV();
void endInvocationInterlockNV();
#endif
