// A vector of two components.

#ifndef VECTOR2_H
#define VECTOR2_H

struct vector2 {
    float x, y;
};

#define CW_TYPE vector2
#define CW_FIELDS(each, f) each(f, x), each(f, y)
#define CW_EQUAL(p, q) p.x == q.x && p.y == q.y
#include "componentwise.h"

float dot(vector2 a, vector2 b) { return a.x * b.x + a.y * b.y; }
float length(vector2 a) { return sqrt(dot(a, a)); }
vector2 normalize(vector2 a) { return a / length(a); }

#endif
