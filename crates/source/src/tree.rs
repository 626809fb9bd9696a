//! What the syntax trees of all languages need: walking, printing and dumping without recursion.

mod calls;
mod ident;
mod macros;
mod outline;
mod output;
#[cfg(feature = "serde")]
pub mod stored;
mod walk;

pub use calls::written_calls;
pub use ident::Ident;
pub use outline::{Outline, Row};
pub use output::{ERROR, Output, PrintOptions};
pub use walk::{Agenda, Flow, Walker, walk};
