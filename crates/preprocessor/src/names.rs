//! Interns the texts of tokens, each with a value beside it.
//!
//! The table is written by hand since it is the hottest spot of the front end: a name of up to eight bytes is read,
//! hashed and compared as one word. The hash is seeded for each process, so that no input can be made to collide.

use std::ops::Range;

use crate::Atom;

const FIRST_CAPACITY: usize = 128;

#[derive(Debug)]
struct Entry<T> {
    /// The first eight bytes, padded with zeros.
    head: u64,
    start: usize,
    length: u32,
    hash: u32,
    value: T,
}

#[derive(Debug)]
pub(crate) struct Names<T> {
    /// Open addressing, at most half full. The empty text, atom 0, is not in here, so 0 marks a free slot.
    ///
    /// The low bits of a slot are an atom, and the others are those of its hash. So a probe passes other names without
    /// a look at their entries, which in a large table are far from the cache.
    slots: Vec<u32>,
    entries: Vec<Entry<T>>,
    texts: String,
    seed: u64,
}

impl<T: Default> Names<T> {
    pub(crate) fn new() -> Self {
        let mut entries = Vec::with_capacity(FIRST_CAPACITY);
        entries.push(Entry { head: 0, start: 0, length: 0, hash: 0, value: T::default() });
        Names {
            slots: vec![0; 2 * FIRST_CAPACITY],
            entries,
            texts: String::with_capacity(1000),
            seed: glsl_front_source::hash::seed(),
        }
    }

    pub(crate) fn intern(&mut self, text: &str) -> Atom {
        self.intern_part(text, 0..text.len())
    }

    /// Interns `source[range]`. Having the text that follows allows one read of eight bytes.
    #[inline(always)]
    pub(crate) fn intern_part(&mut self, source: &str, range: Range<usize>) -> Atom {
        let bytes = &source.as_bytes()[range.clone()];
        let head = match source.as_bytes()[range.start..].first_chunk() {
            Some(&chunk) if !bytes.is_empty() => {
                u64::from_le_bytes(chunk) & u64::MAX >> (64 - 8 * bytes.len().min(8))
            }
            _ => bytes.iter().rfold(0, |head, &byte| head << 8 | u64::from(byte)),
        };
        let hash = self.hash(head, bytes);
        let mask = self.slots.len() - 1;
        let mut slot = hash as usize & mask;
        while let found @ 1.. = self.slots[slot] {
            if (found ^ hash) as usize <= mask {
                let atom = found & mask as u32;
                let entry = &self.entries[atom as usize];
                if entry.head == head
                    && entry.length as usize == bytes.len()
                    && (bytes.len() <= 8
                        || self.texts.as_bytes()[entry.start..][..bytes.len()] == *bytes)
                {
                    return Atom(atom);
                }
            }
            slot = (slot + 1) & mask;
        }
        self.insert(slot, head, hash, &source[range])
    }

    #[inline]
    fn hash(&self, head: u64, bytes: &[u8]) -> u32 {
        let mix = |state: u64, word: u64| {
            let product = u128::from(state ^ word) * 0x9E37_79B9_7F4A_7C15;
            product as u64 ^ (product >> 64) as u64
        };
        let mut state = mix(self.seed, head);
        if let (Some(rest @ [_, ..]), Some(&last)) = (bytes.get(8..), bytes.last_chunk()) {
            state = rest
                .as_chunks()
                .0
                .iter()
                .fold(state, |state, &chunk| mix(state, u64::from_le_bytes(chunk)));
            state = mix(state, u64::from_le_bytes(last)).wrapping_add(bytes.len() as u64);
        }
        (state ^ state >> 32) as u32
    }

    #[inline(never)]
    fn insert(&mut self, slot: usize, head: u64, hash: u32, text: &str) -> Atom {
        if text.is_empty() {
            return Atom::EMPTY;
        }
        let atom = self.entries.len() as u32;
        self.fill(slot, Atom(atom), hash);
        self.entries.push(Entry {
            head,
            start: self.texts.len(),
            length: text.len() as u32,
            hash,
            value: T::default(),
        });
        self.texts.push_str(text);
        if 2 * self.entries.len() > self.slots.len() {
            self.grow();
        }
        Atom(atom)
    }

    #[cold]
    fn grow(&mut self) {
        self.slots = vec![0; 4 * self.slots.len()];
        let mask = self.slots.len() - 1;
        for atom in 1..self.entries.len() {
            let hash = self.entries[atom].hash;
            let mut slot = hash as usize & mask;
            while self.slots[slot] != 0 {
                slot = (slot + 1) & mask;
            }
            self.fill(slot, Atom(atom as u32), hash);
        }
    }

    #[inline]
    fn fill(&mut self, slot: usize, atom: Atom, hash: u32) {
        self.slots[slot] = hash & !(self.slots.len() - 1) as u32 | atom.0;
    }

    #[inline]
    pub(crate) fn text(&self, atom: Atom) -> &str {
        let entry = &self.entries[atom.index()];
        &self.texts[entry.start..entry.start + entry.length as usize]
    }

    #[inline]
    pub(crate) fn length(&self, atom: Atom) -> usize {
        self.entries[atom.index()].length as usize
    }
}

impl<T> std::ops::Index<Atom> for Names<T> {
    type Output = T;

    #[inline]
    fn index(&self, atom: Atom) -> &T {
        &self.entries[atom.index()].value
    }
}

impl<T> std::ops::IndexMut<Atom> for Names<T> {
    #[inline]
    fn index_mut(&mut self, atom: Atom) -> &mut T {
        &mut self.entries[atom.index()].value
    }
}
