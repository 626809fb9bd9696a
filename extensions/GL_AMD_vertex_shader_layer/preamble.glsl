#if __VERT__
out int gl_Layer;
#endif
