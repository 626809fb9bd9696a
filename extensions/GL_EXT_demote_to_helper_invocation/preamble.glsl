#if __FRAG__
bool helperInvocationEXT();
#endif
