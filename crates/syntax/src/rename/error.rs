//! The reasons for which a rename is refused.

use glsl_front_source::{Location, printable};

use crate::EditError;

/// Why a symbol cannot be given a name. Each location is in the text as it was before.
#[derive(Clone, Debug, thiserror::Error)]
#[non_exhaustive]
pub enum RenameError {
    /// The id is not of this shader.
    #[error("the shader has no such symbol")]
    UnknownSymbol,
    /// The language or an extension declares the symbol.
    #[error("a built-in cannot be renamed")]
    Builtin,
    /// The function is `main`, or would be.
    #[error("`main` is the name of the entry point")]
    EntryPoint,
    /// The new name is not one identifier.
    #[error("`{}` is not an identifier", printable(.0))]
    NotAnIdentifier(String),
    /// The new name is a keyword, or starts with `gl_`.
    #[error("`{0}` is a keyword or a reserved name")]
    Reserved(String),
    /// `##` makes the old name at this call.
    #[error("{0}: the name is put together with `##` here")]
    Pasted(Location),
    /// A macro uses this word for the symbol and also for something else.
    #[error("{0}: through a macro, this name also stands for something else")]
    Shared(Location),
    /// The name is written in one of the caller's defines or preludes.
    #[error("{0}: the name is written in a define or a prelude, which is not part of the shader")]
    NotInFile(Location),
    /// The new name is that of the macro defined here, or of a built-in one.
    #[error("{}the new name is that of a macro", prefix(.0))]
    Macro(Option<Location>),
    /// The name here would mean another declaration than it does now.
    #[error("{0}: this name would mean another declaration")]
    Capture(Location),
    /// The shader would have a new error, as when the scope has that name already.
    #[error("{}the new name clashes: {message}", prefix(.location))]
    #[non_exhaustive]
    Clash {
        /// The message of the error.
        message: String,
        /// Where it would be.
        location: Option<Location>,
    },
    /// More than the name would change, as when a macro pastes it into another name.
    #[error("more than the name would change, since a macro makes something else of it")]
    SideEffect,
    /// A file cannot take one of the edits.
    #[error(transparent)]
    Edit(#[from] EditError),
}

fn prefix(location: &Option<Location>) -> String {
    location.as_ref().map_or(String::new(), |location| format!("{location}: "))
}
