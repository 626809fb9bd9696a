//! `glsl-front preprocess`.

use glsl_front::osl;
use glsl_front::preprocessor::RuntimeOptions;
use serde_json::json;

use crate::args::FileArgs;
use crate::depfile::DepfileArgs;
use crate::outcome::Outcome;
use crate::output::{Format, Output};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// Make text for a driver: inline the includes, keep macros and comments, add `#line`
    #[arg(long)]
    runtime: bool,
    /// Leave `#if` and its like to the driver
    #[arg(long, requires = "runtime")]
    keep_conditionals: bool,
    #[command(flatten)]
    input: FileArgs,
    #[command(flatten)]
    depfile: DepfileArgs,
}

pub(crate) fn run(args: Args, output: &mut Output) -> Outcome {
    let format = args.input.format;
    let (file, options) = args.input.shader.load(&args.input.file)?;
    if !args.runtime {
        let preprocess = if args.input.is_osl() { osl::preprocess } else { glsl_front::preprocess };
        return args.input.conclude(preprocess(file, &options), output, |output, expanded| {
            args.depfile.write(expanded.preprocessed().paths(), &options)?;
            output.shader_text(expanded.text(), format)
        });
    }
    let mode = RuntimeOptions::new().with_conditionals_kept(args.keep_conditionals);
    let preprocess =
        if args.input.is_osl() { osl::preprocess_runtime } else { glsl_front::preprocess_runtime };
    args.input.conclude(preprocess(file, &options, &mode), output, |output, runtime| {
        args.depfile.write(runtime.preprocessed().paths(), &options)?;
        if format != Format::Json {
            return output.shader_text(runtime.text(), format);
        }
        let files = runtime.files().map(|(number, file)| json!({ "number": number, "file": file }));
        output.json(&json!({ "text": runtime.text(), "files": files.collect::<Vec<_>>() }))
    })
}
