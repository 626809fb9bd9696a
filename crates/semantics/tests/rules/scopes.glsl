// Names and scopes (GLSL 4.60, sections 3.7 and 4.2).

// == A name is declared once in a scope (frag)
#version 450
float a;
int a; // error: redefinition
void a(); // error: redefinition
void f();
float f; // error: redefinition
struct S { int i; };
void S(); // error: redefinition
void g(int p, int p) {} // error: redefinition
void h(int p) { int p; } // error: redefinition
void prototype(int p, int p);
void main() {
    float a = a;
    { int a; }
    S S = S(1);
    for (int i = 0; i < 2; i++) { int i; } // error: redefinition
    while (bool go = true) { int go; } // error: redefinition
    do { int once; } while (once > 0); // error: undeclared-name
    if (true) int hidden = 1;
    hidden; // error: undeclared-name
    int own = own; // error: undeclared-name
}

// == A variable hides functions and types (frag)
#version 450
struct S { int i; };
void main() {
    float sin = sin(1.0);
    sin(1.0); // error: not-callable
    int S;
    S other; // error: not-a-type
}

// == GLSL 1.10 keeps functions apart from variables, and has local prototypes (frag)
#version 110
float both;
float both(float x) { return x; }
void main() { float local(float); both = both(1.0); }

// == Later versions have prototypes only at global scope (frag)
#version 120
void main() { float local(float); } // warning: bent-rule

// == ESSL 3.00 protects the built-in functions (vert)
#version 300 es
float sin(float x); // error: redefinition
int cos(int x); // error: redefinition
float tan; // error: redefinition
void main() {
    float abs = 1.0;
    void local(); // error: misplaced-declaration
}

// == ESSL 1.00 allows new overloads, and nests the body in the parameters (vert)
#version 100
int sin(int x) { return x; }
float cos(float x) { return x; } // error: redefinition
void f(int p) { int p; }
void g();
void g(); // error: redefinition
float two__parts; // error: reserved-name

// == Reserved names (frag)
#version 450
float gl_Own; // error: reserved-name
void gl_function(); // error: reserved-name
struct gl_Struct { int i; }; // warning: bent-rule
struct Member { int gl_member; }; // warning: bent-rule
uniform gl_Block { int a; }; // error: bad-redeclaration
uniform Block { int gl_b; }; // error: reserved-name
uniform Instance { int c; } gl_instance; // error: reserved-name
void f(int gl_parameter) {} // error: reserved-name
float two__parts; // warning: double-underscore

// == A name is used after its declaration, and as what it is (frag)
#version 450
struct S { int i; };
float value;
void early() { late(); } // error: undeclared-name
void late() {}
void main() {
    unknown = 1; // error: undeclared-name
    unknown = 2;
    value = S; // error: not-a-value
    value = late; // error: not-a-value
    value = sin; // error: undeclared-name
    value(); // error: not-callable
    Missing m; // error: undeclared-name
    m.anything = 1;
}

// == A comment in broken text declares nothing (frag)
#version 450
void f() { int 3 /* depth */ 4 5 6 7; } // error: syntax-error
void main() { depth = 2; } // error: undeclared-name
