//! `glsl-front check`.

use std::io::Write as _;
use std::num::NonZeroUsize;
use std::ops::ControlFlow;
use std::path::{Path, PathBuf};

use glsl_front::{Diagnostic, Error, Options, Program, Shader, SourceFile, SourceMap, Syntax};

use crate::args::ShaderArgs;
use crate::depfile::{DepfileArgs, files_read};
use crate::outcome::{Failure, Outcome, Status};
use crate::output::{Format, Output, render};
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
    let (options, color) = (args.shader.options()?, output.has_color());
    let (files, failures) = input::expand(&args.paths, args.shader.environment.stage.is_some());
    if let Some(path) = files.iter().find(|path| args.link && args.shader.is_osl(path)) {
        return Err(Failure::Usage(format!(
            "`--link` is for GLSL, but `{}` is OSL",
            path.display()
        )));
    }
    failures.iter().for_each(|failure| output.failure(failure));
    let mut total = Total { failures: failures.len(), ..Total::default() };

    let job = |path: &PathBuf| check_file(path, &args, &options, color);
    let flow = batch::run(&files, args.jobs, job, |result| match total.add(result, output) {
        Ok(()) if !output.is_closed() => ControlFlow::Continue(()),
        end => ControlFlow::Break(end),
    });
    if let ControlFlow::Break(end) = flow {
        return end.map(|()| total.status());
    }
    if args.link && total.status() == Status::Valid {
        total.link(&options, args.format, output)?;
    }
    if !args.quiet && args.format != Format::Json && total.files > 0 {
        output.aside(&total.summary());
    }
    args.depfile.write(total.files_read.drain(..))?;
    Ok(total.status())
}

/// What is kept of one file. It is rendered on the thread that checked it.
struct Report {
    text: String,
    errors: usize,
    warnings: usize,
    files_read: Vec<PathBuf>,
    /// The valid shader, if it is to be linked.
    shader: Option<Shader>,
}

fn check_file(path: &Path, args: &Args, options: &Options, color: bool) -> Result<Report, Failure> {
    let file = input::read(path, options.limits().source_size())?;
    let ((diagnostics, files_read), shader) = if args.shader.is_osl(path) {
        (diagnose_osl(file, args, options), None)
    } else {
        diagnose(file, args, options)
    };
    let errors = diagnostics.iter().filter(|diagnostic| diagnostic.is_error()).count();
    let text = render(&diagnostics, args.format, color);
    Ok(Report { text, errors, warnings: diagnostics.len() - errors, files_read, shader })
}

/// The diagnostics of a file, and the files that were read for it.
type Findings = (Vec<Diagnostic>, Vec<PathBuf>);

fn diagnose(file: SourceFile, args: &Args, options: &Options) -> (Findings, Option<Shader>) {
    if args.syntax_only {
        let result = glsl_front::parse_syntax_source(file, options);
        return (findings(&result, Syntax::diagnostics, Syntax::sources, args), None);
    }
    let result = glsl_front::parse_source(file, options);
    let found = findings(&result, Shader::diagnostics, Shader::sources, args);
    (found, result.ok().filter(|_| args.link))
}

fn diagnose_osl(file: SourceFile, args: &Args, options: &Options) -> Findings {
    use glsl_front::osl::{Shader, Syntax, parse_source, parse_syntax_source};
    match args.syntax_only {
        true => findings(
            &parse_syntax_source(file, options),
            Syntax::diagnostics,
            Syntax::sources,
            args,
        ),
        false => findings(&parse_source(file, options), Shader::diagnostics, Shader::sources, args),
    }
}

fn findings<T>(
    result: &Result<T, Error<T>>,
    diagnostics: fn(&T) -> &[Diagnostic],
    sources: fn(&T) -> &SourceMap,
    args: &Args,
) -> Findings {
    let (diagnostics, value) = match result {
        Ok(value) => (diagnostics(value), Some(value)),
        Err(error) => (error.diagnostics(), error.recovered()),
    };
    let value = value.filter(|_| args.depfile.is_wanted());
    (diagnostics.to_vec(), value.into_iter().flat_map(|v| files_read(sources(v))).collect())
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
    fn add(&mut self, result: Result<Report, Failure>, output: &mut Output) -> Result<(), Failure> {
        match result {
            Ok(report) => {
                self.files += 1;
                self.errors += report.errors;
                self.warnings += report.warnings;
                self.files_read.extend(report.files_read);
                self.shaders.extend(report.shader);
                output.write_all(report.text.as_bytes())?;
                output.flush()?;
            }
            Err(failure) => {
                self.failures += 1;
                output.failure(&failure);
            }
        }
        Ok(())
    }

    fn link(
        &mut self,
        options: &Options,
        format: Format,
        output: &mut Output,
    ) -> Result<(), Failure> {
        let result = glsl_front::link(&self.shaders, options);
        let diagnostics = result.as_ref().map_or_else(Error::diagnostics, Program::diagnostics);
        let errors = diagnostics.iter().filter(|diagnostic| diagnostic.is_error()).count();
        self.errors += errors;
        self.warnings += diagnostics.len() - errors;
        output.write_all(render(diagnostics, format, output.has_color()).as_bytes())?;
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
