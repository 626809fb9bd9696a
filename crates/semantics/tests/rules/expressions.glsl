// Operators, constructors and selections (GLSL 4.60, chapter 5).

// == Constructors of scalars, vectors and matrices (frag)
#version 450
void none();
void main() {
    float(vec3(1.0)); vec3(1); vec2(vec4(1.0)); vec4(mat2(1.0)); vec3(vec2(1.0), vec2(1.0));
    mat2(vec4(1.0)); mat3(mat2(1.0)); bvec2(1.0, 0);
    vec2(); // error: bad-constructor
    float(1.0, 2.0); // error: bad-constructor
    vec3(1.0, 2.0); // error: bad-constructor
    vec4(vec3(1.0)); // error: bad-constructor
    vec2(vec2(1.0), 1.0); // error: bad-constructor
    mat2(vec3(1.0)); // error: bad-constructor
    mat3(mat2(1.0), 1.0); // error: bad-constructor
    vec2(float[2](1.0, 2.0)); // error: bad-constructor
    void(1); // error: bad-constructor
    float(none()); // error: bad-constructor
}

// == GLSL 1.10 makes no matrix from a matrix (frag)
#version 110
mat2 a = mat2(mat3(1.0)); // error: not-in-version

// == Constructors of structs and arrays (frag)
#version 450
struct S { float a; int b; };
void main() {
    S(1, 2); S[2](S(1.0, 2), S(1.0, 2)); float[](1, 2); float[][](float[](1.0), float[](2.0));
    S(1.0); // error: bad-constructor
    S(1.0, 2, 3); // error: bad-constructor
    S(1.0, 2.0); // error: type-mismatch
    S(S(1.0, 2)); // error: bad-constructor
    float[2](1.0); // error: bad-constructor
    int[](1, 2.0); // error: type-mismatch
    float[](); // error: bad-constructor
    float[][](float[](1.0), float[](2.0, 3.0)); // error: type-mismatch
}

// == Swizzles and indices (frag)
#version 450
void main() {
    vec2 v; float f; mat2x3 m; int i;
    v.yxyx; v.rg; v.ts; f.xx; v[1]; v[i]; m[1][2]; m.length();
    v.z; // error: bad-swizzle
    f.y; // error: bad-swizzle
    v.xg; // error: bad-swizzle
    v.xyxyx; // error: bad-swizzle
    v.foo; // error: bad-swizzle
    m.x; // error: no-such-member
    v[2]; // error: index-out-of-range
    v[-1]; // error: index-out-of-range
    m[2]; // error: index-out-of-range
    m[0][3]; // error: index-out-of-range
    f[0]; // error: not-indexable
    v[1.0]; // error: type-mismatch
    v[ivec2(0)]; // error: type-mismatch
    f.length(); // error: no-such-member
    v.length; // error: bad-swizzle
    v.length(1); // error: no-matching-overload
    v.size(); // error: no-such-member
}

// == Scalars got swizzles, and vectors a length, in GLSL 4.20 (vert)
#version 330
void main() {
    float f;
    f.x; // error: not-in-version
    vec2(f).length(); // error: not-in-version
}

// == L-values (frag)
#version 450
uniform float u;
in float i;
const float c = 1.0;
void give(out float x);
float get();
void f(const float p, float q) {
    vec3 v; float a, b;
    q = 1.0; v.zx = v.xx; (a) = 1.0; v.xy[0] = 1.0; give(v.x);
    p = 1.0; // error: not-writable
    u = 1.0; // error: not-writable
    i += 1.0; // error: not-writable
    c++; // error: not-writable
    gl_FragCoord.x = 1.0; // error: not-writable
    v.xx = v.xy; // error: not-writable
    1.0 = a; // error: not-writable
    (a + b) = 1.0; // error: not-writable
    get() = 1.0; // error: not-writable
    (true ? a : b) = 1.0; // error: not-writable
    (a, b) = 1.0; // error: not-writable
    (a = b) = 1.0; // error: not-writable
    a++ ++; // error: not-writable
    give(u); // error: not-writable
    give(1.0); // error: not-writable
}

// == Operands (frag)
#version 450
struct S { int i; };
void none();
void main() {
    vec2 v; vec3 w; mat2x3 m; ivec2 i; uvec2 u; bvec2 b; S s; float a[2];
    m * v; w * m; m * 2; i % 2; i << u; i & u; s == s; a != a; v == i; -m; m++;
    v + w; // error: bad-operands
    m * w; // error: bad-operands
    m * m; // error: bad-operands
    m + v; // error: bad-operands
    true + true; // error: bad-operands
    s + s; // error: bad-operands
    a + a; // error: bad-operands
    v % v; // error: bad-operands
    v < v; // error: bad-operands
    true < false; // error: bad-operands
    1 << i; // error: bad-operands
    i << 1.0; // error: bad-operands
    i & ivec3(1); // error: bad-operands
    true & true; // error: bad-operands
    b && b; // error: bad-operands
    1 || 0; // error: bad-operands
    !b; // error: bad-operands
    !1; // error: bad-operands
    ~1.0; // error: bad-operands
    -true; // error: bad-operands
    s++; // error: bad-operands
    v == w; // error: bad-operands
    none() == none(); // error: bad-operands
    v *= m; // error: bad-operands
    i += 1.0; // error: type-mismatch
    v.x *= v; // error: type-mismatch
    1 ? v : v; // error: type-mismatch
    true ? v : w; // error: type-mismatch
    true ? none() : none();
}

// == The integer operators came with GLSL 1.30 (frag)
#version 120
void main() {
    int i;
    i % 2; // error: not-in-version
    i << 1; // error: not-in-version
    i |= 1; // error: not-in-version
    ~i; // error: not-in-version
    1u; // error: not-in-version
}
