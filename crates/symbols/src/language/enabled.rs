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
            add_named(&mut affected, registry, registry.extension(id).implies());
            next += 1;
        }
        self.0.retain(|setting| !affected.contains(&setting.id));
        if let Some(mode) = mode {
            self.0.extend(affected.into_iter().map(|id| Setting { id, mode }));
        }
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
        let mut enabled = Enabled { settings, ..Enabled::default() };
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
    pub(super) fn warned(&self) -> &[ExtensionId] {
        &self.active[self.first_warned..]
    }

    fn add_active(&mut self, registry: &Registry, mode: Mode) {
        let mut next = self.active.len();
        for setting in self.settings.0.iter().filter(|setting| setting.mode == mode) {
            // No extension has two settings, but one of an earlier mode may include it.
            if !self.active[..next].contains(&setting.id) {
                self.active.push(setting.id);
            }
        }
        while let Some(&id) = self.active.get(next) {
            add_named(&mut self.active, registry, registry.extension(id).includes());
            next += 1;
        }
    }
}

/// Adds those of the extensions called `names` that `list` lacks.
fn add_named<'a>(
    list: &mut Vec<ExtensionId>,
    registry: &Registry,
    names: impl Iterator<Item = &'a str>,
) {
    for id in names.filter_map(|name| registry.find(name)) {
        if !list.contains(&id) {
            list.push(id);
        }
    }
}
