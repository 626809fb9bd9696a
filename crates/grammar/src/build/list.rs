//! Lists that are still being parsed, kept off the parser's stack.

use std::marker::PhantomData;

/// A stretch of a [`Scratch`] stack.
pub(crate) struct List<T> {
    start: u32,
    len: u32,
    of: PhantomData<T>,
}

impl<T> List<T> {
    pub(crate) const EMPTY: Self = List { start: 0, len: 0, of: PhantomData };

    fn end(self) -> usize {
        (self.start + self.len) as usize
    }
}

impl<T> Clone for List<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for List<T> {}

/// The elements of all open lists of one kind, innermost last.
///
/// Using a list ends all that were started after it, which also clears away those that error
/// recovery has abandoned. So an action that takes two lists of a kind takes the later one first.
pub(crate) struct Scratch<T>(Vec<T>);

impl<T> Scratch<T> {
    pub(crate) const fn new() -> Self {
        Scratch(Vec::new())
    }

    /// For the lists that every shader has: growing step by step would cost several allocations.
    pub(crate) fn roomy() -> Self {
        Scratch(Vec::with_capacity(32))
    }

    #[inline]
    pub(crate) fn one(&mut self, element: T) -> List<T> {
        let start = self.0.len() as u32;
        self.0.push(element);
        List { start, len: 1, of: PhantomData }
    }

    #[inline]
    pub(crate) fn push(&mut self, list: List<T>, element: T) -> List<T> {
        if list.len == 0 {
            return self.one(element);
        }
        self.0.truncate(list.end());
        self.0.push(element);
        List { len: list.len + 1, ..list }
    }

    #[inline]
    pub(crate) fn join(&mut self, first: List<T>, second: List<T>) -> List<T> {
        if first.end() < second.start as usize {
            self.0.drain(first.end()..second.start as usize);
        }
        List { len: first.len + second.len, ..first }
    }

    pub(crate) fn get_mut(&mut self, list: List<T>) -> &mut [T] {
        &mut self.0[list.start as usize..list.end()]
    }

    #[inline]
    pub(crate) fn drain(&mut self, list: List<T>) -> std::vec::Drain<'_, T> {
        let start = if list.len == 0 { self.0.len() } else { list.start as usize };
        self.0.truncate(start + list.len as usize);
        self.0.drain(start..)
    }

    #[inline]
    pub(crate) fn take(&mut self, list: List<T>) -> Vec<T> {
        match list.len {
            0 => Vec::new(),
            1 => vec![self.take_one(list)],
            _ => {
                self.0.truncate(list.end());
                self.0.split_off(list.start as usize)
            }
        }
    }

    /// Takes the only element of `list`.
    #[inline]
    pub(crate) fn take_one(&mut self, list: List<T>) -> T {
        self.0.truncate(list.end());
        self.0.pop().expect("the rule has made an element")
    }
}
