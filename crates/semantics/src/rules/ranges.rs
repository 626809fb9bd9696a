//! Runs of bytes that must not overlap: counters, captured outputs, and members with an `offset`.

use std::{collections::BTreeMap, ops::Range};

use glsl_front_symbols::SymbolId;

/// What takes a run of bytes.
#[derive(Clone, Copy, Debug)]
pub(super) struct Run {
    pub(super) end: u64,
    pub(super) owner: SymbolId,
}

/// Disjoint runs, by the number of their buffer and their start.
#[derive(Debug, Default)]
pub(super) struct Ranges(BTreeMap<(u32, u64), Run>);

impl Ranges {
    /// The last run of `buffer` that shares a byte with `bytes`.
    pub(super) fn overlapping(&self, buffer: u32, bytes: Range<u64>) -> Option<Run> {
        let (_, &last) = self.0.range((buffer, 0)..(buffer, bytes.end)).next_back()?;
        (last.end > bytes.start).then_some(last)
    }

    pub(super) fn insert(&mut self, buffer: u32, bytes: Range<u64>, owner: SymbolId) {
        self.0.insert((buffer, bytes.start), Run { end: bytes.end, owner });
    }
}
