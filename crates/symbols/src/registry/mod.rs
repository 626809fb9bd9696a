//! The data of all versions and extensions, read from their folders. Start at [`Registry`].
//!
//! An embedded folder is parsed when it is first used, once per process. A user's folder goes
//! through the same parsers, at once, so that its faults are reported when it is added.

mod condition;
mod data;
mod extension;
mod layouts;
mod macros;
mod properties;
mod versions;
mod word_filter;
mod words;

use std::path::Path;
use std::sync::{Arc, LazyLock, OnceLock};
use std::{fmt, fs};

use glsl_front_extensions as embedded;
use glsl_front_source::hash::HashMap;
use smol_str::SmolStr;

pub use condition::Condition;
pub use data::{DataError, DataFile};
pub use extension::{Extension, ExtensionId};
pub use layouts::LayoutSite;
pub(crate) use layouts::{LayoutRule, Layouts};
pub(crate) use macros::{Macros, PreambleDialect, preamble_macro};
pub(crate) use versions::Core;
pub(crate) use word_filter::WordFilter;

use crate::language::Enabled;
use crate::{Environment, EnvironmentCache, Version};
use data::Folder;

/// The known versions and extensions. It is cheap to clone, and clones share what has been loaded.
///
/// ```
/// # mod glsl_front { pub use glsl_front_symbols as symbols; }
/// use glsl_front::symbols::Registry;
/// let registry = Registry::builtin().with_extension_files(
///     "GL_ACME_wave",
///     [("properties.json", r#"{"names": ["GL_ACME_wave"]}"#), ("keywords.txt", "[types]\nwave")],
/// )?;
/// assert!(registry.find("GL_ACME_wave").is_some());
/// # Ok::<(), glsl_front::symbols::DataError>(())
/// ```
#[derive(Clone)]
pub struct Registry(Arc<Inner>);

#[derive(Default)]
struct Inner {
    /// Their ids follow those of the embedded extensions.
    added: Vec<Arc<Extension>>,
    added_names: HashMap<SmolStr, ExtensionId>,
    defaults: EnvironmentCache<Defaults>,
}

/// The extensions that are on before any directive.
pub(crate) struct Defaults {
    pub(crate) ids: Box<[ExtensionId]>,
    pub(crate) enabled: Arc<Enabled>,
}

impl Registry {
    /// The versions and extensions that come with the library.
    pub fn builtin() -> Registry {
        static BUILTIN: LazyLock<Registry> = LazyLock::new(|| Registry(Arc::default()));
        BUILTIN.clone()
    }

    /// Adds the extension in the folder `path`, or those in its subfolders. One that has the name
    /// of a known extension takes its place.
    ///
    /// # Errors
    /// The first fault in a file, with its line, or a folder that holds no extension.
    pub fn with_extension_dir(self, path: impl AsRef<Path>) -> Result<Registry, DataError> {
        let path = path.as_ref();
        let is_extension = |folder: &Path| folder.join(data::PROPERTIES).is_file();
        if is_extension(path) {
            return self.with_folders(vec![Folder::read(path)?]);
        }
        let entries = fs::read_dir(path).map_err(|error| DataError::of_path(path, error))?;
        let mut folders: Vec<_> = entries.flatten().map(|entry| entry.path()).collect();
        folders.retain(|folder| data::FILES.iter().any(|file| folder.join(file).is_file()));
        folders.sort();
        if folders.is_empty() {
            let message = "neither this folder nor a folder in it has a `properties.json`";
            return Err(DataError::of_path(path, message));
        }
        let folders = folders.iter().map(|folder| Folder::read(folder));
        self.with_folders(folders.collect::<Result<_, _>>()?)
    }

    /// Adds an extension from memory: the name of its folder, and the name and text of each file.
    ///
    /// # Errors
    /// The first fault in a file, with its line.
    pub fn with_extension_files<'a>(
        self,
        folder: &str,
        files: impl IntoIterator<Item = (&'a str, &'a str)>,
    ) -> Result<Registry, DataError> {
        self.with_folders(vec![Folder::in_memory(folder, files)?])
    }

    fn with_folders(self, folders: Vec<Folder>) -> Result<Registry, DataError> {
        let (mut added, mut added_names) = (self.0.added.clone(), self.0.added_names.clone());
        let first_new = added.len();
        for folder in folders {
            let mut faults = Vec::new();
            let extension = Extension::parse(folder, &mut faults);
            if let Some(fault) = faults.into_iter().next() {
                return Err(fault);
            }
            let id = ExtensionId::new(embedded::FOLDERS.len() + added.len());
            added_names.extend(extension.names().map(|name| (SmolStr::new(name), id)));
            added.push(Arc::new(extension));
        }
        let registry = Registry(Arc::new(Inner { added, added_names, ..Inner::default() }));
        let mut faults = Vec::new();
        for extension in &registry.0.added[first_new..] {
            extension.check_references(&registry, &mut faults);
        }
        faults.into_iter().next().map_or(Ok(registry), Err)
    }

    /// The extension that has `name` as one of its spellings.
    pub fn find(&self, name: &str) -> Option<ExtensionId> {
        self.0.added_names.get(name).copied().or_else(|| {
            let found = embedded::NAMES.binary_search_by_key(&name, |&(name, _)| name).ok()?;
            Some(ExtensionId::new(embedded::NAMES[found].1))
        })
    }

    /// The extension behind an id.
    ///
    /// # Panics
    /// If `id` is that of an extension which was added to another registry.
    pub fn extension(&self, id: ExtensionId) -> &Extension {
        static PARSED: LazyLock<Box<[OnceLock<Box<Extension>>]>> =
            LazyLock::new(|| embedded::FOLDERS.iter().map(|_| OnceLock::new()).collect());
        match PARSED.get(id.index()) {
            Some(slot) => slot.get_or_init(|| {
                // A test shows that the embedded folders have no faults.
                let folder = Folder::embedded(embedded::FOLDERS[id.index()]);
                Box::new(Extension::parse(folder, &mut Vec::new()))
            }),
            None => &self.0.added[id.index() - PARSED.len()],
        }
    }

    /// All extensions: the embedded ones by name, then the added ones. This loads them all.
    pub fn extensions(&self) -> impl Iterator<Item = (ExtensionId, &Extension)> {
        let all = (0..self.id_count()).map(ExtensionId::new).map(|id| (id, self.extension(id)));
        all.filter(|&(id, extension)| !self.is_replaced(id, extension))
    }

    /// Every spelling of every extension. This loads none of them.
    pub(crate) fn names(&self) -> impl Iterator<Item = &str> {
        let added = self.0.added.iter().flat_map(|extension| extension.names());
        embedded::NAMES.iter().map(|&(name, _)| name).chain(added)
    }

    fn is_replaced(&self, id: ExtensionId, extension: &Extension) -> bool {
        self.0.added_names.get(extension.name()).is_some_and(|&added| added != id)
    }

    /// One more than the greatest [`ExtensionId::index`].
    #[doc(hidden)]
    pub fn id_count(&self) -> usize {
        embedded::FOLDERS.len() + self.0.added.len()
    }

    /// The extensions that were added to [`Registry::builtin`].
    #[doc(hidden)]
    pub fn added(&self) -> impl Iterator<Item = ExtensionId> + use<> {
        (embedded::FOLDERS.len()..self.id_count()).map(ExtensionId::new)
    }

    /// Whether `id` is among those that were [`added`](Self::added).
    #[doc(hidden)]
    pub fn is_added(&self, id: ExtensionId) -> bool {
        id.index() >= embedded::FOLDERS.len()
    }

    /// Whether some extension makes `word` a type.
    #[doc(hidden)]
    pub fn has_type_keyword(&self, word: &str) -> bool {
        let mut keywords = self.extensions().flat_map(|(_, extension)| extension.keywords());
        keywords.any(|found| found == (word, crate::Keyword::Type))
    }

    /// Whether nothing has been added to [`Registry::builtin`].
    pub(crate) fn is_builtin(&self) -> bool {
        self.0.added.is_empty()
    }

    /// The preambles of `version` and of the versions that it builds on, oldest first.
    #[doc(hidden)]
    pub fn version_preambles(&self, version: Version) -> impl Iterator<Item = DataFile<'static>> {
        version.chain().filter_map(|version| versions::file(version, data::PREAMBLE))
    }

    /// The macros of the preambles of the version.
    pub(crate) fn version_macros(&self, environment: Environment) -> &'static Macros {
        static CACHE: EnvironmentCache<Macros> = EnvironmentCache::new();
        CACHE.get_or_init(environment, || {
            macros::read(self.version_preambles(environment.version()), environment)
        })
    }

    /// The extensions that are on in `environment` without `#extension`.
    pub(crate) fn defaults(&self, environment: Environment) -> &Defaults {
        self.0.defaults.get_or_init(environment.with_stage(None), || {
            let embedded = embedded::DEFAULTS.iter().copied().map(ExtensionId::new);
            let candidates = embedded.chain(self.added());
            let is_on = |&id: &ExtensionId| {
                let extension = self.extension(id);
                extension.is_enabled_by_default(environment) && !self.is_replaced(id, extension)
            };
            let ids: Box<[_]> = candidates.filter(is_on).collect();
            Defaults { enabled: Arc::new(Enabled::of(self, ids.iter().copied())), ids }
        })
    }

    /// The faults of the embedded folders, which loading passes over. There should be none.
    #[doc(hidden)]
    pub fn embedded_faults() -> Vec<DataError> {
        let (registry, mut faults) = (Registry::builtin(), versions::faults());
        for (index, &folder) in embedded::FOLDERS.iter().enumerate() {
            let extension = Extension::parse(Folder::embedded(folder), &mut faults);
            extension.check_references(&registry, &mut faults);
            for name in extension.names() {
                if registry.find(name) != Some(ExtensionId::new(index)) {
                    let message = format!("`{name}` is also the name of another extension");
                    faults.push(DataError::of_path(Path::new(folder.0), message));
                }
            }
        }
        faults
    }
}

impl Default for Registry {
    fn default() -> Registry {
        Registry::builtin()
    }
}

impl fmt::Debug for Registry {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let added: Vec<_> = self.0.added.iter().map(|extension| extension.name()).collect();
        f.debug_struct("Registry").field("added", &added).finish_non_exhaustive()
    }
}
