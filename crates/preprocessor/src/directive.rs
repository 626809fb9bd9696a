//! The directives that the preprocessor passes on: to the dialect, to the parser, and to an engine's hook.

use std::fmt;
use std::ops::Range;

use glsl_front_scanner::TokenKind;
use glsl_front_source::{SourceFile, Span};
use smol_str::SmolStr;

use crate::IncludeStyle;

/// Which directive a [`Directive`] is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum DirectiveKind {
    /// `#version`
    Version,
    /// `#extension`
    Extension,
    /// `#pragma`, or C's `_Pragma`
    Pragma,
    /// One that the preprocessor does not know. Only a [`DirectiveHook`] sees these.
    Other,
}

/// One token of a [`Directive`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Word<'a> {
    /// What the token is.
    pub kind: TokenKind,
    /// Its text.
    pub text: &'a str,
    /// Its place.
    pub span: Span,
}

/// A directive with its words, in which no macro is expanded. It displays as a line of source without its ending.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Directive {
    name: SmolStr,
    span: Span,
    text: String,
    words: Vec<(TokenKind, Range<usize>, Span)>,
}

impl Directive {
    /// A directive without words yet; `span` covers the `#` and the name.
    pub(crate) fn new(name: &str, span: Span) -> Directive {
        // There is room for `#extension` with a long name.
        Directive {
            name: name.into(),
            span,
            text: String::with_capacity(64),
            words: Vec::with_capacity(4),
        }
    }

    pub(crate) fn push(&mut self, word: Word<'_>, has_space_before: bool) {
        if has_space_before && !self.text.is_empty() {
            self.text.push(' ');
        }
        self.words.push((word.kind, self.text.len()..self.text.len() + word.text.len(), word.span));
        self.text.push_str(word.text);
        self.span = self.span.to(word.span);
    }

    /// Which directive this is.
    pub fn kind(&self) -> DirectiveKind {
        match self.name() {
            "version" => DirectiveKind::Version,
            "extension" => DirectiveKind::Extension,
            "pragma" => DirectiveKind::Pragma,
            _ => DirectiveKind::Other,
        }
    }

    /// The word after the `#`.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// From the `#` to the end of the last word.
    pub fn span(&self) -> Span {
        self.span
    }

    /// All that follows the name, with one space wherever white space or comments were.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The tokens that follow the name.
    pub fn words(&self) -> impl DoubleEndedIterator<Item = Word<'_>> + ExactSizeIterator + Clone {
        self.words.iter().map(|(kind, range, span)| Word {
            kind: *kind,
            text: &self.text[range.clone()],
            span: *span,
        })
    }

    /// The first `"name"` or `<name>` among the words, without its delimiters.
    pub fn header(&self) -> Option<(&str, IncludeStyle)> {
        self.words.iter().find_map(|(kind, range, _)| match kind {
            TokenKind::String => {
                Some((&self.text[range.start + 1..range.end - 1], IncludeStyle::Quoted))
            }
            TokenKind::Less => {
                Some((self.text[range.end..].split_once('>')?.0, IncludeStyle::Angled))
            }
            _ => None,
        })
    }
}

impl fmt::Display for Directive {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "#{}{}{}", self.name, if self.text.is_empty() { "" } else { " " }, self.text)
    }
}

/// What a [`DirectiveHook`] makes of a directive.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum HookAction {
    /// The directive is not the hook's: a pragma is passed on, and anything else is an error.
    Pass,
    /// Leave the line out.
    Skip,
    /// Include the file of this name, as `#include` would.
    Include(String, IncludeStyle),
    /// Include this text.
    Insert(SourceFile),
    /// Report an error with this message.
    Error(String),
}

/// Gives meaning to an engine's own directives. It sees each `#pragma` and each unknown directive outside excluded
/// text. A closure will do.
///
/// ```
/// # mod glsl_front { pub use glsl_front_preprocessor as preprocessor; }
/// use std::sync::Arc;
/// use glsl_front::preprocessor::{Directive, HookAction, Options};
///
/// let hook = |directive: &Directive| match (directive.name(), directive.header()) {
///     ("moj_import", Some((name, style))) => HookAction::Include(name.to_owned(), style),
///     _ => HookAction::Pass,
/// };
/// let options = Options::new().with_directive_hook(Arc::new(hook));
/// ```
pub trait DirectiveHook: Send + Sync {
    /// Decides what becomes of `directive`.
    fn handle(&self, directive: &Directive) -> HookAction;
}

impl<F: Fn(&Directive) -> HookAction + Send + Sync> DirectiveHook for F {
    fn handle(&self, directive: &Directive) -> HookAction {
        self(directive)
    }
}

impl fmt::Debug for dyn DirectiveHook {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("DirectiveHook")
    }
}
