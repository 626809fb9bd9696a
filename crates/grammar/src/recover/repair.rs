//! Finds the one edit near an error after which the parse goes furthest, and makes it.

use glsl_front_ast::SmolStr;

use super::{Recovery, opened_braces, opened_brackets};
use crate::token::Terminal::{self, *};

/// How far before the error an edit may be.
const LOOK_BACK: usize = 4;
/// How many tokens the parser may have to take again to get to an edit.
const REWIND: usize = 48;
/// How far after the error edits are compared.
const LOOK_AHEAD: usize = 24;
/// How far after the error an edit has to carry the parse.
const LEAST_GAIN: usize = 4;

/// The changes that are tried at every token, the likeliest first.
const COMMON: [Change; 21] = [
    Change::Insert(RightParen),
    Change::Insert(RightBracket),
    Change::Insert(Comma),
    Change::Insert(Semicolon),
    Change::Insert(LeftParen),
    Change::Insert(Colon),
    Change::Insert(Eq),
    Change::Insert(LeftBrace),
    Change::Insert(RightBrace),
    Change::Insert(BadOperand),
    Change::Insert(Error),
    Change::Delete,
    Change::Insert(Star),
    Change::Replace(Semicolon),
    Change::Replace(RightParen),
    Change::Replace(RightBracket),
    Change::Replace(Comma),
    Change::Replace(LeftParen),
    Change::Replace(Colon),
    Change::Replace(BadOperand),
    Change::Replace(Star),
];

/// Of edits that carry the parse equally far, the one of the lowest rank wins.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Rank {
    NameAsKeyword,
    /// A `;` at the end of a line. It needs less proof, since the next line may lack one too.
    EndOfLine,
    KeywordAsName,
    /// A place in [`COMMON`].
    Common(usize),
}

impl Rank {
    /// As likely as a missing `,`.
    const CALL_WITHOUT_PAREN: Rank = Rank::Common(2);
    /// As likely as a missing `;` inside a line.
    const STRAY_PAREN: Rank = Rank::Common(3);
}

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Change {
    /// Puts a token before this one.
    Insert(Terminal),
    Delete,
    Replace(Terminal),
    /// Reads a name as the keyword that it is in another version or extension.
    ForeignKeyword(Terminal),
    /// Reads a name as the keyword that it is a slip away from.
    Misspelt(Terminal, SmolStr),
    /// Reads a keyword as a name.
    AsName,
}

#[derive(Debug)]
struct Edit {
    token: usize,
    change: Change,
    /// A name that was taken for a type only because the edited token follows it.
    no_type: Option<usize>,
}

impl Change {
    /// What the parser gets at the edit, and how many tokens that uses up.
    fn effect(&self) -> (Option<Terminal>, usize) {
        match *self {
            Change::Insert(terminal) => (Some(terminal), 0),
            Change::Delete => (None, 1),
            Change::Replace(terminal)
            | Change::ForeignKeyword(terminal)
            | Change::Misspelt(terminal, _) => (Some(terminal), 1),
            Change::AsName => (Some(Identifier), 1),
        }
    }
}

impl Recovery<'_, '_> {
    /// Makes the best edit, if any is good enough, and returns the token at which to go on.
    pub(super) fn repair(&mut self) -> Option<usize> {
        let depth = self.rewind_depth();
        let start = self.token_at_depth(depth);
        // A misplaced TYPE_NAME may be a plain name, with the slip before the name that follows it.
        let last = if self.terminal(self.at) == TypeName {
            self.name_after_type(self.at)
        } else {
            self.at
        };
        let first = start.max(self.at.saturating_sub(LOOK_BACK));
        let horizon = (last + LOOK_AHEAD).min(self.tokens().len());
        let unclosed = *self.unclosed_braces();

        let mut best = None;
        for token in (first..=self.at).chain((last > self.at).then_some(last)) {
            let no_type = (start..token).rev().find(|&before| self.terminal(before) == TypeName);
            let no_type = no_type.filter(|&before| self.name_after_type(before) == token);
            for (rank, change) in self.changes(token, unclosed) {
                let edit = Edit { token, change, no_type };
                let reached = self.try_edit(depth, start, &edit, horizon);
                let gain = if rank == Rank::EndOfLine { LEAST_GAIN / 2 } else { LEAST_GAIN };
                let merit = (reached, std::cmp::Reverse(rank), token);
                if reached >= (last + gain).min(horizon)
                    && best.as_ref().is_none_or(|(most, _)| merit > *most)
                {
                    best = Some((merit, edit));
                }
            }
        }
        let (_, edit) = best?;
        Some(self.apply(depth, start, edit))
    }

    /// The lowest depth from which the tokens can be parsed again.
    fn rewind_depth(&self) -> usize {
        let earliest = self.memory.settled_before.max(self.at.saturating_sub(REWIND)).max(1);
        let mut depth = self.parser.depth();
        while depth > 1 && self.token_at_depth(depth - 1) >= earliest && !self.takes(depth, [Error])
        {
            depth -= 1;
        }
        depth
    }

    /// The name that made the token `ty` a TYPE_NAME, or `ty` itself if that is far away.
    fn name_after_type(&self, ty: usize) -> usize {
        let mut brackets = 0;
        let is_past_brackets = |terminal| {
            brackets += opened_brackets(terminal);
            brackets == 0 && terminal != RightBracket
        };
        self.terminals(ty + 1, REWIND)
            .position(is_past_brackets)
            .map_or(ty, |offset| ty + 1 + offset)
    }

    /// The changes to try at a token.
    fn changes(&self, token: usize, unclosed_braces: isize) -> Vec<(Rank, Change)> {
        let here = self.tokens()[token];
        let mut ranked = Vec::new();
        if here.terminal.is_name() {
            ranked.extend(
                self.keyword_readings(token)
                    .into_iter()
                    .map(|change| (Rank::NameAsKeyword, change)),
            );
        } else if here.terminal.is_keyword() && !here.starts_line {
            ranked.push((Rank::KeywordAsName, Change::AsName));
        } else if token == self.at && here.terminal == RightParen {
            // Nothing tells where its `(` would go.
            ranked.push((Rank::STRAY_PAREN, Change::Delete));
        }
        if self.terminal(token - 1).is_name() && here.terminal.punctuator().is_none() {
            ranked.push((Rank::CALL_WITHOUT_PAREN, Change::Insert(LeftParen)));
        }
        if here.starts_line || here.terminal == RightBrace {
            ranked.push((Rank::EndOfLine, Change::Insert(Semicolon)));
        }
        ranked.extend((0..).map(Rank::Common).zip(COMMON));
        // An edit that unbalances the braces only moves the error far away.
        ranked.retain(|(_, change)| {
            let opened = self.braces_opened_by(token, change);
            opened == 0 || opened * unclosed_braces < 0
        });
        ranked
    }

    fn braces_opened_by(&self, token: usize, change: &Change) -> isize {
        let (added, used) = change.effect();
        added.map_or(0, opened_braces)
            - self.terminals(token, used).map(opened_braces).sum::<isize>()
    }

    /// The terminals from `start` up to the edit.
    fn before_edit(&self, start: usize, edit: &Edit) -> impl Iterator<Item = Terminal> + Clone {
        let no_type = edit.no_type.filter(|_| edit.change != Change::AsName);
        (start..edit.token).map(move |token| {
            if Some(token) == no_type { Identifier } else { self.terminal(token) }
        })
    }

    /// The first token that the parser would refuse after the edit, up to `horizon`.
    fn try_edit(&self, depth: usize, start: usize, edit: &Edit, horizon: usize) -> usize {
        let (added, used) = edit.change.effect();
        let edited = self.before_edit(start, edit).chain(added);
        let rest = edit.token + used;
        let taken = self
            .reach(depth, edited.clone().chain(self.terminals(rest, horizon.saturating_sub(rest))));
        let reached = taken.checked_sub(edited.count()).map_or(0, |after| rest + after);
        // Such keywords come in rows, as in `precision highp`, and each gets a repair of its own.
        let is_row = matches!(edit.change, Change::ForeignKeyword(_))
            && (rest..=reached.min(horizon - 1)).any(|token| self.is_foreign_keyword(token));
        if is_row { horizon } else { reached }
    }

    fn apply(&mut self, depth: usize, start: usize, edit: Edit) -> usize {
        let before: Vec<_> = self.before_edit(start, &edit).collect();
        self.parser.rewind(depth);
        (start..).zip(before).for_each(|(token, terminal)| self.feed(terminal, token));
        let Edit { token, mut change, no_type } = edit;

        // Between two operands of a statement, an operator is likelier than the comma operator.
        if change == Change::Insert(Comma) && self.takes_operator_there(token) {
            change = Change::Insert(Star);
        }
        let is_known = change == Change::AsName && self.remember_misuse(token);
        if !is_known {
            self.report(self.edit_message(token, &change));
        }
        *self.unclosed_braces() += self.braces_opened_by(token, &change);
        if let Change::Misspelt(_, keyword) = &change {
            self.parser.actions.builder.input.respell(token, keyword.clone());
        }
        if let (Change::ForeignKeyword(keyword) | Change::Misspelt(keyword, _), None) =
            (&change, no_type)
        {
            self.parser.actions.builder.input.tokens[token].terminal = *keyword;
            self.memory.is_edit_in_tokens = true;
        }
        let (added, used) = change.effect();
        let is_sure = matches!(added, Some(Semicolon | Comma | BadOperand | Error | RightBrace));
        if !is_sure && matches!(change, Change::Insert(_) | Change::Delete | Change::Replace(_)) {
            self.parser.actions.builder.guessed_at = Some(token as u32);
        }
        if let Some(terminal) = added {
            // An inserted token counts as part of the one before it.
            self.feed(terminal, token + used - 1);
        }
        token + used
    }

    fn takes_operator_there(&self, token: usize) -> bool {
        self.accepts(Semicolon)
            && !self.takes(self.parser.depth(), [Comma, Identifier, LeftBracket, RightBracket])
            && self.takes(self.parser.depth(), [Star, self.terminal(token)])
    }

    /// Whether the keyword at `token` has stood as a name before.
    fn remember_misuse(&mut self, token: usize) -> bool {
        let word = SmolStr::new(self.text(token));
        let is_known = self.memory.misused_keywords.contains(&word);
        self.memory.misused_keywords.extend((!is_known).then_some(word));
        is_known
    }
}
