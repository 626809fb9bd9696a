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
    /// A `#define` line for each of the caller's defines.
    define_lines: String,
    defines: OnceLock<SourceFile>,
    pub(crate) preludes: Vec<SourceFile>,
    pub(crate) resolver: Option<Arc<dyn IncludeResolver>>,
    pub(crate) hook: Option<Arc<dyn DirectiveHook>>,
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
        let head = name.as_ref().split('(').next().unwrap_or_default().trim();
        let is_earlier =
            |line: &&str| line["#define ".len()..].split([' ', '(']).next() == Some(head);
        if self.define_lines.contains(head) {
            self.define_lines =
                self.define_lines.split_inclusive('\n').filter(|line| !is_earlier(line)).collect();
        }
        let line = format!("#define {} {}", name.as_ref().trim(), value.as_ref())
            .replace(['\n', '\r'], " ");
        self.define_lines.push_str(&line);
        // A final backslash must not join this define to the next.
        self.define_lines.push_str(if line.ends_with('\\') { " \n" } else { "\n" });
        self.defines = OnceLock::new();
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

    /// The defines as a file, which is scanned once for all runs.
    pub(crate) fn defines(&self) -> Option<&SourceFile> {
        let make = || SourceFile::new(DEFINES_NAME, self.define_lines.as_str());
        (!self.define_lines.is_empty()).then(|| self.defines.get_or_init(make))
    }
}
