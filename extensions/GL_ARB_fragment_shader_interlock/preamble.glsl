#if __FRAG__
void beginInvocationInterlockARB();
void endInvocationInterlockARB();
#endif
