//! The checker, through its public API.

mod codes;
mod constants;
mod preambles;
mod providers;
mod rules;
mod support;
mod symbols;
mod types;
