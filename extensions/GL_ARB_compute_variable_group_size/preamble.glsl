#if __COMP__
in uvec3 gl_LocalGroupSizeARB;
#endif
