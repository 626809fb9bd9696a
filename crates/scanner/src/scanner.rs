//! Walks the text, and hides line continuations from the token patterns.
//!
//! The patterns run on the stretch up to the next continuation. Only a token that comes near the end of that stretch
//! is scanned again, on a copy from which the continuations are removed.

use std::borrow::Cow;
use std::ops::Range;

use crate::TokenKind;
use crate::matching::{first_token, lone_kind};

/// How many bytes past the end of a token can change it: `1e` is a token unless `+5` follows.
const LOOKAHEAD: usize = 2;
const BYTE_ORDER_MARK: &str = "\u{FEFF}";

/// The few ways in which languages differ in their tokens.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ScanOptions {
    continued_comments: bool,
    character_literals: bool,
}

impl ScanOptions {
    /// The tokens of current GLSL.
    pub const fn new() -> ScanOptions {
        ScanOptions { continued_comments: true, character_literals: false }
    }

    /// Whether a backslash at the end of a `//` comment takes the next line into the comment. It does by default.
    #[must_use]
    pub const fn with_continued_comments(mut self, continued: bool) -> ScanOptions {
        self.continued_comments = continued;
        self
    }

    /// Whether `'a'` is a token, as in C. It is not by default.
    #[must_use]
    pub const fn with_character_literals(mut self, literals: bool) -> ScanOptions {
        self.character_literals = literals;
        self
    }
}

impl Default for ScanOptions {
    fn default() -> ScanOptions {
        ScanOptions::new()
    }
}

/// A token and its place in the text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Token {
    kind: TokenKind,
    continued: bool,
    start: usize,
    end: usize,
}

impl Token {
    /// What the token is.
    #[inline]
    pub const fn kind(self) -> TokenKind {
        self.kind
    }

    /// The token's offsets in the text as written.
    #[inline]
    pub const fn range(self) -> Range<usize> {
        self.start..self.end
    }

    /// Whether there is a line continuation inside the token.
    #[inline]
    pub const fn is_continued(self) -> bool {
        self.continued
    }

    /// The token's characters in `source`, the text that was scanned, without line continuations.
    pub fn text(self, source: &str) -> Cow<'_, str> {
        let written = source.get(self.range()).unwrap_or_default();
        if self.continued {
            Cow::Owned(Scanner::join_lines(written))
        } else {
            Cow::Borrowed(written)
        }
    }
}

/// The tokens of a text, in order.
#[derive(Clone, Debug)]
pub struct Scanner<'a> {
    text: &'a str,
    cursor: Cursor,
}

impl<'a> Scanner<'a> {
    /// Scans `text` as current GLSL.
    pub fn new(text: &'a str) -> Scanner<'a> {
        Scanner::with_options(text, ScanOptions::new())
    }

    /// Scans `text` as `options` say.
    pub fn with_options(text: &'a str, options: ScanOptions) -> Scanner<'a> {
        Scanner { text, cursor: Cursor::new(text, options) }
    }

    /// `text` without its line continuations.
    pub fn join_lines(mut text: &str) -> String {
        let mut joined = String::with_capacity(text.len());
        while !text.is_empty() {
            let at = next_continuation(text.as_bytes(), 0);
            joined.push_str(&text[..at]);
            text = &text[at + continuation_length(&text.as_bytes()[at..])..];
        }
        joined
    }
}

impl Iterator for Scanner<'_> {
    type Item = Token;

    #[inline]
    fn next(&mut self) -> Option<Token> {
        Some(self.cursor.next_token(self.text)).filter(|token| token.kind != TokenKind::End)
    }
}

/// A [`Scanner`] that borrows nothing, for a caller that owns the text and passes it to each call.
#[doc(hidden)]
#[derive(Clone, Copy, Debug)]
pub struct Cursor {
    pub options: ScanOptions,
    offset: usize,
    /// The offset of the next line continuation, or else `content_end`.
    stretch_end: usize,
    /// Where the NULs start that a buffer saved whole ends in, or else the length of the text.
    content_end: usize,
}

impl Cursor {
    pub fn new(text: &str, options: ScanOptions) -> Cursor {
        let bytes = text.as_bytes();
        let is_padding = |byte: &u8| matches!(byte, 0 | 0x1A);
        let tail = bytes
            .iter()
            .rposition(|byte| !is_padding(byte) && !byte.is_ascii_whitespace())
            .map_or(0, |at| at + 1);
        let content_end =
            bytes[tail..].iter().position(is_padding).map_or(bytes.len(), |at| tail + at);
        Cursor {
            options,
            offset: 0,
            stretch_end: next_continuation(&bytes[..content_end], 0),
            content_end,
        }
    }

    /// Passes over spaces and tabs, which is quicker than making a token of them. Tells whether there were any.
    #[inline]
    pub fn skip_blanks(&mut self, text: &str) -> bool {
        let start = self.offset;
        while let Some(b' ' | b'\t') = text.as_bytes().get(self.offset) {
            self.offset += 1;
        }
        self.offset != start
    }

    /// The next token if it is one character that starts no longer token, as half of all tokens are.
    #[inline]
    pub fn lone_token(&mut self, text: &str) -> Option<Token> {
        let start = self.offset;
        let kind = lone_kind(*text.as_bytes().get(start)?)?;
        self.offset += 1;
        Some(Token { kind, continued: false, start, end: self.offset })
    }

    /// The next token; [`TokenKind::End`] for ever once the text is used up.
    #[inline]
    pub fn next_token(&mut self, text: &str) -> Token {
        let start = self.offset;
        if start < self.stretch_end {
            let stretch = &text.as_bytes()[start..self.stretch_end];
            let (kind, length) = first_token(stretch, self.options.character_literals);
            let is_settled =
                length + LOOKAHEAD <= stretch.len() || self.stretch_end == self.content_end;
            if is_settled && kind != TokenKind::Unknown {
                self.offset = start + length;
                return Token { kind, continued: false, start, end: self.offset };
            }
        }
        let (kind, continued) = self.unusual_token(text);
        Token { kind, continued, start, end: self.offset }
    }

    /// Gives the kind, and whether the token is continued. A whole [`Token`] would come back through memory, and force
    /// the usual ones there too.
    #[cold]
    fn unusual_token(&mut self, text: &str) -> (TokenKind, bool) {
        let start = self.offset;
        let content = &text.as_bytes()[..self.content_end];
        let (kind, end) = if start >= self.content_end {
            (if start == text.len() { TokenKind::End } else { TokenKind::Whitespace }, text.len())
        } else if start == 0 && text.starts_with(BYTE_ORDER_MARK) {
            (TokenKind::Whitespace, BYTE_ORDER_MARK.len())
        } else if start == self.stretch_end {
            (TokenKind::Continuation, start + continuation_length(&content[start..]))
        } else {
            let (kind, length) = self.token_across_lines(&content[start..]);
            (kind, start + length)
        };
        let passed = end > self.stretch_end && start < self.content_end;
        let continued = passed && kind != TokenKind::Continuation && end > self.stretch_end + 1;
        self.offset = end;
        if passed {
            self.stretch_end = next_continuation(content, end);
        }
        (kind, continued)
    }

    /// The kind and written length of the token that `rest` starts with, whatever continuations lie in it.
    fn token_across_lines(&self, rest: &[u8]) -> (TokenKind, usize) {
        let stretch = &rest[..self.stretch_end - self.offset];
        match first_token(stretch, self.options.character_literals) {
            (TokenKind::LineComment, _) if !self.options.continued_comments => {
                return first_token(rest, false);
            }
            (kind @ (TokenKind::Whitespace | TokenKind::Newline), length) => return (kind, length),
            (kind, length) if length + LOOKAHEAD <= stretch.len() => return (kind, length),
            _ => {}
        }
        let mut window = 2 * (stretch.len() + LOOKAHEAD);
        loop {
            let joined: Vec<u8> =
                joined_offsets(rest).take(window).map(|offset| rest[offset]).collect();
            let (kind, length) = first_token(&joined, self.options.character_literals);
            if length + LOOKAHEAD <= window || joined.len() < window {
                return (
                    kind,
                    joined_offsets(rest).nth(length - 1).map_or(rest.len(), |last| last + 1),
                );
            }
            window *= 2;
        }
    }
}

/// The offsets of the bytes that are left when the continuations are removed.
fn joined_offsets(bytes: &[u8]) -> impl Iterator<Item = usize> {
    let mut next = 0;
    std::iter::from_fn(move || {
        while let length @ 1.. = continuation_length(bytes.get(next..)?) {
            next += length;
        }
        next += 1;
        (next <= bytes.len()).then(|| next - 1)
    })
}

/// The length of the continuation that `bytes` start with, or 0.
fn continuation_length(bytes: &[u8]) -> usize {
    match bytes {
        [b'\\', b'\r', b'\n', ..] => 3,
        [b'\\', b'\n' | b'\r', ..] => 2,
        _ => 0,
    }
}

/// The offset of the first continuation at or after `from`, or the length of `bytes`.
fn next_continuation(bytes: &[u8], from: usize) -> usize {
    let mut backslashes = memchr::memchr_iter(b'\\', &bytes[from..]).map(|at| from + at);
    backslashes.find(|&at| continuation_length(&bytes[at..]) > 0).unwrap_or(bytes.len())
}
