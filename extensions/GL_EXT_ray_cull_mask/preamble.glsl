#if __RINT__ || __RAHIT__ || __RCHIT__ || __RMISS__
in uint gl_CullMaskEXT;
#endif
