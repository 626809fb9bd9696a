//! The language of a version without any extension, put together from its chain of folders.

use std::sync::OnceLock;

use glsl_front_source::hash::{HashMap, Seeded};

use super::{Condition, DataError, DataFile, Layouts, WordFilter, data, words};
use crate::{Environment, EnvironmentCache, FeatureSet, Keyword, Stage, Target, Version};

/// The keywords, features and layouts of one version, profile and target.
pub(crate) struct Core {
    version: Version,
    pub(crate) keywords: HashMap<&'static str, Keyword>,
    pub(crate) keyword_filter: WordFilter,
    pub(crate) features: FeatureSet,
    layouts: OnceLock<Layouts>,
}

impl Core {
    pub(crate) fn of(environment: Environment) -> &'static Core {
        static CACHE: EnvironmentCache<Core> = EnvironmentCache::new();
        CACHE.get_or_init(environment.with_stage(None), || Core::read(environment, &mut Vec::new()))
    }

    fn read(environment: Environment, faults: &mut Vec<DataError>) -> Core {
        let mut keywords = HashMap::with_capacity_and_hasher(400, Seeded);
        let mut features = FeatureSet::default();
        let mut define = |word, keyword: Option<Keyword>, condition: &Condition| {
            if condition.holds(environment, &|_| false) {
                match keyword {
                    Some(keyword) => keywords.insert(word, keyword),
                    None => keywords.remove(word),
                };
            }
        };
        for version in environment.version().chain() {
            // Reserved words go first, so that a conditional keyword can take the place of one.
            if let Some(file) = file(version, data::RESERVED) {
                words::read_reserved(file, faults, &mut define);
            }
            if let Some(file) = file(version, data::KEYWORDS) {
                words::read_keywords(file, faults, &mut define);
            }
            if let Some(file) = file(version, data::FEATURES) {
                words::read_features(file, faults, &mut features);
            }
        }
        let mut keyword_filter = WordFilter::default();
        keywords.keys().for_each(|word| keyword_filter.insert(word));
        Core {
            version: environment.version(),
            keywords,
            keyword_filter,
            features,
            layouts: OnceLock::new(),
        }
    }

    pub(crate) fn layouts(&self) -> &Layouts {
        self.layouts.get_or_init(|| read_layouts(self.version, &mut Vec::new()))
    }
}

fn read_layouts(version: Version, faults: &mut Vec<DataError>) -> Layouts {
    let mut layouts = Layouts::default();
    for file in version.chain().filter_map(|version| file(version, data::LAYOUTS)) {
        layouts.read(file, faults);
    }
    layouts
}

pub(super) fn file(version: Version, name: &str) -> Option<DataFile<'static>> {
    let folders = glsl_front_versioning::FOLDERS;
    let (_, files) = folders.iter().find(|(folder, _)| *folder == version.name())?;
    let &(path, text) = files.iter().find(|(path, _)| path.ends_with(name))?;
    Some(DataFile { path, text })
}

/// The faults of all version folders.
pub(super) fn faults() -> Vec<DataError> {
    let mut faults = Vec::new();
    for newest in [false, true].map(Version::newest) {
        Core::read(Environment::new(newest), &mut faults);
        read_layouts(newest, &mut faults);
    }
    faults
}

/// The macros by which a preamble tells environments apart, and whether each is 1.
pub(super) fn preamble_defines(
    environment: Environment,
) -> impl Iterator<Item = (&'static str, bool)> {
    const STAGES: [&str; Stage::ALL.len()] = [
        "__VERT__",
        "__TESC__",
        "__TESE__",
        "__GEOM__",
        "__FRAG__",
        "__COMP__",
        "__TASK__",
        "__MESH__",
        "__RGEN__",
        "__RINT__",
        "__RAHIT__",
        "__RCHIT__",
        "__RMISS__",
        "__RCALL__",
    ];
    let is_on = move |stage: &Stage| environment.stage().is_none_or(|own| own == *stage);
    [
        ("__ES__", environment.is_es()),
        ("__COMPATIBILITY__", environment.has_fixed_function()),
        ("__SPIRV__", environment.target().is_spirv()),
        ("__VULKAN__", environment.target() == Target::Vulkan),
    ]
    .into_iter()
    .chain(STAGES.into_iter().zip(Stage::ALL.iter().map(is_on)))
}
