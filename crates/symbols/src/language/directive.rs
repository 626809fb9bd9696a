//! What `#extension` does to a [`Language`] (GLSL 4.60, section 3.3).

use std::sync::Arc;

use super::Language;
use super::enabled::{Enabled, Mode, Setting, Settings};
use crate::{Condition, ExtensionId};

crate::named_enum! {
    /// The word after the colon in `#extension`.
    Behavior, "behavior" {
        /// Turns the extension on; it is an error if it is not supported.
        Require = "require",
        /// Turns the extension on; it is a warning if it is not supported.
        Enable = "enable",
        /// Turns the extension on, with a warning at each use.
        Warn = "warn",
        /// Turns the extension off.
        Disable = "disable",
    }
}

/// Something wrong with an `#extension` directive.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum ExtensionProblem {
    /// `all` was required or enabled. The directive has no effect.
    AllEnabled,
    /// The extension is not available. The directive has no effect.
    Unsupported,
    /// The extension is available, but the registry has no folder for it: it adds only its macro.
    Unknown,
    /// This part of its dependencies is not met. The extension takes effect all the same, as in
    /// glslang, unless it is one that describes another target.
    UnmetDependency(Condition),
    /// It conflicts with this enabled extension. Both stay in force.
    Conflict(ExtensionId),
}

impl Language {
    /// Carries out `#extension name : behavior`.
    pub fn apply(&mut self, name: &str, behavior: Behavior) -> Vec<ExtensionProblem> {
        if name == "all" {
            return self.apply_to_all(behavior);
        }
        let Some(id) = self.registry.find(name) else { return self.apply_unknown(name, behavior) };
        let is_default = self.registry.defaults(self.environment).ids.contains(&id);
        if !is_default && !self.is_available(id) {
            return vec![ExtensionProblem::Unsupported];
        }
        let mode = match behavior {
            Behavior::Require | Behavior::Enable => Some(Mode::Enabled),
            Behavior::Warn => Some(Mode::Warned),
            Behavior::Disable => None,
        };
        if self.registry.extension(id).described_target().is_none() {
            let mut settings = self.enabled.settings.clone();
            settings.set(&self.registry, id, mode);
            self.adopt(settings);
        }
        if mode.is_none() {
            return Vec::new();
        }
        let unmet = self.unmet_dependencies(id).map(ExtensionProblem::UnmetDependency);
        unmet.into_iter().chain(self.conflicts(id).map(ExtensionProblem::Conflict)).collect()
    }

    /// The part of the extension's dependencies that is not met now.
    pub(crate) fn unmet_dependencies(&self, id: ExtensionId) -> Option<Condition> {
        let dependencies = self.registry.extension(id).dependencies();
        dependencies.unmet(self.environment, &|name| self.is_enabled(name))
    }

    fn conflicts(&self, id: ExtensionId) -> impl Iterator<Item = ExtensionId> {
        let names = move |one: ExtensionId, other: ExtensionId| {
            self.registry.extension(one).conflicts().any(|n| self.registry.find(n) == Some(other))
        };
        self.enabled.settings.named().filter(move |&other| names(id, other) || names(other, id))
    }

    fn apply_unknown(&mut self, name: &str, behavior: Behavior) -> Vec<ExtensionProblem> {
        if !self.availability.allows_unknown(name) {
            return vec![ExtensionProblem::Unsupported];
        }
        if behavior == Behavior::Disable {
            self.unknown.remove(name);
            return Vec::new();
        }
        self.unknown.insert(name.into());
        vec![ExtensionProblem::Unknown]
    }

    fn apply_to_all(&mut self, behavior: Behavior) -> Vec<ExtensionProblem> {
        match behavior {
            Behavior::Require | Behavior::Enable => return vec![ExtensionProblem::AllEnabled],
            Behavior::Disable => {
                self.unknown.clear();
                self.set_enabled(self.registry.defaults(self.environment).enabled.clone());
            }
            Behavior::Warn => self.warn_of_all(),
        }
        Vec::new()
    }

    fn warn_of_all(&mut self) {
        let defaults = &self.registry.defaults(self.environment).ids;
        let mut settings = self.enabled.settings.clone();
        let mut is_set = vec![false; self.registry.id_count()];
        for setting in &mut settings.0 {
            is_set[setting.id.index()] = true;
            if setting.mode == Mode::Enabled && !defaults.contains(&setting.id) {
                setting.mode = Mode::Warned;
            }
        }
        for (id, extension) in self.registry.extensions() {
            if !is_set[id.index()]
                && extension.is_offered(self.environment)
                && self.is_available(id)
            {
                settings.0.push(Setting { id, mode: Mode::Unnamed });
            }
        }
        self.adopt(settings);
    }

    fn adopt(&mut self, settings: Settings) {
        self.set_enabled(Arc::new(Enabled::new(&self.registry, settings)));
    }
}
