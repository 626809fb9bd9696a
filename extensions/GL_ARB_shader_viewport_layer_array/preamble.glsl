#if __VERT__ || __TESE__
out int gl_Layer;
out int gl_ViewportIndex;
#endif
