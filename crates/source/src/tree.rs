//! What the syntax trees of all languages need: walking, printing and dumping without recursion.

mod outline;
mod output;
mod walk;

pub use outline::Outline;
pub use output::Output;
pub use walk::{Agenda, Flow, Walker, walk};
