// The operators and functions that work on each field of a struct by itself. The header that includes this defines:
//
//   CW_TYPE               the struct
//   CW_FIELDS(each, f)    `each(f, field)` for every field, with commas between
//   CW_EQUAL(a, b)        whether all fields are equal

#define CW_PREFIX(op, m) op a.m
#define CW_INFIX(op, m) a.m op b.m
#define CW_INFIX_RIGHT(op, m) a.m op b
#define CW_INFIX_LEFT(op, m) a op b.m
#define CW_CALL1(f, m) f(a.m)
#define CW_CALL2(f, m) f(a.m, b.m)
#define CW_CALL2_SCALAR(f, m) f(a.m, b)
#define CW_CALL3(f, m) f(a.m, b.m, c.m)
#define CW_CALL3_WEIGHT(f, m) f(a.m, b.m, c)
#define CW_CALL3_RANGE(f, m) f(a.m, b, c)
#define CW_CALL3_EDGES(f, m) f(a, b, c.m)
#define CW_BODY(each, f) { return CW_TYPE(CW_FIELDS(each, f)); }

#define CW_OPERATOR(name, op) \
    CW_TYPE name(CW_TYPE a, CW_TYPE b) CW_BODY(CW_INFIX, op) \
    CW_TYPE name(CW_TYPE a, float b) CW_BODY(CW_INFIX_RIGHT, op) \
    CW_TYPE name(float a, CW_TYPE b) CW_BODY(CW_INFIX_LEFT, op)
#define CW_UNARY(f) CW_TYPE f(CW_TYPE a) CW_BODY(CW_CALL1, f)
#define CW_BINARY(f) \
    CW_TYPE f(CW_TYPE a, CW_TYPE b) CW_BODY(CW_CALL2, f) \
    CW_TYPE f(CW_TYPE a, float b) CW_BODY(CW_CALL2_SCALAR, f)
#define CW_TERNARY(f) CW_TYPE f(CW_TYPE a, CW_TYPE b, CW_TYPE c) CW_BODY(CW_CALL3, f)

CW_TYPE __operator__neg__(CW_TYPE a) CW_BODY(CW_PREFIX, -)
CW_OPERATOR(__operator__add__, +)
CW_OPERATOR(__operator__sub__, -)
CW_OPERATOR(__operator__mul__, *)
CW_OPERATOR(__operator__div__, /)
int __operator__eq__(CW_TYPE a, CW_TYPE b) { return CW_EQUAL(a, b); }
int __operator__neq__(CW_TYPE a, CW_TYPE b) { return !(CW_EQUAL(a, b)); }

CW_UNARY(abs) CW_UNARY(sign) CW_UNARY(ceil) CW_UNARY(floor)
CW_UNARY(sqrt) CW_UNARY(exp) CW_UNARY(log) CW_UNARY(log2)
CW_UNARY(sin) CW_UNARY(cos) CW_UNARY(tan) CW_UNARY(asin) CW_UNARY(acos)
CW_BINARY(min) CW_BINARY(max) CW_BINARY(mod) CW_BINARY(fmod) CW_BINARY(pow) CW_BINARY(atan2)
CW_TERNARY(mix) CW_TERNARY(clamp) CW_TERNARY(smoothstep)
CW_TYPE mix(CW_TYPE a, CW_TYPE b, float c) CW_BODY(CW_CALL3_WEIGHT, mix)
CW_TYPE clamp(CW_TYPE a, float b, float c) CW_BODY(CW_CALL3_RANGE, clamp)
CW_TYPE smoothstep(float a, float b, CW_TYPE c) CW_BODY(CW_CALL3_EDGES, smoothstep)

#undef CW_TYPE
#undef CW_FIELDS
#undef CW_EQUAL
#undef CW_PREFIX
#undef CW_INFIX
#undef CW_INFIX_RIGHT
#undef CW_INFIX_LEFT
#undef CW_CALL1
#undef CW_CALL2
#undef CW_CALL2_SCALAR
#undef CW_CALL3
#undef CW_CALL3_WEIGHT
#undef CW_CALL3_RANGE
#undef CW_CALL3_EDGES
#undef CW_BODY
#undef CW_OPERATOR
#undef CW_UNARY
#undef CW_BINARY
#undef CW_TERNARY
