//! Classifies each byte of a file, and renders the result. Start at [`Highlights`].
//!
//! Only [`glsl`] knows a language. The rest serves any front end on the same preprocessor.

mod glsl;
mod html;
#[cfg(feature = "serde")]
mod json;
mod kind;
mod terminal;

use std::borrow::Cow;

use glsl_front_preprocessor::{MacroParameter, Preprocessed, TextToken, TextTokenKind, TokenKind};
use glsl_front_source::hash::HashMap;
use glsl_front_source::{FileId, FileRange, SourceMap, printable};

pub(crate) use self::glsl::Roles;
pub use self::html::HtmlPage;
pub use self::kind::HighlightKind;
use crate::names::word;

/// A stretch of a file, and what it is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Highlight {
    /// What it is.
    pub kind: HighlightKind,
    /// The offset of the first byte in the decoded text.
    pub start: u32,
    /// The offset after the last byte.
    pub end: u32,
    /// Whether the language or an extension provides it.
    pub is_builtin: bool,
    /// Whether the name is being declared here.
    pub is_declaration: bool,
    /// The name in the first declaration of what it means.
    pub declaration: Option<FileRange>,
    /// How many written braces are open around it. A brace is outside its own block.
    pub depth: u32,
}

impl Highlight {
    /// The offsets, ready to index the file's text.
    pub fn range(&self) -> std::ops::Range<usize> {
        self.start as usize..self.end as usize
    }
}

/// The [`Highlight`]s of one file, which cover it without a gap or an overlap.
///
/// With the feature `serde` it serializes as the array that `glsl-front tokens` prints.
#[derive(Clone, Debug)]
pub struct Highlights<'a> {
    sources: &'a SourceMap,
    file: FileId,
    tokens: Vec<Highlight>,
}

impl<'a> Highlights<'a> {
    /// Classifies what the preprocessor knows of, and has `refine` say what each other name is.
    #[doc(hidden)]
    pub fn classify(
        preprocessed: &'a Preprocessed,
        file: FileId,
        mut refine: impl FnMut(&str, &mut Highlight),
    ) -> Self {
        let sources = preprocessed.sources();
        let mut all = Highlights { sources, file, tokens: Vec::new() };
        let (text, mut depth) = (all.text(), 0_u32);
        let mut parameters = HashMap::default();
        for token in preprocessed.text_tokens(file) {
            let is_code = token.kind == TextTokenKind::Code;
            let is_brace = |brace| is_code && !token.is_in_directive && token.scanned == brace;
            depth = depth.saturating_sub(u32::from(is_brace(TokenKind::RightBrace)));
            let mut new = Highlight {
                kind: HighlightKind::of(&token),
                start: token.start,
                end: token.end,
                is_builtin: token.kind == TextTokenKind::BuiltinMacro,
                is_declaration: false,
                declaration: None,
                depth,
            };
            depth += u32::from(is_brace(TokenKind::LeftBrace));

            if let Some(definition) = token.definition.map(|id| &preprocessed.macros()[id]) {
                let span = if token.kind == TextTokenKind::MacroParameter {
                    parameters.get(&*word(&text[token.range()])).copied().unwrap_or_default()
                } else {
                    definition.name_span()
                };
                new.declaration = sources.file_range(span);
                new.is_declaration = new.declaration.is_some_and(|at| starts_at(at, file, &token));
                if new.is_declaration && token.kind == TextTokenKind::MacroName {
                    let listed = definition.parameters().unwrap_or_default().iter();
                    parameters = listed
                        .map(|MacroParameter { name, span, .. }| (name.as_str(), *span))
                        .collect();
                }
            } else if new.kind == HighlightKind::Identifier {
                refine(&word(&text[token.range()]), &mut new);
            }
            all.push(new);
        }
        all
    }

    fn push(&mut self, new: Highlight) {
        let joins = matches!(new.kind, HighlightKind::Whitespace | HighlightKind::Excluded);
        match self.tokens.last_mut() {
            Some(last) if joins && last.kind == new.kind => last.end = new.end,
            _ => self.tokens.push(new),
        }
    }

    /// The file.
    pub fn file(&self) -> FileId {
        self.file
    }

    /// The decoded text of the file.
    pub fn text(&self) -> &'a str {
        self.sources.file(self.file).map_or("", |file| file.text())
    }

    /// The highlights, in order.
    pub fn as_slice(&self) -> &[Highlight] {
        &self.tokens
    }

    /// The lines of a highlight's text, safe to show.
    fn lines(&self, token: &Highlight) -> impl Iterator<Item = Cow<'a, str>> {
        let text = &self.text()[token.range()];
        let text = if token.start == 0 { text.trim_start_matches('\u{FEFF}') } else { text };
        text.split("\r\n").flat_map(|part| part.split(['\n', '\r'])).map(printable)
    }
}

fn starts_at(range: FileRange, file: FileId, token: &TextToken) -> bool {
    range.file == file && range.start == token.start
}
