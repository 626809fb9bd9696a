//! Collects the diagnostics of a run, and decides at each whether the run goes on.

use std::fmt;
use std::sync::Arc;

use crate::codes::LIMIT_EXCEEDED;
use crate::hash::HashSet;
use crate::{Code, Diagnostic, FileRange, Level, Levels, Limit, Limits, Severity, SourceMap, Span};

/// Looking for a near name reads every name, so it is only done for the first mistakes of a run.
const MOST_SUGGESTIONS: usize = 25;

/// A [`Handler`]'s decision.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Control {
    /// Recover and go on.
    Continue,
    /// End the run.
    Abort,
}

/// Sees each diagnostic of the scanner, the preprocessor, the parser and the checker as it arises. A closure will do.
pub trait Handler: Send + Sync {
    /// Decides whether the run goes on after `diagnostic`, which is kept either way.
    fn handle(&self, diagnostic: &Diagnostic) -> Control;
}

impl<F: Fn(&Diagnostic) -> Control + Send + Sync> Handler for F {
    fn handle(&self, diagnostic: &Diagnostic) -> Control {
        self(diagnostic)
    }
}

impl fmt::Debug for dyn Handler {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Handler")
    }
}

/// The diagnostics of one run. Every layer reports here, and stops once [`Reporter::is_aborted`].
///
/// ```
/// # mod glsl_front { pub use glsl_front_source as source; }
/// use std::sync::Arc;
/// use glsl_front::source::{Control, Diagnostic, Levels, Reporter};
///
/// let stop_at_first_error = |found: &Diagnostic| if found.is_error() { Control::Abort } else { Control::Continue };
/// let reporter = Reporter::new().with_levels(Levels::new().with_lenient(true)).with_handler(Arc::new(stop_at_first_error));
/// assert!(!reporter.has_errors());
/// ```
#[derive(Clone, Debug, Default)]
pub struct Reporter {
    levels: Levels,
    handler: Option<Arc<dyn Handler>>,
    limits: Limits,
    diagnostics: Vec<Diagnostic>,
    errors: usize,
    suggestions: usize,
    /// What has been reported once of the bodies of macros.
    in_macros: HashSet<(Code, FileRange)>,
    aborted: bool,
}

impl Reporter {
    /// A reporter with the default levels and limits, which always goes on.
    pub fn new() -> Reporter {
        Reporter::default()
    }

    /// Sets the levels of codes.
    #[must_use]
    pub fn with_levels(mut self, levels: Levels) -> Reporter {
        self.levels = levels;
        self
    }

    /// Lets `handler` decide at each diagnostic whether to go on.
    #[must_use]
    pub fn with_handler(mut self, handler: Arc<dyn Handler>) -> Reporter {
        self.handler = Some(handler);
        self
    }

    /// Sets the limits of the run.
    #[must_use]
    pub fn with_limits(mut self, limits: Limits) -> Reporter {
        self.limits = limits;
        self
    }

    /// The limits of the run.
    #[inline]
    pub fn limits(&self) -> &Limits {
        &self.limits
    }

    /// The level that diagnostics of `code` get.
    pub fn level(&self, code: Code) -> Level {
        self.levels.level(code)
    }

    /// Whether the lenient preset is on.
    #[doc(hidden)]
    pub fn is_lenient(&self) -> bool {
        self.levels.is_lenient()
    }

    /// Forgets what holds for one run only, since a caller may collect the diagnostics of several.
    #[doc(hidden)]
    pub fn start_run(&mut self) {
        self.suggestions = 0;
        self.in_macros.clear();
    }

    /// Whether one more search for a "did you mean" may be made. Asking counts as making it.
    #[doc(hidden)]
    pub fn may_suggest(&mut self) -> bool {
        self.suggestions += 1;
        self.suggestions <= MOST_SUGGESTIONS
    }

    /// Whether a diagnostic of `code` would have any effect. No limit counts the others, so a costly one asks first.
    #[doc(hidden)]
    pub fn wants(&self, code: Code) -> bool {
        match self.level(code) {
            _ if self.aborted => false,
            Level::Allow => false,
            // Warnings must never make a shader invalid, so those past the limit are dropped.
            Level::Warn => self.diagnostics.len() - self.errors < self.limits.diagnostics(),
            Level::Deny => true,
        }
    }

    /// Gives `diagnostic` its level and its location, keeps it and asks the handler. Does nothing after an abort.
    #[cold]
    pub fn report(&mut self, diagnostic: Diagnostic, sources: &SourceMap) {
        if !self.wants(diagnostic.code()) {
            return;
        }
        if self.level(diagnostic.code()) == Level::Warn {
            self.keep(diagnostic, Severity::Warning, sources);
        } else if self.errors < self.limits.diagnostics() {
            self.keep(diagnostic, Severity::Error, sources);
        } else {
            self.limit_exceeded(Limit::Diagnostics, diagnostic.span(), sources);
        }
    }

    /// Like [`Reporter::report`], but a slip in the body of a macro is one slip, however often the macro is called.
    #[cold]
    #[doc(hidden)]
    pub fn report_once_per_spelling(&mut self, diagnostic: Diagnostic, sources: &SourceMap) {
        let span = diagnostic.span();
        let in_macro = span.is_from_macro().then(|| sources.spelling(span)).flatten();
        if in_macro.is_none_or(|place| self.in_macros.insert((diagnostic.code(), place))) {
            self.report(diagnostic, sources);
        }
    }

    /// Reports that the input goes past `limit`, and ends the run.
    #[cold]
    #[doc(hidden)]
    pub fn limit_exceeded(&mut self, limit: Limit, span: Span, sources: &SourceMap) {
        let value = self.limits.get(limit);
        let message = format!("{}: the `{}` limit is {value}", limit.subject(), limit.name());
        let help = format!("`--limit {limit}=N`, or `Limits::with_{limit}`, raises the limit");
        self.keep(
            Diagnostic::new(LIMIT_EXCEEDED, span, message).with_help(help),
            Severity::Error,
            sources,
        );
        self.aborted = true;
    }

    /// Reports a fault after which nothing can be done, as an error at any level, and ends the run.
    #[cold]
    #[doc(hidden)]
    pub fn fatal(&mut self, diagnostic: Diagnostic, sources: &SourceMap) {
        self.keep(diagnostic, Severity::Error, sources);
        self.aborted = true;
    }

    fn keep(&mut self, mut diagnostic: Diagnostic, severity: Severity, sources: &SourceMap) {
        if self.aborted {
            return;
        }
        diagnostic.resolve(severity, sources);
        self.errors += usize::from(diagnostic.is_error());
        self.aborted = self
            .handler
            .as_ref()
            .is_some_and(|handler| handler.handle(&diagnostic) == Control::Abort);
        self.diagnostics.push(diagnostic);
    }

    /// Whether the handler or a limit has ended the run.
    #[inline]
    pub fn is_aborted(&self) -> bool {
        self.aborted
    }

    /// Whether an error has been reported.
    #[inline]
    pub fn has_errors(&self) -> bool {
        self.errors > 0
    }

    /// The number of errors so far.
    #[inline]
    #[doc(hidden)]
    pub fn error_count(&self) -> usize {
        self.errors
    }

    /// The diagnostics so far, in the order of their reports.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }

    /// Puts the diagnostics in source order. One that ended the run stays last.
    pub fn sort(&mut self, sources: &SourceMap) {
        let sorted = self.diagnostics.len().saturating_sub(usize::from(self.aborted));
        self.diagnostics[..sorted]
            .sort_by_cached_key(|diagnostic| sources.order(diagnostic.span()));
    }

    /// Takes the diagnostics out.
    pub fn into_diagnostics(self) -> Vec<Diagnostic> {
        self.diagnostics
    }
}
