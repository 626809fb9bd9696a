//! Turns the preprocessor's tokens into the parser's. Start at [`Tokens::read`].

use glsl_front_preprocessor::{Preprocessor, Token, TokenKind};
use glsl_front_source::{Arena, Diagnostic, Limit, Span};
use smol_str::SmolStr;

use super::literal::{self, Number};
use super::token::{FloatId, TextId, Tok};
use crate::codes;
use crate::dialect::OslDialect;

type Source<'a, 'b> = Preprocessor<'a, OslDialect<'b>>;

/// All tokens of a file, with a `}` for each block that it leaves open.
#[derive(Default)]
pub(crate) struct Tokens {
    pub(super) all: Vec<(Tok, Span)>,
    /// How many of them are in the file.
    pub(super) written: usize,
    /// The innermost `{` that the file leaves open.
    pub(super) unclosed: Option<Span>,
    texts: Arena<TextId, SmolStr>,
    floats: Arena<FloatId, f64>,
}

impl Tokens {
    pub(super) fn read(source: &mut Source<'_, '_>) -> Self {
        let mut reader = Reader::default();
        while let Some(token) = source.next() {
            reader.take(token, source);
            if reader.tokens.all.len() > source.reporter().limits().token_count() {
                source.limit_exceeded(Limit::TokenCount, token.span);
            }
        }
        reader.end_string();
        let Reader { mut tokens, brackets, .. } = reader;
        tokens.written = tokens.all.len();
        tokens.unclosed = brackets.blocks.last().copied();
        let end = tokens.all.last().map_or(Span::NONE, |(_, span)| span.at_end());
        tokens.all.extend(brackets.blocks.iter().map(|_| (Tok::CloseBlock, end)));
        tokens
    }

    pub(super) fn get(&self, index: usize) -> Option<Tok> {
        self.all.get(index).map(|&(tok, _)| tok)
    }

    /// The token at `index` and the next two.
    pub(super) fn window(&self, index: usize) -> [Option<Tok>; 3] {
        std::array::from_fn(|ahead| self.get(index + ahead))
    }

    /// Where the token before the one at `index` ends.
    pub(super) fn end_before(&self, index: usize) -> u32 {
        self.all[index - 1].1.end
    }

    pub(crate) fn text(&self, id: TextId) -> SmolStr {
        self.texts[id].clone()
    }

    pub(crate) fn float(&self, id: FloatId) -> f64 {
        self.floats[id]
    }
}

#[derive(Default)]
struct Reader {
    tokens: Tokens,
    brackets: Brackets,
    /// By atom: the terminal of each word that has been seen.
    words: Vec<Option<Tok>>,
    /// The adjacent string literals so far.
    string: Option<(Vec<u8>, Span)>,
}

impl Reader {
    fn take(&mut self, token: Token, source: &mut Source<'_, '_>) {
        match token.kind {
            TokenKind::Directive => return,
            TokenKind::String => {
                let (bytes, span) = self.string.get_or_insert_with(|| (Vec::new(), token.span));
                literal::decode_string(source.text(token), bytes);
                *span = span.to(token.span);
                return;
            }
            _ => self.end_string(),
        }
        let tok = match token.kind {
            TokenKind::Identifier => self.word(token, source),
            TokenKind::Number | TokenKind::Character => self.number(token, source),
            kind => {
                let previous = self.tokens.all.last().map(|&(tok, _)| tok);
                let tok = self.brackets.refine(Tok::punctuator(kind), token.span, previous);
                if self.brackets.depth() > source.reporter().limits().nesting() {
                    source.limit_exceeded(Limit::Nesting, token.span);
                }
                tok
            }
        };
        match self.tokens.all.last_mut() {
            Some((last @ Tok::OpenBracket, span))
                if tok == Tok::OpenBracket && !token.has_space_before() =>
            {
                (*last, *span) = (Tok::OpenMetadata, span.to(token.span));
            }
            _ => self.tokens.all.push((tok, token.span)),
        }
    }

    /// Octal escapes that do not make UTF-8 become replacement characters.
    fn end_string(&mut self) {
        if let Some((bytes, span)) = self.string.take() {
            let text = self.tokens.texts.alloc(String::from_utf8_lossy(&bytes).into());
            self.tokens.all.push((Tok::String(text), span));
        }
    }

    fn word(&mut self, token: Token, source: &Source<'_, '_>) -> Tok {
        let index = token.atom.index();
        if index >= self.words.len() {
            self.words.resize(2 * index + 64, None);
        }
        *self.words[index].get_or_insert_with(|| {
            let text = source.text(token);
            Tok::keyword(text).unwrap_or_else(|| Tok::Name(self.tokens.texts.alloc(text.into())))
        })
    }

    fn number(&mut self, token: Token, source: &mut Source<'_, '_>) -> Tok {
        let text = source.text(token);
        let problem = match literal::number(text) {
            Ok(Number::Int(bits)) => return Tok::Int(bits),
            Ok(Number::Float(value)) => return Tok::Float(self.tokens.floats.alloc(value)),
            Err(_) if token.kind == TokenKind::Character => {
                "is in single quotes, but OSL has only strings"
            }
            Err(problem) => problem,
        };
        let message = format!("{} {problem}", super::message::quote(text));
        // What stands in for the literal should draw no further error, and an int converts to most types.
        let is_word = text.replacen('\\', "", 1).chars().count() != "'a'".len();
        let stand_in = if token.kind == TokenKind::Character && is_word {
            Tok::String(self.tokens.texts.alloc(text[1..text.len() - 1].into()))
        } else {
            Tok::Int(1)
        };
        source.report_once_per_spelling(Diagnostic::new(
            codes::INVALID_LITERAL,
            token.span,
            message,
        ));
        stand_in
    }
}

/// Tells the braces of lists from those of blocks, and the `;` in the head of a `for` from others.
#[derive(Default)]
struct Brackets {
    blocks: Vec<Span>,
    lists: usize,
    /// Open parentheses and square brackets.
    round: usize,
    /// How many `;` the head of the current `for` still needs.
    for_semicolons: u8,
}

impl Brackets {
    fn depth(&self) -> usize {
        self.blocks.len().max(self.lists).max(self.round)
    }

    fn refine(&mut self, tok: Tok, span: Span, previous: Option<Tok>) -> Tok {
        let starts_value = matches!(
            previous,
            Some(Tok::Assign | Tok::Comma | Tok::OpenParen | Tok::OpenList | Tok::Return)
        );
        match tok {
            Tok::OpenParen if previous == Some(Tok::For) => {
                (self.round, self.for_semicolons) = (1, 2)
            }
            Tok::OpenParen | Tok::OpenBracket => self.round += 1,
            Tok::CloseParen | Tok::CloseBracket => self.round = self.round.saturating_sub(1),
            Tok::OpenBlock if starts_value => {
                self.lists += 1;
                return Tok::OpenList;
            }
            Tok::CloseBlock if self.lists > 0 => {
                self.lists -= 1;
                return Tok::CloseList;
            }
            Tok::Semicolon if self.for_semicolons > 0 && self.round > 0 => {
                self.for_semicolons -= 1;
                return Tok::ForSemicolon;
            }
            Tok::OpenBlock | Tok::CloseBlock | Tok::Semicolon => {
                // No expression goes on past these, so what a slip has left open is forgotten.
                (self.lists, self.round, self.for_semicolons) = (0, 0, 0);
                match tok {
                    Tok::OpenBlock => self.blocks.push(span),
                    Tok::CloseBlock => _ = self.blocks.pop(),
                    _ => {}
                }
            }
            _ => {}
        }
        tok
    }
}
