#if __VERT__
in ivec3 gl_VertexTriangleIndex;
in vec3 gl_BarycentricCoord;
in ivec4 gl_VertexQuadIndex;
in vec2 gl_UVCoord;

vec4 vertexFetchAMD(__samplerVertexAMD vertices, int i);
ivec4 vertexFetchAMD(__isamplerVertexAMD vertices, int i);
uvec4 vertexFetchAMD(__usamplerVertexAMD vertices, int i);
#endif
