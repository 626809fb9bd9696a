//! Finds where to go on after a syntax error in a list of parameters. Start at [`BrokenList::detour`].
//!
//! The grammar cannot: whether `, float x` starts a parameter, an entry of metadata or neither
//! depends on the brackets that come later.

use super::feed::Detour;
use super::input::Tokens;
use super::token::Tok::{self, *};

/// How far to look for the end of broken metadata.
const METADATA_TOKENS: usize = 1024;

/// Where a list with errors ends. It is found once, so that many errors take linear time.
#[derive(Clone, Copy)]
pub(super) struct BrokenList {
    /// Its `)`: the last one after the first error that closes nothing else.
    close: Option<usize>,
    /// The first token that cannot belong to the list: a block's brace, or the head of a function.
    bound: usize,
}

impl BrokenList {
    /// Measures the list whose first error is at the token `fault`.
    pub(super) fn new(tokens: &Tokens, fault: usize) -> Self {
        let (mut close, mut open, mut at) = (None, 0_usize, fault);
        loop {
            match tokens.window(at) {
                [Some(OpenBlock), ..] => match end_of_stray_list(tokens, at) {
                    Some(end) => at = end,
                    None => break,
                },
                [Some(CloseBlock), ..] if ends_default(tokens, at) => {}
                [None | Some(CloseBlock), ..]
                | [Some(CloseBracket), Some(OpenParen), _]
                | [Some(Type(_) | Name(_)), Some(Name(_)), Some(OpenParen)] => break,
                [Some(OpenParen), ..] => open += 1,
                [Some(CloseParen), ..] if open == 0 => close = Some(at),
                [Some(CloseParen), ..] => open -= 1,
                _ => {}
            }
            at += 1;
        }
        // A `(` too many has taken the list's `)`, unless the brace is that of a statement.
        let is_before_body =
            matches!(tokens.window(at - 1), [Some(CloseParen), Some(OpenBlock), _]);
        let has_statement =
            (fault..at).any(|at| matches!(tokens.get(at), Some(If | For | While | Semicolon)));
        Self { close: close.or((is_before_body && !has_statement).then(|| at - 1)), bound: at }
    }

    /// The way from the error at `fault` to the next parameter, or out of the list.
    pub(super) fn detour(self, tokens: &Tokens, fault: usize, is_top_level: bool) -> Detour {
        let close = self.close.filter(|&close| close >= fault);
        if let Some(to) = close.and_then(|close| next_parameter(tokens, fault, close)) {
            return Detour { supplied: Comma, to };
        }
        let bound = self.bound.max(fault);
        let end = close.map_or(bound, |close| close + 1);
        let semicolon = |from| (from..bound).find(|&at| tokens.get(at) == Some(Semicolon));
        let is_function = match tokens.get(end) {
            Some(OpenBlock | OpenMetadata) if close.is_some() => true,
            Some(OpenBlock) if end == fault => true,
            // After `;` or `if (...)`, the brace is not the function's, which is missing.
            Some(OpenBlock) => {
                semicolon(fault).is_none() && tokens.get(end - 1) != Some(CloseParen)
            }
            // In a block, `color c(1, 0, 0);` or `retrun f(1);` is likelier than a prototype.
            Some(Semicolon) => is_top_level,
            _ => false,
        };
        if is_function {
            return Detour { supplied: CloseParen, to: end };
        }
        let to = semicolon(close.unwrap_or(fault)).map_or(bound, |at| at + 1);
        Detour { supplied: Abandoned, to }
    }
}

/// The way from an error at `fault`, in the metadata before a list of parameters, to that list.
pub(super) fn detour_to_parameters(tokens: &Tokens, fault: usize) -> Detour {
    let is_in_head = |&at: &usize| !matches!(tokens.get(at), None | Some(OpenBlock | CloseBlock));
    let opens_list = |&at: &usize| {
        tokens.get(at) == Some(OpenParen)
            && (tokens.get(at - 1) == Some(CloseBracket) || starts_parameter(tokens, at + 1))
    };
    match (fault..).take(METADATA_TOKENS).take_while(is_in_head).find(opens_list) {
        Some(to) => Detour { supplied: CloseBracket, to },
        None => Detour { supplied: Abandoned, to: fault },
    }
}

/// The `}` of the `{` at `open`, if they hold a default that lacks its `=` rather than a body.
fn end_of_stray_list(tokens: &Tokens, open: usize) -> Option<usize> {
    let is_last =
        |&at: &usize| matches!(tokens.get(at), None | Some(OpenBlock | CloseBlock | Semicolon));
    (open + 1..).find(is_last).filter(|&at| ends_default(tokens, at))
}

/// Whether the token at `at` is a `}` that no block would end in.
fn ends_default(tokens: &Tokens, at: usize) -> bool {
    matches!(tokens.window(at), [Some(CloseBlock), Some(Comma | CloseParen | OpenMetadata), _])
}

fn next_parameter(tokens: &Tokens, fault: usize, close: usize) -> Option<usize> {
    // In `f(1, float b`, the parser has taken the type for the start of a constructor.
    let is_after_type = matches!(tokens.window(fault - 1), [Some(Type(_)), Some(Name(_)), _]);
    let mut at = fault - usize::from(is_after_type);
    loop {
        at = (at..close).find(|&at| starts_parameter(tokens, at))?;
        match end_of_metadata(tokens, at, close) {
            Some(end) => at = end,
            None => return Some(at),
        }
    }
}

fn starts_parameter(tokens: &Tokens, mut at: usize) -> bool {
    at += usize::from(tokens.get(at) == Some(Output));
    at += usize::from(matches!(tokens.window(at), [Some(Closure), Some(Type(_)), _]));
    let goes_on = |tok: Tok| {
        matches!(tok, Assign | Comma | CloseParen | OpenBracket | OpenMetadata | Semicolon)
    };
    match tokens.window(at) {
        [Some(Type(_)), Some(Name(_)), next] => next != Some(OpenParen),
        [Some(Name(_)), Some(Name(_)), Some(next)] => goes_on(next),
        _ => false,
    }
}

/// The `]` that closes nothing from `start` on, if one comes before the next `[[`.
fn end_of_metadata(tokens: &Tokens, start: usize, close: usize) -> Option<usize> {
    let mut open = 0_usize;
    for at in (start..close).take(METADATA_TOKENS) {
        match tokens.get(at)? {
            OpenMetadata => break,
            OpenBracket => open += 1,
            CloseBracket if open == 0 => return Some(at),
            CloseBracket => open -= 1,
            _ => {}
        }
    }
    None
}
