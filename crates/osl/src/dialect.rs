//! What the C preprocessor has to know of OSL: its macros and its pragmas.

use std::borrow::Cow;

use glsl_front_preprocessor::{Context, Dialect, Directive, Rules, TokenKind};
use glsl_front_source::hash::HashSet;
use glsl_front_source::{DefaultLevel, Diagnostic, FileId, SourceMap, Span};

use crate::codes;
use crate::library::Library;
use crate::parse::literal::decode_string;

/// The release of OSL whose compiler this front end agrees with, as shaders see it.
const VERSION: [u32; 3] = [1, 15, 6];

#[derive(Debug)]
pub(crate) struct OslDialect<'a> {
    library: &'a Library,
    silenced: SilencedLines,
}

impl<'a> OslDialect<'a> {
    pub(crate) fn new(library: &'a Library) -> Self {
        Self { library, silenced: SilencedLines::default() }
    }

    pub(crate) fn into_silenced_lines(self) -> SilencedLines {
        self.silenced
    }
}

impl Dialect for OslDialect<'_> {
    fn rules(&self) -> Rules {
        Rules::c()
    }

    fn builtin_macro(&self, name: &str) -> Option<Cow<'_, str>> {
        let [major, minor, patch] = VERSION;
        let number = match name {
            "OSL_VERSION" => 10_000 * major + 100 * minor + patch,
            "OSL_VERSION_MAJOR" => major,
            "OSL_VERSION_MINOR" => minor,
            "OSL_VERSION_PATCH" => patch,
            _ => return self.library.constant(name).map(Cow::Borrowed),
        };
        Some(number.to_string().into())
    }

    fn directive(&mut self, directive: &Directive, context: &mut Context<'_>) {
        let span = directive.span();
        let mut words = directive.words().map(|word| word.text);
        let (code, message) = match (words.next(), words.next()) {
            (Some("error"), _) => (codes::PRAGMA_ERROR, pragma_message(directive)),
            (Some("warning"), _) => (codes::PRAGMA_WARNING, pragma_message(directive)),
            (Some("osl"), Some("nowarn")) => {
                return self.silenced.add_line_after(span, context.sources());
            }
            (Some("osl"), _) => {
                (codes::UNKNOWN_PRAGMA, format!("unknown pragma `{}`", directive.text()))
            }
            _ => return,
        };
        let diagnostic = Diagnostic::new(code, span, message);
        if !self.silenced.silences(&diagnostic, context.sources()) {
            context.report(diagnostic);
        }
    }
}

/// The strings after `#pragma error` or `#pragma warning`; failing those, the whole directive.
fn pragma_message(directive: &Directive) -> String {
    let mut bytes = Vec::new();
    for word in directive.words().filter(|word| word.kind == TokenKind::String) {
        decode_string(word.text, &mut bytes);
    }
    if bytes.is_empty() {
        directive.to_string()
    } else {
        String::from_utf8_lossy(&bytes).into_owned()
    }
}

/// The lines that follow a `#pragma osl nowarn`.
#[derive(Debug, Default)]
pub(crate) struct SilencedLines(HashSet<(FileId, u32)>);

impl SilencedLines {
    fn add_line_after(&mut self, pragma: Span, sources: &SourceMap) {
        self.0.extend(line_of(pragma, sources).map(|(file, line)| (file, line + 1)));
    }

    /// Whether `diagnostic` is a warning on one of the lines, whatever level the user gives its code.
    pub(crate) fn silences(&self, diagnostic: &Diagnostic, sources: &SourceMap) -> bool {
        diagnostic.code().default_level() == DefaultLevel::Warning
            && !self.0.is_empty()
            && line_of(diagnostic.span(), sources).is_some_and(|line| self.0.contains(&line))
    }
}

fn line_of(span: Span, sources: &SourceMap) -> Option<(FileId, u32)> {
    sources
        .file_range(span)
        .map(|range| (range.file, sources[range.file].line(range.range().start)))
}
