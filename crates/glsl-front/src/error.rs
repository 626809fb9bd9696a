//! The outcome of a run that found an error.

use std::{fmt, io, path::Path};

use crate::source::{RenderStyle, Reporter};
use crate::{Diagnostic, Shader, SourceMap, Span, codes};

/// At least one error, with the warnings beside it and what could be recovered.
///
/// `Display` gives `file:line:column: error[code]: message` for each diagnostic, with its notes
/// indented below. `Debug`, which `unwrap` and a `main` that returns the error print, shows the
/// source lines too.
///
/// ```
/// let error = glsl_front::parse_syntax("float x = 1.0\nfloat y;", &Default::default()).unwrap_err();
/// assert!(error.to_string().starts_with("<source>:1:14: error[syntax-error]: expected `;`"));
/// assert_eq!(error.recovered().unwrap().ast().items.len(), 2);
/// ```
pub struct Error<T = Shader>(Box<Parts<T>>);

struct Parts<T> {
    diagnostics: Vec<Diagnostic>,
    recovered: Option<T>,
    cause: Option<io::Error>,
}

impl<T> Error<T> {
    pub(crate) fn new(diagnostics: Vec<Diagnostic>, recovered: Option<T>) -> Error<T> {
        Error(Box::new(Parts { diagnostics, recovered, cause: None }))
    }

    pub(crate) fn unreadable(path: &Path, cause: io::Error) -> Error<T> {
        let message = format!("cannot read `{}`: {cause}", path.display());
        let diagnostics = vec![Diagnostic::new(codes::UNREADABLE_FILE, Span::NONE, message)];
        Error(Box::new(Parts { diagnostics, recovered: None, cause: Some(cause) }))
    }

    /// Errors and warnings, in source order.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.0.diagnostics
    }

    /// Takes the diagnostics out.
    pub fn into_diagnostics(self) -> Vec<Diagnostic> {
        self.0.diagnostics
    }

    /// The result, with error nodes where the text made no sense. There is none if a limit, a
    /// handler or an unreadable file ended the run.
    pub fn recovered(&self) -> Option<&T> {
        self.0.recovered.as_ref()
    }

    /// Takes the [recovered](Self::recovered) result out.
    pub fn into_recovered(self) -> Option<T> {
        self.0.recovered
    }

    /// Why the file could not be read, if that is the error.
    pub fn io_error(&self) -> Option<&io::Error> {
        self.0.cause.as_ref()
    }

    fn write_each<D: fmt::Display>(
        &self,
        f: &mut fmt::Formatter<'_>,
        separator: &str,
        show: impl Fn(&Diagnostic) -> D,
    ) -> fmt::Result {
        self.diagnostics().iter().enumerate().try_for_each(|(index, diagnostic)| {
            write!(f, "{}{}", if index == 0 { "" } else { separator }, show(diagnostic))
        })
    }
}

impl<T> fmt::Display for Error<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write_each(f, "\n", Diagnostic::to_string)
    }
}

impl<T> fmt::Debug for Error<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write_each(f, "\n\n", |diagnostic| diagnostic.render(RenderStyle::Plain))
    }
}

impl<T> std::error::Error for Error<T> {}

/// How a run ended.
pub(crate) struct Verdict {
    diagnostics: Vec<Diagnostic>,
    is_aborted: bool,
}

impl Verdict {
    pub(crate) fn new(mut reporter: Reporter, sources: &SourceMap) -> Verdict {
        reporter.sort(sources);
        Verdict::sorted(reporter)
    }

    /// For a reporter whose diagnostics are in source order already.
    pub(crate) fn sorted(reporter: Reporter) -> Verdict {
        Verdict { is_aborted: reporter.is_aborted(), diagnostics: reporter.into_diagnostics() }
    }

    pub(crate) fn into_error<T>(self) -> Error<T> {
        Error::new(self.diagnostics, None)
    }

    /// Has `build` make the result from the diagnostics, and returns it as `Ok` or as recovered.
    pub(crate) fn into_result<T>(
        self,
        build: impl FnOnce(Vec<Diagnostic>) -> T,
    ) -> Result<T, Error<T>> {
        if self.is_aborted {
            Err(self.into_error())
        } else if self.diagnostics.iter().any(Diagnostic::is_error) {
            Err(Error::new(self.diagnostics.clone(), Some(build(self.diagnostics))))
        } else {
            Ok(build(self.diagnostics))
        }
    }
}
