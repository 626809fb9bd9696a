//! Reads `layouts.txt`: which layout qualifiers exist, and where they may stand.

use std::sync::Arc;

use glsl_front_source::hash::HashMap;
use smol_str::{SmolStr, StrExt as _};

use super::data::is_identifier;
use super::words::split_heading;
use super::{Condition, DataError, DataFile};
use crate::Stage;

crate::named_enum! {
    /// The kind of declaration that a layout qualifier is part of.
    #[doc(hidden)]
    LayoutSite, "place" {
        /// One that declares nothing, as `layout(triangles) in;`.
        Default = "default",
        /// That of a variable.
        Variable = "variable",
        /// That of an interface block.
        Block = "block",
        /// That of a member of an interface block.
        Member = "member",
    }
}

/// The rules of one or more files, by the qualifier's name in lower case.
#[derive(Default)]
pub(crate) struct Layouts(HashMap<SmolStr, Vec<LayoutRule>>);

/// What one line says about one name. The names of a line share the rest.
pub(crate) struct LayoutRule {
    pub(crate) name: SmolStr,
    pub(crate) takes_value: bool,
    pub(crate) condition: Condition,
    places: Arc<[Place]>,
}

struct Place {
    storage: SmolStr,
    site: LayoutSite,
    /// One bit for each stage.
    stages: u32,
}

impl LayoutRule {
    pub(crate) fn allows(&self, storage: &str, site: LayoutSite, stage: Option<Stage>) -> bool {
        let stages = stage.map_or(u32::MAX, |stage| 1 << stage as u32);
        let fits = |place: &Place| place.site == site && place.stages & stages != 0;
        self.places.iter().any(|place| fits(place) && place.storage == storage)
    }
}

impl Layouts {
    pub(crate) fn rules(&self, lower_case_name: &str) -> &[LayoutRule] {
        self.0.get(lower_case_name).map_or(&[], Vec::as_slice)
    }

    pub(super) fn names(&self) -> impl Iterator<Item = &str> {
        self.0.values().filter_map(|rules| Some(rules.first()?.name.as_str()))
    }

    pub(crate) fn all_rules(&self) -> impl Iterator<Item = &LayoutRule> {
        self.0.values().flatten()
    }

    pub(super) fn read(&mut self, file: DataFile<'_>, faults: &mut Vec<DataError>) {
        let mut condition = Condition::default();
        for (number, line) in file.lines() {
            let result = if line.starts_with('[') {
                read_heading(line).map(|heading| condition = heading)
            } else {
                self.read_line(line, &condition)
            };
            faults.extend(result.err().map(|message| file.fault(number, message)));
        }
    }

    fn read_line(&mut self, line: &str, condition: &Condition) -> Result<(), String> {
        let (names, places) = line.split_once(char::is_whitespace).ok_or_else(|| {
            format!("expected the places of `{line}` after it, such as `in.variable`")
        })?;
        let places: Arc<[_]> =
            places.split_whitespace().map(read_place).collect::<Result<_, _>>()?;
        for written in names.split(',') {
            let name = written.strip_suffix('=').unwrap_or(written);
            if !is_identifier(name) {
                return Err(format!("`{written}` is not the name of a layout qualifier"));
            }
            self.0.entry(name.to_ascii_lowercase_smolstr()).or_default().push(LayoutRule {
                name: name.into(),
                takes_value: name != written,
                condition: condition.clone(),
                places: Arc::clone(&places),
            });
        }
        Ok(())
    }
}

fn read_heading(line: &str) -> Result<Condition, String> {
    match split_heading(line)? {
        ("" | "always", condition) => Ok(condition),
        _ => Err(format!("expected `[if ...]` or `[always]`, found `{line}`")),
    }
}

fn read_place(text: &str) -> Result<Place, String> {
    let (place, stages) = match text.split_once('@') {
        Some((place, names)) => {
            let add =
                |stages, name: &str| name.parse().map(|stage: Stage| stages | 1 << stage as u32);
            (place, names.split(',').try_fold(0, add).map_err(|error| error.to_string())?)
        }
        None => (text, u32::MAX),
    };
    let (storage, site) = place
        .split_once('.')
        .filter(|(storage, _)| is_identifier(storage))
        .ok_or_else(|| format!("expected a place such as `in.variable`, found `{text}`"))?;
    let site = site.parse::<LayoutSite>().map_err(|error| error.to_string())?;
    Ok(Place { storage: storage.into(), site, stages })
}
