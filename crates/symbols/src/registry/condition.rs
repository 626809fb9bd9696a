//! Conditions on version, profile, target and enabled extensions, as the data files write them.

use std::{fmt, sync::Arc};

use smol_str::SmolStr;

use super::data::is_identifier;
use crate::{Environment, Profile, Target, Version};

/// What an extension depends on. It displays in words: "GLSL 4.00 or later, or GL_ARB_gpu_shader5".
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Condition(Node);

#[derive(Debug, Clone, Default, PartialEq, Eq)]
enum Node {
    #[default]
    Always,
    /// No profile stands for both desktop profiles.
    Versions(Option<Profile>, u32, u32),
    Target(Target),
    Extension(SmolStr),
    /// The parts are shared, since each name under a heading has a copy of its condition.
    All(Arc<[Condition]>),
    Any(Arc<[Condition]>),
}

impl Condition {
    pub(super) fn all(mut parts: Vec<Condition>) -> Condition {
        match parts.len() {
            0 | 1 => parts.pop().unwrap_or_default(),
            _ => Condition(Node::All(parts.into())),
        }
    }

    pub(super) fn any(mut parts: Vec<Condition>) -> Condition {
        if parts.len() == 1 { parts.remove(0) } else { Condition(Node::Any(parts.into())) }
    }

    /// Reads the atoms after the `if` of a heading.
    pub(super) fn parse_atoms(text: &str) -> Result<Condition, String> {
        // A range may have a space after its comma.
        let text = text.replace(", ", ",");
        let atoms = text.split_whitespace().map(Condition::parse_atom);
        match atoms.collect::<Result<Vec<_>, _>>()? {
            atoms if atoms.is_empty() => Err("expected a condition after `if`".to_owned()),
            atoms => Ok(Condition::all(atoms)),
        }
    }

    pub(super) fn parse_atom(atom: &str) -> Result<Condition, String> {
        let node = match atom.split_once(':') {
            None if is_identifier(atom) => Node::Extension(atom.into()),
            Some(("target", name)) => Node::Target(name.parse().map_err(|e| format!("{e}"))?),
            Some((family @ ("desktop" | "core" | "compatibility" | "es"), range)) => {
                let (first, last) = parse_range(range).ok_or_else(|| {
                    format!("expected a range such as `{family}:[300,320]`, found `{atom}`")
                })?;
                Node::Versions(family.parse().ok(), first, last)
            }
            _ => {
                return Err(format!(
                    "`{atom}` is not a condition; expected an extension's name, or `desktop:`, \
                     `core:`, `compatibility:`, `es:` or `target:` and a value"
                ));
            }
        };
        Ok(Condition(node))
    }

    /// Whether it holds in `environment`, given which extensions are enabled.
    pub fn holds(&self, environment: Environment, is_enabled: &dyn Fn(&str) -> bool) -> bool {
        match &self.0 {
            Node::Always => true,
            Node::Versions(profile, first, last) => {
                let number = environment.version().number();
                let in_profile = match profile {
                    Some(Profile::Es) => environment.is_es(),
                    Some(profile) if number >= 150 => environment.profile() == *profile,
                    _ => !environment.is_es(),
                };
                in_profile && (*first..=*last).contains(&number)
            }
            Node::Target(target) => environment.target() == *target,
            Node::Extension(name) => is_enabled(name),
            Node::All(parts) => parts.iter().all(|part| part.holds(environment, is_enabled)),
            Node::Any(parts) => parts.iter().any(|part| part.holds(environment, is_enabled)),
        }
    }

    /// The part of the condition that is still to be met, if any is.
    pub(crate) fn unmet(
        &self,
        environment: Environment,
        is_enabled: &dyn Fn(&str) -> bool,
    ) -> Option<Condition> {
        if self.holds(environment, is_enabled) {
            return None;
        }
        let unmet = |parts: &[Condition]| {
            parts.iter().filter_map(|part| part.unmet(environment, is_enabled)).collect()
        };
        Some(match &self.0 {
            Node::All(parts) => Condition::all(unmet(parts)),
            Node::Any(parts) => Condition::any(unmet(parts)),
            _ => self.clone(),
        })
    }

    /// The extensions that the condition names.
    pub(crate) fn extensions(&self) -> Vec<&str> {
        match &self.0 {
            Node::Extension(name) => vec![name],
            Node::All(parts) | Node::Any(parts) => {
                parts.iter().flat_map(Self::extensions).collect()
            }
            _ => Vec::new(),
        }
    }
}

fn parse_range(text: &str) -> Option<(u32, u32)> {
    let (first, last) = text.strip_prefix('[')?.strip_suffix(']')?.split_once(',')?;
    let (first, last) = (first.trim().parse().ok()?, last.trim().parse().ok()?);
    (first <= last).then_some((first, last))
}

impl fmt::Display for Condition {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (parts, separator) = match &self.0 {
            Node::Always => return f.write_str("any version"),
            Node::Versions(profile, first, last) => return write_range(f, *profile, *first, *last),
            Node::Target(target) => return write!(f, "the {} target", target.label()),
            Node::Extension(name) => return f.write_str(name),
            Node::All(parts) => (parts, ", and "),
            Node::Any(parts) => (parts, ", or "),
        };
        for (index, part) in parts.iter().enumerate() {
            f.write_str(if index == 0 { "" } else { separator })?;
            match part.0 {
                Node::All(_) | Node::Any(_) => write!(f, "({part})")?,
                _ => write!(f, "{part}")?,
            }
        }
        Ok(())
    }
}

fn write_range(
    f: &mut fmt::Formatter<'_>,
    profile: Option<Profile>,
    first: u32,
    last: u32,
) -> fmt::Result {
    let es = profile == Some(Profile::Es);
    write!(f, "{} {}.{:02}", if es { "ESSL" } else { "GLSL" }, first / 100, first % 100)?;
    let has_later = Version::ALL.iter().any(|v| v.is_es() == es && v.number() > last);
    match first == last {
        true => {}
        false if has_later => write!(f, " to {}.{:02}", last / 100, last % 100)?,
        false => f.write_str(" or later")?,
    }
    match profile {
        Some(profile) if !es => write!(f, " in the {profile} profile"),
        _ => Ok(()),
    }
}
