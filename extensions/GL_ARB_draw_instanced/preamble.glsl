#if __VERT__ && !__VULKAN__
in int gl_InstanceIDARB;

#if __VERSION__ < 140
in int gl_InstanceID;
#endif
#endif
