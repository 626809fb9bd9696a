//! What the syntax trees of all languages need: walking, printing and dumping without recursion.

mod ident;
mod macros;
mod outline;
mod output;
#[cfg(feature = "serde")]
pub mod stored;
mod walk;

pub use ident::Ident;
pub use outline::Outline;
pub use output::{Output, PrintOptions};
pub use walk::{Agenda, Flow, Walker, walk};
