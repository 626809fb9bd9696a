#if __VERT__
in int gl_DrawIDARB;
in int gl_BaseVertexARB;
in int gl_BaseInstanceARB;
#endif

#if __TASK__ || __MESH__
in int gl_DrawIDARB;
#endif
