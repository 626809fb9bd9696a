//! The tokens of a file without its white space, and the list of them that is kept with a shared file.

use std::borrow::Cow;
use std::sync::{Arc, OnceLock};

use glsl_front_scanner::{Cursor, Scanner, Token, TokenKind};
use glsl_front_source::SourceFile;

use crate::Rules;
use crate::conditional::Keyword;
use crate::token::Flags;

/// A token of a file, not yet interned.
///
/// The `#` that starts a directive has the kind `Directive`, and the directive ends in a `Newline`, even at the end of
/// the file. Of other trivia only what may draw a diagnostic is kept: continuations, and continued or open comments.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Lexeme {
    pub(crate) kind: TokenKind,
    pub(crate) flags: Flags,
    pub(crate) start: u32,
    pub(crate) end: u32,
}

impl Lexeme {
    #[inline]
    fn of(token: Token, kind: TokenKind, flags: Flags) -> Lexeme {
        Lexeme { kind, flags, start: token.range().start as u32, end: token.range().end as u32 }
    }

    #[inline]
    pub(crate) fn range(self) -> std::ops::Range<usize> {
        self.start as usize..self.end as usize
    }

    /// The characters in `source`, the text that was scanned, without line continuations.
    #[inline]
    pub(crate) fn text(self, source: &str) -> Cow<'_, str> {
        let written = &source[self.range()];
        if self.flags.has(Flags::CONTINUED) {
            Scanner::join_lines(written).into()
        } else {
            written.into()
        }
    }
}

/// Makes lexemes as they are asked for.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Lexer {
    pub(crate) cursor: Cursor,
    /// What the trivia so far says of the next lexeme.
    layout: Flags,
    in_directive: bool,
}

impl Lexer {
    pub(crate) fn new(text: &str, rules: Rules) -> Lexer {
        Lexer {
            cursor: Cursor::new(text, rules.scan_options()),
            layout: Flags::LAYOUT,
            in_directive: false,
        }
    }

    #[inline(always)]
    pub(crate) fn next(&mut self, text: &str) -> Lexeme {
        let mut flags = std::mem::take(&mut self.layout);
        loop {
            if self.cursor.skip_blanks(text) {
                flags |= Flags::SPACE;
            }
            if let Some(token) = self.cursor.lone_token(text) {
                return Lexeme::of(token, token.kind(), flags);
            }
            let token = self.cursor.next_token(text);
            let mut kind = token.kind();
            match kind {
                TokenKind::Newline | TokenKind::End if self.in_directive => {
                    (self.in_directive, self.layout, kind) =
                        (false, Flags::LAYOUT, TokenKind::Newline);
                }
                TokenKind::Newline => {
                    flags = Flags::LAYOUT;
                    continue;
                }
                TokenKind::LineComment if token.is_continued() => self.layout = flags,
                TokenKind::Whitespace | TokenKind::LineComment | TokenKind::BlockComment => {
                    flags |= Flags::SPACE;
                    continue;
                }
                TokenKind::Continuation | TokenKind::UnterminatedComment => self.layout = flags,
                TokenKind::Hash if flags.has(Flags::LINE_START) => {
                    (self.in_directive, kind) = (true, TokenKind::Directive)
                }
                _ => {}
            }
            if token.is_continued() {
                flags |= Flags::CONTINUED;
            }
            return Lexeme::of(token, kind, flags);
        }
    }
}

/// All the lexemes of a file, made once for every run that includes it.
#[derive(Debug)]
pub(crate) struct Scanned {
    /// The last is `End`.
    pub(crate) lexemes: Vec<Lexeme>,
    /// The indices of the lexemes that excluded text is skipped to: directives, an open comment, and the end.
    pub(crate) stops: Vec<u32>,
    /// The macro's name, if all the file lies in one `#ifndef`.
    pub(crate) guard: Option<Lexeme>,
}

/// A list for each way of scanning.
#[derive(Default)]
struct ScanCache([[OnceLock<Arc<Scanned>>; 2]; 2]);

impl Scanned {
    pub(crate) fn of(file: &SourceFile, rules: Rules) -> Arc<Scanned> {
        let scan = || Arc::new(Scanned::new(file.text(), rules));
        match file.attachment::<ScanCache>() {
            Some(cache) => cache.0[usize::from(rules.is_c)][usize::from(rules.line_continuation)]
                .get_or_init(scan)
                .clone(),
            None => scan(),
        }
    }

    fn new(text: &str, rules: Rules) -> Scanned {
        let mut lexer = Lexer::new(text, rules);
        let mut scanned =
            Scanned { lexemes: Vec::with_capacity(text.len() / 8), stops: Vec::new(), guard: None };
        loop {
            let lexeme = lexer.next(text);
            if is_stop(lexeme.kind) {
                scanned.stops.push(scanned.lexemes.len() as u32);
            }
            scanned.lexemes.push(lexeme);
            if lexeme.kind == TokenKind::End {
                scanned.lexemes.shrink_to_fit();
                scanned.guard = scanned.find_guard(text);
                return scanned;
            }
        }
    }

    fn find_guard(&self, text: &str) -> Option<Lexeme> {
        use TokenKind::{Directive, End, Identifier, Newline};

        let [hash, ifndef, name, newline, ..] = self.lexemes[..] else { return None };
        if (hash.kind, &*ifndef.text(text), name.kind, newline.kind)
            != (Directive, "ifndef", Identifier, Newline)
        {
            return None;
        }
        // Each include looks the name up, without paying for the file.
        const LONGEST_GUARD: usize = 1024;
        if name.range().len() > LONGEST_GUARD {
            return None;
        }
        let mut depth = 0usize;
        for &stop in &self.stops {
            let [word, rest @ ..] = &self.lexemes[stop as usize + 1..] else { break };
            // Taking C's further keywords for GLSL too can only miss a guard.
            match Keyword::parse(&word.text(text), true) {
                _ if word.kind == TokenKind::Continuation => break,
                Some(Keyword::If(_)) => depth += 1,
                Some(Keyword::Else | Keyword::Elif(_)) if depth == 1 => break,
                Some(Keyword::Endif) if depth > 1 => depth -= 1,
                Some(Keyword::Endif) => {
                    return matches!(rest, [_, end] if end.kind == End).then_some(name);
                }
                _ => {}
            }
        }
        None
    }
}

/// Whether skipping stops at a lexeme of `kind`.
#[inline]
pub(crate) fn is_stop(kind: TokenKind) -> bool {
    matches!(kind, TokenKind::Directive | TokenKind::UnterminatedComment | TokenKind::End)
}
