//! One message about the source, with the places that explain it.

use std::fmt;

use crate::clip::{LONGEST_TEXT, clipped};
use crate::{Code, DefaultLevel, Location, SourceMap, Span, printable};

/// No more macros or includes than this are listed for one diagnostic: the first and the last of the chain.
const LONGEST_CHAIN: usize = 16;

/// Whether a diagnostic makes the shader invalid.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize), serde(rename_all = "snake_case"))]
#[non_exhaustive]
pub enum Severity {
    /// The shader is still valid.
    Warning,
    /// The shader is invalid.
    Error,
}

impl fmt::Display for Severity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Severity::Warning => "warning",
            Severity::Error => "error",
        })
    }
}

/// Why a [`Label`] is there.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize), serde(rename_all = "snake_case"))]
#[non_exhaustive]
pub enum LabelKind {
    /// The place has a part in the fault, such as an earlier declaration.
    Related,
    /// The place is in the definition of a macro that the faulty text came through.
    Macro,
    /// The place is a directive through which the faulty text was included.
    Include,
}

/// A further place that a diagnostic points at.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
pub struct Label {
    kind: LabelKind,
    #[cfg_attr(feature = "serde", serde(skip))]
    span: Span,
    message: String,
    #[cfg_attr(feature = "serde", serde(flatten))]
    location: Option<Location>,
}

impl Label {
    /// Why the label is there.
    pub fn kind(&self) -> LabelKind {
        self.kind
    }

    /// The place, in the run's [`SourceMap`].
    pub fn span(&self) -> Span {
        self.span
    }

    /// What the label says.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// The place, once the diagnostic has been reported.
    pub fn location(&self) -> Option<&Location> {
        self.location.as_ref()
    }
}

/// An error or a warning.
///
/// Once it has gone through a [`Reporter`](crate::Reporter) it knows its file, line and column and the macros and
/// includes on the way. `Display` gives a line for the message and one for each note; [`Diagnostic::render`] shows the
/// source as well.
#[derive(Clone, PartialEq, Eq)]
pub struct Diagnostic(Box<Parts>);

#[derive(Clone, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
struct Parts {
    severity: Severity,
    code: Code,
    message: String,
    #[cfg_attr(feature = "serde", serde(skip))]
    span: Span,
    #[cfg_attr(feature = "serde", serde(flatten))]
    location: Option<Location>,
    labels: Vec<Label>,
    notes: Vec<String>,
    help: Option<String>,
}

impl Diagnostic {
    /// A diagnostic at the default level of its code.
    #[cold]
    pub fn new(code: Code, span: Span, message: impl Into<String>) -> Diagnostic {
        let severity = if code.default_level() == DefaultLevel::Warning {
            Severity::Warning
        } else {
            Severity::Error
        };
        let (message, labels, notes) = (message.into(), Vec::new(), Vec::new());
        Diagnostic(Box::new(Parts {
            severity,
            code,
            message,
            span,
            location: None,
            labels,
            notes,
            help: None,
        }))
    }

    /// Points at a further place. A label at [`Span::NONE`] is left out; one at the diagnostic's own span is shown there.
    #[must_use]
    pub fn with_label(mut self, span: Span, message: impl Into<String>) -> Diagnostic {
        if !span.is_none() {
            self.0.labels.push(Label {
                kind: LabelKind::Related,
                span,
                message: message.into(),
                location: None,
            });
        }
        self
    }

    /// Points at a place in another shader, whose map is `sources`. The label has a location but no span.
    #[must_use]
    pub fn with_label_in(
        mut self,
        sources: &SourceMap,
        span: Span,
        message: impl Into<String>,
    ) -> Diagnostic {
        if let location @ Some(_) = sources.location(span) {
            let (kind, message) = (LabelKind::Related, message.into());
            self.0.labels.push(Label { kind, span: Span::NONE, message, location });
        }
        self
    }

    /// Adds a fact that explains the fault.
    #[must_use]
    pub fn with_note(mut self, note: impl Into<String>) -> Diagnostic {
        self.0.notes.push(note.into());
        self
    }

    /// Says how to mend the fault.
    #[must_use]
    pub fn with_help(mut self, help: impl Into<String>) -> Diagnostic {
        self.0.help = Some(help.into());
        self
    }

    /// The stable code.
    pub fn code(&self) -> Code {
        self.0.code
    }

    /// Error or warning, after the user's levels.
    pub fn severity(&self) -> Severity {
        self.0.severity
    }

    /// Whether this is an error.
    pub fn is_error(&self) -> bool {
        self.0.severity == Severity::Error
    }

    /// What is wrong, in one line.
    pub fn message(&self) -> &str {
        &self.0.message
    }

    /// The place, in the run's [`SourceMap`].
    pub fn span(&self) -> Span {
        self.0.span
    }

    /// The file, line and column, unless the fault has no place in the source.
    pub fn location(&self) -> Option<&Location> {
        self.0.location.as_ref()
    }

    /// The further places: related ones, then the macros and the includes on the way.
    pub fn labels(&self) -> &[Label] {
        &self.0.labels
    }

    /// The facts that explain the fault.
    pub fn notes(&self) -> &[String] {
        &self.0.notes
    }

    /// How to mend the fault.
    pub fn help(&self) -> Option<&str> {
        self.0.help.as_deref()
    }

    /// The first line of what the diagnostic displays as: `file:line:column: error[code]: message`.
    pub fn headline(&self) -> String {
        let place = self.location().map(|location| format!("{location}: ")).unwrap_or_default();
        format!("{place}{}[{}]: {}", self.severity(), self.code(), printable(self.message()))
    }

    /// Settles the severity, and takes from `sources` all that is needed to show the diagnostic without it.
    pub(crate) fn resolve(&mut self, severity: Severity, sources: &SourceMap) {
        let parts = &mut *self.0;
        parts.severity = severity;
        if parts.location.is_some() {
            return;
        }
        parts.location = sources.location(parts.span);

        let mut seen = crate::hash::HashSet::default();
        let calls = sources.expansions().trace(parts.span.start).map(|(id, token)| {
            let definition = sources.expansions().calls[id].definition;
            (definition, token.unwrap_or(definition))
        });
        for (definition, span) in both_ends(calls.filter(|&step| seen.insert(step)).collect()) {
            let message = format!(
                "in the macro `{}`, defined here",
                crate::shortened(sources.text(definition).unwrap_or_default())
            );
            parts.labels.push(Label { kind: LabelKind::Macro, span, message, location: None });
        }
        for span in both_ends(sources.include_chain(parts.span).collect()) {
            parts.labels.push(Label {
                kind: LabelKind::Include,
                span,
                message: "included here".into(),
                location: None,
            });
        }
        for label in parts.labels.iter_mut().filter(|label| label.location.is_none()) {
            label.location = sources.location(label.span);
        }
        let labels = parts.labels.iter_mut().map(|label| &mut label.message);
        let texts =
            labels.chain([&mut parts.message]).chain(&mut parts.notes).chain(&mut parts.help);
        texts.filter(|text| text.len() > LONGEST_TEXT).for_each(|text| *text = clipped(&text));
    }
}

fn both_ends<T>(mut chain: Vec<T>) -> Vec<T> {
    if chain.len() > LONGEST_CHAIN {
        chain.drain(LONGEST_CHAIN / 2..chain.len() - LONGEST_CHAIN / 2);
    }
    chain
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.headline())?;
        for label in self.labels() {
            match label.location() {
                Some(location) => {
                    write!(f, "\n  {location}: note: {}", printable(label.message()))?
                }
                None => write!(f, "\n  note: {}", printable(label.message()))?,
            }
        }
        let notes = self.notes().iter().map(|note| ("note", note.as_str()));
        for (kind, text) in notes.chain(self.help().map(|help| ("help", help))) {
            let lines: Vec<_> = text.split('\n').map(printable).collect();
            write!(f, "\n  {kind}: {}", lines.join("\n        "))?;
        }
        Ok(())
    }
}

impl fmt::Debug for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for Diagnostic {}

#[cfg(feature = "serde")]
impl serde::Serialize for Diagnostic {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.0.serialize(serializer)
    }
}

#[cfg(feature = "serde")]
impl serde::Serialize for Code {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.name())
    }
}
