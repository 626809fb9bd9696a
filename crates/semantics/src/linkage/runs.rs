//! Runs of bytes or numbers that must not overlap.

use std::{collections::BTreeMap, ops::Range};

/// Numbers that the shaders of a stage or of a program hand out together.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Series {
    /// The bytes of a buffer of atomic counters.
    Counters {
        binding: u32,
    },
    /// The bytes of a transform feedback buffer.
    Feedback {
        buffer: u32,
    },
    /// Ray payloads and the like take one location, whatever their type.
    Locations(glsl_front_symbols::Storage),
    ConstantIds,
    SubroutineIndices,
    InputAttachments,
    PixelLocalBindings,
    /// It has only the number 0.
    PushConstants,
}

impl Series {
    /// One of its numbers, in words.
    pub fn describe(self, number: u64) -> String {
        let layout = match self {
            Self::Counters { binding } => return format!("offset {number} of binding {binding}"),
            Self::Feedback { buffer } => {
                return format!("offset {number} of `xfb_buffer` {buffer}");
            }
            Self::PushConstants => return "the stage's one push-constant block".to_owned(),
            Self::Locations(_) => "location",
            Self::ConstantIds => "constant_id",
            Self::SubroutineIndices => "index",
            Self::InputAttachments => "input_attachment_index",
            Self::PixelLocalBindings => "binding",
        };
        format!("{layout} {number}")
    }
}

/// The numbers from `start` up to `end`, and what takes them.
#[derive(Clone, Copy, Debug)]
pub struct Run<Owner> {
    pub start: u64,
    pub end: u64,
    pub owner: Owner,
}

/// Runs that are disjoint within each `Key`.
#[derive(Clone, Debug)]
pub struct Runs<Key, Owner>(BTreeMap<(Key, u64), Run<Owner>>);

impl<Key, Owner> Default for Runs<Key, Owner> {
    fn default() -> Self {
        Self(BTreeMap::new())
    }
}

impl<Key: Copy + Ord, Owner: Copy> Runs<Key, Owner> {
    /// The last run of `key` that shares a number with `numbers`.
    pub fn overlapping(&self, key: Key, numbers: Range<u64>) -> Option<Run<Owner>> {
        let (_, &last) = self.0.range((key, 0)..(key, numbers.end)).next_back()?;
        (last.end > numbers.start).then_some(last)
    }

    /// Takes `numbers` for `owner`, or returns the run that is in the way.
    pub fn claim(&mut self, key: Key, numbers: Range<u64>, owner: Owner) -> Result<(), Run<Owner>> {
        let Range { start, end } = numbers;
        self.overlapping(key, numbers).map_or(Ok(()), Err)?;
        self.0.insert((key, start), Run { start, end, owner });
        Ok(())
    }

    pub fn iter(&self) -> impl Iterator<Item = (Key, Run<Owner>)> {
        self.0.iter().map(|(&(key, _), &run)| (key, run))
    }
}
