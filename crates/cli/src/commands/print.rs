//! `glsl-front print`.

use glsl_front::ast::PrintOptions;
use glsl_front::osl;

use crate::args::FileArgs;
use crate::outcome::Outcome;
use crate::output::Output;

#[derive(clap::Args)]
pub(crate) struct Args {
    /// Leave out all white space that is not needed; names stay as they are
    #[arg(long)]
    minify: bool,
    /// Indent by N spaces, or by a `tab`
    #[arg(long, value_name = "N", default_value = "4", value_parser = indent, conflicts_with = "minify")]
    indent: String,
    #[command(flatten)]
    input: FileArgs,
}

fn indent(text: &str) -> Result<String, &'static str> {
    match text.parse::<u8>() {
        Ok(spaces) => Ok(" ".repeat(spaces.into())),
        Err(_) if text == "tab" => Ok("\t".to_owned()),
        Err(_) => Err("expected a number of spaces, or `tab`"),
    }
}

pub(crate) fn run(args: Args, output: &mut Output) -> Outcome {
    let style = PrintOptions::new().with_minify(args.minify).with_indent(&args.indent);
    let input = &args.input;
    if input.is_osl() {
        return input.run(output, osl::parse_syntax_source, |output, syntax| {
            output.shader_text(&syntax.ast().print(&style), input.format)
        });
    }
    input.run(output, glsl_front::parse_syntax_source, |output, syntax| {
        output.shader_text(&syntax.ast().print(&style), input.format)
    })
}
