#if __FRAG__
void beginFragmentShaderOrderingINTEL();
#endif
