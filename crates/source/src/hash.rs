//! The hash tables of all crates. Their hash is seeded for each process, so that no shader can be
//! written to make its names collide.
//!
//! Invariant: no result depends on the order in which a table is walked.

use std::hash::{BuildHasher, RandomState};
use std::sync::LazyLock;

use foldhash::SharedSeed;
use foldhash::fast::FoldHasher;

/// A map with the [`Seeded`] hash.
pub type HashMap<K, V> = std::collections::HashMap<K, V, Seeded>;
/// A set with the [`Seeded`] hash.
pub type HashSet<T> = std::collections::HashSet<T, Seeded>;

/// A random number that is the same throughout the process.
#[inline]
pub fn seed() -> u64 {
    SEEDS.0
}

static SEEDS: LazyLock<(u64, SharedSeed)> = LazyLock::new(|| {
    let state = RandomState::new();
    (state.hash_one(0u8), SharedSeed::from_u64(state.hash_one(1u8)))
});

/// Makes hashers. Unlike those of `std` and `foldhash` it has no size, so a table costs nothing to make.
#[derive(Clone, Copy, Debug, Default)]
pub struct Seeded;

impl BuildHasher for Seeded {
    type Hasher = FoldHasher<'static>;

    #[inline]
    fn build_hasher(&self) -> Self::Hasher {
        let (own, shared) = &*SEEDS;
        FoldHasher::with_seed(*own, shared)
    }
}
