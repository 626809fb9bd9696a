//! The options that the commands share, and how they become the library's [`Options`].

use std::path::{Path, PathBuf};
use std::str::FromStr;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use glsl_front::source::{Code, Limit, suggest};
use glsl_front::symbols::ParseNameError;
use glsl_front::{Availability, Level, Limits, Options, SourceFile, Stage, Target, Version, codes};
use glsl_front::{Diagnostic, Error, osl};

use crate::input;
use crate::outcome::{Failure, Outcome};
use crate::output::{Format, Output};
use crate::product::{self, Product};

/// The arguments of a command that works on one file.
#[derive(clap::Args)]
pub(crate) struct FileArgs {
    /// The shader, or `-` for standard input
    pub(crate) file: PathBuf,
    /// The form of the result, and of the diagnostics on standard error
    #[arg(long, default_value = "text")]
    pub(crate) format: Format,
    #[command(flatten)]
    pub(crate) shader: ShaderArgs,
}

impl FileArgs {
    pub(crate) fn is_osl(&self) -> bool {
        self.shader.is_osl(&self.file)
    }

    /// Gives the file to `read`, puts the diagnostics on standard error, and has `show` write a
    /// valid result.
    pub(crate) fn run<T: Product>(
        &self,
        output: &mut Output,
        read: impl FnOnce(SourceFile, &Options) -> Result<T, Error<T>>,
        show: impl FnOnce(&mut Output, &T) -> Result<(), Failure>,
    ) -> Outcome {
        let (file, options) = self.shader.load(&self.file)?;
        self.conclude(read(file, &options), output, show)
    }

    /// The part of [`FileArgs::run`] that follows the reading.
    pub(crate) fn conclude<T: Product>(
        &self,
        result: Result<T, Error<T>>,
        output: &mut Output,
        show: impl FnOnce(&mut Output, &T) -> Result<(), Failure>,
    ) -> Outcome {
        let status = output.diagnostics(product::diagnostics(&result), self.format);
        result.map_or(Ok(()), |product| show(output, &product)).map(|()| status)
    }
}

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
enum Language {
    Glsl,
    Osl,
}

/// All that bears on how a shader is read.
#[derive(clap::Args)]
#[command(next_help_heading = "Language")]
pub(crate) struct ShaderArgs {
    /// The language [default: `osl` for a `.osl` file, else `glsl`]
    #[arg(long)]
    language: Option<Language>,
    /// Read a renderer's own `stdosl.h` in place of the standard one
    #[arg(long, value_name = "FILE")]
    osl_library: Option<PathBuf>,
    /// The version of a shader without `#version` [default: 110, and 450 for SPIR-V]
    #[arg(long, value_name = "VERSION")]
    default_version: Option<Version>,
    #[command(flatten)]
    pub(crate) environment: EnvironmentArgs,
    #[command(flatten)]
    preprocessor: PreprocessorArgs,
    #[command(flatten)]
    diagnostics: DiagnosticArgs,
}

impl ShaderArgs {
    pub(crate) fn options(&self) -> Result<Options, Failure> {
        let mut options = self.diagnostics.apply(self.environment.options()?);
        if let Some(version) = self.default_version {
            options = options.with_default_version(version);
        }
        let options = self.preprocessor.apply(options)?;
        let Some(path) = &self.osl_library else { return Ok(options) };
        let library =
            osl::load_library(input::read(path, options.limits().source_size())?, &options);
        let first_error = |error: Error<_>| {
            let first = error.diagnostics().iter().find(|found| found.is_error());
            Failure::Usage(first.map(Diagnostic::headline).unwrap_or_default())
        };
        Ok(options.with_osl_library(library.map_err(first_error)?))
    }

    pub(crate) fn load(&self, path: &Path) -> Result<(SourceFile, Options), Failure> {
        let options = self.options()?;
        Ok((input::read(path, options.limits().source_size())?, options))
    }

    pub(crate) fn is_osl(&self, path: &Path) -> bool {
        self.language
            .map_or_else(|| input::has_extension(path, "osl"), |language| language == Language::Osl)
    }
}

/// What decides the keywords and built-ins, besides the version.
#[derive(clap::Args)]
#[command(next_help_heading = "Language")]
pub(crate) struct EnvironmentArgs {
    /// The stage [default: from the file's name]
    #[arg(long, value_parser = named::<Stage>(Stage::ALL.iter().map(|stage| stage.name())))]
    pub(crate) stage: Option<Stage>,
    /// The API that the shader is for
    #[arg(long, default_value = "opengl",
        value_parser = named::<Target>(Target::ALL.iter().map(|target| target.name())))]
    target: Target,
    /// The available extensions: `known`, `any`, `none`, names between commas, or `@FILE` of names
    #[arg(long, value_name = "WHICH", default_value = "known")]
    extensions: String,
    /// Load the extension in DIR, or those in its subfolders
    #[arg(long, value_name = "DIR")]
    extension_dir: Vec<PathBuf>,
    /// Set a built-in constant, as in `gl_MaxDrawBuffers=4`; commas separate components
    #[arg(long, value_name = "NAME=N", value_parser = resource)]
    resource: Vec<(String, Vec<i32>)>,
}

impl EnvironmentArgs {
    pub(crate) fn options(&self) -> Result<Options, Failure> {
        let mut options =
            Options::new().with_target(self.target).with_availability(self.availability()?);
        if let Some(stage) = self.stage {
            options = options.with_stage(stage);
        }
        options = self.extension_dir.iter().try_fold(options, Options::with_extension_dir)?;
        for (name, value) in &self.resource {
            if !name.starts_with("gl_") || !options.has_constant(name) {
                return Err(Failure::Usage(format!("`{name}` is not a built-in constant")));
            }
            options = options.with_resource_limit(name, value);
        }
        Ok(options)
    }

    fn availability(&self) -> Result<Availability, Failure> {
        let only = |list: &str| {
            let names = list.split(|c: char| c == ',' || c == '\u{feff}' || c.is_whitespace());
            Availability::only(names.filter(|name| !name.is_empty()))
        };
        Ok(match (self.extensions.as_str(), self.extensions.strip_prefix('@')) {
            (_, Some(path)) => {
                only(input::read(Path::new(path), Limits::new().source_size())?.text())
            }
            ("known", _) => Availability::known(),
            ("any", _) => Availability::any(),
            ("none", _) => only(""),
            (list, _) => only(list),
        })
    }
}

#[derive(clap::Args)]
#[command(next_help_heading = "Preprocessor")]
struct PreprocessorArgs {
    /// Look for included files in DIR
    #[arg(short = 'I', value_name = "DIR")]
    include_dir: Vec<PathBuf>,
    /// Define a macro; its value is 1 unless given
    #[arg(short = 'D', value_name = "NAME[=VALUE]")]
    define: Vec<String>,
    /// Read FILE after `#version`, without shifting the shader's lines
    #[arg(long, value_name = "FILE")]
    prelude: Vec<PathBuf>,
    /// Refuse to include a file outside the `-I` folders
    #[arg(long)]
    confine_includes: bool,
}

impl PreprocessorArgs {
    fn apply(&self, options: Options) -> Result<Options, Failure> {
        let mut options = self.include_dir.iter().fold(options, Options::with_include_dir);
        for define in &self.define {
            let (name, value) = define.split_once('=').unwrap_or((define, "1"));
            options = options.with_define(name, value);
        }
        for path in &self.prelude {
            let prelude = input::read(path, options.limits().source_size())?;
            options = options.with_prelude(prelude);
        }
        Ok(options.with_confined_includes(self.confine_includes))
    }
}

#[derive(clap::Args)]
#[command(next_help_heading = "Diagnostics")]
struct DiagnosticArgs {
    /// Only warn of what drivers commonly let pass
    #[arg(long)]
    lenient: bool,
    /// Drop the diagnostics of CODE
    #[arg(long, value_name = "CODE", value_parser = code, value_delimiter = ',')]
    allow: Vec<Code>,
    /// Make CODE a warning
    #[arg(long, value_name = "CODE", value_parser = code, value_delimiter = ',')]
    warn: Vec<Code>,
    /// Make CODE an error
    #[arg(long, value_name = "CODE", value_parser = code, value_delimiter = ',')]
    deny: Vec<Code>,
    /// Set a bound on time or memory, as in `nesting=512`
    #[arg(long, value_name = "NAME=N", value_parser = limit)]
    limit: Vec<(Limit, usize)>,
}

impl DiagnosticArgs {
    fn apply(&self, mut options: Options) -> Options {
        // A code that is named twice gets the stricter level.
        let levels =
            [(&self.allow, Level::Allow), (&self.warn, Level::Warn), (&self.deny, Level::Deny)];
        for (codes, level) in levels {
            options = codes.iter().fold(options, |options, code| options.with_level(code, level));
        }
        let set = |limits: Limits, &(limit, value): &(Limit, usize)| limits.with(limit, value);
        options.with_lenient(self.lenient).with_limits(self.limit.iter().fold(Limits::new(), set))
    }
}

/// A parser whose values show in the help and in completions.
pub(crate) fn named<T>(
    names: impl Iterator<Item = &'static str>,
) -> impl TypedValueParser<Value = T>
where
    T: FromStr<Err = ParseNameError> + Clone + Send + Sync + 'static,
{
    PossibleValuesParser::new(names).try_map(|name| name.parse::<T>())
}

fn code(name: &str) -> Result<Code, String> {
    codes::find(name).ok_or_else(|| match suggest(name, codes::all()) {
        Some(near) => format!("there is no such code; did you mean `{near}`?"),
        None => "there is no such code".to_owned(),
    })
}

fn resource(text: &str) -> Result<(String, Vec<i32>), String> {
    let (name, values) = text.split_once('=').ok_or("expected NAME=N")?;
    Ok((name.to_owned(), values.split(',').map(number).collect::<Result<_, _>>()?))
}

fn number<N: FromStr>(text: &str) -> Result<N, String> {
    text.trim().parse().map_err(|_| format!("`{text}` is not a whole number in range"))
}

fn limit(text: &str) -> Result<(Limit, usize), String> {
    let (name, value) = text.split_once('=').ok_or("expected NAME=N")?;
    let limit = Limit::ALL.iter().find(|limit| limit.name() == name.replace('-', "_"));
    let limit = limit.ok_or_else(|| {
        let names: Vec<_> = Limit::ALL.iter().map(|limit| limit.name()).collect();
        format!("the limits are {}", names.join(", "))
    })?;
    Ok((*limit, number(value)?))
}
