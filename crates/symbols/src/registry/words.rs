//! Reads `keywords.txt`, `reserved.txt` and `features.txt`.

use super::data::is_identifier;
use super::{Condition, DataError, DataFile};
use crate::{Feature, FeatureSet, Keyword, SyntaxKeyword};

#[derive(Clone, Copy)]
enum Section {
    /// No heading has come yet.
    Missing,
    Syntax,
    Of(Keyword),
}

/// Calls `define` with each word of a `keywords.txt`, and with `None` for one that is freed.
pub(super) fn read_keywords<'a>(
    file: DataFile<'a>,
    faults: &mut Vec<DataError>,
    define: impl FnMut(&'a str, Option<Keyword>, &Condition),
) {
    read(file, Section::Missing, faults, define);
}

/// The same for a `reserved.txt`.
pub(super) fn read_reserved<'a>(
    file: DataFile<'a>,
    faults: &mut Vec<DataError>,
    define: impl FnMut(&'a str, Option<Keyword>, &Condition),
) {
    read(file, Section::Of(Keyword::Reserved), faults, define);
}

fn read<'a>(
    file: DataFile<'a>,
    mut section: Section,
    faults: &mut Vec<DataError>,
    mut define: impl FnMut(&'a str, Option<Keyword>, &Condition),
) {
    let mut condition = Condition::default();
    for (number, line) in file.lines() {
        if line.starts_with('[') {
            match read_heading(line, section) {
                Ok(heading) => (section, condition) = heading,
                Err(message) => faults.push(file.fault(number, message)),
            }
            continue;
        }
        for word in line.split_ascii_whitespace() {
            match word.strip_prefix('-') {
                Some(freed) if is_identifier(freed) => define(freed, None, &condition),
                _ => match classify(word, section) {
                    Ok(keyword) => define(word, Some(keyword), &condition),
                    Err(message) => faults.push(file.fault(number, message)),
                },
            }
        }
    }
}

fn classify(word: &str, section: Section) -> Result<Keyword, String> {
    match section {
        _ if !is_identifier(word) => Err(format!("`{word}` is not a word")),
        Section::Missing => Err(format!("`{word}` needs a heading above it, such as `[types]`")),
        Section::Syntax => SyntaxKeyword::from_name(word)
            .map(Keyword::Syntax)
            .ok_or_else(|| format!("the grammar has no terminal for `{word}`")),
        Section::Of(keyword) => Ok(keyword),
    }
}

fn read_heading(line: &str, current: Section) -> Result<(Section, Condition), String> {
    let (name, condition) = split_heading(line)?;
    let section = match (name, current) {
        ("" | "always", Section::Of(Keyword::Reserved)) => current,
        ("types", _) => Section::Of(Keyword::Type),
        ("qualifiers", _) => Section::Of(Keyword::Qualifier),
        ("jumps", _) => Section::Of(Keyword::Jump),
        ("syntax", _) => Section::Syntax,
        _ => {
            return Err(format!(
                "expected `[types]`, `[qualifiers]`, `[jumps]` or `[syntax]`, found `{line}`"
            ));
        }
    };
    Ok((section, condition))
}

/// Splits `[name if atoms]`, of which either half may be absent.
pub(super) fn split_heading(line: &str) -> Result<(&str, Condition), String> {
    let inside = line[1..].strip_suffix(']').ok_or("expected `]` at the end of the heading")?;
    let halves = inside.strip_prefix("if ").map(|atoms| ("", atoms)).or(inside.split_once(" if "));
    match halves {
        Some((name, atoms)) => Ok((name.trim(), Condition::parse_atoms(atoms)?)),
        None => Ok((inside.trim(), Condition::default())),
    }
}

/// Applies a `features.txt` to the features of the version before.
pub(super) fn read_features(file: DataFile<'_>, faults: &mut Vec<DataError>, set: &mut FeatureSet) {
    for (number, line) in file.lines() {
        for word in line.split_ascii_whitespace() {
            match Feature::from_name(word.trim_start_matches('-')) {
                Some(feature) => set.set(feature, !word.starts_with('-')),
                None => faults.push(file.fault(number, format!("`{word}` is not a feature"))),
            }
        }
    }
}
