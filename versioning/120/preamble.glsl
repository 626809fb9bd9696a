// The built-ins that GLSL 1.20 adds.

// 7.6 Varying variables
#if __FRAG__
in vec2 gl_PointCoord;
#endif

// 8.5 Matrix functions
mat matrixCompMult(mat x, mat y);
mat2 outerProduct(vec2 c, vec2 r);
mat3 outerProduct(vec3 c, vec3 r);
mat4 outerProduct(vec4 c, vec4 r);
mat2x3 outerProduct(vec3 c, vec2 r);
mat2x4 outerProduct(vec4 c, vec2 r);
mat3x2 outerProduct(vec2 c, vec3 r);
mat3x4 outerProduct(vec4 c, vec3 r);
mat4x2 outerProduct(vec2 c, vec4 r);
mat4x3 outerProduct(vec3 c, vec4 r);
mat2 transpose(mat2 m);
mat3 transpose(mat3 m);
mat4 transpose(mat4 m);
mat2x3 transpose(mat3x2 m);
mat2x4 transpose(mat4x2 m);
mat3x2 transpose(mat2x3 m);
mat3x4 transpose(mat4x3 m);
mat4x2 transpose(mat2x4 m);
mat4x3 transpose(mat3x4 m);
