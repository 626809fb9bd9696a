//! Finds the versions and extensions that would supply something that a shader lacks.
//!
//! These searches load every extension, so they are for error paths.

use std::fmt;

use smol_str::{SmolStr, StrExt as _};

use super::Language;
use crate::registry::{Core, Layouts};
use crate::{Condition, Environment, Extension, ExtensionId, Feature, Keyword, LayoutSite};
use crate::{Profile, Target, Version};

/// More names than this do not help the reader.
const MAX_EXTENSIONS: usize = 3;

/// What would supply something. It displays as "GLSL 4.00 or GL_ARB_gpu_shader5".
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Providers {
    version: Option<Version>,
    compatibility_profile: bool,
    targets: Vec<Target>,
    extensions: Vec<SmolStr>,
}

impl Providers {
    /// Whether nothing supplies it.
    pub fn is_empty(&self) -> bool {
        *self == Providers::default()
    }

    /// The nearest version that has it.
    pub fn version(&self) -> Option<Version> {
        self.version
    }

    /// The extensions that have it.
    pub fn extensions(&self) -> impl Iterator<Item = &str> {
        self.extensions.iter().map(SmolStr::as_str)
    }

    /// Adds `extension`, or the target that a shader for `own` would have to change to.
    fn add_extension(&mut self, extension: &Extension, own: Target) {
        match extension.described_target() {
            Some(target) => self.add_target(target),
            None if is_out_of_reach(extension, own) => self.add_target(Target::OpenGl),
            None => self.extensions.push(extension.name().into()),
        }
    }

    fn add_target(&mut self, target: Target) {
        if !self.targets.contains(&target) {
            self.targets.push(target);
        }
    }
}

fn is_out_of_reach(extension: &Extension, target: Target) -> bool {
    target.is_spirv() && extension.is_for_drivers_only()
}

impl fmt::Display for Providers {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut items: Vec<String> = self.version.iter().map(|v| v.label().to_owned()).collect();
        items.extend(self.compatibility_profile.then(|| "the compatibility profile".to_owned()));
        items.extend(self.targets.iter().map(|target| format!("the {} target", target.label())));
        items.extend(self.extensions().take(MAX_EXTENSIONS).map(str::to_owned));
        match items.as_slice() {
            [] => f.write_str("an extension that is not available"),
            [only] => f.write_str(only),
            [most @ .., last] => write!(f, "{} or {last}", most.join(", ")),
        }
    }
}

impl Language {
    /// What would turn on `feature`.
    pub fn providers_of_feature(&self, feature: Feature) -> Providers {
        self.providers(
            |environment| Core::of(environment).features.contains(feature),
            |_, extension| extension.features().contains(feature),
        )
    }

    /// What would make `word` a keyword.
    pub fn providers_of_keyword(&self, word: &str) -> Providers {
        let is_usable = |keyword: Option<Keyword>| keyword.is_some_and(|k| k != Keyword::Reserved);
        self.providers(
            |environment| is_usable(Core::of(environment).keywords.get(word).copied()),
            |_, extension| is_usable(extension.keyword(word, |when| self.can_meet(when)).flatten()),
        )
    }

    /// What would allow a layout qualifier in a place; see [`Language::layout`].
    #[doc(hidden)]
    pub fn providers_of_layout(&self, name: &str, storage: &str, site: LayoutSite) -> Providers {
        let (name, stage) = (name.to_ascii_lowercase_smolstr(), self.environment.stage());
        let allows = |layouts: &Layouts, holds: &dyn Fn(&Condition) -> bool| {
            let mut rules = layouts.rules(&name).iter();
            rules.any(|rule| rule.allows(storage, site, stage) && holds(&rule.condition))
        };
        self.providers(
            |other| allows(Core::of(other).layouts(), &|when| when.holds(other, &|_| false)),
            |_, extension| allows(&extension.layouts, &|when| self.can_meet(when)),
        )
    }

    /// The providers of anything, given tests for whether an environment has it without an
    /// extension and whether an extension has it itself. Only the nearest ones are kept: those
    /// that ask the least change of the shader.
    #[doc(hidden)]
    pub fn providers(
        &self,
        mut in_environment: impl FnMut(Environment) -> bool,
        mut in_extension: impl FnMut(ExtensionId, &Extension) -> bool,
    ) -> Providers {
        let own = self.environment;
        let mut found = Providers::default();
        let versions = || Version::ALL.iter().copied();
        found.version = versions()
            .filter(|v| v.is_es() == own.is_es() && v.number() > own.version().number())
            .find(|&version| in_environment(own.with_version(version)));
        found.compatibility_profile = own.profile() == Profile::Core
            && own.version().number() >= 150
            && in_environment(own.with_profile(Profile::Compatibility));

        let suppliers = self.suppliers(&mut in_extension);
        let add_where = |found: &mut Providers, fits: &dyn Fn(&Extension) -> bool| {
            let fitting = suppliers.iter().filter(|extension| fits(extension));
            fitting.for_each(|extension| found.add_extension(extension, own.target()));
        };
        add_where(&mut found, &|extension| {
            extension.is_offered(own) && !is_out_of_reach(extension, own.target())
        });
        if found.is_empty() {
            for &target in Target::ALL.iter().filter(|&&target| target != own.target()) {
                if in_environment(own.with_target(target)) {
                    found.add_target(target);
                }
            }
            add_where(&mut found, &|extension| self.can_meet(extension.dependencies()));
        }
        if found.is_empty() {
            // What is left is an older version, or one of the other family.
            let older = versions().rev().filter(|version| version.is_es() == own.is_es());
            let foreign = versions().filter(|version| version.is_es() != own.is_es());
            let mut others = older.chain(foreign).filter(|&version| version != own.version());
            found.version = others.find(|&version| in_environment(own.with_version(version)));
        }
        if found.is_empty() {
            add_where(&mut found, &|_| true);
        }
        found
    }

    /// The available extensions that are not in force and pass `test`, followed by those that
    /// include one that passes. Standard ones come before those of vendors.
    fn suppliers(&self, test: &mut dyn FnMut(ExtensionId, &Extension) -> bool) -> Vec<&Extension> {
        let mut found: Vec<_> = self.registry.extensions().filter(|&(id, e)| test(id, e)).collect();
        let direct = found.len();
        for (id, extension) in self.registry.extensions().take_while(|_| direct > 0) {
            let is_direct = |name| found[..direct].iter().any(|(_, other)| other.name() == name);
            if !is_direct(extension.name()) && extension.includes().any(is_direct) {
                found.push((id, extension));
            }
        }
        let rank = |(_, extension): &(_, &Extension)| {
            let standard = ["KHR", "ARB", "EXT", "OES"];
            standard.iter().position(|&p| extension.prefix() == Some(p)).unwrap_or(standard.len())
        };
        found[..direct].sort_by_key(rank);
        found[direct..].sort_by_key(rank);
        found.retain(|&(id, extension)| {
            !self.enabled.has(id)
                && (self.is_available(id) || extension.described_target().is_some())
        });
        found.into_iter().map(|(_, extension)| extension).collect()
    }

    /// Whether `condition` holds for some target in this version or a later one.
    fn can_meet(&self, condition: &Condition) -> bool {
        let own = self.environment.version();
        let later = Version::ALL[own.index()..].iter().filter(|v| v.is_es() == own.is_es());
        later.map(|&version| self.environment.with_version(version)).any(|environment| {
            Target::ALL.iter().any(|&t| condition.holds(environment.with_target(t), &|_| true))
        })
    }
}
