//! `glsl-front tokens`.

use std::io::Write as _;
use std::path::PathBuf;

use glsl_front::source::FileId;
use glsl_front::syntax::{self, Highlights, HtmlPage};
use glsl_front::{Diagnostic, SourceMap, codes};

use crate::args::ShaderArgs;
use crate::outcome::{Failure, Outcome};
use crate::output::{Format, Output};

/// The most bytes of source that are shown after a limit has ended the run. Tokens take many times their memory.
const MOST_AFTER_LIMIT: usize = 1 << 20;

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
    let (form, most) = (args.format, MOST_AFTER_LIMIT.min(options.limits().source_size()));
    if args.shader.is_osl(&args.file) {
        let shader = syntax::osl::parse_tolerant(file, &options);
        if !is_refused(shader.diagnostics(), shader.sources(), most) {
            let main = || syntax::osl::highlight(&shader, FileId::MAIN);
            show(form, main, || syntax::osl::html(&shader), output)?;
        }
        Ok(output.diagnostics(shader.diagnostics(), form.of_diagnostics()))
    } else {
        let shader = syntax::parse_tolerant(file, &options);
        if !is_refused(shader.diagnostics(), shader.sources(), most) {
            let document = shader.document();
            show(form, || document.highlight(FileId::MAIN), || document.html(), output)?;
        }
        Ok(output.diagnostics(shader.diagnostics(), form.of_diagnostics()))
    }
}

/// Whether a limit ended a run over more than `most` bytes.
fn is_refused(diagnostics: &[Diagnostic], sources: &SourceMap, most: usize) -> bool {
    diagnostics.iter().any(|found| found.code() == codes::LIMIT_EXCEEDED)
        && sources.files().map(|(_, file)| file.text().len()).sum::<usize>() > most
}

fn show<'a>(
    form: Form,
    main: impl FnOnce() -> Highlights<'a>,
    page: impl FnOnce() -> HtmlPage<'a>,
    output: &mut Output,
) -> Result<(), Failure> {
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
    Ok(output.flush()?)
}
