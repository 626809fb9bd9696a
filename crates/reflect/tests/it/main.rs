//! Tests of reflection and linking, through the facade.

mod interface;
mod layouts;
mod limits;
mod linking;
mod oracle;
mod support;
