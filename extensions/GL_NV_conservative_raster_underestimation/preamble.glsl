#if __FRAG__
in bool gl_FragFullyCoveredNV;
#endif
