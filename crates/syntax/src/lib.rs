//! A shader as it is written, with its comments, macros and `#ifdef`s. Start at [`Document`].
//!
//! - [`SyntaxTree`] is the lossless tree of one file.
//! - [`Highlights`] classifies each byte, and renders for a terminal, as JSON or as an [`HtmlPage`].
//! - [`Document`] tells what stands at a position, through macro arguments and includes.
//! - [`Edits`] changes the text, and a [`Rename`] is a set of edits that keeps the meaning.
//!
//! All of it is derived on demand from the files' own tokens and the spans of the AST and the
//! symbols. There is no second parser, and a run that asks for none of it pays nothing.
//!
//! A position is a [`FileId`](glsl_front_source::FileId) and a byte offset in that file's decoded
//! text. [`SourceFile::offset`](glsl_front_source::SourceFile::offset) makes one from a line and a
//! column.

mod comments;
mod document;
mod edit;
mod highlight;
mod names;
mod parts;
mod rename;
mod scope;
mod tree;

pub use document::Document;
pub use edit::{EditError, EditedFile, Edits, TextEdit};
pub use highlight::{Highlight, HighlightKind, Highlights, HtmlPage};
pub use names::Occurrence;
pub use rename::{LookAlike, LookAlikeKind, Rename, RenameError};
pub use rowan;
pub use tree::{Glsl, SyntaxElement, SyntaxKind, SyntaxNode, SyntaxToken, SyntaxTree};
