//! What a shader shows to the outside: its interface, with memory layouts, and whether it fits
//! together with other shaders. Start at [`Reflection`].
//!
//! This crate reads checked shaders, and never changes them.

pub mod codes;
mod collect;
mod link;
mod model;
mod unit;

#[doc(hidden)]
pub use collect::reflect;
#[doc(hidden)]
pub use link::link;
pub use model::{
    Access, Block, BlockKind, Interpolation, Member, Reflection, Resource, ResourceKind,
    SpecializationConstant, Variable, WorkGroup,
};
#[doc(hidden)]
pub use unit::Unit;
