//! A GLSL front end: text in; a typed AST, a symbol table and diagnostics out.

mod builtins;
pub mod codes;
mod error;
mod options;
#[cfg(feature = "osl")]
pub mod osl;
mod preprocess;
mod shader;
mod unchecked;

#[doc(inline)]
pub use glsl_front_ast as ast;
#[doc(inline)]
pub use glsl_front_preprocessor as preprocessor;
#[doc(inline)]
pub use glsl_front_source as source;
#[doc(inline)]
pub use glsl_front_symbols as symbols;

pub use builtins::builtins;
pub use error::Error;
#[doc(no_inline)]
pub use glsl_front_ast::Ast;
#[doc(inline)]
pub use glsl_front_semantics::{Analysis, Constness};
#[doc(no_inline)]
pub use glsl_front_source::{Diagnostic, Level, Limits, Severity, SourceFile, SourceMap, Span};
#[doc(no_inline)]
pub use glsl_front_symbols::{
    Availability, Environment, Profile, Registry, Stage, Target, Version,
};
pub use options::Options;
pub use preprocess::{Expanded, Runtime, preprocess, preprocess_runtime};
pub use shader::{Shader, parse, parse_file, parse_source};
pub use unchecked::{Syntax, parse_syntax, parse_syntax_source};
