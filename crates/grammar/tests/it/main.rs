//! The tests of the parser, and those of the tree that need one. `UPDATE_EXPECT=1` renews snapshots.

mod depth;
mod editing;
mod literals;
mod printing;
mod productions;
mod recovery;
mod round_trip;
mod support;
mod trees;
