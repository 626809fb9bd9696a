//! `glsl-front ast`.

use std::fmt::Display;
use std::io::Write as _;

use glsl_front::osl;
use serde::Serialize;

use crate::outcome::{Failure, Outcome};
use crate::output::{Format, Output};

pub(crate) type Args = crate::args::FileArgs;

pub(crate) fn run(args: Args, output: &mut Output) -> Outcome {
    if args.is_osl() {
        return args.run(output, osl::parse_syntax_source, |output, syntax| {
            let dump = syntax.ast().dump().with_sources(syntax.sources());
            write(syntax.ast(), dump, args.format, output)
        });
    }
    args.run(output, glsl_front::parse_syntax_source, |output, syntax| {
        let dump = syntax.ast().dump().with_sources(syntax.sources());
        write(syntax.ast(), dump, args.format, output)
    })
}

fn write(
    ast: &impl Serialize,
    dump: impl Display,
    format: Format,
    output: &mut Output,
) -> Result<(), Failure> {
    match format {
        Format::Json => output.json(ast),
        _ => Ok(write!(output, "{dump}")?),
    }
}
