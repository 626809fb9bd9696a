// Storage, precision, invariance and memory qualifiers (GLSL 4.60, sections 4.3 and 4.5 to 4.13).

// == Qualifiers that exclude each other (frag)
#version 450
in uniform float a; // error: conflicting-qualifiers
const uniform float b = 1.0; // error: conflicting-qualifiers
flat smooth in float c; // error: conflicting-qualifiers
flat flat in float d; // error: conflicting-qualifiers
centroid sample in float e; // error: conflicting-qualifiers
highp lowp float f; // warning: bent-rule
inout float g; // error: misplaced-qualifier
in centroid highp flat float h;

// == Qualifiers out of place (frag)
#version 450
flat float a; // warning: bent-rule
centroid uniform float b; // warning: bent-rule
buffer float c; // error: bad-block
shared float d; // error: wrong-stage
in float e = 1.0; // error: bad-initializer
out float f = 1.0; // error: bad-initializer
void main() {
    uniform float g; // error: misplaced-qualifier
    in float h; // error: misplaced-qualifier
    flat float i; // error: misplaced-qualifier
    layout(location = 0) float j; // error: bad-layout
    invariant float k; // error: misplaced-qualifier
    precise highp float l;
    writeonly float m = 1.0; // warning: bent-rule
    l = m;
}

// == The order was fixed before GLSL 4.20 (vert)
#version 330
invariant flat centroid out highp float a;
out flat float b; // error: not-in-version
flat invariant out float c; // error: not-in-version
highp out float d; // warning: bent-rule
layout(location = 0) layout(location = 1) in float e; // warning: bent-rule
void f(const in float x);
void g(in const float x); // error: not-in-version

// == `attribute` and `varying` (vert)
#version 120
attribute vec4 a;
varying mat2 b[2];
attribute int c; // error: not-in-version
attribute float d[2]; // error: not-in-version
varying int e; // error: not-in-version
struct S { float f; };
varying S g; // error: not-in-version
in float h; // error: not-in-version
void f(varying float x); // error: misplaced-qualifier
void main() {
    attribute float i; // error: misplaced-qualifier
    a.x = 1.0; // error: not-writable
}

// == A fragment shader has no attributes, and only reads varyings (frag)
#version 120
attribute vec4 a; // error: wrong-stage
varying float b;
void main() { b = 1.0; } // error: not-writable

// == Precisions (frag)
#version 300 es
float a; // error: missing-precision
lowp float b;
int c;
uniform sampler2D d;
uniform sampler3D e; // error: missing-precision
lowp bool f; // error: bad-precision
highp lowp int twice; // error: conflicting-qualifiers
struct S { int i; };
lowp S g; // error: bad-precision
precision lowp vec2; // error: bad-precision
precision lowp uint; // error: bad-precision
precision lowp bool; // error: bad-precision
precision lowp S; // error: bad-precision
precision lowp float[2]; // error: bad-precision
precision lowp sampler2DArray;
uniform sampler2DArray h;

// == A default precision ends with its scope (frag)
#version 100
void f() { precision lowp float; float a; }
void g() { float b; } // error: missing-precision

// == Atomic counters are `highp` (vert)
#version 310 es
layout(binding = 0) uniform highp atomic_uint a;
layout(binding = 0) uniform lowp atomic_uint b; // error: bad-precision
precision mediump atomic_uint; // error: bad-precision

// == `invariant` is for outputs, before their use (vert)
#version 450
in float a;
out float b, c;
uniform float d;
invariant b, gl_Position;
invariant a; // error: misplaced-qualifier
invariant d; // error: misplaced-qualifier
invariant missing; // error: undeclared-name
invariant in float e; // error: misplaced-qualifier
void f() { c = 1.0; }
invariant c; // error: bad-redeclaration
flat b; // error: misplaced-qualifier
void main() { invariant b; } // error: misplaced-declaration

// == ESSL 1.00 has invariant inputs (frag)
#version 100
invariant varying lowp float a;
invariant gl_FragCoord;
invariant gl_FrontFacing; // warning: bent-rule

// == ESSL 3.00 has none (frag)
#version 300 es
invariant in lowp float a; // error: misplaced-qualifier

// == Memory qualifiers (frag)
#version 450
layout(r32f) uniform readonly image2D source;
layout(r32f) uniform writeonly image2D sink;
uniform coherent writeonly image2D seen;
uniform restrict writeonly image2D alone;
uniform readonly float number; // error: misplaced-qualifier
uniform coherent sampler2D sampled; // error: misplaced-qualifier
buffer Data { readonly float given; writeonly float taken; };
readonly buffer Whole { float all; };
uniform Block { readonly float member; }; // error: misplaced-qualifier
void keep(writeonly image2D i);
void plain(readonly float x); // warning: bent-rule
void main() {
    imageStore(sink, ivec2(0), imageLoad(source, ivec2(0)));
    imageSize(sink); imageSize(source); keep(alone);
    imageStore(source, ivec2(0), vec4(0.0)); // error: bad-argument
    imageLoad(sink, ivec2(0)); // error: bad-argument
    keep(seen); // error: bad-argument
    taken = given;
    given = 1.0; // error: not-writable
    all++; // error: not-writable
    float x = taken; // error: not-readable
    taken += 1.0; // warning: bent-rule
}

// == For SPIR-V, a uniform block may have memory qualifiers to no effect (frag, vulkan)
#version 450
layout(binding = 0) uniform Block { readonly float member; }; // warning: bent-rule

// == An empty declaration has the faults of a full one (vert)
#version 450
int;
const int;
struct S { int i; };
invariant in float; // error: misplaced-qualifier

// == Shared variables (comp)
#version 450
shared float a[4];
shared float b = 1.0; // error: bad-initializer
in float c; // error: wrong-stage
out float d; // error: wrong-stage

// == A default is for inputs or for outputs (tesc)
#version 450
layout(vertices = 3) in out; // error: misplaced-qualifier
patch float ignored(); // warning: bent-rule

// == A patch outside tessellation (vert)
#version 450
patch float refused(); // error: misplaced-qualifier
