//! What storing a tree and loading it again need, whatever its language.

use std::fmt::{self, Debug};
use std::hash::Hash;

use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::hash::HashMap;

/// A node that no item reaches may stand for this many nodes, or for as many as are stored.
const LARGEST_LEFTOVER: usize = 1 << 16;

/// Gives the `Ast` in scope its `Deserialize`, a `check_shape`, and a `store` for its `Serialize`.
///
/// Every earlier format has to keep loading, also from an encoding that goes by position: so a new
/// variant goes last, and a new field needs a new format.
#[doc(hidden)]
#[macro_export]
macro_rules! stored_form {
    (format = $format:literal; $($arena:ident: $nodes:ty,)*) => {
        #[derive(serde::Serialize, serde::Deserialize)]
        #[serde(rename = "Ast")]
        struct Stored<'a> {
            format: $crate::tree::stored::Format<$format>,
            items: std::borrow::Cow<'a, [DeclId]>,
            $($arena: std::borrow::Cow<'a, $nodes>,)*
        }

        impl Ast {
            fn store<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                let stored = Stored {
                    format: $crate::tree::stored::Format,
                    items: self.items.as_slice().into(),
                    $($arena: std::borrow::Cow::Borrowed(&self.$arena),)*
                };
                serde::Serialize::serialize(&stored, serializer)
            }

            fn check_shape(&self) -> Result<(), $crate::tree::stored::Misshapen<NodeId>> {
                let mut all = Vec::new();
                $(all.extend(self.$arena.ids().map(NodeId::from));)*
                let roots = self.items.iter().map(|&item| item.into());
                $crate::tree::stored::check_shape(&all, roots, |node| self.children(node))
            }
        }

        impl<'de> serde::Deserialize<'de> for Ast {
            fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                let Stored { items, $($arena,)* .. } = Stored::deserialize(deserializer)?;
                let ast = Ast { items: items.into_owned(), $($arena: $arena.into_owned(),)* };
                ast.check_shape().map(|()| ast).map_err(serde::de::Error::custom)
            }
        }
    };
}

/// The number of a format. Any other is refused as it is read, ahead of the nodes that it would trip over.
#[derive(Debug)]
pub struct Format<const NUMBER: u32>;

impl<const NUMBER: u32> Serialize for Format<NUMBER> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_u32(NUMBER)
    }
}

impl<'de, const NUMBER: u32> Deserialize<'de> for Format<NUMBER> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        match u32::deserialize(deserializer)? {
            number if number == NUMBER => Ok(Format),
            other => Err(Error::custom(format!(
                "the tree has format {other}, and this version reads {NUMBER}"
            ))),
        }
    }
}

/// Why nodes do not make a tree that can be stored.
#[derive(Debug)]
pub enum Misshapen<N> {
    /// An id is not of this tree.
    Foreign(N),
    /// No walk would end.
    Cycle,
    /// The tree can be walked, so a copy with a node for each use could be stored.
    Shared(N),
    /// As `Shared`, under a node that no item reaches.
    SharedInLeftover(N),
}

impl<N: Debug> fmt::Display for Misshapen<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Foreign(node) => write!(f, "{node:?} names no node"),
            Self::Cycle => f.write_str("a node contains itself"),
            Self::Shared(node) => write!(f, "{node:?} is used twice"),
            Self::SharedInLeftover(node) => {
                write!(f, "the nodes under {node:?} are used too often")
            }
        }
    }
}

/// Checks that every id names one of `all`, that no node contains itself, and that the trees under
/// `roots` use none twice: sharing would let a small file stand for a tree of exponential size.
///
/// Editing leaves nodes behind that share their children, so of those only the size is checked.
pub fn check_shape<N: Copy + Eq + Hash, C: Iterator<Item = N>>(
    all: &[N],
    roots: impl Iterator<Item = N>,
    children: impl Fn(N) -> C,
) -> Result<(), Misshapen<N>> {
    let slots: HashMap<N, usize> = all.iter().copied().zip(0..).collect();
    let slot = |node: N| slots.get(&node).copied().ok_or(Misshapen::Foreign(node));
    let mut uses = vec![0_usize; all.len()];
    for root in roots {
        uses[slot(root)?] += 1;
    }

    // Taking away the nodes that nothing refers to, again and again, leaves only cycles.
    let mut parents = vec![0_usize; all.len()];
    for child in all.iter().flat_map(|&node| children(node)) {
        parents[slot(child)?] += 1;
    }
    let mut free: Vec<usize> = (0..all.len()).filter(|&slot| parents[slot] == 0).collect();
    let mut parents_first = Vec::with_capacity(all.len());
    while let Some(parent) = free.pop() {
        parents_first.push(parent);
        for child in children(all[parent]) {
            let child = slot(child)?;
            uses[child] = uses[child].saturating_add(uses[parent]);
            parents[child] -= 1;
            free.extend((parents[child] == 0).then_some(child));
        }
    }
    if parents_first.len() < all.len() {
        return Err(Misshapen::Cycle);
    }
    if let Some(&shared) = parents_first.iter().find(|&&slot| uses[slot] > 1) {
        return Err(Misshapen::Shared(all[shared]));
    }

    let mut sizes = vec![1_usize; all.len()];
    for parent in parents_first.into_iter().rev() {
        for child in children(all[parent]) {
            sizes[parent] += sizes[slot(child)?];
            if sizes[parent] > all.len().max(LARGEST_LEFTOVER) {
                return Err(Misshapen::SharedInLeftover(all[parent]));
            }
        }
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
