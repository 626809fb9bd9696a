//! The language at one point of one shader. Start at [`Language`].
//!
//! `directive` changes the `enabled` extensions as `#extension` says, `layout` answers for layout qualifiers, `macros`
//! for built-in macros, and `providers` finds what would supply something that is missing.

mod availability;
mod directive;
mod enabled;
mod layout;
mod macros;
mod providers;

use std::fmt;
use std::sync::Arc;

use glsl_front_source::hash::HashSet;
use smol_str::SmolStr;

pub use availability::Availability;
pub use directive::{Behavior, ExtensionProblem};
pub(crate) use enabled::Enabled;
pub use layout::{LayoutUse, LayoutValue};
pub use providers::Providers;

use crate::registry::Core;
use crate::{Condition, Environment, ExtensionId, Feature, FeatureSet, Keyword};
use crate::{Profile, Registry, Version};

/// The keywords, features and extensions in force. It is cheap to make.
///
/// ```
/// # mod glsl_front { pub use glsl_front_symbols as symbols; }
/// use glsl_front::symbols::*;
/// let environment = Environment::new(Version::GLSL_330);
/// let mut language = Language::new(&Registry::builtin(), environment, &Availability::known());
/// assert!(!language.has(Feature::Doubles));
/// language.apply("GL_ARB_gpu_shader_fp64", Behavior::Enable);
/// assert_eq!(language.keyword("dvec3"), Some(Keyword::Type));
/// ```
#[derive(Clone)]
pub struct Language {
    registry: Registry,
    environment: Environment,
    availability: Availability,
    core: &'static Core,
    is_preamble: bool,
    enabled: Arc<Enabled>,
    /// Enabled extensions that are available but have no folder.
    unknown: HashSet<SmolStr>,
    /// Those of `core` and of `enabled`.
    features: FeatureSet,
}

impl Language {
    /// The language of `environment` before any `#extension`.
    pub fn new(registry: &Registry, environment: Environment, availability: &Availability) -> Self {
        let (core, enabled) = (Core::of(environment), &registry.defaults(environment).enabled);
        Language {
            registry: registry.clone(),
            environment,
            availability: availability.clone(),
            core,
            is_preamble: false,
            enabled: enabled.clone(),
            unknown: HashSet::default(),
            features: core.features.union(enabled.features),
        }
    }

    /// The language that preambles are written in: the keywords of GLSL 4.60, `vector`, the qualifiers of
    /// `extension` and of those that it names, all features but casts, and no reserved words.
    #[doc(hidden)]
    pub fn for_preamble(
        registry: &Registry,
        environment: Environment,
        extension: Option<ExtensionId>,
    ) -> Language {
        let newest = Environment::new(Version::newest(false)).with_profile(Profile::Compatibility);
        let ids = extension.into_iter().flat_map(|id| {
            let needed = registry.extension(id).dependencies().extensions();
            needed.into_iter().filter_map(|name| registry.find(name)).chain([id])
        });
        let mut features = FeatureSet::ALL;
        // Looking for casts costs the parser a pass over the tokens, and declarations have none.
        features.set(Feature::Casts, false);
        Language {
            registry: registry.clone(),
            environment,
            availability: Availability::known(),
            core: Core::of(newest),
            is_preamble: true,
            enabled: Arc::new(Enabled::of(registry, ids)),
            unknown: HashSet::default(),
            features,
        }
    }

    /// Changes the version or profile. Extensions that directives have turned on stay on.
    pub(crate) fn set_environment(&mut self, environment: Environment) {
        let (old, new) =
            (self.registry.defaults(self.environment), self.registry.defaults(environment));
        let enabled = if Arc::ptr_eq(&self.enabled, &old.enabled) {
            new.enabled.clone()
        } else {
            let mut settings = self.enabled.settings.clone();
            settings.0.retain(|setting| !old.ids.contains(&setting.id));
            settings.enable(&self.registry, new.ids.iter().copied());
            Arc::new(Enabled::new(&self.registry, settings))
        };
        (self.environment, self.core) = (environment, Core::of(environment));
        self.set_enabled(enabled);
    }

    pub(crate) fn is_preamble(&self) -> bool {
        self.is_preamble
    }

    /// The version, profile, stage and target.
    #[inline]
    pub fn environment(&self) -> Environment {
        self.environment
    }

    /// The registry that the extensions come from.
    #[inline]
    pub fn registry(&self) -> &Registry {
        &self.registry
    }

    /// Which extensions a shader may enable.
    pub fn availability(&self) -> &Availability {
        &self.availability
    }

    /// Whether the version or an active extension has `feature`.
    #[inline]
    pub fn has(&self, feature: Feature) -> bool {
        self.features.contains(feature)
    }

    /// Whether the version has `feature` without any extension.
    pub(crate) fn version_has(&self, feature: Feature) -> bool {
        self.core.features.contains(feature)
    }

    /// The extensions in force: enabled, implied, included, or on by default.
    #[inline]
    pub fn active_extensions(&self) -> &[ExtensionId] {
        &self.enabled.active
    }

    /// Whether the extension `name` is in force.
    pub fn is_enabled(&self, name: &str) -> bool {
        // Most shaders have so few that comparing names costs less than looking one up.
        if self.enabled.active.len() <= 4 && self.unknown.is_empty() {
            let is_called = |&id| self.registry.extension(id).names().any(|own| own == name);
            return self.enabled.active.iter().any(is_called);
        }
        match self.registry.find(name) {
            Some(id) => self.enabled.has(id),
            None => self.unknown.contains(name),
        }
    }

    /// Whether a directive has turned the extension on, rather than another that includes it.
    #[doc(hidden)]
    pub fn is_named(&self, name: &str) -> bool {
        let id = self.registry.find(name);
        self.enabled.settings.named().any(|named| Some(named) == id)
    }

    /// Whether some extension [`warns`](Self::warns).
    #[inline]
    #[doc(hidden)]
    pub fn warns_of_any(&self) -> bool {
        self.enabled.warns_of_any()
    }

    /// Whether each use of the extension should draw a warning.
    #[inline]
    #[doc(hidden)]
    pub fn warns(&self, id: ExtensionId) -> bool {
        self.enabled.warns(id)
    }

    /// The extension to warn of when `feature` is used, if only such extensions supply it.
    #[inline]
    #[doc(hidden)]
    pub fn warned_feature(&self, feature: Feature) -> Option<ExtensionId> {
        if !self.enabled.warns_of_any() || self.core.features.contains(feature) {
            return None;
        }
        let supplies = |&id: &ExtensionId| self.registry.extension(id).features().contains(feature);
        self.enabled.active.iter().copied().find(supplies).filter(|&id| self.warns(id))
    }

    /// The extension to warn of when the keyword `word` is used, if only such extensions supply it.
    #[inline]
    #[doc(hidden)]
    pub fn warned_keyword(&self, word: &str) -> Option<ExtensionId> {
        if !self.enabled.warns_of_any() {
            return None;
        }
        let (index, keyword) = self.extension_keyword(word)?;
        let is_new = keyword != self.core.keywords.get(word).copied();
        (is_new && index >= self.enabled.first_warned).then(|| self.enabled.active[index])
    }

    /// What `word` is to the grammar, or `None` if it is a name.
    #[inline]
    pub fn keyword(&self, word: &str) -> Option<Keyword> {
        let added =
            self.enabled.keyword_filter.may_contain(word).then(|| self.extension_keyword(word));
        let keyword = match added.flatten() {
            Some((_, keyword)) => keyword,
            None if self.core.keyword_filter.may_contain(word) => {
                self.core.keywords.get(word).copied()
            }
            None => None,
        };
        match keyword {
            // Other types can be plain names in a preamble, but this one takes `<...>`.
            None if self.is_preamble && word == "vector" => Some(Keyword::Type),
            Some(Keyword::Reserved) if self.is_preamble => None,
            _ => keyword,
        }
    }

    /// All keywords and reserved words, sorted.
    pub fn keywords(&self) -> Vec<(&str, Keyword)> {
        let added =
            self.enabled.active.iter().flat_map(|&id| self.registry.extension(id).keywords());
        let words = self.core.keywords.keys().copied().chain(added.map(|(word, _)| word));
        let mut all: Vec<_> = words.filter_map(|word| Some((word, self.keyword(word)?))).collect();
        all.sort_by_key(|&(word, _)| word);
        all.dedup();
        all
    }

    /// The first active extension that speaks of `word`, by its index, and what it says.
    fn extension_keyword(&self, word: &str) -> Option<(usize, Option<Keyword>)> {
        self.enabled.with_keywords.iter().find_map(|&index| {
            let extension = self.registry.extension(self.enabled.active[index]);
            let keyword = extension.keyword(word, |when| self.is_preamble || self.meets(when))?;
            let applies = if self.is_preamble {
                keyword == Some(Keyword::Qualifier)
            } else {
                // A shader that never asked for an extension may call a variable `vector`.
                index < self.enabled.first_unnamed
                    || self.core.keywords.contains_key(word)
                    || !word.bytes().all(|byte| byte.is_ascii_lowercase())
            };
            applies.then_some((index, keyword))
        })
    }

    fn is_available(&self, id: ExtensionId) -> bool {
        self.availability.allows_known(self.registry.extension(id))
    }

    fn meets(&self, condition: &Condition) -> bool {
        condition.holds(self.environment, &|name| self.is_enabled(name))
    }

    fn set_enabled(&mut self, enabled: Arc<Enabled>) {
        self.features = self.core.features.union(enabled.features);
        self.enabled = enabled;
    }
}

impl fmt::Debug for Language {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let active: Vec<_> =
            self.enabled.active.iter().map(|&id| self.registry.extension(id).name()).collect();
        f.debug_struct("Language")
            .field("environment", &self.environment)
            .field("active", &active)
            .finish_non_exhaustive()
    }
}
