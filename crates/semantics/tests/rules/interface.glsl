// Inputs, outputs and blocks (GLSL 4.60, sections 4.3.4 to 4.3.9).

// == Vertex inputs and outputs (vert)
#version 450
struct S { float f; };
in mat2 a; in int b[2]; in dvec2 c;
out S d[2]; out int e;
in bool f; // error: bad-interface
in S g; // error: bad-interface
flat in float h; // error: misplaced-qualifier
centroid in float i; // error: misplaced-qualifier
out bvec2 j; // error: bad-interface
struct Switch { bool on; };
out Switch held; // error: bad-interface
patch out float k; // error: misplaced-qualifier
in Block { float l; }; // error: wrong-stage

// == Fragment inputs and outputs (frag)
#version 450
struct S { int i; };
flat in int a; flat in S b; out ivec2 c[2];
in int d; // error: missing-flat
in double e; // error: missing-flat
in S f; // error: missing-flat
in Block { int g; }; // warning: bent-rule
out S h; // error: bad-interface
out mat2 i; // error: bad-interface
out double j; // error: bad-interface
out bool k; // error: bad-interface
flat out float l; // error: misplaced-qualifier
out Colors { vec4 m; }; // error: wrong-stage

// == ESSL limits the shapes of inputs and outputs (vert)
#version 300 es
struct Flat { float f; };
struct Deep { Flat f; };
struct Long { float f[2]; };
out Flat a; out float b[2]; flat out int c;
in float d[2]; // error: not-in-version
out Flat e[2]; // error: bad-interface
out Deep f; // error: bad-interface
out Long g; // error: bad-interface
out int h; // error: missing-flat
out Block { float i; }; // error: not-in-version

// == ESSL indexes outputs and samplers by constants (frag)
#version 300 es
uniform sampler2D maps[2];
uniform Block { int i; } blocks[2];
out lowp vec4 colors[2];
void main() {
    int i = blocks[1].i;
    colors[1] = texture(maps[1], vec2(0.0));
    colors[i]; // error: not-constant
    maps[i]; // error: not-in-version
    blocks[i]; // error: not-in-version
}

// == ESSL 3.20 frees samplers and uniform blocks, but not images and buffers (frag)
#version 320 es
uniform sampler2D maps[2];
uniform Block { int i; } blocks[2];
buffer Data { int i; } data[2];
layout(r32f) uniform highp image2D images[2];
void main() {
    int i;
    maps[i]; blocks[i];
    data[i]; // error: not-constant
    images[i]; // warning: bent-rule
}

// == Several outputs need locations (frag)
#version 300 es
layout(location = 0) out lowp vec4 a;
out lowp vec4 b; // warning: fails-to-link

// == Geometry inputs are arrays of one size (geom)
#version 450
in float single; // error: bad-interface
in Nameless { float a; }; // error: bad-interface
in float open[];
in float two[2];
layout(lines) in;
in float three[3]; // error: bad-interface
const int size = open.length() + gl_in.length();
void main() { open[2]; } // error: index-out-of-range

// == Sizes agree before any layout (geom)
#version 450
in float two[2];
in float also[2];
in float three[3]; // error: bad-interface
in Block { float a; } four[4]; // error: bad-interface

// == A layout agrees with the sizes before it (geom)
#version 450
in float two[2];
int early() { return gl_in.length(); } // error: unsized-array
layout(triangles) in; // error: bad-interface

// == Tessellation control (tesc)
#version 450
layout(vertices = 3) out;
in float a[], b[gl_MaxPatchVertices];
in float c[3]; // error: bad-interface
out float d[], e[3];
out float f[4]; // error: bad-interface
out float g; // error: bad-interface
patch out float h;
patch in float i; // error: misplaced-qualifier
flat patch out float j; // error: conflicting-qualifiers
void main() {
    d[gl_InvocationID] = e[0];
    d[0] = 1.0; // error: not-writable
    gl_out[1].gl_Position = vec4(0.0); // error: not-writable
}

// == The outputs of tessellation control agree before any layout (tesc)
#version 450
out float two[2];
out float three[3]; // warning: fails-to-link

// == Tessellation evaluation (tese)
#version 450
patch in float a;
in float b[];
in float c; // error: bad-interface
patch out float d; // error: misplaced-qualifier

// == Blocks (frag)
#version 450
uniform A { float a; uniform float b; layout(row_major) mat2 c; };
in A { flat in int d; } same_name;
uniform A { float e; }; // error: redefinition
uniform B { in float f; }; // error: misplaced-qualifier
uniform C { flat float g; }; // error: misplaced-qualifier
uniform D { struct S { int i; } h; }; // error: misplaced-declaration
uniform E { float a; }; // error: redefinition
uniform F { float a; } named;
uniform G { float i; int i; } twice; // error: redefinition
const H { float j; }; // error: bad-block
flat in I { float k; }; // error: misplaced-qualifier
float F; // error: redefinition
void G(); // error: redefinition
buffer J { float l[]; } runtime;
buffer K { float m[]; float n; };
void main() {
    uniform L { float o; }; // error: misplaced-declaration
    int i = runtime.l.length();
    runtime.l[i];
    m[i]; // error: unsized-array
    F.a; // error: bad-swizzle
    named.b; // error: no-such-member
}

// == An instance is not copied or compared (frag)
#version 450
buffer A { float a; } pair[2];
void main() {
    pair[0].a = pair[1].a;
    pair[0] = pair[1]; // error: bad-operands
    pair[0] == pair[1]; // error: bad-operands
}

// == Blocks in ESSL (vert)
#version 310 es
buffer A { float a; float b[]; };
buffer B { float c[]; float d; }; // error: unsized-array
uniform C { float e[]; }; // error: unsized-array
uniform D { float f; } open[]; // error: unsized-array
uniform E { float g; } nested[2][2]; // error: bad-block

// == Blocks came with GLSL 1.40, 1.50 and 4.30 (vert)
#version 130
uniform A { float a; }; // error: not-in-version
out B { float b; }; // error: not-in-version

// == An instance name came with GLSL 1.50 (vert)
#version 140
uniform A { float a; };
uniform B { float b; } named; // warning: bent-rule
