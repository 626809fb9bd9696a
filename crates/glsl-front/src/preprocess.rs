//! The preprocessor's two outputs as text.

use crate::error::Verdict;
use crate::preprocessor::{Preprocessed, Preprocessor, RuntimeOptions, RuntimeText, runtime_text};
use crate::source::Reporter;
use crate::{Diagnostic, Error, Options, SourceFile};

/// Expands all macros and includes. `#version`, `#extension` and `#pragma` stay.
///
/// ```
/// use glsl_front::{Options, SourceFile};
///
/// let file = SourceFile::new("a.frag", "#version 450\nint n = N;");
/// let expanded = glsl_front::preprocess(file, &Options::new().with_define("N", "4"))?;
/// assert_eq!(expanded.text(), "#version 450\nint n = 4;\n");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// If a directive, a macro call or a character is wrong.
pub fn preprocess(file: SourceFile, options: &Options) -> Result<Expanded, Error<Expanded>> {
    let (settings, dialect) = (options.preprocessor(&file), options.dialect(&file));
    let mut reporter = options.reporter();
    let output = Preprocessor::new(file, settings, dialect, &mut reporter).into_text();
    Expanded::conclude(output, reporter)
}

/// The result of [`preprocess`].
#[derive(Clone, Debug)]
pub struct Expanded {
    text: String,
    preprocessed: Preprocessed,
    diagnostics: Vec<Diagnostic>,
}

impl Expanded {
    pub(crate) fn conclude(
        (text, preprocessed): (String, Preprocessed),
        reporter: Reporter,
    ) -> Result<Expanded, Error<Expanded>> {
        Verdict::new(reporter, preprocessed.sources()).into_result(|diagnostics| Expanded {
            text,
            preprocessed,
            diagnostics,
        })
    }

    /// Text that a compiler takes without defines or include folders.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// Takes the text out.
    pub fn into_text(self) -> String {
        self.text
    }

    /// The macros, conditionals, included files and text tokens of the run.
    pub fn preprocessed(&self) -> &Preprocessed {
        &self.preprocessed
    }

    /// The warnings; in a recovered result, the errors too.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }
}

/// Makes text for a driver: includes are inlined, macros and comments stay, and numeric `#line`
/// directives make the driver's messages lead to the true files and lines.
///
/// ```
/// use glsl_front::preprocessor::{MemoryResolver, RuntimeOptions};
/// use glsl_front::{Options, SourceFile};
///
/// let options = Options::new().with_resolver(MemoryResolver::new().with_file("pi.glsl", "#define PI 3.14\n"));
/// let file = SourceFile::new("a.frag", "#version 450\n#include \"pi.glsl\"\nfloat x = PI;\n");
/// let runtime = glsl_front::preprocess_runtime(file, &options, &RuntimeOptions::new())?;
/// assert!(runtime.text().contains("#line 1 1\n#define PI 3.14"));
/// assert_eq!(runtime.file_name(1), Some("pi.glsl"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// If a directive is wrong.
pub fn preprocess_runtime(
    file: SourceFile,
    options: &Options,
    runtime: &RuntimeOptions,
) -> Result<Runtime, Error<Runtime>> {
    let (settings, dialect) = (options.preprocessor(&file), options.dialect(&file));
    let mut reporter = options.reporter();
    let output = runtime_text(file, settings, dialect, runtime, &mut reporter);
    Runtime::conclude(output, reporter)
}

/// The result of [`preprocess_runtime`].
#[derive(Clone, Debug)]
pub struct Runtime {
    output: RuntimeText,
    diagnostics: Vec<Diagnostic>,
}

impl Runtime {
    pub(crate) fn conclude(
        output: RuntimeText,
        reporter: Reporter,
    ) -> Result<Runtime, Error<Runtime>> {
        Verdict::new(reporter, output.preprocessed().sources())
            .into_result(|diagnostics| Runtime { output, diagnostics })
    }

    /// The text for the driver.
    pub fn text(&self) -> &str {
        self.output.text()
    }

    /// Takes the text out.
    pub fn into_text(self) -> String {
        self.output.into_text()
    }

    /// The file that a source number stands for: a driver's "2:14" is line 14 of `file_name(2)`.
    pub fn file_name(&self, source_number: u32) -> Option<&str> {
        self.output.file_name(source_number)
    }

    /// Each source number with the name of its file, in ascending order.
    pub fn files(&self) -> impl ExactSizeIterator<Item = (u32, &str)> {
        self.output.files()
    }

    /// The macros, conditionals and included files of the run.
    pub fn preprocessed(&self) -> &Preprocessed {
        self.output.preprocessed()
    }

    /// The warnings; in a recovered result, the errors too.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }
}
