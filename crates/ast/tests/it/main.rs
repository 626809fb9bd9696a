//! The tests that need no parser. Those of printing and editing are in `glsl-front-grammar`.

#[cfg(feature = "serde")]
mod stored;
