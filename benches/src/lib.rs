//! What the benchmarks share: the shaders, and a stopwatch.

pub mod corpus;
pub mod timing;
