// Functions and statements (GLSL 4.60, chapter 6).

// == Prototypes and definitions agree (frag)
#version 450
int a(int x);
int a(int y) { return y; }
int a(int x);
int a(int x) { return x; } // error: redefinition
float a(int x); // error: bad-redeclaration
void b(in int x);
void b(out int x); // error: bad-redeclaration
void c(const int x);
void c(int x); // error: bad-redeclaration
void d(const out int x); // error: conflicting-qualifiers
void e(uniform int x); // error: misplaced-qualifier
void f(flat int x); // error: misplaced-qualifier
void g(invariant float x); // error: misplaced-qualifier
void h(layout(location = 0) int x); // error: bad-layout
const int i(); // error: misplaced-qualifier
restrict int k(); // error: misplaced-qualifier
highp int j(precise in float x, inout highp int y);

// == In ESSL, prototypes agree on precisions (vert)
#version 300 es
void a(lowp int x);
void a(highp int x) {} // error: bad-redeclaration
lowp int b();
highp int b() { return 1; } // warning: bent-rule

// == `main` (frag)
#version 450
int main() { return 0; } // error: bad-main
void main(int argument) {} // error: bad-main

// == `return` (frag)
#version 450
void none() { return; }
void value() { return 1; } // error: bad-return
void nothing() { return none(); } // error: bad-return
int bare() { return; } // error: bad-return
int wrong() { return 1.0; } // error: type-mismatch
float converted() { return 1; }
int missing() {} // error: bad-return

// == A conversion in `return` came with GLSL 4.20 (frag)
#version 330
float converted() { return 1; } // warning: bent-rule

// == Overloads (frag)
#version 450
void a(float x); void a(double x);
void b(int x, float y); void b(float x, int y);
void c(out float x); void d(inout float x);
void main() {
    int i; double wide;
    a(1); b(1, 1.0); c(wide);
    b(1, 1); // error: ambiguous-call
    a(true); // error: no-matching-overload
    a(); // error: no-matching-overload
    c(i); // error: no-matching-overload
    d(wide); // error: no-matching-overload
}

// == Before GLSL 4.00, only one overload may need conversions (frag)
#version 330
void a(float x, float y); void a(float x, int y);
void main() { a(1, 1); } // error: ambiguous-call

// == Recursion (frag)
#version 450
void direct() { direct(); } // error: recursion
void ping();
void pong() { ping(); } // error: recursion
void ping() { pong(); }
void leaf() {}
void main() { leaf(); leaf(); }

// == Subroutines (frag)
#version 450
subroutine float Shade(float x);
subroutine(Shade) float bright(float x) { return x; }
subroutine(Shade) int result(float x) { return 1; } // error: bad-subroutine
subroutine(Shade) float parameter(int x) { return 1.0; } // error: bad-subroutine
subroutine(Missing) float unknown(float x) { return x; } // error: undeclared-name
subroutine float Body(float x) { return x; } // error: bad-subroutine
float bright(int x) { return 1.0; } // error: bad-subroutine
subroutine uniform Shade shade, shades[2];
uniform Shade plain; // error: bad-subroutine
subroutine uniform float number; // error: misplaced-qualifier
layout(index = 1) subroutine(Shade) float first(float x) { return x; }
layout(index = 1) subroutine(Shade) float second(float x) { return x; } // error: overlap
void main() {
    shade(1.0); shades[1](1.0); bright(1.0);
    shade(true); // error: no-matching-overload
    shade = shades[0]; // error: not-writable
}

// == Conditions and jumps (frag)
#version 450
void main() {
    if (1) {} // error: type-mismatch
    if (bvec2(true)) {} // error: type-mismatch
    while (1.0) {} // error: type-mismatch
    do {} while (0); // error: type-mismatch
    for (; 1;) {} // error: type-mismatch
    while (int i = 1) {} // error: type-mismatch
    for (;;) { if (true) break; else continue; }
    break; // error: misplaced-statement
    continue; // error: misplaced-statement
    switch (1) { default: continue; } // error: misplaced-statement
    discard;
}

// == Only a fragment is discarded (vert)
#version 450
void main() { discard; } // error: wrong-stage

// == `switch` (frag)
#version 460
void main() {
    int i;
    switch (i) {}
    switch (i) { case 0: case 1u: break; default: int local; break; }
    switch (1.0) { default: break; } // error: type-mismatch
    switch (ivec2(1)) { default: break; } // error: type-mismatch
    switch (i) { case i: break; } // error: not-constant
    switch (i) { case 1.0: break; } // error: type-mismatch
    switch (i) { case 1: case 2 - 1: break; } // error: bad-switch
    switch (i) { default: default: break; } // error: bad-switch
    switch (i) { i++; case 0: break; } // error: bad-switch
    switch (i) { case 0: } // error: bad-switch
    switch (i) { case 0: { case 1: break; } } // error: misplaced-statement
    case 0: // error: misplaced-statement
}

// == In ESSL, a label has the type of its `switch` (vert)
#version 300 es
void main() { switch (1) { case 1u: break; } } // warning: bent-rule

// == A stray semicolon (frag)
#version 450
void main() {}; // error: stray-semicolon

// == GLSL 4.60 allows it (frag)
#version 460
void main() {};

// == What gives no code may stand before the first label (vert)
#version 450
void f(int i) {
    switch (i) { float shared_by_cases; const int one = 1; case one: break; } // warning: bent-rule
    switch (i) { float a; float b = 1.0; case 1: break; } // error: bad-switch
}
