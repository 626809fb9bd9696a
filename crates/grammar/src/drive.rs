//! Feeds the tokens to the parser, and holds the result to the nesting limit.
//!
//! The limit is exact on the finished tree. A very long input is also looked at on the way, so that
//! what lies behind too deep a place costs no tree.

use glsl_front_ast::{Ast, NodeId};
use glsl_front_source::lr::Parser;
use glsl_front_source::{Limit, Reporter, SourceMap, Span};
use glsl_front_symbols::Language;

use crate::build::{Builder, Values};
use crate::input::Input;
use crate::recover::{Memory, Recovery, VALUES_PER_LEVEL};
use crate::token::{Terminal, Token};

/// The unfinished tree is looked at after this many tokens, and whenever their number has doubled.
const FIRST_INSPECTION: usize = 1 << 20;
/// The values on the parser's stack for each `if (a) b; else` of a chain.
const VALUES_PER_LINK: usize = 6;

/// Parses `input` into `ast`, and returns the outermost nodes: none if the run is aborted.
pub(crate) fn run(
    input: Input,
    ast: &mut Ast,
    language: &Language,
    sources: &SourceMap,
    reporter: &mut Reporter,
) -> Vec<NodeId> {
    let limit = reporter.limits().nesting();
    let count = input.tokens.len();
    let mut longest_statement = 0;
    // No tree is deeper than it has tokens.
    if count > limit {
        match longest_statement_within(&input.tokens, limit) {
            Ok(length) => longest_statement = length,
            Err(span) => reporter.limit_exceeded(Limit::Nesting, span, sources),
        }
    }
    if reporter.is_aborted() {
        return Vec::new();
    }

    // These are the shares of typical shaders, so that most arenas are allocated once.
    // Small ones are mostly declarations.
    let expected = count.min(1 << 16);
    let extra = (count / 8).min(8);
    ast.reserve(expected / 2, expected / 12, expected / 16 + extra, expected / 10 + extra);
    let mut parser = Parser::new(Values::new(Builder::new(input, ast, sources, reporter)));
    let mut memory = Memory::default();
    let mut suspects =
        std::mem::take(&mut parser.actions.builder.input.after_qualifier).into_iter();
    let mut suspect = suspects.next().unwrap_or(usize::MAX);
    let mut inspection = FIRST_INSPECTION;
    // One comparison for each token serves both.
    let mut pause = suspect.min(inspection);
    let mut at = 0;
    while let Some(token) = parser.actions.builder.input.tokens.get(at) {
        if at >= pause {
            if at >= suspect {
                Recovery { parser: &mut parser, language, memory: &mut memory, at }.end_defaults();
                suspect = suspects.find(|&next| next > at).unwrap_or(usize::MAX);
            } else {
                inspect(&mut parser, limit);
                if parser.actions.builder.reporter.is_aborted() {
                    return Vec::new();
                }
                inspection = (at + 1).next_power_of_two();
            }
            pause = suspect.min(inspection);
        } else if parser.feed(token.terminal as u8, at as u32) {
            at += 1;
        } else if parser.actions.builder.reporter.is_aborted() {
            return Vec::new();
        } else {
            at = Recovery { parser: &mut parser, language, memory: &mut memory, at }.run();
        }
    }
    let deepest = parser.deepest();
    let roots = parser.actions.builder.finish();

    // Each level of the tree is on the parser's stack at some time, or is a postfix operator in a
    // statement. So most shaders need no walk to show that they are within the limit.
    let may_be_deep =
        count > limit && (deepest + longest_statement > limit || memory.has_recovered());
    if may_be_deep && let Some(node) = ast.find_too_deep(roots.iter().copied(), limit) {
        reporter.limit_exceeded(Limit::Nesting, ast.span(node), sources);
    }
    if reporter.is_aborted() { Vec::new() } else { roots }
}

/// Ends the run if the tree is sure to become too deep.
#[cold]
fn inspect(parser: &mut Parser<Values<'_>>, limit: usize) {
    let tokens = &parser.actions.builder.input.tokens;
    let (mut values, mut previous) = (0_usize, Terminal::End);
    let mut open = (0..parser.depth()).filter_map(|depth| parser.first_token_above(depth));
    let too_deep = open.find(|&token| {
        let terminal = tokens[token as usize].terminal;
        let is_link = (previous, terminal) == (Terminal::Else, Terminal::If);
        values = (values + 1).saturating_sub(if is_link { VALUES_PER_LINK } else { 0 });
        previous = terminal;
        values / VALUES_PER_LEVEL > limit
    });
    match too_deep {
        Some(token) => parser.actions.builder.limit_exceeded(Limit::Nesting, token as usize),
        // Postfix operators leave nothing on the stack.
        None => parser.actions.builder.limit_expressions(limit),
    }
}

/// The most tokens from one `;` to the next, or the first bracket that is nested too deeply.
fn longest_statement_within(tokens: &[Token], limit: usize) -> Result<usize, Span> {
    let (mut round, mut curly) = (0_i64, 0_i64);
    let (mut longest, mut start) = (0, 0);
    for (at, token) in tokens.iter().enumerate() {
        let [round_step, curly_step] = STEPS[token.terminal as usize];
        round = (round + i64::from(round_step)).max(0);
        curly = (curly + i64::from(curly_step)).max(0);
        if round.max(curly).cast_unsigned() > limit as u64 {
            return Err(token.span);
        }
        if token.terminal == Terminal::Semicolon && round == 0 {
            (longest, start) = (longest.max(at - start), at);
        }
    }
    Ok(longest.max(tokens.len() - start))
}

/// What each terminal adds to the depth of parentheses and square brackets, and to that of braces.
const STEPS: [[i8; 2]; 256] = {
    let mut steps = [[0; 2]; 256];
    steps[Terminal::LeftParen as usize] = [1, 0];
    steps[Terminal::LeftBracket as usize] = [1, 0];
    steps[Terminal::RightParen as usize] = [-1, 0];
    steps[Terminal::RightBracket as usize] = [-1, 0];
    steps[Terminal::LeftBrace as usize] = [0, 1];
    steps[Terminal::RightBrace as usize] = [0, -1];
    steps
};
