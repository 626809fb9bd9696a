const int gl_ClusterIDNoneNV = -1;

#if __RINT__ || __RAHIT__ || __RCHIT__
in int gl_ClusterIDNV;
#endif

int rayQueryGetIntersectionClusterIdNV(rayQueryEXT query, const bool committed);
#if __RGEN__ || __RCHIT__ || __RMISS__
int hitObjectGetClusterIdNV(hitObjectNV hit);
#endif
