//! A front end for the Open Shading Language: text in; syntax tree, symbols and diagnostics out.
//!
//! Everything starts at a [`Library`], the declarations that are in force before a shader's first
//! line. The `osl` feature of `glsl-front` wraps this crate in the options and errors of the GLSL side.
//!
//! ```
//! # mod glsl_front { pub use glsl_front_osl as osl; pub use glsl_front_preprocessor as preprocessor; pub use glsl_front_source as source; }
//! use glsl_front::osl::Library;
//! use glsl_front::preprocessor::Options;
//! use glsl_front::source::{Reporter, SourceFile};
//!
//! let file = SourceFile::new("matte.osl", "surface matte(color Cs = 0.8) { Ci = Cs * diffuse(N); }");
//! let mut reporter = Reporter::new();
//! let shader = Library::standard().parse(file, &Options::new(), &mut reporter);
//!
//! assert!(!reporter.has_errors());
//! assert_eq!(shader.interface().unwrap().params()[0].type_name(), "color");
//! ```
//!
//! Nothing here recurses on the input, and no file is read but through the resolver in the options.

mod analysis;
pub mod ast;
mod check;
pub mod codes;
mod constant;
mod dialect;
mod headers;
mod library;
mod parse;
mod query;
mod shader;
pub mod symbols;

pub use constant::Value;
pub use library::Library;
pub use parse::token::{is_keyword, is_type};
pub use query::{Interface, Metadatum, Parameter};
pub use shader::{Shader, Syntax};
