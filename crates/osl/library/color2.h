// One channel and its alpha.

#ifndef COLOR2_H
#define COLOR2_H

struct color2 {
    float r, a;
};

#define CW_TYPE color2
#define CW_FIELDS(each, f) each(f, r), each(f, a)
#define CW_EQUAL(p, q) p.r == q.r && p.a == q.a
#include "componentwise.h"

#endif
