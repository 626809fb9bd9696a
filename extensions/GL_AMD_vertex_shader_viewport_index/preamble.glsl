#if __VERT__
out int gl_ViewportIndex;
#endif
