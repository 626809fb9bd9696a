//! Vectors indexed by typed four-byte ids.

use std::fmt;
use std::marker::PhantomData;
use std::ops::{Index, IndexMut};

/// An index into an [`Arena`]. Define one with `arena_id!`.
#[doc(hidden)]
pub trait ArenaId: Copy {
    /// The id of the element at `index`.
    fn from_index(index: usize) -> Self;
    /// The element's place, counted from 0.
    fn index(self) -> usize;
}

/// Defines a four-byte id whose `Option` is no larger.
///
/// ```
/// glsl_front_source::arena_id! {
///     /// Names a word.
///     pub struct WordId;
/// }
///
/// let mut words = glsl_front_source::Arena::<WordId, &str>::new();
/// let id = words.alloc("main");
/// assert_eq!((words[id], id.index()), ("main", 0));
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! arena_id {
    ($($(#[$meta:meta])* $vis:vis struct $name:ident;)+) => {$(
        $(#[$meta])*
        #[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
        $vis struct $name(::core::num::NonZeroU32);

        impl $name {
            /// The id of the element at `index`.
            ///
            /// # Panics
            ///
            /// If `index` does not fit in four bytes.
            #[inline]
            #[doc(hidden)]
            $vis const fn from_index(index: usize) -> Self {
                assert!(index < u32::MAX as usize, "an id has four bytes");
                Self(::core::num::NonZeroU32::MIN.saturating_add(index as u32))
            }

            /// The element's place, counted from 0.
            #[inline]
            $vis const fn index(self) -> usize {
                self.0.get() as usize - 1
            }
        }

        impl $crate::ArenaId for $name {
            #[inline]
            fn from_index(index: usize) -> Self {
                Self::from_index(index)
            }

            #[inline]
            fn index(self) -> usize {
                self.index()
            }
        }

        impl ::core::fmt::Debug for $name {
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                write!(f, "{}({})", stringify!($name), self.index())
            }
        }

        $crate::__serde_id!($name);
    )+};
}

/// Stores an id as its index.
#[cfg(feature = "serde")]
#[doc(hidden)]
#[macro_export]
macro_rules! __serde_id {
    ($name:ident) => {
        const _: () = {
            use $crate::__private::serde::{
                Deserialize, Deserializer, Serialize, Serializer, de::Error,
            };

            impl Serialize for $name {
                fn serialize<S: Serializer>(
                    &self,
                    serializer: S,
                ) -> ::core::result::Result<S::Ok, S::Error> {
                    serializer.serialize_u32(self.0.get() - 1)
                }
            }

            impl<'de> Deserialize<'de> for $name {
                fn deserialize<D: Deserializer<'de>>(
                    deserializer: D,
                ) -> ::core::result::Result<Self, D::Error> {
                    match u32::deserialize(deserializer)? {
                        u32::MAX => Err(D::Error::custom("id out of range")),
                        index => Ok(Self::from_index(index as usize)),
                    }
                }
            }
        };
    };
}

#[cfg(not(feature = "serde"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __serde_id {
    ($name:ident) => {};
}

/// A list of `T`, indexed by `Id`. Indexing with an id of another arena may panic.
#[derive(Clone, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize), serde(transparent))]
pub struct Arena<Id, T> {
    items: Vec<T>,
    #[cfg_attr(feature = "serde", serde(skip))]
    id: PhantomData<fn() -> Id>,
}

impl<Id: ArenaId, T> Arena<Id, T> {
    /// An empty arena. It does not allocate.
    #[doc(hidden)]
    pub const fn new() -> Self {
        Arena { items: Vec::new(), id: PhantomData }
    }

    /// An empty arena with room for `capacity` elements.
    #[doc(hidden)]
    pub fn with_capacity(capacity: usize) -> Self {
        Arena { items: Vec::with_capacity(capacity), id: PhantomData }
    }

    /// Makes room for `additional` more elements.
    #[doc(hidden)]
    pub fn reserve(&mut self, additional: usize) {
        self.items.reserve(additional);
    }

    /// Adds an element and returns its id.
    #[inline]
    #[doc(hidden)]
    pub fn alloc(&mut self, value: T) -> Id {
        let id = self.next_id();
        self.items.push(value);
        id
    }

    /// The id that the next element will get.
    #[inline]
    #[doc(hidden)]
    pub fn next_id(&self) -> Id {
        Id::from_index(self.items.len())
    }

    /// The element, unless `id` belongs to a larger arena.
    #[inline]
    pub fn get(&self, id: Id) -> Option<&T> {
        self.items.get(id.index())
    }

    /// The number of elements.
    #[inline]
    pub fn len(&self) -> usize {
        self.items.len()
    }

    /// Whether there is no element.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.items.is_empty()
    }

    /// Every id, in the order of allocation.
    pub fn ids(
        &self,
    ) -> impl DoubleEndedIterator<Item = Id> + ExactSizeIterator + Clone + use<Id, T> {
        (0..self.items.len()).map(Id::from_index)
    }

    /// Every element with its id.
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = (Id, &T)> + ExactSizeIterator + Clone {
        self.items.iter().enumerate().map(|(index, item)| (Id::from_index(index), item))
    }

    /// Every element.
    pub fn values(&self) -> std::slice::Iter<'_, T> {
        self.items.iter()
    }

    /// The elements, in the order of their ids.
    pub fn as_slice(&self) -> &[T] {
        &self.items
    }
}

impl<Id: ArenaId, T> Default for Arena<Id, T> {
    fn default() -> Self {
        Arena::new()
    }
}

impl<Id: ArenaId, T> FromIterator<T> for Arena<Id, T> {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        Arena { items: Vec::from_iter(items), id: PhantomData }
    }
}

impl<Id: ArenaId, T> Index<Id> for Arena<Id, T> {
    type Output = T;

    #[inline]
    fn index(&self, id: Id) -> &T {
        &self.items[id.index()]
    }
}

impl<Id: ArenaId, T> IndexMut<Id> for Arena<Id, T> {
    #[inline]
    fn index_mut(&mut self, id: Id) -> &mut T {
        &mut self.items[id.index()]
    }
}

impl<Id, T: fmt::Debug> fmt::Debug for Arena<Id, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_map().entries(self.items.iter().enumerate()).finish()
    }
}
