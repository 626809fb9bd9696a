//! Shows a diagnostic with its source lines.
//!
//! Invariant: no control code of the shader, of a file name or of a message reaches the output.

use std::borrow::Cow;
use std::ops::Range;

use annotate_snippets::{Annotation, AnnotationKind, Group, Level, Origin, Renderer, Snippet};

use crate::encoding::is_escape;
use crate::{Diagnostic, Location};

/// The bytes of a long line that are shown on each side of the marked place, and of the place itself.
const CONTEXT: usize = 100;

/// Whether [`Diagnostic::render`] uses colours.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum RenderStyle {
    /// Plain text.
    #[default]
    Plain,
    /// Text with ANSI colours.
    Colored,
}

/// `text` made safe for a terminal.
///
/// Control codes other than the tab become their visible pictures. Characters that change the direction of text, and
/// bytes that could not be decoded, become U+FFFD.
///
/// ```
/// # mod glsl_front { pub use glsl_front_source as source; }
/// assert_eq!(glsl_front::source::printable("\u{1b}[2J"), "␛[2J");
/// ```
pub fn printable(text: &str) -> Cow<'_, str> {
    let stand_in = |c: char| match c {
        '\t' => None,
        '\0'..='\x1F' => char::from_u32(0x2400 + u32::from(c)),
        '\u{61C}' | '\u{200E}' | '\u{200F}' | '\u{2028}'..='\u{202E}' | '\u{2066}'..='\u{2069}' => {
            Some('\u{FFFD}')
        }
        _ => (c.is_control() || is_escape(c)).then_some('\u{FFFD}'),
    };
    if text.chars().any(|c| stand_in(c).is_some()) {
        text.chars().map(|c| stand_in(c).unwrap_or(c)).collect()
    } else {
        Cow::Borrowed(text)
    }
}

impl Diagnostic {
    /// The message with its source lines, the places marked. It ends without a line ending.
    pub fn render(&self, style: RenderStyle) -> String {
        let level = if self.is_error() { Level::ERROR } else { Level::WARNING };
        let mut main = Group::with_title(
            level.primary_title(printable(self.message())).id(self.code().name()),
        );
        let mut labels: Vec<_> = self.labels().iter().collect();
        if let Some(location) = self.location() {
            let own = labels
                .iter()
                .position(|label| label.span() == self.span())
                .map(|index| labels.remove(index));
            let (origin, snippet) =
                excerpt(location, AnnotationKind::Primary, own.map(|label| label.message()));
            main = main.elements(origin).element(snippet);
        }
        let notes = self.notes().iter().map(|note| (Level::NOTE, note.as_str()));
        for (level, text) in notes.chain(self.help().map(|help| (Level::HELP, help))) {
            main = main.element(
                level.message(text.split('\n').map(printable).collect::<Vec<_>>().join("\n")),
            );
        }
        let mut groups = vec![main];
        for label in labels {
            let mut group =
                Group::with_title(Level::NOTE.secondary_title(printable(label.message())));
            if let Some(location) = label.location() {
                let (origin, snippet) = excerpt(location, AnnotationKind::Context, None);
                group = group.elements(origin).element(snippet);
            }
            groups.push(group);
        }
        let renderer =
            if style == RenderStyle::Colored { Renderer::styled() } else { Renderer::plain() };
        renderer.render(&groups)
    }
}

/// The first line of `location` with the place marked. A line that is cut at the front needs its column spelt out.
fn excerpt<'a>(
    location: &'a Location,
    kind: AnnotationKind,
    label: Option<&'a str>,
) -> (Option<Origin<'a>>, Snippet<'a, Annotation<'a>>) {
    let (file, place) = (location.source(), location.range());
    let text = file.text();
    let line = file.line_range(file.line(place.start)).unwrap_or_default();
    let start = place.start.clamp(line.start, line.end);
    let end = text.ceil_char_boundary(place.end.min(start + CONTEXT).clamp(start, line.end));
    let first = text.floor_char_boundary(start.saturating_sub(CONTEXT).max(line.start));
    let last = text.ceil_char_boundary((end + CONTEXT).min(line.end));

    let piece = |range: Range<usize>| printable(&text[range]);
    let cut = |is_cut: bool| if is_cut { "..." } else { "" };
    let before = format!("{}{}", cut(first > line.start), piece(first..start));
    let marked = piece(start..end);
    let shown = format!("{before}{marked}{}{}", piece(end..last), cut(last < line.end));
    let mark = kind.span(before.len()..before.len() + marked.len()).label(label.map(printable));
    let snippet =
        Snippet::source(shown).line_start(location.line() as usize).fold(false).annotation(mark);

    let (name, column) = (printable(location.file()), location.column() as usize);
    if before.chars().count() + 1 == column {
        (None, snippet.path(name))
    } else {
        (Some(Origin::path(name).line(location.line() as usize).char_column(column)), snippet)
    }
}
