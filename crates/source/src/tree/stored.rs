//! What storing a tree and loading it again need, whatever its language.

use std::collections::HashMap;
use std::fmt::Debug;
use std::hash::Hash;

use serde::de::Error;
use serde::{Deserialize, Deserializer};

/// Reads the number of a format, and refuses all but `FORMAT`.
pub fn known_format<'de, D: Deserializer<'de>, const FORMAT: u32>(
    deserializer: D,
) -> Result<(), D::Error> {
    match u32::deserialize(deserializer)? {
        format if format == FORMAT => Ok(()),
        other => Err(Error::custom(format!(
            "the tree has format {other}, and this version reads {FORMAT}"
        ))),
    }
}

/// Checks that every id names one of `all`, that no node contains itself, and that the trees under
/// `roots` use none twice: sharing would let a small file stand for a tree of exponential size.
pub fn check_shape<N: Copy + Debug + Eq + Hash, C: Iterator<Item = N>>(
    all: &[N],
    roots: impl Iterator<Item = N>,
    children: impl Fn(N) -> C,
) -> Result<(), String> {
    let slots: HashMap<N, usize> = all.iter().copied().zip(0..).collect();
    let slot = |node: N| slots.get(&node).copied().ok_or_else(|| format!("{node:?} names no node"));

    // Taking away the nodes that nothing refers to, again and again, leaves only cycles.
    let mut parents = vec![0_usize; all.len()];
    for child in all.iter().flat_map(|&node| children(node)) {
        parents[slot(child)?] += 1;
    }
    let mut free: Vec<usize> = (0..all.len()).filter(|&slot| parents[slot] == 0).collect();
    while let Some(parent) = free.pop() {
        for child in children(all[parent]) {
            let child = slot(child)?;
            parents[child] -= 1;
            free.extend((parents[child] == 0).then_some(child));
        }
    }
    if parents.iter().any(|&count| count > 0) {
        return Err("a node contains itself".into());
    }

    let mut is_used = vec![false; all.len()];
    let mut pending: Vec<N> = roots.collect();
    while let Some(node) = pending.pop() {
        if std::mem::replace(&mut is_used[slot(node)?], true) {
            return Err(format!("{node:?} is used twice"));
        }
        pending.extend(children(node));
    }
    Ok(())
}

/// Stores a float as its shortest exact text, because JSON has no infinity and its readers may round.
pub mod exact_float {
    use serde::de::Error;
    use serde::{Deserialize, Deserializer, Serializer};

    /// Writes the text.
    pub fn serialize<S: Serializer>(value: &f64, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(&format_args!("{value:?}"))
    }

    /// Reads the text.
    pub fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<f64, D::Error> {
        String::deserialize(deserializer)?.parse().map_err(Error::custom)
    }
}
