//! Tests of the preprocessor, a module for each topic.

mod conditionals;
mod cpp;
mod directives;
mod includes;
mod limits;
mod locations;
mod macros;
mod properties;
mod runtime;
mod saved;
mod support;
mod text_tokens;
