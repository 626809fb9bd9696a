//! Matches one token: by the patterns of `patterns.logos`, and by hand where a pattern would be slow.

use logos::{Lexer, Logos};

use crate::TokenKind;

#[rustfmt::skip]
#[allow(warnings, clippy::all, reason = "generated code")]
#[path = "generated/patterns.rs"]
mod patterns;

/// What logos makes of a token. It keeps `Logos` off the public [`TokenKind`].
enum Matched {
    Kind(TokenKind),
}

/// The kind and the length of the token that `bytes` start with. They are UTF-8, and not empty.
#[inline]
pub(crate) fn first_token(bytes: &[u8], character_literals: bool) -> (TokenKind, usize) {
    let mut lexer = Matched::lexer(bytes);
    match lexer.next() {
        Some(Ok(Matched::Kind(kind))) => (kind, lexer.span().end),
        _ => unmatched(bytes, character_literals),
    }
}

/// The kind of the token that `byte` makes whatever follows it.
#[inline]
pub(crate) fn lone_kind(byte: u8) -> Option<TokenKind> {
    use TokenKind::*;
    static KINDS: [Option<TokenKind>; 256] = {
        let mut kinds = [None; 256];
        let mut rest: &[TokenKind] = &[
            LeftParen,
            RightParen,
            LeftBracket,
            RightBracket,
            LeftBrace,
            RightBrace,
            Comma,
            Semicolon,
        ];
        while let [kind, others @ ..] = rest {
            kinds[kind.spelling().unwrap().as_bytes()[0] as usize] = Some(*kind);
            rest = others;
        }
        kinds
    };
    KINDS[usize::from(byte)]
}

#[cold]
fn unmatched(bytes: &[u8], character_literals: bool) -> (TokenKind, usize) {
    match bytes {
        [b'\'', rest @ ..] if character_literals => {
            let (closed, length) = find_quote(rest, b'\'');
            (if closed { TokenKind::Character } else { TokenKind::Unknown }, 1 + length)
        }
        // A word in another script is one mistake, not one for each of its letters.
        _ => (TokenKind::Unknown, bytes.iter().take_while(|byte| !byte.is_ascii()).count().max(1)),
    }
}

fn string(lexer: &mut Lexer<'_, Matched>) -> TokenKind {
    let (closed, length) = find_quote(lexer.remainder(), b'"');
    lexer.bump(length);
    if closed { TokenKind::String } else { TokenKind::Unknown }
}

/// Whether `quote` comes on this line, and the length up to and including it, or else up to the end of the line.
fn find_quote(bytes: &[u8], quote: u8) -> (bool, usize) {
    let mut escaped = false;
    for (index, &byte) in bytes.iter().enumerate() {
        match byte {
            b'\n' | b'\r' => return (false, index),
            _ if byte == quote && !escaped => return (true, index + 1),
            _ => escaped = byte == b'\\' && !escaped,
        }
    }
    (false, bytes.len())
}

fn line_comment(lexer: &mut Lexer<'_, Matched>) -> TokenKind {
    let rest = lexer.remainder();
    lexer.bump(memchr::memchr2(b'\n', b'\r', rest).unwrap_or(rest.len()));
    TokenKind::LineComment
}

fn block_comment(lexer: &mut Lexer<'_, Matched>) -> TokenKind {
    let rest = lexer.remainder();
    let slash = memchr::memchr_iter(b'/', rest).find(|&slash| rest[..slash].ends_with(b"*"));
    lexer.bump(slash.map_or(rest.len(), |slash| slash + 1));
    if slash.is_some() { TokenKind::BlockComment } else { TokenKind::UnterminatedComment }
}
