//! A shader as it is written, with its comments, macros and `#ifdef`s (feature `syntax`).
//!
//! [`Shader::document`] leads to the lossless tree, the highlighting and the look-ups by position.
//! [`Edits`] changes the text, and [`Shader::rename`] makes the edits of a rename. For text that
//! may be broken, start at [`parse_tolerant`].
//!
//! ```
//! use glsl_front::source::FileId;
//!
//! let text = "// Seconds since the start.\nuniform float time;\nfloat wave() { return sin(time); }";
//! let shader = glsl_front::parse(text, &Default::default())?;
//! let document = shader.document();
//!
//! let time = document.symbol_at(FileId::MAIN, text.rfind("time").unwrap()).unwrap();
//! assert_eq!(document.comment_above(time).unwrap(), "Seconds since the start.");
//! assert_eq!(document.occurrences(time).count(), 2);
//! assert_eq!(document.tree(FileId::MAIN).to_string(), text);
//! # Ok::<(), glsl_front::Error>(())
//! ```

#[cfg(feature = "osl")]
pub mod osl;

use std::sync::Arc;

use glsl_front_source::hash::HashMap;
#[doc(no_inline)]
pub use glsl_front_syntax::rowan;
#[doc(inline)]
pub use glsl_front_syntax::{
    Document, EditError, EditedFile, Edits, Glsl, Highlight, HighlightKind, Highlights, HtmlPage,
    LookAlike, LookAlikeKind, Occurrence, Rename, RenameError, SyntaxElement, SyntaxKind,
    SyntaxNode, SyntaxToken, SyntaxTree, TextEdit,
};

use crate::preprocessor::IncludeRequest;
use crate::shader::run_checker;
use crate::source::{Control, FileId};
use crate::symbols::SymbolId;
use crate::{Diagnostic, Error, Options, Shader, SourceFile, Syntax};

/// Like [`parse_source`](crate::parse_source), but there is a shader whatever the text is. The
/// errors are among its [diagnostics](Shader::diagnostics).
///
/// If a limit or a handler ends the run, the AST and the symbols are incomplete. The tree and the
/// highlights still cover the whole text.
///
/// ```
/// use glsl_front::source::FileId;
/// use glsl_front::syntax::{self, SyntaxKind};
///
/// let file = glsl_front::SourceFile::new("a.frag", "void main() { float x = ; }");
/// let shader = syntax::parse_tolerant(file, &Default::default());
/// let tree = shader.document().tree(FileId::MAIN);
/// assert!(tree.root().descendants().any(|node| node.kind() == SyntaxKind::Error));
/// ```
pub fn parse_tolerant(file: SourceFile, options: &Options) -> Shader {
    let mut reporter = options.reporter();
    let syntax = Syntax::read(file, options, &mut reporter);
    let analysis = run_checker(&syntax, options, &mut reporter);
    reporter.sort(syntax.sources());
    Shader { syntax, analysis, diagnostics: reporter.into_diagnostics() }
}

impl Shader {
    /// The shader as it is written: its lossless tree, its highlighting and look-ups by position
    /// (feature `syntax`).
    pub fn document(&self) -> Document<'_> {
        let (preprocessed, language) = (self.preprocessed(), self.language());
        Document::new(self.ast(), preprocessed, language, self.analysis(), self.diagnostics())
    }

    /// Makes the edits that call `symbol` `new_name`, in all files, macro arguments and macro bodies
    /// (feature `syntax`). Of overloads, only the one is renamed.
    ///
    /// The edited text is parsed to prove that nothing else changes, so `options` have to be those
    /// that the shader was parsed with, and its AST has to be unchanged.
    ///
    /// ```
    /// let options = glsl_front::Options::new();
    /// let shader = glsl_front::parse("float t; /* t */ float f(float x) { return t * x; }", &options)?;
    /// let t = shader.symbols().global("t").unwrap();
    ///
    /// let rename = shader.rename(t, "time", &options)?;
    /// assert_eq!(rename.files()[0].text(), "float time; /* t */ float f(float x) { return time * x; }");
    /// let refusal = shader.rename(t, "x", &options).unwrap_err();
    /// assert_eq!(refusal.to_string(), "<source>:1:44: this name would mean another declaration");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the new name would clash or capture, or the old one cannot be edited on its own.
    pub fn rename(
        &self,
        symbol: SymbolId,
        new_name: &str,
        options: &Options,
    ) -> Result<Rename, RenameError> {
        let document = self.document();
        let rename = document.plan_rename(symbol, new_name)?;
        let main = self.sources().file(FileId::MAIN).ok_or(RenameError::UnknownSymbol)?;
        let renamed = parse_edited(main, rename.files(), options);
        rename.verify(&document, &renamed.document())?;
        Ok(rename)
    }
}

/// Parses `main` with the `edited` files in the place of their originals.
fn parse_edited(main: &SourceFile, edited: &[EditedFile], options: &Options) -> Shader {
    let mut versions = HashMap::<_, Vec<_>>::default();
    for file in edited {
        let old = file.original();
        versions
            .entry(old.identity().to_owned())
            .or_default()
            .push((old.clone(), file.to_source()));
    }
    let current = move |file: SourceFile| {
        let mut known = versions.get(file.identity()).into_iter().flatten();
        known.find(|(old, _)| old.text() == file.text()).map(|(_, new)| new.clone()).unwrap_or(file)
    };
    let resolver = options.preprocessor(main).resolver().map(Arc::clone);
    let main = current(main.clone());
    // The caller's handler is not to hear of a text that the caller has not seen.
    let mut options = options.clone().with_handler(|_: &Diagnostic| Control::Continue);
    if let Some(resolver) = resolver {
        options = options.with_resolver(move |request: &IncludeRequest<'_>| {
            resolver.resolve(request).map(&current)
        });
    }
    parse_tolerant(main, &options)
}

impl Error {
    /// The [document](Shader::document) of the [recovered](Self::recovered) shader (feature `syntax`).
    pub fn document(&self) -> Option<Document<'_>> {
        self.recovered().map(Shader::document)
    }
}

impl Syntax {
    /// Builds the lossless tree of one file, which needs no checking (feature `syntax`).
    /// See [`Document::tree`].
    pub fn tree(&self, file: FileId) -> SyntaxTree {
        SyntaxTree::new(self.ast(), self.preprocessed(), self.language(), self.diagnostics(), file)
    }
}
