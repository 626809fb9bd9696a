#if __VERSION__ < 430 && __FRAG__
flat in int gl_Layer;
flat in int gl_ViewportIndex;
#endif
