//! What is left of a run when its tokens have been handed out.

use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use glsl_front_source::hash::HashSet;
use glsl_front_source::{Arena, FileId, SourceFile, SourceMap, Span};

use crate::rescan::ScanMark;
use crate::text_token::Places;
use crate::{ConditionalScope, ConditionalScopeId, Macro, MacroId, MacroUse, Rules};

/// One `#include`, or one directive that a hook made an include of.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Include {
    /// The name of the file, with its delimiters.
    pub header: Span,
    /// The file that was found.
    pub file: SourceFile,
    /// The inclusion, unless `#pragma once`, an include guard or an error made it needless.
    pub inclusion: Option<FileId>,
}

/// The sources of a run, with its macros, conditionals and includes.
#[derive(Clone, Debug)]
pub struct Preprocessed {
    pub(crate) sources: SourceMap,
    pub(crate) macros: Arena<MacroId, Macro>,
    /// As they were met, so a use in a macro's body comes once for each call.
    pub(crate) uses_met: Vec<MacroUse>,
    pub(crate) uses_in_order: OnceLock<Vec<MacroUse>>,
    pub(crate) places: OnceLock<Places>,
    pub(crate) scopes: Arena<ConditionalScopeId, ConditionalScope>,
    pub(crate) includes: Vec<Include>,
    /// The identities of the files that said `#pragma once`.
    pub(crate) once: HashSet<PathBuf>,
    /// Ordered by position.
    pub(crate) scan_marks: Vec<ScanMark>,
    pub(crate) rules: Rules,
}

impl Preprocessed {
    /// What gives the spans of the run their meaning.
    pub fn sources(&self) -> &SourceMap {
        &self.sources
    }

    /// Takes the source map out.
    pub fn into_sources(self) -> SourceMap {
        self.sources
    }

    /// Every definition of a macro, in the order in which they were made.
    pub fn macros(&self) -> &Arena<MacroId, Macro> {
        &self.macros
    }

    /// Every place where a macro is used, ordered by position.
    pub fn macro_uses(&self) -> &[MacroUse] {
        self.uses_in_order.get_or_init(|| {
            let mut uses = self.uses_met.clone();
            uses.sort_unstable_by_key(|found| (found.span.start, found.definition, found.kind));
            uses.dedup();
            uses
        })
    }

    /// Every branch of every conditional, in the order of their directives; also those within excluded text.
    pub fn scopes(&self) -> &Arena<ConditionalScopeId, ConditionalScope> {
        &self.scopes
    }

    /// Every include whose file was found, in order.
    pub fn includes(&self) -> &[Include] {
        &self.includes
    }

    /// The files that the shader included, each once, in the order of their first inclusion.
    pub fn dependencies(&self) -> impl Iterator<Item = &SourceFile> {
        let mut seen = HashSet::default();
        self.includes
            .iter()
            .map(|include| &include.file)
            .filter(move |file| seen.insert(file.identity()))
    }

    /// The files on disk that the result depends on, each path once: the shader, the preludes and the includes, also
    /// one that its guard left empty. A build has to run again when one of them changes.
    pub fn paths(&self) -> impl Iterator<Item = &Path> {
        let mut seen = HashSet::default();
        let entered = self.sources.files().map(|(_, file)| file);
        let found = self.includes.iter().map(|include| &include.file);
        entered.chain(found).filter_map(SourceFile::path).filter(move |&path| seen.insert(path))
    }

    /// Whether the run came to a `#pragma once` in `file`.
    #[doc(hidden)]
    pub fn has_pragma_once(&self, file: &SourceFile) -> bool {
        self.once.contains(file.identity())
    }

    /// The rules that held at the end of the run.
    pub fn rules(&self) -> Rules {
        self.rules
    }
}

impl Default for Preprocessed {
    /// The result of a run on no file at all, for trees that a tool made.
    fn default() -> Preprocessed {
        Preprocessed {
            sources: SourceMap::default(),
            macros: Arena::new(),
            uses_met: Vec::new(),
            uses_in_order: OnceLock::new(),
            places: OnceLock::new(),
            scopes: Arena::new(),
            includes: Vec::new(),
            once: HashSet::default(),
            scan_marks: Vec::new(),
            rules: Rules::glsl(460, false),
        }
    }
}
