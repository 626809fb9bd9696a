#if __RAHIT__ || __RCHIT__
in vec3 gl_HitTriangleVertexPositionsEXT[3];
#endif

void rayQueryGetIntersectionTriangleVertexPositionsEXT(rayQueryEXT query, const bool committed, out vec3 positions[3]);
