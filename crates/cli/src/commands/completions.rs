//! `glsl-front completions`.

use clap::CommandFactory as _;
use clap_complete::Shell;
use std::io::Write as _;

use crate::outcome::{Outcome, Status};
use crate::output::Output;

#[derive(clap::Args)]
pub(crate) struct Args {
    /// The shell that will read the script
    shell: Shell,
}

pub(crate) fn run(args: Args, output: &mut Output) -> Outcome {
    // The generator panics if a write fails, so it gets a buffer.
    let mut script = Vec::new();
    clap_complete::generate(args.shell, &mut crate::Cli::command(), "glsl-front", &mut script);
    output.write_all(&script)?;
    Ok(Status::Valid)
}
