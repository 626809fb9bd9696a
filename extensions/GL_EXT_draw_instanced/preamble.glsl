#if __VERT__ && __ES__
in highp int gl_InstanceIDEXT;
#elif __VERT__ && __VERSION__ < 140
in int gl_InstanceID;
#endif
