//! The stable codes of diagnostics, from all layers.
//!
//! ```
//! use glsl_front::{Level, Options, codes};
//!
//! let options = Options::new().with_level(codes::MACRO_REDEFINED, Level::Allow);
//! assert!(glsl_front::parse_syntax("#define N 1\n#define N 2\n", &options).is_ok());
//! assert_eq!(codes::find("macro-redefined"), Some(codes::MACRO_REDEFINED));
//! ```

pub use glsl_front_grammar::codes::*;
pub use glsl_front_preprocessor::codes::*;
#[cfg(feature = "reflect")]
pub use glsl_front_reflect::codes::*;
pub use glsl_front_semantics::codes::*;
pub use glsl_front_source::codes::*;
pub use glsl_front_symbols::codes::*;
pub use own::*;

use crate::source::Code;

mod own {
    glsl_front_source::codes! {
        /// The file given to `parse_file` cannot be read. This ends the run.
        UNREADABLE_FILE = "unreadable-file", Error, "";
    }
}

/// Takes the place of each layer's own list, which the imports above would make ambiguous.
#[expect(hidden_glob_reexports, reason = "no layer's list is the whole")]
const ALL: &[&[Code]] = &[
    own::ALL,
    glsl_front_source::codes::ALL,
    glsl_front_preprocessor::codes::ALL,
    glsl_front_symbols::codes::ALL,
    glsl_front_grammar::codes::ALL,
    glsl_front_semantics::codes::ALL,
    #[cfg(feature = "reflect")]
    glsl_front_reflect::codes::ALL,
    #[cfg(feature = "osl")]
    glsl_front_osl::codes::ALL,
];

/// Every code. Those of linking come with the feature `reflect`, and OSL's own with `osl`.
pub fn all() -> impl Iterator<Item = Code> {
    ALL.iter().copied().flatten().copied()
}

/// The code that has this name.
pub fn find(name: &str) -> Option<Code> {
    all().find(|code| code.name() == name)
}
