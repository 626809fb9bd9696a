//! All that a caller can choose about a run.

use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

use glsl_front_semantics::Builtins;

use crate::builtins::BuiltinsCache;
use crate::preprocessor::{self, DirectiveHook, FileResolver, IncludeResolver};
use crate::source::{Handler, Levels, Reporter};
use crate::symbols::{DataError, GlslDialect, Language};
use crate::{Availability, Environment, Error, Level, Limits, Registry, SourceFile};
use crate::{Stage, Target, Version};

/// How shaders are read. One value serves many shaders and threads, and is best kept: it holds on
/// to the included files and the built-ins that it has loaded, and shares them with its clones.
///
/// ```
/// use glsl_front::{Options, Stage, Target};
///
/// let options = Options::new()
///     .with_stage(Stage::Fragment)
///     .with_target(Target::Vulkan)
///     .with_default_version("450".parse()?)
///     .with_define("SAMPLES", "4")
///     .with_include_dir("shaders/lib");
/// glsl_front::parse_syntax("const int samples = SAMPLES;", &options)?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Options {
    stage: Option<Stage>,
    target: Target,
    default_version: Option<Version>,
    availability: Availability,
    builtins: BuiltinsCache,
    preprocessor: preprocessor::Options,
    files: FileResolver,
    /// `preprocessor`, with `files` as its resolver.
    preprocessor_on_disk: OnceLock<preprocessor::Options>,
    levels: Levels,
    limits: Limits,
    handler: Option<Arc<dyn Handler>>,
    #[cfg(feature = "osl")]
    osl_library: Option<crate::osl::Library>,
}

impl Options {
    /// The defaults: OpenGL, no stage, strict levels, and all known extensions available.
    pub fn new() -> Options {
        Options::default()
    }

    /// Sets the stage. Without one it is taken from the file's name; failing that, the built-ins of
    /// all stages exist and no stage's rules apply.
    #[must_use]
    pub fn with_stage(mut self, stage: Stage) -> Options {
        self.stage = Some(stage);
        self
    }

    /// Sets the API that the shader is compiled for.
    #[must_use]
    pub fn with_target(mut self, target: Target) -> Options {
        self.target = target;
        self
    }

    /// Sets the version of a shader without `#version`. The default is 110, and 450 for SPIR-V.
    #[must_use]
    pub fn with_default_version(mut self, version: Version) -> Options {
        self.default_version = Some(version);
        self
    }

    /// Defines a macro before the shader starts. `name` may have parameters, as in `MAX(a, b)`.
    #[must_use]
    pub fn with_define(self, name: impl AsRef<str>, value: impl AsRef<str>) -> Options {
        self.map_preprocessor(|options| options.with_define(name, value))
    }

    /// Adds text that is read after `#version` and the defines, and shifts no line of the shader.
    #[must_use]
    pub fn with_prelude(self, prelude: SourceFile) -> Options {
        self.map_preprocessor(|options| options.with_prelude(prelude))
    }

    /// Adds a folder in which `#include` looks, after those added before. It need not exist.
    #[must_use]
    pub fn with_include_dir(mut self, dir: impl Into<PathBuf>) -> Options {
        self.files = self.files.with_dir(dir);
        self.map_preprocessor(|options| options)
    }

    /// Whether `#include` refuses every file outside the include folders, wherever `..` or a link
    /// leads. This is for shaders from mods or players.
    #[must_use]
    pub fn with_confined_includes(mut self, is_confined: bool) -> Options {
        self.files = self.files.with_confinement(is_confined);
        self.map_preprocessor(|options| options)
    }

    /// Has `resolver` find included files, in place of the file system and the include folders.
    #[must_use]
    pub fn with_resolver(self, resolver: impl IncludeResolver + 'static) -> Options {
        self.map_preprocessor(|options| options.with_resolver(Arc::new(resolver)))
    }

    /// Has `hook` give meaning to an engine's own directives, such as `#import`.
    #[must_use]
    pub fn with_directive_hook(self, hook: impl DirectiveHook + 'static) -> Options {
        self.map_preprocessor(|options| options.with_directive_hook(Arc::new(hook)))
    }

    fn map_preprocessor(
        mut self,
        change: impl FnOnce(preprocessor::Options) -> preprocessor::Options,
    ) -> Options {
        self.preprocessor = change(self.preprocessor);
        self.preprocessor_on_disk = OnceLock::new();
        self
    }

    /// Sets which extensions a shader may enable.
    #[must_use]
    pub fn with_availability(mut self, availability: Availability) -> Options {
        self.availability = availability;
        self
    }

    /// Adds the extension in the folder `path`, or those in its subfolders.
    ///
    /// # Errors
    /// The first fault in one of their files, with its line.
    pub fn with_extension_dir(self, path: impl AsRef<Path>) -> Result<Options, DataError> {
        let registry = self.registry().clone().with_extension_dir(path)?;
        self.with_registry(registry)
    }

    /// Sets the known extensions, for instance to ones that were put together in memory. They
    /// take the place of those that were added before.
    ///
    /// ```
    /// use glsl_front::{Options, Registry};
    ///
    /// let files = [("properties.json", r#"{"names": ["GL_ACME_wave"]}"#), ("preamble.glsl", "float waveACME();")];
    /// let options = Options::new().with_registry(Registry::builtin().with_extension_files("GL_ACME_wave", files)?)?;
    /// glsl_front::parse("#extension GL_ACME_wave : require\nfloat f() { return waveACME(); }", &options)?;
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// The first fault in the preamble of an added extension, with its line.
    pub fn with_registry(mut self, registry: Registry) -> Result<Options, DataError> {
        self.builtins.set_registry(registry)?;
        Ok(self)
    }

    /// Gives a built-in constant such as `gl_MaxDrawBuffers` the value that a driver reports: one
    /// number, or one for each component. A name that no built-in constant has is ignored.
    ///
    /// ```
    /// let options = glsl_front::Options::new().with_resource_limit("gl_MaxDrawBuffers", &[2]);
    /// assert!(glsl_front::parse("void main() { gl_FragData[1] = vec4(0.0); }", &options).is_ok());
    /// assert!(glsl_front::parse("void main() { gl_FragData[2] = vec4(0.0); }", &options).is_err());
    /// ```
    #[must_use]
    pub fn with_resource_limit(mut self, name: &str, value: &[i32]) -> Options {
        self.builtins.set_resource_limit(name, value);
        self
    }

    /// Sets the level of a code, given as one of [`codes`](crate::codes) or by its name. A name
    /// that no code has is ignored: [`codes::find`](crate::codes::find) tells beforehand.
    #[must_use]
    pub fn with_level(mut self, code: impl AsRef<str>, level: Level) -> Options {
        self.levels = self.levels.with_level(code, level);
        self
    }

    /// Whether to only warn of what drivers commonly let pass. A level set by code comes first.
    #[must_use]
    pub fn with_lenient(mut self, is_lenient: bool) -> Options {
        self.levels = self.levels.with_lenient(is_lenient);
        self
    }

    /// Has `handler` decide at each diagnostic whether the run goes on.
    #[must_use]
    pub fn with_handler(mut self, handler: impl Handler + 'static) -> Options {
        self.handler = Some(Arc::new(handler));
        self
    }

    /// Sets the bounds on time and memory.
    #[must_use]
    pub fn with_limits(mut self, limits: Limits) -> Options {
        self.limits = limits;
        self
    }

    /// Has OSL shaders use a renderer's library, from [`load_library`](crate::osl::load_library)
    /// (feature `osl`).
    #[cfg(feature = "osl")]
    #[must_use]
    pub fn with_osl_library(mut self, library: crate::osl::Library) -> Options {
        self.osl_library = Some(library);
        self
    }

    /// The [`paths`](crate::osl::Library::paths) of the library that was set, without loading the standard one.
    #[cfg(feature = "osl")]
    #[doc(hidden)]
    pub fn osl_library_paths(&self) -> impl Iterator<Item = &Path> {
        self.osl_library.iter().flat_map(crate::osl::Library::paths)
    }

    #[cfg(feature = "osl")]
    pub(crate) fn osl_library(&self) -> &crate::osl::Library {
        self.osl_library.as_ref().unwrap_or_else(|| crate::osl::Library::standard())
    }

    /// The bounds on time and memory.
    pub fn limits(&self) -> &Limits {
        &self.limits
    }

    /// The known versions and extensions.
    pub fn registry(&self) -> &Registry {
        self.builtins_cache().registry()
    }

    /// The keywords, features and macros of `environment`, before any `#extension`.
    pub fn language(&self, environment: Environment) -> Language {
        Language::new(self.registry(), environment, &self.availability)
    }

    /// What a shader is taken to be written for, before its name and its `#version` are read.
    pub fn environment(&self) -> Environment {
        let version = self.default_version.unwrap_or(self.target.default_version());
        Environment::new(version).with_target(self.target).with_stage(self.stage)
    }

    pub(crate) fn builtins_cache(&self) -> &Builtins {
        self.builtins.get()
    }

    pub(crate) fn read<T>(&self, path: &Path) -> Result<SourceFile, Error<T>> {
        SourceFile::read_at_most(path, self.limits.source_size())
            .map_err(|cause| Error::unreadable(path, cause))
    }

    pub(crate) fn reporter(&self) -> Reporter {
        let reporter = Reporter::new().with_levels(self.levels.clone()).with_limits(self.limits);
        match &self.handler {
            Some(handler) => reporter.with_handler(Arc::clone(handler)),
            None => reporter,
        }
    }

    pub(crate) fn dialect(&self, file: &SourceFile) -> GlslDialect {
        let stage = self.stage.or_else(|| Stage::from_path(file.name()));
        GlslDialect::new(self.registry(), self.environment().with_stage(stage), &self.availability)
    }

    /// Includes come from disk only if the caller has named a folder, or `file` came from there.
    pub(crate) fn preprocessor(&self, file: &SourceFile) -> &preprocessor::Options {
        let may_read = file.path().is_some() || !self.files.dirs().is_empty();
        if !may_read || self.preprocessor.resolver().is_some() {
            return &self.preprocessor;
        }
        self.preprocessor_on_disk
            .get_or_init(|| self.preprocessor.clone().with_resolver(Arc::new(self.files.clone())))
    }
}
