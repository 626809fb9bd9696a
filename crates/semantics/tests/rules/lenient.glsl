// What the lenient preset only warns of, since drivers commonly let it pass.

// == Slips of the text (frag, opengl, lenient)
#version 330
#define SIZE 1
#define SIZE 2 // warning: macro-redefined
struct S { int a;; }; // warning: empty-member
void main() {}; // warning: stray-semicolon

// == A comment before ESSL's `#version`, an undefined name and no precision (frag, opengl, lenient)
/* Licence */
#version 300 es // warning: version-not-first
#if UNDEFINED // warning: undefined-in-condition
#endif
float a; // warning: missing-precision

// == A missing binding or location (frag, vulkan, lenient)
#version 450
uniform Block { float a; }; // warning: missing-binding
uniform sampler2D b; // warning: missing-binding
out vec4 c; // warning: missing-location

// == Features above the declared version (frag, opengl, lenient)
#version 110
float a = 1; // warning: not-in-version
float b = round(1.0); // warning: not-in-version
mat2x3 c; // warning: not-in-version
centroid varying float d; // warning: keyword-not-in-version
varying int e; // warning: not-in-version

// == Keywords above the declared version (frag, opengl, lenient)
#version 330
precise float b; // warning: keyword-not-in-version

// == Real mistakes stay errors (frag, opengl, lenient)
#version 330
float a = b; // error: undeclared-name
vec2 c = vec3(1.0); // error: type-mismatch
