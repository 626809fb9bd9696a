//! The `glsl-front` program. It reads its arguments, runs one of the [`commands`], and turns the
//! outcome into an exit status. All knowledge of shaders is in the library.

mod args;
mod batch;
mod commands;
mod depfile;
mod input;
mod listing;
mod osl;
mod outcome;
mod output;
mod product;
mod table;

use std::io::Write as _;
use std::process::ExitCode;

use clap::Parser;

use crate::outcome::{Failure, Status};
use crate::output::{ColorChoice, Output};

/// Checks, preprocesses, prints and inspects shaders.
#[derive(Parser)]
#[command(name = "glsl-front", version, after_help = EXIT_STATUS, max_term_width = 100)]
struct Cli {
    #[command(subcommand)]
    command: commands::Command,
    /// When to use colour; `auto` follows the terminal and NO_COLOR
    #[arg(long, global = true, value_name = "WHEN", default_value = "auto", display_order = 100)]
    color: ColorChoice,
}

const EXIT_STATUS: &str =
    "Exit status: 0 no error, 1 errors in a shader, 2 bad usage or an unreadable file.";

fn main() -> ExitCode {
    let cli = Cli::parse();
    let mut output = Output::new(cli.color);
    let result = cli.command.run(&mut output);
    let flushed = output.flush().map_err(Failure::from);
    let status = result.and_then(|status| flushed.map(|()| status)).unwrap_or_else(|failure| {
        output.failure(&failure);
        Status::Failed
    });
    ExitCode::from(status as u8)
}
