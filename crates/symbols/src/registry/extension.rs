//! One extension, as its folder describes it.

use std::fmt;
use std::path::Path;

use glsl_front_source::hash::HashMap;
use smol_str::SmolStr;

use super::data::{self, Folder};
use super::properties::Properties;
use super::{Condition, DataError, DataFile, Layouts, Macros, Registry, WordFilter, macros, words};
use crate::{Environment, EnvironmentCache, FeatureSet, Keyword, Profile, Target, Version};

/// Stands for an extension of a [`Registry`]. Ids differ between releases: store names instead.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct ExtensionId(u32);

impl ExtensionId {
    pub(super) fn new(index: usize) -> ExtensionId {
        ExtensionId(index as u32)
    }

    /// A small number that no other extension of the registry has.
    #[inline]
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// An extension: its names, what it needs, and what it adds.
///
/// It tells what its own folder holds. A later release may move keywords, layouts, built-ins or
/// features to an extension that it [`includes`](Self::includes).
pub struct Extension {
    folder: Folder,
    properties: Properties,
    keywords: HashMap<SmolStr, Vec<(Option<Keyword>, Condition)>>,
    pub(crate) keyword_filter: WordFilter,
    pub(crate) layouts: Layouts,
    /// Absent unless the preamble defines something.
    macros: Option<Box<EnvironmentCache<Macros>>>,
}

impl Extension {
    pub(super) fn parse(folder: Folder, faults: &mut Vec<DataError>) -> Extension {
        let mut properties = Properties::default();
        if let Some(file) = folder.file(data::PROPERTIES) {
            properties = Properties::read(file, faults);
            if properties.names.first().is_none_or(|first| **first != *folder.name) {
                let message =
                    format!("`names` must start with `{}`, the folder's name", folder.name);
                faults.push(file.fault_at("names", message));
            }
        } else {
            let message = "`properties.json` is missing";
            faults.push(DataError::of_path(Path::new(&*folder.name), message));
        }
        let mut keywords = HashMap::<_, Vec<_>>::default();
        if let Some(file) = folder.file(data::KEYWORDS) {
            words::read_keywords(file, faults, |word, keyword, condition| {
                keywords.entry(word.into()).or_default().push((keyword, condition.clone()));
            });
        }
        let mut keyword_filter = WordFilter::default();
        keywords.keys().for_each(|word: &SmolStr| keyword_filter.insert(word));
        let mut layouts = Layouts::default();
        if let Some(file) = folder.file(data::LAYOUTS) {
            layouts.read(file, faults);
        }
        let defines = folder.file(data::PREAMBLE).is_some_and(|file| file.text.contains("define"));
        let macros = defines.then(Box::default);
        Extension { folder, properties, keywords, keyword_filter, layouts, macros }
    }

    /// Reports the first implied or included extension that `registry` lacks. A dependency or a
    /// conflict may name one that only the driver knows.
    pub(super) fn check_references(&self, registry: &Registry, faults: &mut Vec<DataError>) {
        let Some(file) = self.folder.file(data::PROPERTIES) else { return };
        let unknown = self.implies().chain(self.includes()).find(|n| registry.find(n).is_none());
        faults.extend(unknown.map(|n| file.fault_at(n, format!("`{n}` is not a known extension"))));
    }

    /// The name, such as `GL_ARB_gpu_shader5`.
    pub fn name(&self) -> &str {
        &self.folder.name
    }

    /// The name, and then its other spellings.
    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.properties.names.iter().map(SmolStr::as_str)
    }

    /// The vendor's prefix, such as `ARB`.
    pub fn prefix(&self) -> Option<&str> {
        self.properties.prefix.as_deref()
    }

    /// The number in the Khronos registry.
    pub fn number(&self) -> Option<u32> {
        self.properties.number
    }

    /// The versions, targets and other extensions that it needs.
    pub fn dependencies(&self) -> &Condition {
        &self.properties.dependencies
    }

    /// The extensions that cannot be enabled together with this one.
    pub fn conflicts(&self) -> impl Iterator<Item = &str> {
        self.properties.conflicts.iter().map(SmolStr::as_str)
    }

    /// The extensions that are enabled and disabled along with this one.
    pub fn implies(&self) -> impl Iterator<Item = &str> {
        self.properties.implies.iter().map(SmolStr::as_str)
    }

    /// The extensions whose keywords, layouts, built-ins and features this one has too.
    pub fn includes(&self) -> impl Iterator<Item = &str> {
        self.properties.includes.iter().map(SmolStr::as_str)
    }

    /// The rules of the language that it turns on.
    pub fn features(&self) -> FeatureSet {
        self.properties.features
    }

    /// The keywords that its own folder adds in some environment, in no particular order.
    pub fn keywords(&self) -> impl Iterator<Item = (&str, Keyword)> {
        let first = |rules: &[(Option<Keyword>, _)]| rules.iter().find_map(|rule| rule.0);
        self.keywords.iter().filter_map(move |(word, rules)| Some((word.as_str(), first(rules)?)))
    }

    /// The layout qualifiers that it adds or allows in more places, in no particular order.
    pub fn layout_names(&self) -> impl Iterator<Item = &str> {
        self.layouts.names()
    }

    /// The GLSL text that declares its built-ins, if it has any.
    pub fn preamble(&self) -> Option<DataFile<'_>> {
        self.folder.file(data::PREAMBLE)
    }

    /// Whether the version, profile and target allow it, so that its macro is defined.
    pub fn is_offered(&self, environment: Environment) -> bool {
        self.dependencies().holds(environment, &|_| true)
    }

    /// Whether it is on without `#extension`.
    pub(crate) fn is_enabled_by_default(&self, environment: Environment) -> bool {
        let condition = self.properties.enabled_by_default.as_ref();
        condition.is_some_and(|condition| condition.holds(environment, &|_| false))
    }

    /// The target that this extension describes: the caller turns it on, and no directive does.
    pub(crate) fn described_target(&self) -> Option<Target> {
        self.properties.enabled_by_default.as_ref()?;
        let is_on = |target| {
            let mut environments = Version::ALL.iter().map(|&v| Environment::new(v));
            environments.any(|base| self.is_enabled_by_default(base.with_target(target)))
        };
        let needs_target = !Version::ALL.iter().any(|&v| self.is_offered(Environment::new(v)));
        Target::ALL.iter().copied().find(|&target| needs_target && is_on(target))
    }

    /// Whether only OpenGL's own compilers have it, by its dependencies or by its `spirv` property.
    pub(crate) fn is_for_drivers_only(&self) -> bool {
        let environments = Version::ALL.iter().map(|&version| Environment::new(version));
        let mut for_spirv = environments
            .flat_map(|base| [base, base.with_profile(Profile::Compatibility)])
            .flat_map(|base| {
                [Target::OpenGlSpirv, Target::Vulkan].map(|target| base.with_target(target))
            });
        self.properties.lacks_spirv || !for_spirv.any(|environment| self.is_offered(environment))
    }

    pub(crate) fn macros(&self, environment: Environment) -> Option<&Macros> {
        let read = || macros::read(self.preamble(), environment);
        Some(self.macros.as_ref()?.get_or_init(environment, read))
    }

    pub(crate) fn has_keywords(&self) -> bool {
        !self.keywords.is_empty()
    }

    /// What the extension makes of `word`: `Some(None)` if it frees the word.
    pub(crate) fn keyword(
        &self,
        word: &str,
        holds: impl Fn(&Condition) -> bool,
    ) -> Option<Option<Keyword>> {
        let rules = self.keywords.get(word)?;
        rules.iter().rev().find(|(_, condition)| holds(condition)).map(|&(keyword, _)| keyword)
    }
}

impl fmt::Debug for Extension {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Extension").field("name", &self.name()).finish_non_exhaustive()
    }
}
