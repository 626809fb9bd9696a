//! The codes of the diagnostics that parsing reports.

glsl_front_source::codes! {
    /// The tokens do not follow the grammar.
    SYNTAX_ERROR = "syntax-error", Error, "void main() {\n    float x = 1.0\n}\n";
    /// A word is used that the shader's version reserves.
    RESERVED_WORD = "reserved-word", Lenient, "#version 330\nfloat input;\n";
    /// A word is used as a keyword that only another version or an extension has.
    KEYWORD_NOT_IN_VERSION = "keyword-not-in-version", Lenient, "#version 120\nflat varying vec3 normal;\n";
    /// A `;` stands alone among the members of a struct or a block.
    EMPTY_MEMBER = "empty-member", Lenient, "struct Light { vec3 color;; };\n";
    /// A number or a string is malformed.
    INVALID_LITERAL = "invalid-literal", Error, "int month = 09;\n";
    /// An integer literal has more bits than its type.
    LITERAL_OUT_OF_RANGE = "literal-out-of-range", Error, "int big = 4294967296;\n";
    /// A number has the suffix of a floating-point type, but neither a decimal point nor an exponent.
    FLOAT_WITHOUT_POINT = "float-without-point", Lenient, "#version 330\nfloat one = 1f;\n";
}
