//! `glsl-front ast`.

use std::io::Write as _;

use glsl_front::Syntax;

use crate::outcome::Outcome;
use crate::output::{Format, Output};

pub(crate) type Args = crate::args::FileArgs;

pub(crate) fn run(args: Args, output: &mut Output) -> Outcome {
    if args.is_osl() {
        return crate::osl::ast(&args, output);
    }
    let (file, options) = args.load()?;
    let result = glsl_front::parse_syntax_source(file, &options);
    output.result(result, Syntax::diagnostics, args.format, |output, syntax| match args.format {
        Format::Json => output.json(syntax.ast()),
        _ => Ok(write!(output, "{}", syntax.ast().dump().with_sources(syntax.sources()))?),
    })
}
