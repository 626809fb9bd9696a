//! The commands, one to a file. Each has an `Args` and a `run`; a new one needs a line in the table.

use crate::outcome::Outcome;
use crate::output::Output;

macro_rules! commands {
    ($($(#[$help:meta])+ $variant:ident => $module:ident,)*) => {
        #[derive(clap::Subcommand)]
        pub(crate) enum Command {
            $($(#[$help])+ $variant($module::Args),)*
        }

        impl Command {
            pub(crate) fn run(self, output: &mut Output) -> Outcome {
                match self {
                    $(Command::$variant(args) => $module::run(args, output),)*
                }
            }
        }
    };
}

mod ast;
mod builtins;
mod check;
mod completions;
mod preprocess;
mod print;
mod reflect;
mod symbols;
mod tokens;

commands! {
    /// Report the errors and warnings of files and folders
    Check => check,
    /// Show the syntax tree
    Ast => ast,
    /// List the symbols, with their types and places
    Symbols => symbols,
    /// Show the file highlighted: in colour, as JSON or as a web page
    Tokens => tokens,
    /// Expand macros and includes, or make text for a driver
    Preprocess => preprocess,
    /// Print the shader from its syntax tree
    Print => print,
    /// Show the interface: inputs, outputs, resources, and blocks with their offsets
    Reflect => reflect,
    /// List the built-ins, keywords, macros or extensions of a version
    Builtins => builtins,
    /// Print a script that completes this program's arguments
    Completions => completions,
}
