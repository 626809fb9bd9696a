//! Bounds the time and memory that constants take, by the limit `constant_size`.

use super::NoValue;

/// What one operation counts for, in components.
const OPERATION_COST: usize = 4;
/// Values up to this many components are bounded by the size of the source.
const LARGEST_MATRIX: usize = 16;

pub(crate) struct Budget {
    /// The most components of one value.
    largest: usize,
    /// The components that all values together may still take.
    left: usize,
}

impl Budget {
    /// Room for a few constants of the greatest size, and to evaluate each of `exprs` a few times.
    pub(crate) fn new(constant_size: usize, exprs: usize) -> Self {
        let for_operations = exprs.saturating_mul(4 * OPERATION_COST);
        Self {
            largest: constant_size,
            left: constant_size.saturating_mul(3).saturating_add(for_operations),
        }
    }

    /// Operations count because each level of `a[a[...]]` asks for the value of all that it holds.
    pub(super) fn spend_on_operation(&mut self) -> Result<(), NoValue> {
        self.spend(OPERATION_COST)
    }

    /// Counts a value of `components` that is made, converted, compared or given a second name.
    pub(super) fn spend_on_value(&mut self, components: u64) -> Result<(), NoValue> {
        match usize::try_from(components) {
            Ok(..=LARGEST_MATRIX) => Ok(()),
            Ok(components) if components <= self.largest => self.spend(components),
            _ => Err(NoValue::TooLarge),
        }
    }

    fn spend(&mut self, cost: usize) -> Result<(), NoValue> {
        self.left = self.left.checked_sub(cost).ok_or(NoValue::TooLarge)?;
        Ok(())
    }
}
