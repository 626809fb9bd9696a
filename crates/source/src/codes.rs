//! The codes that every layer shares.

crate::codes! {
    /// The input goes past one of the adjustable limits. This ends the run, and is an error at any level.
    LIMIT_EXCEEDED = "limit-exceeded", Error,
        "#define A(x) x x x x x x x x x x x x x x x x\n#define B(x) A(A(A(x)))\nB(B(;))\n";
}
