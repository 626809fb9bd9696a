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
        let mut found: Option<(&LayoutRule, Option<ExtensionId>, LayoutValue)> = None;
        for (extension, layouts) in self.layout_tables() {
            for rule in layouts.rules(name) {
                let is_news = found.is_none_or(|(_, _, value)| value != value_of(rule));
                if is_news
                    && rule.allows(storage, site, self.environment.stage())
                    && self.meets(&rule.condition)
                {
                    found = Some(match found {
                        Some((first, extension, _)) => (first, extension, LayoutValue::Optional),
                        None => (rule, extension, value_of(rule)),
                    });
                }
            }
        }
        if let Some((rule, extension, value)) = found {
            return LayoutUse::Allowed { name: rule.name.clone(), value, extension };
        }
        let mut rules = self.layout_tables().flat_map(|(_, layouts)| layouts.rules(name));
        if rules.any(|rule| self.meets(&rule.condition)) {
            LayoutUse::Elsewhere
        } else {
            LayoutUse::Unknown
        }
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
        let added =
            self.enabled.active.iter().map(|&id| (Some(id), &self.registry.extension(id).layouts));
        std::iter::once((None, self.core.layouts())).chain(added)
    }
}

fn value_of(rule: &LayoutRule) -> LayoutValue {
    if rule.takes_value { LayoutValue::Required } else { LayoutValue::Forbidden }
}
