//! The codes of the checker's diagnostics.

glsl_front_source::codes! {
    /// A name is used that nothing declares.
    UNDECLARED_NAME = "undeclared-name", Error,
        "#version 450\nvoid main() { float x = y; }";
    /// A name is declared twice in one scope, or a function has two bodies.
    REDEFINITION = "redefinition", Error,
        "#version 450\nvoid main() { int x; float x; }";
    /// A function, array or built-in is declared again in a way that does not fit its first declaration.
    BAD_REDECLARATION = "bad-redeclaration", Error,
        "#version 450\nint f();\nfloat f();";
    /// A declared name starts with `gl_`, or in ESSL 1.00 holds `__`.
    RESERVED_NAME = "reserved-name", Error,
        "#version 450\nfloat gl_Mine;";
    /// A declared name holds `__`, which is reserved for the software below the shader.
    DOUBLE_UNDERSCORE = "double-underscore", Warning,
        "#version 450\nfloat my__name;";
    /// The shader uses something that its version, profile, target and extensions lack. The message says what has it.
    NOT_IN_VERSION = "not-in-version", Lenient,
        "#version 330\nvoid main() { fma(1.0, 2.0, 3.0); }";
    /// The shader uses something that is for other stages.
    WRONG_STAGE = "wrong-stage", Error,
        "#version 450\nvoid main() { gl_Position = vec4(0.0); }";
    /// The shader uses something that its target forbids.
    WRONG_TARGET = "wrong-target", Error,
        "// target: vulkan\n#version 450\nuniform float time;";
    /// The shader uses an extension that it enabled with `warn`.
    EXTENSION_USED = "extension-used", Warning,
        "#version 330\n#extension GL_ARB_gpu_shader5 : warn\nvoid main() { fma(1.0, 2.0, 3.0); }";
    /// A type or function is named where a value is needed.
    NOT_A_VALUE = "not-a-value", Error,
        "#version 450\nstruct S { int i; };\nvoid main() { float x = S; }";
    /// A variable is named where a type is needed.
    NOT_A_TYPE = "not-a-type", Error,
        "#version 450\nfloat scale;\nscale twice;";
    /// A value is called as if it were a function.
    NOT_CALLABLE = "not-callable", Error,
        "#version 450\nvoid main() { float step = 1.0; step(0.0, 1.0); }";
    /// `[...]` follows something that is no array, vector or matrix.
    NOT_INDEXABLE = "not-indexable", Error,
        "#version 450\nvoid main() { float x; x[0]; }";
    /// Something is written that is constant, an input, a uniform or no variable at all.
    NOT_WRITABLE = "not-writable", Error,
        "#version 450\nuniform float time;\nvoid main() { time = 0.0; }";
    /// Something `writeonly` is read.
    NOT_READABLE = "not-readable", Error,
        "#version 450\nwriteonly buffer B { float y; };\nvoid main() { float x = y; }";
    /// A constant expression is needed.
    NOT_CONSTANT = "not-constant", Error,
        "#version 450\nvoid main() { int n = 2; float a[n]; }";
    /// In ESSL, the initializer of a global variable is not constant. Many drivers allow it.
    NON_CONSTANT_GLOBAL = "non-constant-global", Lenient,
        "#version 100\nuniform int a;\nint b = a;";
    /// A value has another type than its place needs, and no implicit conversion helps.
    TYPE_MISMATCH = "type-mismatch", Error,
        "#version 450\nvoid main() { vec3 v = vec4(1.0); }";
    /// An operator does not take the types of its operands.
    BAD_OPERANDS = "bad-operands", Error,
        "#version 450\nvoid main() { vec2(1.0) + vec3(1.0); }";
    /// A constructor gets too few, too many or the wrong arguments.
    BAD_CONSTRUCTOR = "bad-constructor", Error,
        "#version 450\nvoid main() { vec4(1.0, 2.0); }";
    /// A swizzle names a component that the vector lacks, or mixes sets of names.
    BAD_SWIZZLE = "bad-swizzle", Error,
        "#version 450\nvoid main() { vec2(1.0).z; }";
    /// A struct or block has no such member, or a value no such method.
    NO_SUCH_MEMBER = "no-such-member", Error,
        "#version 450\nstruct S { int i; };\nvoid main() { S(1).j; }";
    /// A constant index lies outside its array, vector or matrix.
    INDEX_OUT_OF_RANGE = "index-out-of-range", Error,
        "#version 450\nvoid main() { float a[2]; a[2]; }";
    /// No overload of the function takes these arguments.
    NO_MATCHING_OVERLOAD = "no-matching-overload", Error,
        "#version 450\nvoid main() { dot(vec2(1.0), vec3(1.0)); }";
    /// Several overloads take these arguments, and none is the best.
    AMBIGUOUS_CALL = "ambiguous-call", Error,
        "#version 450\nvoid f(int a, float b);\nvoid f(float a, int b);\nvoid main() { f(1, 1); }";
    /// An argument has the right type, but not the value or origin that the function needs.
    BAD_ARGUMENT = "bad-argument", Error,
        "#version 450\nvoid main() { uint n; atomicAdd(n, 1u); }";
    /// A built-in is used in a place, or at a time, where it may not be.
    BAD_BUILTIN_USE = "bad-builtin-use", Error,
        "// stage: tesc\n#version 450\nvoid wait() { barrier(); }";
    /// A function calls itself, directly or through others.
    RECURSION = "recursion", Error,
        "#version 450\nvoid f() { f(); }";
    /// `main` has parameters or a result.
    BAD_MAIN = "bad-main", Error,
        "#version 450\nint main() { return 0; }";
    /// A `return` does not fit its function, or a function with a result has none.
    BAD_RETURN = "bad-return", Error,
        "#version 450\nvoid main() { return 1; }";
    /// A `switch` repeats a label, or has a statement before the first or none after the last.
    BAD_SWITCH = "bad-switch", Error,
        "#version 450\nvoid main() { switch (1) { case 1: case 1: break; } }";
    /// `break`, `continue` or a label stands outside the statement that it belongs to.
    MISPLACED_STATEMENT = "misplaced-statement", Error,
        "#version 450\nvoid main() { break; }";
    /// A declaration stands in a scope where its kind may not.
    MISPLACED_DECLARATION = "misplaced-declaration", Error,
        "#version 450\nstruct A { struct B { int i; } b; };";
    /// A `;` stands alone at the top level before GLSL 4.60.
    STRAY_SEMICOLON = "stray-semicolon", Lenient,
        "#version 450\nvoid main() {};";
    /// A type cannot be formed, or cannot be used here.
    BAD_TYPE = "bad-type", Error,
        "#version 450\nvoid nothing;";
    /// An array size is not positive.
    BAD_ARRAY_SIZE = "bad-array-size", Error,
        "#version 450\nfloat a[0];";
    /// An array has no size where it needs one.
    UNSIZED_ARRAY = "unsized-array", Error,
        "#version 450\nvoid f(float a[]) {}";
    /// A variable lacks an initializer, may not have one, or gets a list of the wrong shape.
    BAD_INITIALIZER = "bad-initializer", Error,
        "#version 450\nconst float pi;";
    /// A sampler, image or other opaque type is declared with a storage that cannot hold it.
    OPAQUE_STORAGE = "opaque-storage", Error,
        "#version 450\nvoid main() { sampler2D s; }";
    /// A qualifier stands on a kind of declaration that it is not for.
    MISPLACED_QUALIFIER = "misplaced-qualifier", Error,
        "#version 450\nvoid main() { uniform float x; }";
    /// A qualifier is repeated, or two exclude each other.
    CONFLICTING_QUALIFIERS = "conflicting-qualifiers", Error,
        "#version 450\nflat smooth in float x;";
    /// A precision is given to a type that has none.
    BAD_PRECISION = "bad-precision", Error,
        "#version 300 es\nhighp bool b;";
    /// In ESSL, a declaration has no precision and its type no default.
    MISSING_PRECISION = "missing-precision", Lenient,
        "#version 300 es\nfloat x;";
    /// An input or output has a type or size that its stage does not allow.
    BAD_INTERFACE = "bad-interface", Error,
        "#version 450\nin bool visible;";
    /// A fragment input that cannot be interpolated is not `flat`.
    MISSING_FLAT = "missing-flat", Error,
        "#version 450\nin int id;";
    /// An interface block is not well formed.
    BAD_BLOCK = "bad-block", Error,
        "#version 450\nbuffer float x;";
    /// A subroutine does not fit its type, or is not declared as one has to be.
    BAD_SUBROUTINE = "bad-subroutine", Error,
        "#version 450\nsubroutine float T();\nsubroutine(T) int f() { return 1; }";
    /// A layout qualifier is unknown, misplaced or lacks another that it needs.
    BAD_LAYOUT = "bad-layout", Error,
        "#version 450\nlayout(std140) in vec4 color;";
    /// The value of a layout qualifier is out of range.
    BAD_LAYOUT_VALUE = "bad-layout-value", Error,
        "#version 450\nlayout(location = 0, component = 3) in vec2 uv;";
    /// Two layouts of the stage contradict each other.
    CONFLICTING_LAYOUTS = "conflicting-layouts", Error,
        "// stage: geom\n#version 450\nlayout(points) in;\nlayout(lines) in;";
    /// An offset is not aligned, or makes members overlap.
    BAD_OFFSET = "bad-offset", Error,
        "#version 450\nlayout(std140) uniform B { layout(offset = 4) vec4 v; };";
    /// Two declarations take the same location, offset or id.
    OVERLAP = "overlap", Error,
        "#version 450\nlayout(location = 0) in mat2 m;\nlayout(location = 1) in vec2 v;";
    /// An image is passed to a function, whose parameter cannot say its format. Many drivers allow it.
    DROPPED_IMAGE_FORMAT = "dropped-image-format", Lenient,
        "#version 450\nlayout(rgba8) uniform image2D picture;\nvoid f(image2D i) {}\nvoid main() { f(picture); }";
    /// An image lacks a format, or has one that does not fit it.
    BAD_IMAGE_FORMAT = "bad-image-format", Error,
        "#version 450\nlayout(r32i) uniform image2D picture;";
    /// For SPIR-V, an input, output or plain uniform has no `location`.
    MISSING_LOCATION = "missing-location", Lenient,
        "// target: vulkan\n#version 450\nout vec4 color;";
    /// A resource has no `binding` where the target needs one.
    MISSING_BINDING = "missing-binding", Lenient,
        "// target: vulkan\n#version 450\nuniform sampler2D picture;";
    /// A size or number is above one of the `gl_Max*` constants, which the caller can set.
    RESOURCE_LIMIT = "resource-limit", Error,
        "#version 450\nin float gl_ClipDistance[100];";
    /// An attribute is unknown, or is for another kind of statement.
    IGNORED_ATTRIBUTE = "ignored-attribute", Warning,
        "#version 450\n#extension GL_EXT_control_flow_attributes : enable\nvoid main() { [[flatten]] while (false) {} }";
    /// The shader breaks a rule of the specification that the reference compiler does not enforce. Another compiler may.
    BENT_RULE = "bent-rule", Warning,
        "#version 330\nfloat one() { return 1; }";
    /// The shader compiles, but no program with it can link.
    FAILS_TO_LINK = "fails-to-link", Warning,
        "#version 300 es\nout lowp vec4 a, b;";
    /// The preamble of a user's extension has a fault. No shader draws this with the embedded extensions.
    BAD_PREAMBLE = "bad-preamble", Error,
        "";
}
