//! The set of extensions that are on, with what is derived from it for quick questions.

use crate::registry::WordFilter;
use crate::{ExtensionId, FeatureSet, Registry};

#[derive(Clone, Copy)]
pub(super) struct Setting {
    pub(super) id: ExtensionId,
    pub(super) mode: Mode,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Mode {
    Enabled,
    Warned,
    /// By `#extension all : warn`.
    Unnamed,
}

/// What the defaults and the directives have turned on.
#[derive(Clone, Default)]
pub(super) struct Settings(pub(super) Vec<Setting>);

impl Settings {
    /// Turns `id` and what it implies on in `mode`, or off.
    pub(super) fn set(&mut self, registry: &Registry, id: ExtensionId, mode: Option<Mode>) {
        let (mut affected, mut next) = (vec![id], 0);
        while let Some(&id) = affected.get(next) {
            for id in registry.extension(id).implies().filter_map(|name| registry.find(name)) {
                if !affected.contains(&id) {
                    affected.push(id);
                }
            }
            next += 1;
        }
        self.0.retain(|setting| !affected.contains(&setting.id));
        if let Some(mode) = mode {
            self.0.extend(affected.into_iter().map(|id| Setting { id, mode }));
        }
    }

    /// Those that are not just on by `#extension all`.
    pub(super) fn named(&self) -> impl Iterator<Item = ExtensionId> {
        self.0.iter().filter(|setting| setting.mode != Mode::Unnamed).map(|setting| setting.id)
    }

    pub(super) fn enable(
        &mut self,
        registry: &Registry,
        ids: impl IntoIterator<Item = ExtensionId>,
    ) {
        ids.into_iter().for_each(|id| self.set(registry, id, Some(Mode::Enabled)));
    }
}

/// It never changes, so all shaders of an environment share the one that they start with.
#[derive(Default)]
pub(crate) struct Enabled {
    pub(super) settings: Settings,
    /// `settings` and what they include. Those that do not warn come first.
    pub(super) active: Vec<ExtensionId>,
    /// The mode of each of `active`, by the index of its id.
    modes: Vec<Option<Mode>>,
    /// Where in `active` those start that warn, and those that only `#extension all` turned on.
    pub(super) first_warned: usize,
    pub(super) first_unnamed: usize,
    /// The indices in `active` of the extensions that have keywords.
    pub(super) with_keywords: Vec<usize>,
    pub(super) keyword_filter: WordFilter,
    pub(super) features: FeatureSet,
}

impl Enabled {
    pub(crate) fn of(registry: &Registry, ids: impl IntoIterator<Item = ExtensionId>) -> Enabled {
        let mut settings = Settings::default();
        settings.enable(registry, ids);
        Enabled::new(registry, settings)
    }

    pub(super) fn new(registry: &Registry, settings: Settings) -> Enabled {
        let modes = vec![None; registry.id_count()];
        let mut enabled = Enabled { settings, modes, ..Enabled::default() };
        enabled.add_active(registry, Mode::Enabled);
        enabled.first_warned = enabled.active.len();
        enabled.add_active(registry, Mode::Warned);
        enabled.first_unnamed = enabled.active.len();
        enabled.add_active(registry, Mode::Unnamed);

        for (index, &id) in enabled.active.iter().enumerate() {
            let extension = registry.extension(id);
            enabled.features = enabled.features.union(extension.features());
            if extension.has_keywords() {
                enabled.with_keywords.push(index);
                enabled.keyword_filter.insert_all(&extension.keyword_filter);
            }
        }
        enabled
    }

    #[inline]
    pub(super) fn warns_of_any(&self) -> bool {
        self.first_warned < self.active.len()
    }

    /// Whether `id` is among `active`.
    #[inline]
    pub(super) fn has(&self, id: ExtensionId) -> bool {
        self.modes.get(id.index()).is_some_and(Option::is_some)
    }

    /// Whether `id` is among those that warn.
    #[inline]
    pub(super) fn warns(&self, id: ExtensionId) -> bool {
        matches!(self.modes.get(id.index()), Some(Some(Mode::Warned | Mode::Unnamed)))
    }

    /// Adds the settings of `mode` and what they include, unless an earlier mode has included them.
    fn add_active(&mut self, registry: &Registry, mode: Mode) {
        let mut add = |active: &mut Vec<_>, id: ExtensionId| {
            if self.modes[id.index()].is_none() {
                self.modes[id.index()] = Some(mode);
                active.push(id);
            }
        };
        let mut next = self.active.len();
        for setting in self.settings.0.iter().filter(|setting| setting.mode == mode) {
            add(&mut self.active, setting.id);
        }
        while let Some(&id) = self.active.get(next) {
            let included = registry.extension(id).includes().filter_map(|name| registry.find(name));
            included.for_each(|id| add(&mut self.active, id));
            next += 1;
        }
    }
}
