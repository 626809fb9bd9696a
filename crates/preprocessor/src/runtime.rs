//! Text for a driver: includes inlined, macros and comments left as they are. Start at [`runtime_text`].
//!
//! A run that reads only the directives gives a list of steps; a writer then follows them, and puts in a `#line`
//! wherever the driver's count of lines would part from the truth.

mod plan;
mod writer;

use std::collections::BTreeMap;

use glsl_front_source::{Reporter, SourceFile};

use self::writer::Writer;
use crate::{Dialect, Options, Preprocessed, Preprocessor};

/// How [`runtime_text`] treats the shader.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct RuntimeOptions {
    keeps_conditionals: bool,
}

impl RuntimeOptions {
    /// Conditionals are resolved.
    pub fn new() -> RuntimeOptions {
        RuntimeOptions::default()
    }

    /// Whether to leave the conditionals to the driver, which knows its own extensions.
    ///
    /// The includes of every branch are then inlined. One that fails inside a conditional becomes an `#error`, and
    /// `#pragma once` becomes an include guard.
    #[must_use]
    pub fn with_conditionals_kept(mut self, kept: bool) -> RuntimeOptions {
        self.keeps_conditionals = kept;
        self
    }
}

/// Text for a driver, with the table that leads from the driver's messages back to the files.
#[derive(Clone, Debug)]
pub struct RuntimeText {
    text: String,
    names: BTreeMap<u32, String>,
    preprocessed: Preprocessed,
}

impl RuntimeText {
    /// The text.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// Takes the text out.
    pub fn into_text(self) -> String {
        self.text
    }

    /// The file that a source number stands for: a driver's "2:14" is line 14 of `file_name(2)`.
    pub fn file_name(&self, source_number: u32) -> Option<&str> {
        self.names.get(&source_number).map(String::as_str)
    }

    /// Each source number with the name of its file, in ascending order.
    pub fn files(&self) -> impl ExactSizeIterator<Item = (u32, &str)> {
        self.names.iter().map(|(&number, name)| (number, name.as_str()))
    }

    /// What the run has recorded, such as the dependencies. Macros outside directives were not looked at.
    pub fn preprocessed(&self) -> &Preprocessed {
        &self.preprocessed
    }
}

/// Makes text that a driver compiles without includes or defines, and reports at the true lines.
///
/// The caller's defines and the preludes follow `#version`. Every `#line` is numeric and right for the version; under
/// [`Rules::c`](crate::Rules::c) it names the file instead.
///
/// ```
/// # mod glsl_front { pub use glsl_front_preprocessor as preprocessor; pub use glsl_front_source as source; }
/// use glsl_front::preprocessor::{BasicDialect, MemoryResolver, Options, RuntimeOptions, runtime_text};
/// use glsl_front::source::{Reporter, SourceFile};
///
/// let library = MemoryResolver::new().with_file("pi.glsl", "#define PI 3.14 // enough\n");
/// let options = Options::new().with_resolver(std::sync::Arc::new(library));
/// let file = SourceFile::new("a.frag", "#version 450\n#include \"pi.glsl\"\nfloat x = PI;\n");
///
/// let output = runtime_text(file, &options, BasicDialect::default(), &RuntimeOptions::new(), &mut Reporter::new());
/// assert_eq!(output.text(), "#version 450\n#line 1 1\n#define PI 3.14 // enough\n#line 3 0\nfloat x = PI;\n");
/// assert_eq!(output.file_name(1), Some("pi.glsl"));
/// ```
pub fn runtime_text(
    file: SourceFile,
    options: &Options,
    dialect: impl Dialect,
    runtime: &RuntimeOptions,
    reporter: &mut Reporter,
) -> RuntimeText {
    let mut preprocessor = Preprocessor::unstarted(file, options, dialect, reporter);
    preprocessor.conditionals.reads_every_branch = runtime.keeps_conditionals;
    preprocessor.start();
    let has_version = preprocessor.version.is_some();
    let steps = preprocessor.plan();
    let preprocessed = preprocessor.finish().0;

    let (text, names) =
        Writer::new(&preprocessed, &steps, has_version).follow(&steps, runtime.keeps_conditionals);
    RuntimeText { text, names, preprocessed }
}
