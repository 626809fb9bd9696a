//! Whether a layout qualifier may stand in a place.

use smol_str::{SmolStr, StrExt as _};

use super::Language;
use crate::registry::{LayoutRule, Layouts};
use crate::{ExtensionId, LayoutSite};

/// The answer of [`Language::layout`].
#[doc(hidden)]
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum LayoutUse {
    /// The qualifier may stand here.
    Allowed {
        /// Its own spelling; the look-up ignores case.
        name: SmolStr,
        value: LayoutValue,
        /// The extension that allows it here, unless the version does.
        extension: Option<ExtensionId>,
    },
    /// The language has the qualifier, but for other places or stages.
    Elsewhere,
    /// The language does not have the qualifier.
    Unknown,
}

/// Whether a layout qualifier is written with `=` and a value.
#[doc(hidden)]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum LayoutValue {
    Forbidden,
    Required,
    Optional,
}

impl Language {
    /// Whether `name` may qualify a declaration of the kind `site` with the storage qualifier
    /// `storage` in this stage. `attribute` and `varying` are to be passed as `in` or `out`.
    #[doc(hidden)]
    pub fn layout(&self, name: &str, storage: &str, site: LayoutSite) -> LayoutUse {
        let lowered;
        let name = if name.bytes().any(|byte| byte.is_ascii_uppercase()) {
            lowered = name.to_ascii_lowercase_smolstr();
            &lowered
        } else {
            name
        };
        let mut answer = LayoutUse::Unknown;
        for (extension, layouts) in self.layout_tables() {
            for rule in layouts.rules(name).iter().filter(|rule| self.meets(&rule.condition)) {
                let allows = rule.allows(storage, site, self.environment.stage());
                match &mut answer {
                    LayoutUse::Allowed { value, .. } if allows && *value != value_of(rule) => {
                        *value = LayoutValue::Optional;
                    }
                    LayoutUse::Allowed { .. } => {}
                    _ if allows => {
                        let (name, value) = (rule.name.clone(), value_of(rule));
                        answer = LayoutUse::Allowed { name, value, extension };
                    }
                    _ => answer = LayoutUse::Elsewhere,
                }
            }
        }
        answer
    }

    /// The names of the layout qualifiers that the language has, sorted.
    pub fn layout_names(&self) -> Vec<&str> {
        let rules = self.layout_tables().flat_map(|(_, layouts)| layouts.all_rules());
        let in_force = rules.filter(|rule| self.meets(&rule.condition));
        let mut names: Vec<_> = in_force.map(|rule| rule.name.as_str()).collect();
        names.sort_unstable();
        names.dedup();
        names
    }

    fn layout_tables(&self) -> impl Iterator<Item = (Option<ExtensionId>, &Layouts)> {
        let added = self.active.iter().map(|&id| (Some(id), &self.registry.extension(id).layouts));
        [(None, self.core.layouts())].into_iter().chain(added)
    }
}

fn value_of(rule: &LayoutRule) -> LayoutValue {
    if rule.takes_value { LayoutValue::Required } else { LayoutValue::Forbidden }
}
