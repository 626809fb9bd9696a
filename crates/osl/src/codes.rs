//! The codes of the diagnostics that only OSL has. Those of the preprocessor apply to it as well.

glsl_front_source::codes! {
    /// The text does not follow the grammar of OSL.
    SYNTAX = "osl-syntax", Error, "shader s() { float x = 1 }";
    /// A word is used that OSL reserves.
    RESERVED_WORD = "osl-reserved-word", Error, "shader s() { int done = true; }";
    /// A number is malformed or out of range, or a character is written in single quotes.
    INVALID_LITERAL = "osl-invalid-literal", Error, "shader s() { float x = 1.0f; }";
    /// The shader holds `#pragma error`.
    PRAGMA_ERROR = "osl-pragma-error", Error, "#pragma error \"unfinished\"\nshader s() {}";
    /// The shader holds `#pragma warning`.
    PRAGMA_WARNING = "osl-pragma-warning", Warning, "#pragma warning \"slow\"\nshader s() {}";
    /// A `#pragma osl` is not known.
    UNKNOWN_PRAGMA = "osl-unknown-pragma", Warning, "#pragma osl fast\nshader s() {}";
    /// A comma in parentheses drops the values before it.
    COMMA_IN_PARENTHESES = "osl-comma-in-parentheses", Warning, "shader s() { color c = (1, 0, 0); }";
    /// Two commas in a row separate parameters or metadata.
    EXTRA_COMMA = "osl-extra-comma", Warning, "shader s(int a = 0,, int b = 0) {}";

    /// A file defines no shader, or more than one.
    SHADER_COUNT = "osl-shader-count", Error, "float half(float x) { return x / 2; }";
    /// A name is used that nothing before it declares.
    UNDECLARED_NAME = "osl-undeclared-name", Error, "shader s() { float x = y; }";
    /// A name is used as a variable, a function or a type, and is something else.
    MISUSED_NAME = "osl-misused-name", Error, "shader s() { float x = u(1); }";
    /// A name is declared that is taken in the same scope.
    REDECLARED_NAME = "osl-redeclared-name", Error, "shader s() { float length = 1; }";
    /// A declared name starts with three underscores.
    RESERVED_NAME = "osl-reserved-name", Error, "shader s() { float ___x; }";
    /// A shader parameter has the name of a function, which cannot be called after it.
    HIDDEN_FUNCTION = "osl-hidden-function", Warning, "shader s(float noise = 0) {}";
    /// A function is defined again with the same types. The later one is called from there on.
    REDEFINED_FUNCTION = "osl-redefined-function", Warning, "void f() {} void f() {} shader s() {}";
    /// A declaration has a type that cannot stand there.
    INVALID_TYPE = "osl-invalid-type", Error, "shader s() { void x; }";
    /// A closure is not a `closure color`, and is read as one.
    CLOSURE_TYPE = "osl-closure-type", Warning, "shader s(output closure float c = 0) {}";
    /// An array has a length or elements that it cannot have there.
    INVALID_ARRAY = "osl-invalid-array", Error, "shader s() { float a[] = {1, 2}; }";
    /// A shader parameter lacks a default, or a function parameter has one.
    PARAMETER_DEFAULT = "osl-parameter-default", Error, "shader s(float gain) {}";
    /// The value of metadata is not a literal or a constructor of literals.
    METADATA_VALUE = "osl-metadata-value", Error, "shader s(float a = 0 [[ float max = u ]]) {}";

    /// A value does not convert to the type that is needed.
    TYPE_MISMATCH = "osl-type-mismatch", Error, "shader s() { float x = P; }";
    /// A float is stored in an int without a cast.
    LOSSY_CONVERSION = "osl-lossy-conversion", Warning, "shader s() { int i = u; }";
    /// A list in braces does not fit its type.
    INVALID_INITIALIZER = "osl-invalid-initializer", Error, "shader s() { float a[1] = {1, 2}; }";
    /// A constructor's arguments do not make its type.
    INVALID_CONSTRUCTOR = "osl-invalid-constructor", Error, "shader s() { color c = color(1, 2); }";
    /// An operator does not apply to its operands.
    INVALID_OPERANDS = "osl-invalid-operands", Error, "shader s() { float x = u % 2; }";
    /// What is tested is not true or false.
    INVALID_CONDITION = "osl-invalid-condition", Error, "shader s() { while (Ci) {} }";
    /// Something is indexed that has no elements, or by something that is no int.
    INVALID_INDEX = "osl-invalid-index", Error, "shader s() { float x = u[0]; }";
    /// A value has no such field or component.
    UNKNOWN_FIELD = "osl-unknown-field", Error, "shader s() { float x = P.r; }";
    /// A shader parameter that is not `output` is written.
    WRITE_TO_INPUT = "osl-write-to-input", Error, "shader s(float a = 0) { a = 1; }";
    /// A read-only global variable, or a function parameter that is not `output`, is written.
    WRITE_TO_READ_ONLY = "osl-write-to-read-only", Warning, "shader s() { u = 1; }";

    /// No overload of a function takes the arguments.
    NO_OVERLOAD = "osl-no-overload", Error, "shader s() { float x = sin(\"a\"); }";
    /// Several overloads fit a call equally well, and no rule picks one.
    AMBIGUOUS_CALL = "osl-ambiguous-call", Error,
        "struct A { int a; }; void f(A a) {} void f(color c) {} shader s() { f({1}); }";
    /// Several of the shader's overloads fit a call equally well, so the order of return types picks one.
    TIED_OVERLOADS = "osl-tied-overloads", Warning,
        "float f() { return 1; } color f() { return 1; } shader s() { f(); }";
    /// An argument cannot receive what an `output` parameter gives it.
    OUTPUT_ARGUMENT = "osl-output-argument", Error, "shader s() { float c; sincos(u, 1.0, c); }";
    /// A single value is passed for a parameter that is an array.
    VALUE_AS_ARRAY = "osl-value-as-array", Warning, "shader s() { float x = spline(\"linear\", u, v); }";
    /// A function is called that should give a value and has no `return`.
    MISSING_RETURN = "osl-missing-return", Error, "float f() {} shader s() { float x = f(); }";
    /// A `return` has a value that it must not have, or lacks one.
    INVALID_RETURN = "osl-invalid-return", Error, "shader s() { return 1; }";
    /// `break` or `continue` stands outside a loop.
    MISPLACED_JUMP = "osl-misplaced-jump", Error, "shader s() { break; }";
    /// The arguments do not match the format.
    FORMAT_MISMATCH = "osl-format-mismatch", Error, "shader s() { printf(\"%d\", u); }";
    /// A format is not a literal, so its arguments cannot be checked.
    UNCHECKED_FORMAT = "osl-unchecked-format", Warning, "shader s(string f = \"%g\") { printf(f, u); }";
}
