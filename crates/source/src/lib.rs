//! What every layer of a front end shares: files, spans, diagnostics and limits. It knows no language.
//!
//! A [`SourceFile`] is decoded text. A [`SourceMap`] lays the files and macro expansions of one run out in one space
//! of positions, so that a [`Span`] of eight bytes leads to a file, a line and a chain of macro calls and includes.
//! A [`Diagnostic`] handed to the [`Reporter`] takes all that with it, and can be shown without the map.
//!
//! ```
//! # mod glsl_front { pub use glsl_front_source as source; }
//! use glsl_front::source::{Diagnostic, Reporter, SourceFile, SourceMap, Span};
//!
//! glsl_front::source::codes! {
//!     /// A word is misspelt.
//!     TYPO = "typo", Error, "flaot x;";
//! }
//!
//! let sources = SourceMap::new(SourceFile::new("a.frag", "int i;\nflaot x;"));
//! let mut reporter = Reporter::new();
//! reporter.report(Diagnostic::new(TYPO, Span::new(7, 12), "unknown type `flaot`"), &sources);
//! assert_eq!(reporter.diagnostics()[0].to_string(), "a.frag:2:1: error[typo]: unknown type `flaot`");
//! ```

mod arena;
mod clip;
mod code;
#[doc(hidden)]
pub mod codes;
mod diagnostic;
mod encoding;
mod expansion;
mod file;
#[doc(hidden)]
pub mod hash;
mod limits;
mod location;
#[doc(hidden)]
pub mod lr;
mod map;
mod render;
mod reporter;
mod span;
mod suggest;
#[doc(hidden)]
pub mod tree;

pub use arena::{Arena, ArenaId};
#[doc(hidden)]
pub use clip::{clipped, shortened};
pub use code::{Code, DefaultLevel, Level, Levels};
pub use diagnostic::{Diagnostic, Label, LabelKind, Severity};
pub use encoding::{BinaryFormat, Encoding, undecoded_byte};
pub use expansion::{Expansion, ExpansionId};
pub use file::{ColumnUnit, SourceFile};
pub use limits::{Limit, Limits};
pub use location::Location;
pub use map::{FileId, FileRange, LineMark, SourceMap, SourceOrder};
pub use render::{RenderStyle, printable};
pub use reporter::{Control, Handler, Reporter};
pub use span::Span;
pub use suggest::suggest;

/// What the exported macros need.
#[doc(hidden)]
pub mod __private {
    pub use crate::code::CodeInfo;
    #[cfg(feature = "serde")]
    pub use serde;
}
