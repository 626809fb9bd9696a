// A vector of four components, or a point in homogeneous coordinates.

#ifndef VECTOR4_H
#define VECTOR4_H

struct vector4 {
    float x, y, z, w;
};

#define CW_TYPE vector4
#define CW_FIELDS(each, f) each(f, x), each(f, y), each(f, z), each(f, w)
#define CW_EQUAL(p, q) p.x == q.x && p.y == q.y && p.z == q.z && p.w == q.w
#include "componentwise.h"

float dot(vector4 a, vector4 b) { return a.x * b.x + a.y * b.y + a.z * b.z + a.w * b.w; }
float length(vector4 a) { return sqrt(dot(a, a)); }
vector4 normalize(vector4 a) { return a / length(a); }
vector vec4ToVec3(vector4 a) { return vector(a.x, a.y, a.z) / a.w; }

vector4 transform(matrix M, vector4 p)
{
    float column(int j) { return dot(p, vector4(M[0][j], M[1][j], M[2][j], M[3][j])); }
    return vector4(column(0), column(1), column(2), column(3));
}

vector4 transform(string fromspace, string tospace, vector4 p) { return transform(matrix(fromspace, tospace), p); }

#endif
