//! The record of macro calls, from which the virtual positions of a [`SourceMap`](crate::SourceMap) get their meaning.
//!
//! Invariant: whatever a virtual position refers to (its origin, its call) has a lower position, so every walk ends.

use crate::span::VIRTUAL;
use crate::{Arena, Span};

/// Of a token that was an argument more often than this, the middle of its way is forgotten, so that walks stay short.
const MOST_HOPS: u8 = 32;

crate::arena_id! {
    /// Names an [`Expansion`].
    #[doc(hidden)]
    pub struct ExpansionId;
}

/// One call of a macro.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Expansion {
    /// From the macro's name to the closing parenthesis, if it has one.
    pub call: Span,
    /// The macro's name in its definition.
    pub definition: Span,
}

/// Consecutive virtual positions that come from the body of one call, or from one use of one of its arguments.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Run {
    first: u32,
    pub(crate) expansion: ExpansionId,
    pub(crate) is_argument: bool,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Expansions {
    pub(crate) calls: Arena<ExpansionId, Expansion>,
    runs: Vec<Run>,
    /// For each virtual position, the span that the token had before the call.
    origins: Vec<Span>,
    /// For each virtual position, how many of the origins behind it are virtual too.
    hops: Vec<u8>,
}

impl Expansions {
    #[inline]
    pub(crate) fn start_run(&mut self, expansion: ExpansionId, is_argument: bool) {
        self.runs.push(Run { first: self.origins.len() as u32, expansion, is_argument });
    }

    #[inline]
    pub(crate) fn add_token(&mut self, mut origin: Span) -> Span {
        let hops_of =
            |span: Span| self.hops.get(span.start.checked_sub(VIRTUAL)? as usize).copied();
        if hops_of(origin) == Some(MOST_HOPS) {
            while let Some(1..) = hops_of(origin) {
                origin = self.origins[(origin.start - VIRTUAL) as usize];
            }
        }
        self.hops.push(hops_of(origin).map_or(0, |hops| hops + 1));
        let position = VIRTUAL | self.origins.len() as u32;
        self.origins.push(origin);
        Span::new(position, position)
    }

    /// The run and the origin of `position`, if it is virtual.
    pub(crate) fn token(&self, position: u32) -> Option<(Run, Span)> {
        let index = position.checked_sub(VIRTUAL)?;
        let origin = *self.origins.get(index as usize)?;
        let run = self.runs.partition_point(|run| run.first <= index).checked_sub(1)?;
        Some((self.runs[run], origin))
    }

    /// The written text that stands for `span`: the outermost call or, if `enter_arguments`, the part of an argument
    /// that holds all of it.
    pub(crate) fn written(&self, mut span: Span, enter_arguments: bool) -> Span {
        loop {
            // The later token is left first: its call may lie in the same argument as the earlier one.
            match (self.token(span.start), self.token(span.end)) {
                (None, None) => return span,
                (Some((run, first)), Some((other, last)))
                    if enter_arguments && run == other && run.is_argument =>
                {
                    span = first.to(last);
                }
                (Some((run, _)), Some(_)) if span.start == span.end => {
                    span = self.calls[run.expansion].call
                }
                (Some((run, _)), _) if span.start > span.end => {
                    span.start = self.calls[run.expansion].call.start
                }
                (_, Some((run, _))) => span.end = self.calls[run.expansion].call.end,
                (Some(_), None) => return Span::NONE,
            }
        }
    }

    /// Where the characters of the tokens at both ends of `span` stand.
    pub(crate) fn spelling(&self, mut span: Span) -> Span {
        let origin = |position: u32| self.origins.get(position.checked_sub(VIRTUAL)? as usize);
        while let Some(origin) = origin(span.start) {
            span.start = origin.start;
        }
        while let Some(origin) = origin(span.end) {
            span.end = origin.end;
        }
        span
    }

    /// The calls that the token at `position` went through, each with the token of its body that led on, if one did.
    pub(crate) fn trace(
        &self,
        mut position: u32,
    ) -> impl Iterator<Item = (ExpansionId, Option<Span>)> {
        std::iter::from_fn(move || {
            let (run, origin) = self.token(position)?;
            position =
                if run.is_argument { origin.start } else { self.calls[run.expansion].call.start };
            Some((run.expansion, (!run.is_argument).then_some(origin)))
        })
    }
}
