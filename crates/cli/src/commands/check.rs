//! `glsl-front check`.

use std::io::Write as _;
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};

use glsl_front::source::RenderStyle;
use glsl_front::{Diagnostic, Error, Options, Program, Shader, Stage};
use glsl_front::{osl, parse_source, parse_syntax_source};

use crate::args::ShaderArgs;
use crate::depfile::DepfileArgs;
use crate::outcome::{Failure, Outcome, Status};
use crate::output::{Format, Output, render};
use crate::product::{self, Product};
use crate::{batch, input};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// Shaders, folders of shaders, or `-` for standard input
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// Run only the preprocessor and the grammar
    #[arg(long)]
    syntax_only: bool,
    /// Also check that the shaders make one program
    #[arg(long, conflicts_with = "syntax_only")]
    link: bool,
    /// The form of the diagnostics
    #[arg(long, default_value = "text")]
    format: Format,
    /// Check N files at once [default: the number of cores]
    #[arg(short, long, value_name = "N")]
    jobs: Option<NonZeroUsize>,
    /// Leave out the count at the end
    #[arg(short, long)]
    quiet: bool,
    #[command(flatten)]
    shader: ShaderArgs,
    #[command(flatten)]
    depfile: DepfileArgs,
}

pub(crate) fn run(args: Args, output: &mut Output) -> Outcome {
    let (options, style) = (args.shader.options()?, output.style());
    // A `.glsl` file whose name gives no stage is usually a header, and OSL is not linked.
    let is_shader = |path: &Path| {
        Stage::from_path(path).is_some()
            || (args.shader.environment.stage.is_some() && input::has_extension(path, "glsl"))
            || (!args.link && input::has_extension(path, "osl"))
    };
    let (files, failures) = input::expand(&args.paths, is_shader);
    if let Some(path) = files.iter().find(|path| args.link && args.shader.is_osl(path)) {
        return Err(Failure::Usage(format!(
            "`--link` is for GLSL, but `{}` is OSL",
            path.display()
        )));
    }
    failures.iter().for_each(|failure| output.failure(failure));
    let mut total = Total { failures: failures.len(), ..Total::default() };

    let job = |path: &PathBuf| check_file(path, &args, &options, style);
    batch::run(&files, args.jobs, job, |result| total.add_file(result, output))?;
    if args.link && total.status() == Status::Valid {
        let result = glsl_front::link(&total.shaders, &options);
        let diagnostics = result.as_ref().map_or_else(Error::diagnostics, Program::diagnostics);
        total.add(Report::new(diagnostics, args.format, style), output)?;
    }
    if !args.quiet && args.format != Format::Json && total.files > 0 && !output.is_closed() {
        output.aside(&total.summary());
    }
    args.depfile.write(total.files_read.iter().map(PathBuf::as_path), &options)?;
    Ok(total.status())
}

/// What is kept of one file, or of linking. It is rendered on the thread that checked it.
struct Report {
    text: String,
    errors: usize,
    warnings: usize,
    files_read: Vec<PathBuf>,
    /// The valid shader, if it is to be linked.
    shader: Option<Shader>,
}

impl Report {
    fn new(diagnostics: &[Diagnostic], format: Format, style: RenderStyle) -> Report {
        let errors = diagnostics.iter().filter(|diagnostic| diagnostic.is_error()).count();
        let (text, warnings) = (render(diagnostics, format, style), diagnostics.len() - errors);
        Report { text, errors, warnings, files_read: Vec::new(), shader: None }
    }

    fn of_run<T: Product>(result: &Result<T, Error<T>>, args: &Args, style: RenderStyle) -> Report {
        let product = result.as_ref().map_or_else(Error::recovered, Some);
        let run = product.filter(|_| args.depfile.is_wanted()).map(T::preprocessed);
        let files_read = run.into_iter().flat_map(|run| run.paths()).map(Path::to_owned).collect();
        Report { files_read, ..Report::new(product::diagnostics(result), args.format, style) }
    }
}

fn check_file(
    path: &Path,
    args: &Args,
    options: &Options,
    style: RenderStyle,
) -> Result<Report, Failure> {
    let file = input::read(path, options.limits().source_size())?;
    Ok(match (args.shader.is_osl(path), args.syntax_only) {
        (true, true) => Report::of_run(&osl::parse_syntax_source(file, options), args, style),
        (true, false) => Report::of_run(&osl::parse_source(file, options), args, style),
        (false, true) => Report::of_run(&parse_syntax_source(file, options), args, style),
        (false, false) => {
            let result = parse_source(file, options);
            let report = Report::of_run(&result, args, style);
            Report { shader: result.ok().filter(|_| args.link), ..report }
        }
    })
}

#[derive(Default)]
struct Total {
    files: usize,
    errors: usize,
    warnings: usize,
    failures: usize,
    files_read: Vec<PathBuf>,
    shaders: Vec<Shader>,
}

impl Total {
    fn add_file(
        &mut self,
        result: Result<Report, Failure>,
        output: &mut Output,
    ) -> Result<(), Failure> {
        match result {
            Ok(report) => {
                self.files += 1;
                self.add(report, output)
            }
            Err(failure) => {
                self.failures += 1;
                output.failure(&failure);
                Ok(())
            }
        }
    }

    fn add(&mut self, report: Report, output: &mut Output) -> Result<(), Failure> {
        self.errors += report.errors;
        self.warnings += report.warnings;
        self.files_read.extend(report.files_read);
        self.shaders.extend(report.shader);
        output.write_all(report.text.as_bytes())?;
        Ok(output.flush()?)
    }

    fn status(&self) -> Status {
        match (self.failures, self.errors) {
            (0, 0) => Status::Valid,
            (0, _) => Status::Invalid,
            _ => Status::Failed,
        }
    }

    fn summary(&self) -> String {
        let count = |n: usize, noun: &str| format!("{n} {noun}{}", if n == 1 { "" } else { "s" });
        let (files, errors) = (count(self.files, "file"), count(self.errors, "error"));
        let unread = match self.failures {
            0 => String::new(),
            failures => format!("; could not read {}", count(failures, "path")),
        };
        format!("checked {files}: {errors}, {}{unread}\n", count(self.warnings, "warning"))
    }
}
