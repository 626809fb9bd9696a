// vert
#version 460 compatibility
struct Key { ivec2 at; dmat2x3 turn; bool on[2]; };
const Key keys[] = { { ivec2(1, -2), dmat2x3(1.0lf), bool[](true, false) }, Key(ivec2(3u), dmat2x3(mat4(2)), bool[2](true, true)) };
const int count = keys.length() * int(pow(2.0, 3.0)) / keys[1].at.y % 5 << 1;
const uint bits = packHalf2x16(vec2(0.5)) ^ bitfieldExtract(0xF0u, 4, 2) | uint(findMSB(count));
const mat3 basis = inverse(transpose(outerProduct(vec3(1), vec3(2))));
float grid[count][2];
subroutine vec4 Shade(float t);
subroutine(Shade) vec4 plain(float t) { return t.xxxx; }
subroutine uniform Shade shade[2];
layout(binding = 0, offset = 4) uniform atomic_uint counter;
layout(xfb_buffer = 1, xfb_stride = 32) out Out { layout(xfb_offset = 0, location = 1, component = 2) flat vec2 v; } o;
out gl_PerVertex { vec4 gl_Position; float gl_ClipDistance[2]; };
void main() { switch (gl_VertexID) { case count: case -1: break; default: gl_Position = shade[1](basis[0].x); } }
