// The specification leaves out the tessellation control stage; the reference compiler does not.
#if __VERT__ || __TESC__ || __TESE__
out int gl_Layer;
out int gl_ViewportIndex;
#endif
