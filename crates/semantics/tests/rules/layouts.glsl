// Layout qualifiers (GLSL 4.60, section 4.4).

// == Names and values (frag)
#version 450
const int one = 1;
uniform int unknown;
layout(LOCATION = one + 1) in float a;
layout(locaton = 0) in float b; // error: bad-layout
layout(location) in float c; // error: bad-layout
layout(location = -1) in float d; // error: bad-layout-value
layout(location = 1.0) in float e; // error: type-mismatch
layout(location = unknown) in float f; // error: not-constant
layout(std140 = 1) uniform A { float g; }; // error: bad-layout
layout(std140) in float h; // error: bad-layout
layout(location = 9) float i; // error: bad-layout
layout(location = 0) in; // error: bad-layout
layout(binding = 0) uniform; // error: bad-layout
layout(triangles) in; // error: bad-layout
layout(early_fragment_tests) in float j; // error: bad-layout
layout(origin_upper_left) in vec4 k; // error: bad-layout
void main() { layout(std140) uniform; } // error: misplaced-declaration

// == What GLSL 3.30 lacks (vert)
#version 330
layout(location = 0) in float a;
layout(location = 0) out float b; // error: not-in-version
layout(location = 1 + 1) in float c; // error: not-in-version
layout(location = 0) uniform float d; // error: not-in-version
layout(binding = 0) uniform sampler2D e; // error: not-in-version

// == Locations and components (vert)
#version 450
struct S { float f; };
layout(location = 0) out mat2 a;
layout(location = 1) out float b; // error: overlap
layout(location = 2) out vec2 c;
layout(location = 2, component = 2) out float d;
layout(location = 2, component = 1) out float e; // error: overlap
layout(location = 2, component = 3) out int f; // error: overlap
layout(location = 2, component = 3) flat out float g; // error: overlap
layout(component = 1) out float h; // error: bad-layout
layout(location = 3, component = 2) out vec3 i; // error: bad-layout-value
layout(location = 4, component = 0) out mat2 j; // error: bad-layout-value
layout(location = 6, component = 0) out S k; // error: bad-layout-value
layout(location = 7, component = 1) out double l; // error: bad-layout-value
layout(location = 8, component = 0) out dvec3 m; // error: bad-layout-value
layout(location = 10) out dvec4 n;
layout(location = 11) out float o; // error: overlap
layout(location = 0) in vec4 p;
layout(location = 0) in vec4 aliased;

// == ESSL lets no vertex inputs share a location (vert)
#version 300 es
layout(location = 0) in mat2 a;
layout(location = 1) in vec4 b; // error: overlap

// == Locations in blocks (vert)
#version 450
layout(location = 0) out A { float a; layout(location = 4) float b; float c; };
layout(location = 5) out float d; // error: overlap
out B { layout(location = 6) float e; float f; }; // error: bad-layout
out C { layout(location = 8) float g; } several[2]; // error: bad-layout
layout(location = 12, component = 1) out D { float h; }; // error: bad-layout

// == Fragment outputs and uniforms (frag)
#version 450
layout(location = 0, index = 0) out vec4 a;
layout(location = 0, index = 1) out vec4 b;
layout(location = 1, index = 2) out vec4 c; // error: bad-layout-value
layout(index = 1) out vec4 d; // error: bad-layout
layout(location = 0) out vec4 e; // error: overlap
layout(location = 0) uniform mat4 f[2];
layout(location = 1) uniform float g; // error: overlap
layout(location = 2) uniform float h;
layout(location = 3) uniform Block { float i; }; // error: bad-layout

// == Packing, offsets and alignment (frag)
#version 450
layout(std430) uniform A { float a; }; // error: not-in-version
layout(std430) buffer B { layout(std140) float b; }; // error: bad-layout
uniform C { layout(binding = 0) float c; }; // error: bad-layout
layout(row_major) uniform mat2 d; // error: bad-layout
layout(std140) uniform E { float e; layout(offset = 16) vec4 f; layout(align = 64) float g; };
layout(std140) uniform F { layout(offset = 4) vec4 h; }; // error: bad-offset
layout(std140) uniform G { vec4 i; layout(offset = 8) float j; }; // error: bad-offset
layout(std140) uniform H { layout(offset = 16) float k; layout(offset = 0) float l; }; // error: bad-offset
layout(std140) uniform I { layout(align = 3) float m; }; // error: bad-layout-value
layout(shared) uniform J { layout(offset = 0) float n; }; // error: bad-layout
layout(packed, align = 16) uniform K { float o; }; // error: bad-layout
layout(std140, offset = 0) uniform L { float p; }; // error: bad-layout

// == Bindings and atomic counters (frag)
#version 450
layout(binding = 0) uniform float a; // error: bad-layout
layout(binding = 1000) uniform sampler2D b; // error: resource-limit
layout(offset = 0) uniform sampler2D c; // error: bad-layout
layout(binding = 0) uniform struct Maps { sampler2D map; } maps; // error: bad-layout
layout(binding = 0, offset = 4) uniform atomic_uint;
layout(binding = 0) uniform atomic_uint d[2];
layout(binding = 0, offset = 8) uniform atomic_uint e; // error: overlap
layout(binding = 0, offset = 18) uniform atomic_uint f; // error: bad-offset
uniform atomic_uint g; // error: missing-binding
layout(binding = 1000) uniform atomic_uint h; // error: resource-limit
layout(binding = 0, offset = 64) uniform atomic_uint i[]; // error: unsized-array
layout(binding = 0, offset = 1000000) uniform atomic_uint j; // warning: bent-rule

// == Image formats (frag)
#version 450
layout(rgba8) uniform image2D a;
layout(r32i) uniform iimage2D b;
layout(rg32i) uniform iimage2D c;
uniform writeonly image2D d;
uniform image2D e; // error: bad-image-format
layout(r32ui) uniform iimage2D f; // error: bad-image-format
layout(rgba8) uniform sampler2D g; // error: bad-layout
void main() {
    imageAtomicAdd(b, ivec2(0), 1);
    imageAtomicAdd(c, ivec2(0), 1); // error: bad-argument
    imageAtomicExchange(a, ivec2(0), 1.0); // warning: bent-rule
}

// == Image formats in ESSL (comp)
#version 310 es
precision highp image2D;
layout(r32f) uniform image2D a;
layout(rgba8) uniform readonly image2D b;
layout(rgba8) uniform image2D c; // error: bad-image-format
uniform readonly image2D d; // error: bad-image-format
uniform writeonly image2D e; // warning: bent-rule
layout(rg16f) uniform readonly image2D f; // error: not-in-version

// == Transform feedback (vert)
#version 450
layout(xfb_buffer = 0, xfb_offset = 0) out vec4 a;
layout(xfb_offset = 8) out float b; // error: overlap
layout(xfb_offset = 18) out float c; // error: bad-offset
layout(xfb_offset = 20) out double d; // error: bad-offset
layout(xfb_offset = 32) out float e[]; // error: unsized-array
layout(xfb_buffer = 100) out float f; // error: bad-layout-value
layout(xfb_buffer = 1) out A { layout(xfb_buffer = 2) float g; }; // error: conflicting-layouts
layout(xfb_buffer = 1, xfb_stride = 16) out;
layout(xfb_buffer = 1, xfb_stride = 32) out; // error: conflicting-layouts
layout(xfb_buffer = 1, xfb_offset = 16) out float h; // warning: fails-to-link
layout(xfb_buffer = 2, xfb_stride = 6) out; // warning: fails-to-link
layout(xfb_buffer = 3, xfb_offset = 16) out float i;
layout(xfb_buffer = 3, xfb_stride = 16) out; // warning: fails-to-link
layout(xfb_offset = 0) in float j; // error: bad-layout

// == The layouts of a geometry shader (geom)
#version 450
layout(triangles, invocations = 2) in;
layout(triangles) in;
layout(lines) in; // error: conflicting-layouts
layout(invocations = 3) in; // error: conflicting-layouts
layout(line_strip) in; // error: bad-layout
layout(line_strip, max_vertices = 4) out;
layout(points) out; // error: conflicting-layouts
layout(max_vertices = 5) out; // error: conflicting-layouts
layout(triangles) out; // error: bad-layout
layout(stream = 1) out A { layout(stream = 2) float a; }; // error: conflicting-layouts
void main() { EmitStreamVertex(1); } // warning: fails-to-link

// == The limits of a geometry shader (geom)
#version 450
layout(invocations = 0) in; // error: bad-layout-value
layout(max_vertices = 100000) out; // error: resource-limit

// == The layouts of tessellation evaluation (tese)
#version 450
layout(quads, equal_spacing, cw, point_mode) in;
layout(isolines) in; // error: conflicting-layouts
layout(fractional_odd_spacing) in; // error: conflicting-layouts
layout(ccw) in; // error: conflicting-layouts
layout(vertices = 3) out; // error: bad-layout

// == The size of a patch (tesc)
#version 450
layout(vertices = 0) out; // error: bad-layout-value
layout(vertices = 1000) out; // error: bad-layout-value

// == The size of a work group (comp)
#version 450
uvec3 early = gl_WorkGroupSize; // error: bad-builtin-use
layout(local_size_x = 4) in;
layout(local_size_x = 4) in;
layout(local_size_x = 8) in; // error: conflicting-layouts
layout(local_size_y = 0) in; // error: bad-layout-value
shared float row[gl_WorkGroupSize.x];

// == A work group has a limit (comp)
#version 450
layout(local_size_z = 100000) in; // error: resource-limit

// == Each declaration gives the same sizes (comp)
#version 450
layout(local_size_x = 4) in;
layout(local_size_y = 2) in; // warning: bent-rule

// == A faulty default is the one mistake of the blocks after it (frag, vulkan)
#version 450
layout(binding = 0) uniform; // error: bad-layout
uniform B { int a; };

// == A faulty format of a bindless image is the one mistake (frag)
#version 450
#extension GL_ARB_bindless_texture : enable
void f() { layout(rgba9) image2D i; } // error: bad-layout

// == A faulty id still leaves the size of a work group open (comp, vulkan)
#version 450
#extension GL_NV_compute_shader_derivatives : enable
layout(local_size_x_id = nope, local_size_y = 2) in; // error: undeclared-name
layout(derivative_group_quadsNV) in;

// == A faulty redeclaration differs from no later one (frag)
#version 450
layout(origin_upper_lef) in vec4 gl_FragCoord; // error: bad-layout
layout(origin_upper_left) in vec4 gl_FragCoord;
