//! Rules out most words without hashing them.

/// For each first letter, the lengths that the words of a set have.
#[derive(Clone, Copy, Default)]
pub(crate) struct WordFilter([u32; 32]);

impl WordFilter {
    pub(crate) fn insert(&mut self, word: &str) {
        let (row, bit) = cell(word);
        self.0[row] |= bit;
    }

    pub(crate) fn insert_all(&mut self, other: &WordFilter) {
        self.0.iter_mut().zip(other.0).for_each(|(row, other)| *row |= other);
    }

    #[inline]
    pub(crate) fn may_contain(&self, word: &str) -> bool {
        let (row, bit) = cell(word);
        self.0[row] & bit != 0
    }
}

#[inline]
fn cell(word: &str) -> (usize, u32) {
    (usize::from(word.bytes().next().unwrap_or(0) % 32), 1 << (word.len() % 32))
}
