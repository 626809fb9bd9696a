//! The table that `symbols` prints, for any language.

use std::io::Write as _;

use glsl_front::source::{printable, shortened};
use glsl_front::{SourceMap, Span};

use crate::outcome::Failure;
use crate::output::Output;

pub(crate) struct Row {
    pub(crate) span: Span,
    pub(crate) kind: &'static str,
    /// How many scopes lie around the symbol.
    pub(crate) depth: usize,
    pub(crate) declaration: String,
}

/// A line for each symbol: its place, its kind, and its declaration, indented by its depth.
pub(crate) fn write(
    rows: Vec<Row>,
    sources: &SourceMap,
    output: &mut Output,
) -> Result<(), Failure> {
    let main = sources.files().next().map(|(_, file)| file.name());
    let place = |row: &Row| match sources.location(row.span) {
        Some(at) if Some(at.file()) == main => format!("{}:{}", at.line(), at.column()),
        // Each row would repeat a name of any length.
        Some(at) if at.is_renamed() => {
            format!("{}:{}:{}", printable(&shortened(at.file())), at.line(), at.column())
        }
        Some(at) => at.to_string(),
        None => "built-in".to_owned(),
    };
    let places: Vec<_> = rows.iter().map(place).collect();
    let width = places.iter().map(|place| place.chars().count()).max().unwrap_or(0).min(60);
    let kinds = rows.iter().map(|row| row.kind.len()).fold(9, usize::max);

    for (Row { kind, depth, declaration, .. }, place) in rows.into_iter().zip(places) {
        let indent = "  ".repeat(depth);
        writeln!(output, "{place:width$}  {kind:kinds$}  {indent}{}", printable(&declaration))?;
    }
    Ok(())
}
