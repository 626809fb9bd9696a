//! Tests of the registry and of the language of a run.

mod data;
mod dialect;
mod directives;
mod folders;
