// Built-in variables and functions (GLSL 4.60, chapters 7 and 8).

// == Redeclaring the fragment's built-ins (frag)
#version 450
layout(origin_upper_left) in vec4 gl_FragCoord;
layout(pixel_center_integer) in vec4 gl_FragCoord; // error: bad-redeclaration
layout(depth_less) out float gl_FragDepth;
layout(depth_any) out float gl_FragDepth; // error: bad-redeclaration
in bool gl_FrontFacing; // error: reserved-name
in float gl_ClipDistance[2];
in int gl_CullDistance[2]; // error: bad-redeclaration

// == A redeclaration comes before the first use (frag)
#version 450
float f() { return gl_FragCoord.x; }
layout(origin_upper_left) in vec4 gl_FragCoord; // error: bad-redeclaration
in float gl_FragDepth; // error: bad-redeclaration

// == Redeclaring `gl_PerVertex` (vert)
#version 450
out gl_PerVertex { invariant vec4 gl_Position; float gl_ClipDistance[2]; };
out float gl_ClipDistance[2]; // error: bad-redeclaration
void main() {
    gl_Position = vec4(gl_ClipDistance[1]);
    gl_PointSize = 1.0; // error: undeclared-name
}

// == A built-in block keeps its members (vert)
#version 450
out gl_PerVertex {
    vec3 gl_Position; // error: bad-redeclaration
    float own; // error: bad-redeclaration
    layout(location = 0) float gl_PointSize; // error: bad-redeclaration
};

// == A built-in block keeps its instance name (geom)
#version 450
in gl_PerVertex { vec4 gl_Position; } vertices[]; // error: bad-redeclaration
out gl_PerVertex { vec4 gl_Position; } named; // error: bad-redeclaration

// == A built-in block is redeclared before its use (vert)
#version 450
void f() { gl_Position = vec4(0.0); }
out gl_PerVertex { vec4 gl_Position; }; // error: bad-redeclaration

// == A built-in block takes no location (vert)
#version 450
layout(location = 0) out gl_PerVertex { vec4 gl_Position; }; // warning: bent-rule

// == Built-in arrays have limits (vert)
#version 450 compatibility
out vec4 gl_TexCoord[1000]; // error: resource-limit
flat out vec4 gl_FrontColor;
void main() { gl_ClipDistance[1000] = 1.0; } // error: resource-limit

// == Clip and cull distances share a limit (vert)
#version 450
out float gl_ClipDistance[gl_MaxClipDistances];
out float gl_CullDistance[gl_MaxCullDistances]; // warning: fails-to-link

// == A shader clips in one way (vert)
#version 130
void main() {
    gl_ClipVertex = vec4(0.0);
    gl_ClipDistance[0] = 1.0; // warning: fails-to-link
}

// == A shader writes colors in one way (frag)
#version 130
void main() {
    gl_FragColor = vec4(0.0);
    gl_FragData[0] = vec4(0.0); // warning: fails-to-link
}

// == Built-in colors exclude the shader's own (frag)
#version 130
out vec4 color;
void main() {
    color = vec4(0.0);
    gl_FragColor = vec4(0.0); // warning: fails-to-link
}

// == Early tests leave no depth to write (frag)
#version 310 es
layout(early_fragment_tests) in;
void main() { gl_FragDepth = 0.0; } // error: not-writable

// == Built-ins of other stages and versions (frag)
#version 330
void main() {
    gl_VertexID; // error: wrong-stage
    gl_SampleID; // error: not-in-version
    EmitVertex(); // error: wrong-stage
    fma(1.0, 2.0, 3.0); // error: not-in-version
    gl_MaxDrawBuffers = 1; // error: not-writable
}

// == Arguments that are more than a type (frag)
#version 450
uniform sampler2D map;
in vec2 uv;
buffer Data { uint counter; };
void main() {
    ivec2 offset; int component; uint local;
    textureOffset(map, uv, ivec2(-8, 7));
    textureOffset(map, uv, offset); // error: not-constant
    textureOffset(map, uv, ivec2(8, 0)); // error: bad-argument
    textureGatherOffset(map, uv, offset);
    textureGather(map, uv, 3);
    textureGather(map, uv, 4); // error: bad-argument
    textureGather(map, uv, component); // error: not-constant
    interpolateAtCentroid(uv.x);
    interpolateAtCentroid(uv + uv); // error: bad-argument
    atomicAdd(counter, 1u);
    atomicAdd(local, 1u); // error: bad-argument
    modf(1.0, 2.0); // error: not-writable
}

// == ESSL interpolates whole inputs (frag)
#version 320 es
struct S { lowp float f; };
in lowp vec2 uv;
in S s;
void main() {
    interpolateAtCentroid(uv);
    interpolateAtCentroid(uv.x); // error: bad-argument
    interpolateAtCentroid(s.f); // error: bad-argument
}

// == Every invocation reaches a `barrier()` (tesc)
#version 450
void helper() { barrier(); } // error: bad-builtin-use
void main() {
    bool b;
    barrier();
    if (b) barrier(); // error: bad-builtin-use
    while (b) barrier(); // error: bad-builtin-use
    switch (1) { default: barrier(); } // error: bad-builtin-use
    b ? 1 : (barrier(), 2); // error: bad-builtin-use
    b && (barrier(), b); // warning: bent-rule
    b || (barrier(), b); // warning: bent-rule
    (barrier(), b) && b;
    if (b) return;
    barrier(); // error: bad-builtin-use
}

// == A compute shader may wait anywhere (comp)
#version 450
void helper(bool b) { if (b) barrier(); }

// == A component of the work group's size before its layout (comp)
#version 450
uint width() { return gl_WorkGroupSize.x; } // warning: bent-rule
uvec3 whole() { return gl_WorkGroupSize; } // error: bad-builtin-use
layout(local_size_x = 4) in;

// == Reading one way of clipping excludes the other (vert)
#version 450 compatibility
float distance_to_plane() { return gl_ClipDistance[0]; }
vec4 vertex() { return gl_ClipVertex; } // warning: fails-to-link

// == Distances that are sized by their indices share their limit (tesc)
#version 450
layout(vertices = 3) out;
void clip() { gl_out[gl_InvocationID].gl_ClipDistance[5] = gl_in[0].gl_CullDistance[5]; }
void cull() { gl_out[gl_InvocationID].gl_CullDistance[5] = 0.0; } // warning: fails-to-link

// == A bare redeclaration does not forget the layout of gl_FragDepth (frag)
#version 450
layout(depth_less) out float gl_FragDepth;
out float gl_FragDepth; // warning: bent-rule
layout(depth_greater) out float gl_FragDepth; // error: bad-redeclaration
