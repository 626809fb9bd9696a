//! What storing a tree and loading it again need, whatever its language.

use std::collections::HashMap;
use std::fmt::Debug;
use std::hash::Hash;

use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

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

            fn check_shape(&self) -> Result<(), String> {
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
