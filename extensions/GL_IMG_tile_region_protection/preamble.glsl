#if __FRAG__
in bool gl_TRPIsProtected;
#endif
