//! What the caller gives a run besides its source.

use std::sync::{Arc, OnceLock};

use glsl_front_source::SourceFile;

use crate::{DirectiveHook, IncludeResolver};

/// The name under which the caller's defines appear in diagnostics.
const DEFINES_NAME: &str = "<defines>";

/// Defines, preludes, the resolver and the hook. One value serves many shaders and threads.
///
/// The limits of a run are those of its [`Reporter`](glsl_front_source::Reporter).
#[derive(Clone, Debug, Default)]
pub struct Options {
    /// Shared, so that options which are cloned for each run still scan them once.
    defines: Arc<Defines>,
    pub(crate) preludes: Vec<SourceFile>,
    pub(crate) resolver: Option<Arc<dyn IncludeResolver>>,
    pub(crate) hook: Option<Arc<dyn DirectiveHook>>,
}

#[derive(Clone, Debug, Default)]
struct Defines {
    list: Vec<Define>,
    files: OnceLock<Vec<SourceFile>>,
}

#[derive(Clone, Debug)]
struct Define {
    /// Without parameters.
    name: Box<str>,
    /// The `#define`, with its line ending.
    line: Box<str>,
}

impl Options {
    /// No defines and no resolver, so that no file can be included.
    pub fn new() -> Options {
        Options::default()
    }

    /// Defines a macro before the shader starts. `name` may have parameters, as in `MAX(a, b)`; of two defines of one
    /// name the later holds.
    #[must_use]
    pub fn with_define(mut self, name: impl AsRef<str>, value: impl AsRef<str>) -> Options {
        let head = name.as_ref().trim();
        let name = head.split([' ', '(']).next().unwrap_or_default();
        let mut line = format!("#define {head} {}", value.as_ref()).replace(['\n', '\r'], " ");
        // A final backslash must not join this define to the next.
        line.push_str(if line.ends_with('\\') { " \n" } else { "\n" });
        let defines = Arc::make_mut(&mut self.defines);
        defines.list.retain(|earlier| *earlier.name != *name);
        defines.list.push(Define { name: name.into(), line: line.into() });
        defines.files = OnceLock::new();
        self
    }

    /// Adds text that is read after `#version` and the defines, and shifts no line of the shader.
    #[must_use]
    pub fn with_prelude(mut self, prelude: SourceFile) -> Options {
        self.preludes.push(prelude);
        self
    }

    /// Sets what finds included files.
    #[must_use]
    pub fn with_resolver(mut self, resolver: Arc<dyn IncludeResolver>) -> Options {
        self.resolver = Some(resolver);
        self
    }

    /// Sets the hook for an engine's own directives.
    #[must_use]
    pub fn with_directive_hook(mut self, hook: Arc<dyn DirectiveHook>) -> Options {
        self.hook = Some(hook);
        self
    }

    /// What finds included files, if anything does.
    pub fn resolver(&self) -> Option<&Arc<dyn IncludeResolver>> {
        self.resolver.as_ref()
    }

    /// The defines as text, which is scanned once for all runs. It is one file, unless a value has a comment: that must
    /// not run on into the next define.
    pub(crate) fn defines(&self) -> &[SourceFile] {
        let file = |defines: &[Define]| {
            let text: String = defines.iter().map(|define| &*define.line).collect();
            SourceFile::new(DEFINES_NAME, text)
        };
        self.defines.files.get_or_init(|| {
            self.defines
                .list
                .split_inclusive(|define| define.line.contains("/*"))
                .map(file)
                .collect()
        })
    }
}
