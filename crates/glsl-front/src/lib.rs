//! A GLSL front end: text in; a typed AST, a symbol table and diagnostics out.
//!
//! ```
//! use glsl_front::{Options, Stage};
//!
//! let options = Options::new().with_stage(Stage::Vertex).with_define("BONES", "64");
//! let shader = glsl_front::parse("#version 330\nuniform mat4 bones[BONES];", &options)?;
//!
//! let symbols = shader.symbols();
//! assert_eq!(symbols[symbols.global("bones").unwrap()].ty.to_string(), "mat4[64]");
//! # Ok::<(), glsl_front::Error>(())
//! ```
//!
//! | to | call |
//! | --- | --- |
//! | check a shader, and get its tree, symbols and types | [`parse`], [`parse_file`], [`parse_source`] |
//! | get the tree alone, also of a snippet with unknown names | [`parse_syntax`], [`parse_syntax_source`] |
//! | change a tree, and check it again | [`Syntax`] |
//! | get text for a compiler or a driver | [`preprocess()`], [`preprocess_runtime`] |
//! | list what a version has | [`builtins()`], [`Options::language`] |
//!
//! Each takes [`Options`]. An [`Error`] holds all diagnostics, and the recovered result.
//!
//! | module | holds |
//! | --- | --- |
//! | [`ast`] | the tree, its visitors and its printer |
//! | [`symbols`] | symbols, types and constant values; versions and extensions |
//! | [`source`] | files, spans, diagnostics and limits |
//! | [`preprocessor`] | include resolvers, hooks, and the record of macros and conditionals |
//! | [`codes`] | the stable codes of diagnostics |
//!
//! What later releases keep is stated in the repository's `docs/compatibility.md`.
//!
//! # Features
//!
//! Features only add. None is on by default, since each costs every clean build.
//!
//! | feature | adds |
//! | --- | --- |
//! | `reflect` | `Shader::reflect` for a shader's interface and memory layouts, and `link` for several stages together |
//! | `syntax` | the module `syntax`: the lossless tree, highlighting, look-ups by position, text edits and renaming |
//! | `osl` | the module `osl`: a front end for the Open Shading Language |
//! | `serde` | storing and loading an [`Ast`]; serializing symbols, diagnostics and interfaces |
//! | `arbitrary` | the module `arbitrary`: valid shaders from random bytes, to fuzz tools with |

#[cfg(feature = "arbitrary")]
pub mod arbitrary;
mod builtins;
pub mod codes;
mod error;
mod fragment;
#[cfg(feature = "reflect")]
mod link;
mod options;
#[cfg(feature = "osl")]
pub mod osl;
mod preprocess;
#[cfg(feature = "reflect")]
pub mod reflect;
mod shader;
#[cfg(feature = "syntax")]
pub mod syntax;
mod unchecked;

#[doc(inline)]
pub use glsl_front_ast as ast;
#[doc(inline)]
pub use glsl_front_preprocessor as preprocessor;
#[doc(inline)]
pub use glsl_front_source as source;
#[doc(inline)]
pub use glsl_front_symbols as symbols;

#[doc(no_inline)]
pub use ast::{Ast, SmolStr};
pub use builtins::builtins;
pub use error::Error;
#[doc(inline)]
pub use glsl_front_semantics::{Analysis, Constness};
#[cfg(feature = "reflect")]
pub use link::{Program, link};
pub use options::Options;
pub use preprocess::{Expanded, Runtime, preprocess, preprocess_runtime};
pub use shader::{Shader, parse, parse_file, parse_source};
#[doc(no_inline)]
pub use source::{Diagnostic, Level, Limits, Severity, SourceFile, SourceMap, Span};
#[doc(no_inline)]
pub use symbols::{Availability, Environment, Profile, Registry, Stage, Target, Version};
pub use unchecked::{Syntax, parse_syntax, parse_syntax_source};

/// Runs the README's Rust as a test.
#[cfg(doctest)]
#[doc = include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/", env!("CARGO_PKG_README")))]
struct Readme;
