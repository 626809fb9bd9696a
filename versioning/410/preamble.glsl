// The built-ins that GLSL 4.10 adds.

// 7.3 Built-in constants
const int gl_MaxViewports = 16;
const int gl_MaxVertexUniformVectors = 128;
const int gl_MaxFragmentUniformVectors = 16;
const int gl_MaxVaryingVectors = 8;

// 7.1 Built-in language variables
#if __GEOM__
out int gl_ViewportIndex;
#endif
