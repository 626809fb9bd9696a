//! Ranges of positions.

use std::fmt;

/// A stretch of source, as two positions in a [`SourceMap`](crate::SourceMap).
///
/// The main file starts at position 0, so its spans are byte offsets. Each inclusion of a file gets a range of its own
/// further on. A token made by a macro has one virtual position, which is both its `start` and its `end`. So ask the
/// map what a span means, and which of two comes first, rather than comparing the numbers.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Span {
    /// The position of the first byte.
    pub start: u32,
    /// The position after the last byte.
    pub end: u32,
}

const _: () = assert!(size_of::<Span>() == 8);

/// The bit that marks the position of a token made by a macro.
pub(crate) const VIRTUAL: u32 = 1 << 31;

impl Span {
    /// The span of what has no source: built-ins, and nodes that a tool made.
    pub const NONE: Span = Span { start: u32::MAX, end: u32::MAX };

    /// The span between two positions.
    #[inline]
    pub const fn new(start: u32, end: u32) -> Span {
        Span { start, end }
    }

    /// Whether this is [`Span::NONE`].
    #[inline]
    pub const fn is_none(self) -> bool {
        self.start == u32::MAX
    }

    /// From the start of this span to the end of `last`. If one of them is [`Span::NONE`], the other.
    #[inline]
    #[must_use]
    pub const fn to(self, last: Span) -> Span {
        if self.is_none() {
            last
        } else if last.is_none() {
            self
        } else {
            Span { start: self.start, end: last.end }
        }
    }

    /// The empty span where this one starts.
    #[inline]
    #[must_use]
    pub const fn at_start(self) -> Span {
        Span { start: self.start, end: self.start }
    }

    /// The empty span where this one ends.
    #[inline]
    #[must_use]
    pub const fn at_end(self) -> Span {
        Span { start: self.end, end: self.end }
    }

    /// Whether the first or the last token came out of a macro.
    #[inline]
    pub const fn is_from_macro(self) -> bool {
        !self.is_none() && (self.start | self.end) & VIRTUAL != 0
    }
}

impl Default for Span {
    fn default() -> Span {
        Span::NONE
    }
}

impl fmt::Debug for Span {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.is_none() {
            return f.write_str("none");
        }
        let mark = |position: u32| if position & VIRTUAL == 0 { "" } else { "m" };
        write!(
            f,
            "{}{}..{}{}",
            mark(self.start),
            self.start & !VIRTUAL,
            mark(self.end),
            self.end & !VIRTUAL
        )
    }
}
