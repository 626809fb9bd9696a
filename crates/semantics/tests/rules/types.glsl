// Types, structs, arrays and initializers (GLSL 4.60, section 4.1).

// == `void` is only for results and empty parameter lists (frag)
#version 450
void nothing; // error: bad-type
void none(void);
void named(void x); // error: bad-type
void second(int a, void); // error: bad-type
void[2] several(); // error: bad-type
struct Hollow { void inside; }; // error: bad-type

// == Opaque types are uniforms or parameters (frag)
#version 450
uniform sampler2D a, b, pair[2];
sampler2D global; // error: opaque-storage
in sampler2D varying_sampler; // error: opaque-storage
struct Material { sampler2D albedo; };
uniform Material material;
Material copy; // error: opaque-storage
uniform sampler2D started = a; // error: bad-initializer
uniform Block { sampler2D member; }; // error: opaque-storage
void read(sampler2D s, const sampler2D t, Material m);
void write(out sampler2D s); // error: misplaced-qualifier
void change(inout Material m); // error: misplaced-qualifier
sampler2D result(); // error: bad-type
void main() {
    sampler2D local; // error: opaque-storage
    a = b; // error: not-writable
    a == b; // error: bad-operands
    material == material; // error: bad-operands
    a + b; // error: bad-operands
    true ? a : b; // error: bad-operands
    (a, b); // warning: bent-rule
    read((a), pair[1], material);
    Material(a); // error: bad-constructor
    sampler2D[2](a, b); // error: bad-constructor
    float(a); // error: bad-constructor
}

// == Members of structs (frag)
#version 450
struct Fine { highp float a; vec2 b[2], c; };
struct Constant { const float a; }; // error: misplaced-qualifier
struct Flat { flat float a; }; // error: misplaced-qualifier
struct Located { layout(location = 0) float a; }; // error: bad-layout
struct Twice { float a; int a; }; // error: redefinition
struct Outer { struct Inner { int a; } b; }; // error: misplaced-declaration
struct Open { float a[]; }; // error: unsized-array
struct Counter { atomic_uint a; }; // error: bad-type
struct Own { Own next; }; // error: undeclared-name
struct Fine { int a; }; // error: redefinition

// == GLSL 1.10 lets a struct be defined in another (frag)
#version 110
struct Outer { struct Inner { int a; } b; };

// == Array sizes (frag)
#version 450
const int three = 3;
uniform int unknown;
float a[three], b[three * 2u], c[int(2.5)], d[ivec2(1, 2).y];
float zero[0]; // error: bad-array-size
float negative[-1]; // error: bad-array-size
float fraction[2.0]; // error: type-mismatch
float truth[true]; // error: type-mismatch
float varying_size[unknown]; // error: not-constant
float comma[(1, 2)]; // error: not-constant
float inner[2][]; // error: unsized-array
float outer[][2];

// == Arrays without a size (frag)
#version 450
float later[];
float never[];
float small[];
float sized[2];
float other[];
void use(float a[2]);
void open(float a[]); // error: unsized-array
float[] result(); // error: unsized-array
void main() {
    int i = 0;
    later[3];
    small[3];
    never[i]; // error: unsized-array
    never[-1]; // error: index-out-of-range
    never.length(); // error: unsized-array
    use(never); // error: no-matching-overload
    never = sized; // error: unsized-array
    sized = never; // error: type-mismatch
    float copy[] = never; // error: unsized-array
    float fine[] = sized;
    fine[2]; // error: index-out-of-range
}
float later[4];
float small[3]; // error: bad-redeclaration
float sized[2]; // error: redefinition
int other[2]; // error: redefinition

// == ESSL sizes arrays only by their initializers (vert)
#version 300 es
float open[]; // error: unsized-array
float given[] = float[](1.0, 2.0);
float nested[2][2]; // error: not-in-version

// == GLSL 1.10 has no arrays as values (vert)
#version 110
void main() {
    float a[2], b[2];
    a[0] = b[1];
    a = b; // error: not-in-version
    a == b; // error: not-in-version
    a.length(); // error: not-in-version
    float c[2] = float[2](1.0, 2.0); // error: not-in-version
    float[2] d; // error: not-in-version
}

// == ESSL 1.00 has no arrays as values (vert)
#version 100
struct Holder { float a[2]; };
void take(float a[2]) {}
void main() {
    float a[2], b[2];
    Holder g, h;
    take(a);
    a = b; // error: not-in-version
    g = h; // error: not-in-version
    g == h; // error: not-in-version
    true ? a : b; // warning: bent-rule
    const float c[2]; // error: bad-initializer
}

// == Initializer lists (frag)
#version 450
struct Pair { float a; int b; };
float a[2] = { 1.0, 2 };
float b[][] = { { 1.0 }, { 2.0 }, };
mat2 c = { vec2(1.0), { 0.0, 1.0 } };
Pair d = { 1.0, 2 };
int scalar = { 1 }; // error: bad-initializer
float many[2] = { 1.0, 2.0, 3.0 }; // error: bad-initializer
vec3 few = { 1.0, 2.0 }; // error: bad-initializer
mat2 flattened = { 1.0, 0.0, 0.0, 1.0 }; // error: bad-initializer
Pair swapped = { 1, 2.0 }; // error: type-mismatch
vec4 widened[2] = { vec4(0.0), 1.0 }; // error: type-mismatch
float ragged[][] = { { 1.0 }, { 2.0, 3.0 } }; // error: bad-initializer

// == Initializer lists came with GLSL 4.20 (frag)
#version 410
vec2 a = { 1.0, 2.0 }; // error: not-in-version

// == Implicit conversions (frag)
#version 450
void main() {
    uint a = 1;
    float b = 1u;
    double c = 1.0;
    dmat2 d = mat2(1.0);
    int e = 1u; // error: type-mismatch
    int f = 1.0; // error: type-mismatch
    float g = 1.0lf; // error: type-mismatch
    float h = true; // error: type-mismatch
    bool i = 1; // error: type-mismatch
    vec2 j = 1.0; // error: type-mismatch
    float k[1] = int[1](1); // error: type-mismatch
}

// == GLSL 3.30 converts only to `float` (frag)
#version 330
float a = 1u;
uint b = 1; // error: not-in-version

// == GLSL 1.10 converts nothing, and has few literals (frag)
#version 110
float a = 1; // error: not-in-version
float b = 1.0 * 2; // error: not-in-version
float c = sin(1); // error: not-in-version
float d = 1.0f; // error: not-in-version

// == ESSL converts nothing (vert)
#version 320 es
float a = 1; // error: not-in-version
uint b = 1; // error: not-in-version
float c = true ? 1.0 : 2; // error: not-in-version
float f() { return 1; } // error: not-in-version

// == Constant expressions (frag)
#version 450
uniform float u;
float own() { return 1.0; }
const float a = sin(1.0) + length(vec2(3.0, 4.0));
const float b; // error: bad-initializer
const float c = u; // error: not-constant
const float d = own(); // error: not-constant
uniform sampler2D map;
const vec4 e = texture(map, vec2(0.0)); // error: not-constant
const float f = (1.0, 2.0); // error: not-constant
uniform float g = a;
uniform float h = u; // error: not-constant
float i = u;
void main() {
    const float local = u;
    float sized[int(local)]; // error: not-constant
}

// == A local `const` needed a constant before GLSL 4.20 (frag)
#version 330
uniform float u;
void main() { const float local = u; } // error: not-in-version

// == ESSL initializes globals with constants, and uniforms not at all (vert)
#version 300 es
uniform float u;
float a = 1.0;
float b = u; // error: non-constant-global
uniform float c = 1.0; // error: not-in-version

// == A sized type without its extension is one mistake (vert)
#version 450
float16_t half_float; // error: not-in-version
void twice() { half_float + half_float; }
