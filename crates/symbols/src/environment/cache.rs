//! Keeps what has been loaded for each environment.

use std::fmt;
use std::sync::OnceLock;

use crate::{Environment, Profile, Stage, Target, Version};

/// A value for each [`Environment`], made on first use. Reading one takes no lock.
#[doc(hidden)]
pub struct EnvironmentCache<T> {
    by_version: [OnceLock<Box<[Slot<T>]>>; Version::ALL.len()],
}

type Slot<T> = OnceLock<Box<T>>;

impl<T> EnvironmentCache<T> {
    pub const fn new() -> Self {
        EnvironmentCache { by_version: [const { OnceLock::new() }; Version::ALL.len()] }
    }

    pub fn get_or_init(&self, environment: Environment, make: impl FnOnce() -> T) -> &T {
        const STAGES: usize = Stage::ALL.len() + 1;
        let slots = self.by_version[environment.version.index()]
            .get_or_init(|| (0..2 * Target::ALL.len() * STAGES).map(|_| OnceLock::new()).collect());
        let profile = usize::from(environment.profile == Profile::Compatibility);
        let stage = environment.stage.map_or(0, |stage| stage as usize + 1);
        let slot = (environment.target as usize * 2 + profile) * STAGES + stage;
        slots[slot].get_or_init(|| Box::new(make()))
    }
}

impl<T> Default for EnvironmentCache<T> {
    fn default() -> Self {
        Self::new()
    }
}

impl<T> fmt::Debug for EnvironmentCache<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("EnvironmentCache").finish_non_exhaustive()
    }
}
