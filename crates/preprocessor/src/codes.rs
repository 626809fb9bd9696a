//! The codes of the scanner and the preprocessor.

glsl_front_source::codes! {
    /// The file is SPIR-V or other binary data, not source text. This ends the run.
    BINARY_FILE = "binary-file", Error, "\u{3}\u{2}#\u{7}";
    /// A character stands in the code that belongs to no token.
    INVALID_CHARACTER = "invalid-character", Error, "#version 450\nfloat x = \u{2212}1.0;\n";
    /// A string is not closed on its line.
    UNTERMINATED_STRING = "unterminated-string", Error, "#version 450\n\"text\n";
    /// A `/*` comment is never closed.
    UNTERMINATED_COMMENT = "unterminated-comment", Error, "#version 450\n/* text\n";
    /// A `//` comment ends in a backslash, which takes the next line into the comment.
    CONTINUED_COMMENT = "continued-comment", Warning, "#version 450\n// see C:\\\nfloat x;\n";
    /// A line ends in a backslash, in a version without line continuation.
    LINE_CONTINUATION = "line-continuation", Lenient, "#version 330\n#define A \\\n  1\n";
    /// The `##` or the `#` operator is used in a version that lacks it.
    TOKEN_PASTING = "token-pasting", Lenient, "#version 120\n#define NAME(n) x##n\nfloat NAME(1);\n";
    /// A `#` starts a line, but no known directive follows.
    UNKNOWN_DIRECTIVE = "unknown-directive", Error, "#version 450\n#defin A 1\n";
    /// A directive lacks a part, or has a wrong one.
    MALFORMED_DIRECTIVE = "malformed-directive", Error, "#version 450\n#define\n";
    /// Something follows a directive that is already complete.
    EXTRA_TOKENS = "extra-tokens", Lenient, "#version 450\n#ifdef A\n#endif A\n";
    /// Something follows a directive that is already complete, in a language that ignores it.
    IGNORED_TOKENS = "ignored-tokens", Warning, "// language: osl\n#ifdef A\n#endif A\nshader s() {}\n";
    /// `#line` gives a file name, without an extension that allows it.
    LINE_FILE_NAME = "line-file-name", Lenient, "#version 450\n#line 1 \"a.glsl\"\n";
    /// `#version` comes after something other than comments and white space, or comes twice.
    MISPLACED_VERSION = "misplaced-version", Error, "#define A\n#version 450\n";
    /// Comments or empty lines come before the `#version` of GLSL ES 3.00 or later.
    VERSION_NOT_FIRST = "version-not-first", Lenient, "// A shader.\n#version 300 es\n";
    /// An `#error` directive is reached.
    ERROR_DIRECTIVE = "error-directive", Error, "#version 450\n#error not supported\n";
    /// A `#warning` directive is reached, in a language that has it.
    WARNING_DIRECTIVE = "warning-directive", Warning, "// language: osl\n#warning slow\nshader s() {}\n";
    /// An `#if` has no `#endif`, or an `#elif`, `#else` or `#endif` has no `#if` to belong to.
    UNBALANCED_CONDITIONAL = "unbalanced-conditional", Error, "#version 450\n#if 1\n";
    /// The expression of an `#if`, `#elif` or `#line` is malformed or has no value.
    INVALID_CONDITION = "invalid-condition", Error, "#version 450\n#if 1.5 > 1\n#endif\n";
    /// A name that is no macro is evaluated in an `#if` of GLSL ES.
    UNDEFINED_IN_CONDITION = "undefined-in-condition", Lenient, "#version 300 es\n#if SHADOWS\n#endif\n";
    /// A macro expands to the `defined` operator, which compilers treat differently.
    DEFINED_FROM_MACRO = "defined-from-macro", Lenient, "#version 450\n#define HAS_A defined(A)\n#if HAS_A\n#endif\n";
    /// A macro is defined again, differently.
    MACRO_REDEFINED = "macro-redefined", Lenient, "#version 450\n#define A 1\n#define A 2\n";
    /// A macro is defined again, differently, in a language where the later definition holds.
    MACRO_REPLACED = "macro-replaced", Warning, "// language: osl\n#define A 1\n#define A 2\nshader s() {}\n";
    /// A name that the language keeps for itself is defined or undefined.
    RESERVED_MACRO_NAME = "reserved-macro-name", Error, "#version 450\n#define GL_MINE 1\n";
    /// A macro's name holds two underscores in a row, as the names of a driver's own macros do.
    DOUBLE_UNDERSCORE_MACRO = "double-underscore-macro", Warning, "#version 450\n#define MY__MACRO 1\n";
    /// A macro is called with too few or too many arguments.
    MACRO_ARGUMENT_COUNT = "macro-argument-count", Error, "#version 450\n#define F(a) a\nint x = F(1, 2);\n";
    /// The arguments of a macro have no closing parenthesis.
    UNTERMINATED_MACRO_CALL = "unterminated-macro-call", Error, "#version 450\n#define F(a) a\nF(1\n";
    /// A directive stands among the arguments of a macro, which not every compiler takes.
    DIRECTIVE_IN_MACRO_CALL = "directive-in-macro-call", Warning,
        "#version 450\n#define F(a) a\nint x = F(\n#if 1\n1\n#endif\n);\n";
    /// `##` joins two tokens that do not make one.
    INVALID_PASTE = "invalid-paste", Error, "#version 450\n#define JOIN(a, b) a##b\nint x = JOIN(-, 1);\n";
    /// An included file is not found, cannot be read, or lies outside the folders that are allowed.
    INCLUDE_FAILED = "include-failed", Error, "#version 450\n#include \"missing.glsl\"\n";
    /// A file includes itself without end, directly or through others.
    INCLUDE_CYCLE = "include-cycle", Error, "// file: cycle.glsl\n#include \"cycle.glsl\"\n";
}
