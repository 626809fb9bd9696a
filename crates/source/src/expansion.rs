//! The record of macro calls, from which the virtual positions of a [`SourceMap`](crate::SourceMap) get their meaning.
//!
//! Invariant: whatever a virtual position refers to (its origin, its call) has a lower position, so every walk ends.

use std::cmp::Ordering;

use crate::span::VIRTUAL;
use crate::{Arena, Span};

/// Of a token that was an argument more often than this, the middle of its way is forgotten, so that walks stay short.
const MOST_HOPS: u8 = 32;
/// The search for an argument that holds a span gives up after this many steps, and takes the outermost call.
const MOST_STEPS: usize = 2 * MOST_HOPS as usize;
/// A macro that ends in the name of the next makes a chain of calls that no limit on depth bounds.
const LONGEST_TRACE: usize = 2048;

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
    /// For each call, the written text of the outermost call that led to it.
    outermost: Vec<Span>,
    runs: Vec<Run>,
    /// For each virtual position, the span that the token had before the call.
    origins: Vec<Span>,
    /// For each virtual position, how many of the origins behind it are virtual too.
    hops: Vec<u8>,
}

impl Expansions {
    #[inline]
    pub(crate) fn add_call(&mut self, call: Span, definition: Span) -> ExpansionId {
        self.outermost.push(self.outermost(call));
        self.calls.alloc(Expansion { call, definition })
    }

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

    /// `span`, with each end that a macro made moved to that end of the outermost call.
    #[inline]
    pub(crate) fn outermost(&self, span: Span) -> Span {
        if !span.is_from_macro() {
            return span;
        }
        let call = |position| Some(self.outermost[self.token(position)?.0.expansion.index()]);
        let first = call(span.start);
        let last = if span.end == span.start { first } else { call(span.end) };
        Span::new(first.unwrap_or(span).start, last.unwrap_or(span).end)
    }

    /// The written text that stands for `span`: the part of an argument that holds all of it, or else the outermost call.
    pub(crate) fn written(&self, mut span: Span) -> Span {
        for _ in 0..MOST_STEPS {
            let start = self.token(span.start);
            let end = if span.end == span.start { start } else { self.token(span.end) };
            let (Some((run, first)), Some((other, last))) = (start, end) else { break };
            if run == other && run.is_argument {
                span = first.to(last);
                continue;
            }
            // The later token is left first: its call may lie in the same argument as the earlier one.
            match span.start.cmp(&span.end) {
                Ordering::Equal => span = self.calls[run.expansion].call,
                Ordering::Greater => span.start = self.calls[run.expansion].call.start,
                Ordering::Less => span.end = self.calls[other.expansion].call.end,
            }
        }
        self.outermost(span)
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
        .take(LONGEST_TRACE)
    }
}
