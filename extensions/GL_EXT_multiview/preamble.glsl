#if __VERT__ || __TESC__ || __TESE__ || __GEOM__ || __FRAG__ || __MESH__
in highp int gl_ViewIndex;
#endif
