//! What `#extension` does to a [`Language`] (GLSL 4.60, section 3.3).

use super::{Language, Mode, Setting, push_new};
use crate::{Condition, ExtensionId};

crate::environment::named_enum! {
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
        let is_default = self.registry.defaults(self.environment).contains(&id);
        if !is_default && !self.is_available(id) {
            return vec![ExtensionProblem::Unsupported];
        }
        let mode = match behavior {
            Behavior::Require | Behavior::Enable => Some(Mode::Enabled),
            Behavior::Warn => Some(Mode::Warned),
            Behavior::Disable => None,
        };
        if self.registry.extension(id).described_target().is_none() {
            self.set(id, mode);
            self.refresh();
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
        let named = self.settings.iter().filter(|setting| setting.mode != Mode::Unnamed);
        named.map(|setting| setting.id).filter(move |&other| names(id, other) || names(other, id))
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
                self.settings.clear();
                self.unknown.clear();
                self.enable_defaults();
            }
            Behavior::Warn => self.warn_of_all(),
        }
        self.refresh();
        Vec::new()
    }

    fn warn_of_all(&mut self) {
        let defaults = self.registry.defaults(self.environment);
        let mut is_set = vec![false; self.registry.id_count()];
        for setting in &mut self.settings {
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
                self.settings.push(Setting { id, mode: Mode::Unnamed });
            }
        }
    }

    pub(super) fn enable_defaults(&mut self) {
        for index in 0..self.registry.defaults(self.environment).len() {
            self.set(self.registry.defaults(self.environment)[index], Some(Mode::Enabled));
        }
    }

    /// Sets an extension and all that it implies; `None` turns them off.
    pub(super) fn set(&mut self, id: ExtensionId, mode: Option<Mode>) {
        let (mut affected, mut next) = (vec![id], 0);
        while let Some(&id) = affected.get(next) {
            for name in self.registry.extension(id).implies() {
                if let Some(implied) = self.registry.find(name) {
                    push_new(&mut affected, implied);
                }
            }
            next += 1;
        }
        self.settings.retain(|setting| !affected.contains(&setting.id));
        if let Some(mode) = mode {
            self.settings.extend(affected.into_iter().map(|id| Setting { id, mode }));
        }
    }
}
