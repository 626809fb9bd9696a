#if __VERT__
// Other names of gl_VertexIndex and gl_InstanceIndex.
in highp int gl_VertexID;
in highp int gl_InstanceID;
#endif
