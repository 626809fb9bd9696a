//! `glsl-front tokens`.

use std::io::Write as _;
use std::path::PathBuf;

use glsl_front::Diagnostic;
use glsl_front::source::FileId;
use glsl_front::syntax::{self, Highlights, HtmlPage};

use crate::args::ShaderArgs;
use crate::outcome::Outcome;
use crate::output::{Format, Output};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// The shader, or `-` for standard input
    file: PathBuf,
    /// The form of the result, and of the diagnostics on standard error
    #[arg(long, default_value = "text")]
    format: Form,
    #[command(flatten)]
    shader: ShaderArgs,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Form {
    /// The file in colour
    Text,
    /// The same, with one line for each diagnostic
    Short,
    /// An array of tokens that covers the file
    Json,
    /// A web page of the file and its includes, with each use linked to its declaration
    Html,
}

impl Form {
    fn of_diagnostics(self) -> Format {
        match self {
            Form::Json => Format::Json,
            Form::Short => Format::Short,
            Form::Text | Form::Html => Format::Text,
        }
    }
}

pub(crate) fn run(args: Args, output: &mut Output) -> Outcome {
    let (file, options) = args.shader.load(&args.file)?;
    if file.text().len() > options.limits().source_size() {
        // Only a part has been read, and that is more than should be held as tokens.
        let shader = syntax::parse_tolerant(file, &options);
        return Ok(output.diagnostics(shader.diagnostics(), args.format.of_diagnostics()));
    }
    if args.shader.is_osl(&args.file) {
        let shader = syntax::osl::parse_tolerant(file, &options);
        let main = || syntax::osl::highlight(&shader, FileId::MAIN);
        show(args.format, main, || syntax::osl::html(&shader), shader.diagnostics(), output)
    } else {
        let shader = syntax::parse_tolerant(file, &options);
        let document = shader.document();
        let main = || document.highlight(FileId::MAIN);
        show(args.format, main, || document.html(), shader.diagnostics(), output)
    }
}

fn show<'a>(
    form: Form,
    main: impl FnOnce() -> Highlights<'a>,
    page: impl FnOnce() -> HtmlPage<'a>,
    diagnostics: &[Diagnostic],
    output: &mut Output,
) -> Outcome {
    match form {
        Form::Json => output.json(&main())?,
        Form::Html => write!(output, "{}", page())?,
        Form::Text | Form::Short => {
            let text = main().render(output.style());
            let ending = if text.is_empty() || text.ends_with('\n') { "" } else { "\n" };
            write!(output, "{text}{ending}")?;
        }
    }
    // On a terminal the diagnostics should come after the file, not scroll away before it.
    output.flush()?;
    Ok(output.diagnostics(diagnostics, form.of_diagnostics()))
}
