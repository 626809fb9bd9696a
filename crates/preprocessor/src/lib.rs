//! Directives, macros and includes, for GLSL and for C. It knows no keyword and no type: a language plugs in as a
//! [`Dialect`], and files arrive through an [`IncludeResolver`].
//!
//! The entry points of `glsl-front` run it for you, and take its resolvers and its [`DirectiveHook`] as options. Run on
//! its own, it has three outputs:
//!
//! 1. the expanded tokens, from iterating a [`Preprocessor`], or the same as text from [`Preprocessor::into_text`];
//! 2. text for a driver, with the macros unexpanded, from [`runtime_text`];
//! 3. the tokens of a file as it is written, classified, from [`Preprocessed::text_tokens`].
//!
//! ```
//! # mod glsl_front { pub use glsl_front_preprocessor as preprocessor; pub use glsl_front_source as source; }
//! use glsl_front::preprocessor::{BasicDialect, MemoryResolver, Options, Preprocessor};
//! use glsl_front::source::{Reporter, SourceFile};
//!
//! let library = MemoryResolver::new().with_file("math.glsl", "#define TWICE(x) (2 * (x))");
//! let options = Options::new().with_define("N", "4").with_resolver(std::sync::Arc::new(library));
//! let file = SourceFile::new("a.frag", "#version 450\n#include \"math.glsl\"\nint n = TWICE(N);");
//!
//! let mut reporter = Reporter::new();
//! let (text, _) = Preprocessor::new(file, &options, BasicDialect::default(), &mut reporter).into_text();
//! assert_eq!(text, "#version 450\nint n = (2 * (4));\n");
//! ```
//!
//! Nothing here recurses on the input, so no shader can overflow the stack.

mod builtin;
mod characters;
#[doc(hidden)]
pub mod codes;
mod condition;
mod conditional;
mod define;
mod dialect;
mod directive;
mod dispatch;
mod expand;
mod file_resolver;
mod include;
mod lexeme;
mod macros;
mod names;
mod options;
mod preprocessed;
mod preprocessor;
mod quoting;
mod reader;
mod rescan;
mod resolver;
mod rules;
mod runtime;
mod substitute;
mod text;
mod text_token;
mod token;

pub use conditional::{ConditionalScope, ConditionalScopeId};
pub use dialect::{BasicDialect, Context, Dialect};
pub use directive::{Directive, DirectiveHook, DirectiveKind, HookAction, Word};
pub use file_resolver::FileResolver;
pub use glsl_front_scanner::TokenKind;
pub use macros::{Macro, MacroId, MacroOrigin, MacroParameter, MacroUse, MacroUseKind};
pub use options::Options;
pub use preprocessed::{Include, Preprocessed};
pub use preprocessor::Preprocessor;
pub use resolver::{IncludeError, IncludeRequest, IncludeResolver, IncludeStyle, MemoryResolver};
pub use rules::Rules;
pub use runtime::{RuntimeOptions, RuntimeText, runtime_text};
pub use text_token::{TextToken, TextTokenKind};
pub use token::{Atom, Token};
