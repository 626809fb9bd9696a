// The per-vertex blocks and the limits of these stages are in the preamble of GLSL 1.50.
#if __VERSION__ < 400
#if __TESC__ || __TESE__
in int gl_PatchVerticesIn;
in int gl_PrimitiveID;
#endif

#if __TESE__
in vec3 gl_TessCoord;
patch in float gl_TessLevelOuter[4];
patch in float gl_TessLevelInner[2];
#endif

#if __TESC__
in int gl_InvocationID;
patch out float gl_TessLevelOuter[4];
patch out float gl_TessLevelInner[2];
void barrier();
#endif
#endif
