//! The tokens of a file as it is written, classified by what the preprocessor made of them.
//!
//! They are derived on demand, by scanning the file again beside the records of the run, so a run pays nothing for them.

use std::ops::{Range, RangeInclusive};

use glsl_front_scanner::{Scanner, TokenKind};
use glsl_front_source::hash::{HashMap, HashSet};
use glsl_front_source::{FileId, Span};

use crate::conditional::{Keyword, Test};
use crate::{MacroId, MacroOrigin, MacroUseKind, Preprocessed};

/// What a [`TextToken`] is to the preprocessor.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum TextTokenKind {
    /// Blanks, a line ending or a line continuation.
    Whitespace,
    /// A comment.
    Comment,
    /// A name, a literal, a punctuator or an unknown character: [`TextToken::scanned`] tells which.
    Code,
    /// The `#` or the name of a directive.
    Directive,
    /// A word of `#version`, `#extension`, `#pragma`, `#error` or an unknown directive.
    DirectiveWord,
    /// The name of a macro where it is defined, undefined or tested.
    MacroName,
    /// A parameter of a macro, in its list or its body.
    MacroParameter,
    /// `defined`, or `#` or `##` in the body of a macro.
    MacroOperator,
    /// The name of a macro where it is expanded.
    MacroCall,
    /// The name of a built-in macro.
    BuiltinMacro,
    /// The name of an included file, with its delimiters.
    HeaderPath,
    /// A token in a branch that is not taken; also its comments and white space.
    Excluded,
}

/// A stretch of a file's text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct TextToken {
    /// What it is to the preprocessor.
    pub kind: TextTokenKind,
    /// What it is to the scanner. A header path is a `String`, whatever its delimiters.
    pub scanned: TokenKind,
    /// The offset of the first byte.
    pub start: u32,
    /// The offset after the last byte.
    pub end: u32,
    /// The macro that it names, or that it is a parameter of.
    pub definition: Option<MacroId>,
    /// Whether it lies in a directive: from the `#` up to, and without, the line ending.
    pub is_in_directive: bool,
}

impl TextToken {
    /// The offsets, ready to index the file's text.
    pub fn range(&self) -> Range<usize> {
        self.start as usize..self.end as usize
    }
}

impl Preprocessed {
    /// Every byte of one file exactly once, in order and unexpanded. Empty if there is no such file.
    ///
    /// ```
    /// # mod glsl_front { pub use glsl_front_preprocessor as preprocessor; pub use glsl_front_source as source; }
    /// use glsl_front::preprocessor::{Options, Preprocessor, Rules, TextTokenKind};
    /// use glsl_front::source::{FileId, Reporter, SourceFile};
    ///
    /// let file = SourceFile::new("a.h", "#define N 4\nint a[N];");
    /// let (_, run) = Preprocessor::new(file, &Options::new(), Rules::c(), &mut Reporter::new()).into_text();
    /// let tokens = run.text_tokens(FileId::MAIN);
    /// let call = tokens.iter().find(|token| token.kind == TextTokenKind::MacroCall).unwrap();
    /// assert_eq!(run.macros()[call.definition.unwrap()].name(), "N");
    /// ```
    pub fn text_tokens(&self, file: FileId) -> Vec<TextToken> {
        let Some(text) = self.sources.file(file).map(|file| file.text()) else { return Vec::new() };
        let base = self.sources.base(file);
        let offsets = |span: Span| {
            Some(span.start.checked_sub(base)?..span.end - base)
                .filter(|range| range.end as usize <= text.len())
        };

        let mut named = HashMap::default();
        let places = self.places.get_or_init(|| Places::of(self));
        let in_file = base..=base + text.len() as u32;
        let name_start = |&id: &MacroId| self.macros[id].name_span.start;
        for id in starting_in(&places.definitions, &in_file, name_start) {
            named.insert(name_start(id) - base, (*id, TextTokenKind::MacroName));
        }
        for found in starting_in(self.macro_uses(), &in_file, |found| found.span.start) {
            let kind = match (self.macros[found.definition].origin, found.kind) {
                (MacroOrigin::Builtin, _) => TextTokenKind::BuiltinMacro,
                (_, MacroUseKind::Call) => TextTokenKind::MacroCall,
                _ => TextTokenKind::MacroName,
            };
            named.extend(offsets(found.span).map(|range| (range.start, (found.definition, kind))));
        }
        let mut excluded = starting_in(&places.excluded, &in_file, |span| span.start)
            .iter()
            .filter_map(|&span| offsets(span))
            .peekable();

        let mut tokens = Vec::new();
        let (mut directive_start, mut at_line_start) = (None, true);
        for scanned in self.rescan(file, 0..text.len()) {
            let (start, end) = (scanned.range().start as u32, scanned.range().end as u32);
            match scanned.kind() {
                TokenKind::Newline => {
                    self.classify_directive(text, &mut tokens, directive_start.take());
                    at_line_start = true;
                }
                TokenKind::Hash if at_line_start => {
                    (directive_start, at_line_start) = (Some(tokens.len()), false)
                }
                kind => at_line_start &= kind.is_trivia(),
            }
            while excluded.next_if(|range| range.end <= start).is_some() {}
            let (definition, kind) = match (scanned.kind(), named.get(&start)) {
                _ if excluded.peek().is_some_and(|range| range.start <= start) => {
                    (None, TextTokenKind::Excluded)
                }
                (_, Some(&(id, kind))) => (Some(id), kind),
                (kind, _) if kind.is_comment() => (None, TextTokenKind::Comment),
                (kind, _) if kind.is_trivia() => (None, TextTokenKind::Whitespace),
                _ => (None, TextTokenKind::Code),
            };
            tokens.push(TextToken {
                kind,
                scanned: scanned.kind(),
                start,
                end,
                definition,
                is_in_directive: directive_start.is_some(),
            });
        }
        self.classify_directive(text, &mut tokens, directive_start);
        tokens
    }

    /// Refines the kinds of the directive that runs from `start` to the end of `tokens`.
    fn classify_directive(&self, text: &str, tokens: &mut Vec<TextToken>, start: Option<usize>) {
        let Some(start) = start.filter(|&start| tokens[start].kind != TextTokenKind::Excluded)
        else {
            return;
        };
        let spelling = |token: &TextToken| Scanner::join_lines(&text[token.range()]);
        let mut words: Vec<_> =
            tokens[start..].iter_mut().filter(|token| !token.scanned.is_trivia()).collect();
        let name = words.get(1).map(|name| spelling(name)).unwrap_or_default();
        let head_length = words.len().min(2);
        let (head, rest) = words.split_at_mut(head_length);
        head.iter_mut().for_each(|token| token.kind = TextTokenKind::Directive);
        let mark_name = |token: &mut TextToken| {
            if token.kind == TextTokenKind::Code && token.scanned == TokenKind::Identifier {
                token.kind = TextTokenKind::MacroName;
            }
        };
        match (name.as_str(), Keyword::parse(&name, self.rules.is_c)) {
            ("define", _) => classify_definition(rest, spelling),
            ("include", _) => merge_header(tokens, start),
            ("line", _)
            | (_, Some(Keyword::If(Test::Expression) | Keyword::Elif(Test::Expression))) => {
                for token in rest {
                    if spelling(token) == "defined" {
                        token.kind = TextTokenKind::MacroOperator;
                    }
                    mark_name(token);
                }
            }
            ("undef", _) | (_, Some(_)) => {
                rest.iter_mut().take(1).for_each(|token| mark_name(token))
            }
            _ => rest.iter_mut().for_each(|token| token.kind = TextTokenKind::DirectiveWord),
        }
    }
}

/// The records of a run by position, so that a file costs nothing for those of the others.
#[derive(Clone, Debug)]
pub(crate) struct Places {
    /// The macros, by where their names stand.
    definitions: Vec<MacroId>,
    /// The branches that are not taken.
    excluded: Vec<Span>,
}

impl Places {
    fn of(run: &Preprocessed) -> Places {
        let mut definitions: Vec<_> = run.macros.iter().map(|(id, _)| id).collect();
        definitions.sort_by_key(|&id| run.macros[id].name_span.start);
        let excluded = run.scopes.values().filter(|scope| !scope.is_taken);
        let mut excluded: Vec<_> = excluded.map(|scope| scope.body).collect();
        excluded.sort_unstable_by_key(|span| (span.start, span.end));
        Places { definitions, excluded }
    }
}

/// Those of `sorted` whose `start` is among `positions`.
fn starting_in<'a, T>(
    sorted: &'a [T],
    positions: &RangeInclusive<u32>,
    start: impl Fn(&T) -> u32,
) -> &'a [T] {
    let rest = &sorted[sorted.partition_point(|item| start(item) < *positions.start())..];
    &rest[..rest.partition_point(|item| start(item) <= *positions.end())]
}

/// Classifies the words after `#define`.
fn classify_definition(words: &mut [&mut TextToken], spelling: impl Fn(&TextToken) -> String) {
    let [name, rest @ ..] = words else { return };
    if name.scanned == TokenKind::Identifier {
        name.kind = TextTokenKind::MacroName;
    }
    let is_function = rest
        .first()
        .is_some_and(|first| first.scanned == TokenKind::LeftParen && first.start == name.end);
    let mut in_list = is_function;
    let mut parameters = HashSet::default();
    for token in rest {
        match token.scanned {
            TokenKind::RightParen => in_list = false,
            TokenKind::Ellipsis if in_list => {
                parameters.extend(["__VA_ARGS__".to_owned(), "__VA_OPT__".to_owned()])
            }
            TokenKind::Identifier if in_list || parameters.contains(&spelling(token)) => {
                parameters.insert(spelling(token));
                (token.kind, token.definition) = (TextTokenKind::MacroParameter, name.definition);
            }
            TokenKind::HashHash => token.kind = TextTokenKind::MacroOperator,
            TokenKind::Hash if is_function => token.kind = TextTokenKind::MacroOperator,
            _ => {}
        }
    }
}

/// Makes one token of the header name in the `#include` that starts at `start`.
fn merge_header(tokens: &mut Vec<TextToken>, start: usize) {
    let Some(first) =
        (start..tokens.len()).filter(|&index| !tokens[index].scanned.is_trivia()).nth(2)
    else {
        return;
    };
    let last = match tokens[first].scanned {
        TokenKind::String => first,
        TokenKind::Less => (first..tokens.len())
            .find(|&index| tokens[index].scanned == TokenKind::Greater)
            .unwrap_or(tokens.len() - 1),
        _ => return,
    };
    tokens[first] = TextToken {
        kind: TextTokenKind::HeaderPath,
        scanned: TokenKind::String,
        end: tokens[last].end,
        ..tokens[first]
    };
    tokens.drain(first + 1..=last);
}
