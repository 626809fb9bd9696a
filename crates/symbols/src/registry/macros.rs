//! The built-in macros: those that are still defined at the end of a preamble.

use std::borrow::Cow;
use std::cmp::Ordering;

use glsl_front_preprocessor::{Dialect, MacroOrigin, Options, Preprocessor, Rules};
use glsl_front_source::{Reporter, SourceFile};
use smol_str::SmolStr;

use super::DataFile;
use super::versions::preamble_defines;
use crate::Environment;

/// Names and replacement texts, sorted by length first, since that rules out most at once.
#[derive(Default)]
pub(crate) struct Macros(Box<[(SmolStr, SmolStr)]>);

impl Macros {
    pub(crate) fn text(&self, name: &str) -> Option<&str> {
        let place = self.0.binary_search_by(|(own, _)| order(own, name)).ok()?;
        Some(&self.0[place].1)
    }

    pub(crate) fn names(&self) -> impl Iterator<Item = &str> {
        self.0.iter().map(|(name, _)| name.as_str())
    }
}

fn order(a: &str, b: &str) -> Ordering {
    (a.len(), a).cmp(&(b.len(), b))
}

/// How a preamble is preprocessed.
#[derive(Debug, Clone, Copy)]
pub(crate) struct PreambleDialect(pub(crate) Environment);

impl Dialect for PreambleDialect {
    fn rules(&self) -> Rules {
        Rules::glsl(460, false).with_reserved_names(false)
    }

    fn builtin_macro(&self, name: &str) -> Option<Cow<'_, str>> {
        preamble_macro(self.0, name).map(Cow::Borrowed)
    }
}

/// The text of `__VERSION__`, or of one of the [`preamble_defines`].
pub(crate) fn preamble_macro(environment: Environment, name: &str) -> Option<&'static str> {
    if !name.starts_with("__") {
        return None;
    }
    if name == "__VERSION__" {
        return Some(environment.version().name().trim_end_matches("es"));
    }
    let (_, is_on) = preamble_defines(environment).find(|&(define, _)| define == name)?;
    Some(if is_on { "1" } else { "0" })
}

/// The object-like macros that `preambles` leave behind in `environment`.
pub(super) fn read<'a>(
    preambles: impl IntoIterator<Item = DataFile<'a>>,
    environment: Environment,
) -> Macros {
    let mut directives = String::new();
    preambles.into_iter().for_each(|file| copy_directives(file.text, &mut directives));
    if !directives.contains("define") {
        return Macros::default();
    }
    // The checker reports the faults of a preamble when it loads the declarations.
    let (options, mut reporter) = (Options::new(), Reporter::new());
    let file = SourceFile::new("preamble.glsl", directives);
    let mut run = Preprocessor::new(file, &options, PreambleDialect(environment), &mut reporter);
    run.by_ref().for_each(drop);
    let (result, _) = run.finish();
    let left = result.macros().values().filter(|definition| {
        definition.origin() != MacroOrigin::Builtin
            && definition.ended_at().is_none()
            && definition.parameters().is_none()
    });
    let text = |span| result.sources().text(span).unwrap_or_default().into();
    let mut macros: Box<[(SmolStr, _)]> =
        left.map(|definition| (definition.name().into(), text(definition.body_span()))).collect();
    macros.sort_unstable_by(|a, b| order(&a.0, &b.0));
    Macros(macros)
}

/// Copies the directive lines alone, so that the declarations between them cost nothing.
fn copy_directives(text: &str, directives: &mut String) {
    let mut position = 0;
    while let Some(found) = memchr::memchr(b'#', &text.as_bytes()[position..]) {
        let (before, rest) = text.split_at(position + found);
        let before = before.trim_end_matches([' ', '\t']);
        let starts_line = before.is_empty() || before.ends_with('\n');
        position += found;
        for line in rest.split_inclusive('\n') {
            position += line.len();
            directives.push_str(if starts_line { line } else { "" });
            if !line.trim_end().ends_with('\\') {
                break;
            }
        }
    }
    directives.push('\n');
}
