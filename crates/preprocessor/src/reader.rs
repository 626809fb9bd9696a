//! The place that a run has reached in one file.

use std::sync::Arc;

use glsl_front_scanner::TokenKind;
use glsl_front_source::{FileId, SourceFile, Span};

use crate::Rules;
use crate::lexeme::{Lexeme, Lexer, Scanned, is_stop};

#[derive(Debug)]
enum Supply {
    /// The main file is scanned as it is read: its `#version` decides how, and a list would only cost memory.
    Live(Lexer),
    Shared {
        scanned: Arc<Scanned>,
        next: usize,
    },
}

#[derive(Debug)]
pub(crate) struct Reader {
    pub(crate) id: FileId,
    pub(crate) file: SourceFile,
    /// The position of the file's first byte.
    pub(crate) base: u32,
    /// The end of the last lexeme that was read.
    pub(crate) offset: u32,
    /// How many conditionals were open when the file was entered.
    pub(crate) outer_conditionals: usize,
    /// How often macros had changed when the file was entered.
    pub(crate) macro_changes: usize,
    supply: Supply,
    unread: Option<Lexeme>,
}

impl Reader {
    pub(crate) fn main(file: SourceFile, rules: Rules) -> Reader {
        let supply = Supply::Live(Lexer::new(file.text(), rules));
        Reader {
            id: FileId::MAIN,
            file,
            base: 0,
            offset: 0,
            outer_conditionals: 0,
            macro_changes: 0,
            supply,
            unread: None,
        }
    }

    pub(crate) fn shared(id: FileId, file: SourceFile, base: u32, rules: Rules) -> Reader {
        let supply = Supply::Shared { scanned: Scanned::of(&file, rules), next: 0 };
        Reader {
            id,
            file,
            base,
            offset: 0,
            outer_conditionals: 0,
            macro_changes: 0,
            supply,
            unread: None,
        }
    }

    pub(crate) fn set_rules(&mut self, rules: Rules) {
        if let Supply::Live(lexer) = &mut self.supply {
            lexer.cursor.options = rules.scan_options();
        }
    }

    /// Whether this is an included file that lies wholly in one `#ifndef`.
    pub(crate) fn is_guarded(&self) -> bool {
        matches!(&self.supply, Supply::Shared { scanned, .. } if scanned.guard.is_some())
    }

    /// Whether the file starts with `#version`, comments and white space aside.
    pub(crate) fn starts_with_version(&self) -> bool {
        let Supply::Live(mut lexer) = self.supply else { return false };
        let text = self.file.text();
        let is_kept =
            |lexeme: &Lexeme| lexeme.kind == TokenKind::Newline || !lexeme.kind.is_trivia();
        let mut lexemes = std::iter::repeat_with(|| lexer.next(text)).filter(is_kept);
        lexemes.next().is_some_and(|first| first.kind == TokenKind::Directive)
            && lexemes.next().is_some_and(|second| second.text(text) == "version")
    }

    #[inline(always)]
    pub(crate) fn next(&mut self) -> Lexeme {
        let lexeme = match (self.unread.take(), &mut self.supply) {
            (Some(lexeme), _) => lexeme,
            (None, Supply::Live(lexer)) => lexer.next(self.file.text()),
            (None, Supply::Shared { scanned, next }) => {
                let lexeme = scanned.lexemes[*next];
                *next += usize::from(lexeme.kind != TokenKind::End);
                lexeme
            }
        };
        self.offset = lexeme.end;
        lexeme
    }

    /// [`Reader::next`] for the paths that are not hot enough to have it inlined.
    #[inline(never)]
    pub(crate) fn next_outlined(&mut self) -> Lexeme {
        self.next()
    }

    /// Makes `lexeme`, the last that was read, the next again.
    pub(crate) fn unread(&mut self, lexeme: Lexeme) {
        self.unread = Some(lexeme);
    }

    /// Passes over text, up to the next directive, an open comment or the end.
    pub(crate) fn skip_text(&mut self) -> Lexeme {
        if let (None, Supply::Shared { scanned, next }) = (self.unread, &mut self.supply) {
            *next = scanned.stops[scanned.stops.partition_point(|&stop| (stop as usize) < *next)]
                as usize;
        }
        loop {
            let lexeme = self.next();
            if is_stop(lexeme.kind) {
                return lexeme;
            }
        }
    }

    #[inline]
    pub(crate) fn span(&self, lexeme: Lexeme) -> Span {
        Span::new(self.base + lexeme.start, self.base + lexeme.end)
    }

    /// The empty span at the end of the last lexeme.
    pub(crate) fn here(&self) -> Span {
        Span::new(self.base + self.offset, self.base + self.offset)
    }
}
