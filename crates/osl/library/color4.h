// A color and its alpha.

#ifndef COLOR4_H
#define COLOR4_H

struct color4 {
    color rgb;
    float a;
};

#define CW_TYPE color4
#define CW_FIELDS(each, f) each(f, rgb), each(f, a)
#define CW_EQUAL(p, q) p.rgb == q.rgb && p.a == q.a
#include "componentwise.h"

color4 transformc(string fromspace, string tospace, color4 c)
{
    return color4(transformc(fromspace, tospace, c.rgb), c.a);
}

#endif
