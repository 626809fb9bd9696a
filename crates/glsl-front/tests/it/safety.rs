//! No input panics, overflows the stack or passes a limit in silence.

mod invariants;
mod limits;
#[cfg(feature = "arbitrary")]
mod properties;
mod shapes;
