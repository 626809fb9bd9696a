//! Finds included files on disk, and keeps them for later runs.

use std::fs::Metadata;
use std::io::ErrorKind;
use std::path::{Component, Path, PathBuf};
use std::sync::{Arc, PoisonError, RwLock};
use std::time::{Duration, SystemTime};

use glsl_front_source::SourceFile;
use glsl_front_source::hash::HashMap;

use crate::resolver::SEPARATORS;
use crate::{IncludeError, IncludeRequest, IncludeResolver};

/// The coarsest clock of a common file system. A file younger than this may change again and keep its time stamp.
const CLOCK_TICK: Duration = Duration::from_secs(2);
/// The cache is emptied when it has more text than this, so that shaders cannot make a process grow for ever.
const CACHE_BYTES: usize = 64 << 20;
/// What an entry costs besides its text.
const ENTRY_BYTES: usize = 1024;

/// Finds files on disk.
///
/// A quoted name is looked for beside the including file, if that has a path, then under each folder, and last, as
/// glslang does, beside the files that included that one. `<name>` and `"/name"` are looked for under each folder.
/// `\` separates folders too.
///
/// A file is read, decoded and scanned once for all runs and threads that share the resolver or a clone of it, and
/// again when it changes on disk.
///
/// ```
/// # mod glsl_front { pub use glsl_front_preprocessor as preprocessor; }
/// use glsl_front::preprocessor::{FileResolver, Options};
///
/// let resolver = FileResolver::new().with_dir("mods/shaders").with_confinement(true);
/// let options = Options::new().with_resolver(std::sync::Arc::new(resolver));
/// ```
#[derive(Clone, Debug, Default)]
pub struct FileResolver {
    dirs: Vec<PathBuf>,
    is_confined: bool,
    cache: Arc<RwLock<Cache>>,
}

#[derive(Debug, Default)]
struct Cache {
    files: HashMap<PathBuf, Cached>,
    bytes: usize,
}

#[derive(Clone, Debug)]
struct Cached {
    file: SourceFile,
    /// The size and time of the file, if they were old enough to vouch for its contents when it was read.
    stamp: Option<(u64, SystemTime)>,
}

impl FileResolver {
    /// A resolver that looks beside the including file only.
    pub fn new() -> FileResolver {
        FileResolver::default()
    }

    /// Adds a folder to look in, after those added before.
    #[must_use]
    pub fn with_dir(mut self, dir: impl Into<PathBuf>) -> FileResolver {
        self.dirs.push(dir.into());
        self
    }

    /// Whether to refuse every file outside the folders, wherever `..` or a link leads. For shaders of strangers.
    ///
    /// The folder of the main file is allowed only if it is one of the folders, or lies in one.
    #[must_use]
    pub fn with_confinement(mut self, is_confined: bool) -> FileResolver {
        self.is_confined = is_confined;
        self
    }

    /// The folders, in the order in which they are searched.
    pub fn dirs(&self) -> &[PathBuf] {
        &self.dirs
    }

    /// Whether `path` may be read. One that does not exist is judged by its nearest folder that does, so that the
    /// answer does not tell which files there are outside.
    fn allows(&self, path: &Path) -> bool {
        let real = |path: &Path| Path::new(".").join(path).canonicalize().ok();
        let is_inside = |path: PathBuf| {
            self.dirs.iter().filter_map(|dir| real(dir)).any(|dir| path.starts_with(dir))
        };
        !self.is_confined || path.ancestors().find_map(real).is_some_and(is_inside)
    }

    fn load(
        &self,
        path: PathBuf,
        metadata: &Metadata,
        size_limit: usize,
    ) -> Result<SourceFile, IncludeError> {
        let stamp = metadata.modified().ok().map(|time| (metadata.len(), time));
        let cached =
            self.cache.read().unwrap_or_else(PoisonError::into_inner).files.get(&path).cloned();
        if let Some(cached) =
            cached.as_ref().filter(|cached| stamp.is_some() && cached.stamp == stamp)
        {
            return Ok(cached.file.clone());
        }
        let stamp = stamp.filter(|(_, time)| {
            time.elapsed().unwrap_or_else(|ahead| ahead.duration()) > CLOCK_TICK
        });
        let read =
            SourceFile::read_at_most(&path, size_limit)?.with_name(tidy(&path).to_string_lossy());
        if read.text().len() > size_limit {
            return Ok(read);
        }
        let is_unchanged =
            |old: &SourceFile| (old.text(), old.encoding()) == (read.text(), read.encoding());
        let file = cached.map(|cached| cached.file).filter(is_unchanged).unwrap_or(read);

        let mut cache = self.cache.write().unwrap_or_else(PoisonError::into_inner);
        if cache.bytes > CACHE_BYTES {
            *cache = Cache::default();
        }
        let cost = |file: &SourceFile| file.text().len() + ENTRY_BYTES;
        let replaced = cache.files.insert(path, Cached { file: file.clone(), stamp });
        cache.bytes = cache.bytes + cost(&file) - replaced.map_or(0, |old| cost(&old.file));
        Ok(file)
    }
}

impl IncludeResolver for FileResolver {
    fn resolve(&self, request: &IncludeRequest<'_>) -> Result<SourceFile, IncludeError> {
        let name: PathBuf =
            request.name().split(SEPARATORS).filter(|part| !matches!(*part, "" | ".")).collect();
        let beside = request.first_neighbours().filter_map(folder);
        let outer = request.last_neighbours().filter_map(folder);
        let mut tried = Vec::new();
        let (mut failure, mut any_allowed) = (None, false);
        for dir in beside.chain(self.dirs.iter().map(PathBuf::as_path)).chain(outer) {
            if tried.contains(&dir) {
                continue;
            }
            tried.push(dir);
            let path = dir.join(&name);
            if !self.allows(&path) {
                continue;
            }
            any_allowed = true;
            match path.metadata() {
                // A pipe or a device could block for ever.
                Ok(metadata) if metadata.is_file() => {
                    return self.load(path, &metadata, request.size_limit());
                }
                Err(error) if error.kind() == ErrorKind::PermissionDenied => {
                    failure = Some(error.into())
                }
                _ => {}
            }
        }
        Err(failure.unwrap_or(if self.is_confined && !any_allowed {
            IncludeError::Forbidden
        } else {
            IncludeError::NotFound
        }))
    }
}

fn folder(file: &SourceFile) -> Option<&Path> {
    file.path()?.parent()
}

/// `path` without `.` and what `..` cancels, for showing.
fn tidy(path: &Path) -> PathBuf {
    let mut tidy = PathBuf::new();
    for part in path.components() {
        match part {
            Component::CurDir => {}
            Component::ParentDir if tidy.file_name().is_some() => drop(tidy.pop()),
            _ => tidy.push(part),
        }
    }
    tidy
}
