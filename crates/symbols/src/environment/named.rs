//! The one spelling that a stage, a target or the like has in flags, in JSON and in data files.

/// Defines an enum whose variants have one spelling for `FromStr`, `Display` and serde.
#[doc(hidden)]
#[macro_export]
macro_rules! named_enum {
    ($(#[$meta:meta])* $type:ident, $what:literal {
        $($(#[$variant_meta:meta])* $variant:ident = $name:literal,)*
    }) => {
        $(#[$meta])*
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
        #[non_exhaustive]
        pub enum $type {
            $($(#[$variant_meta])* $variant,)*
        }

        impl $type {
            #[doc = concat!("Every ", $what, ".")]
            pub const ALL: &[$type] = &[$($type::$variant,)*];

            /// The spelling that `FromStr` takes and `Display` gives.
            pub const fn name(self) -> &'static str {
                match self {
                    $($type::$variant => $name,)*
                }
            }

            #[doc(hidden)]
            #[inline]
            pub fn from_name(name: &str) -> Option<Self> {
                match name {
                    $($name => Some($type::$variant),)*
                    _ => None,
                }
            }
        }

        impl std::str::FromStr for $type {
            type Err = $crate::ParseNameError;

            fn from_str(text: &str) -> Result<Self, Self::Err> {
                Self::from_name(text).ok_or_else(|| $crate::ParseNameError::new($what, text, [$($name,)*]))
            }
        }

        impl std::fmt::Display for $type {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.pad(self.name())
            }
        }

        $crate::serde_by_name!($type);
    };
}

/// The calling crate needs a feature `serde`.
#[doc(hidden)]
#[macro_export]
macro_rules! serde_by_name {
    ($type:ident) => {
        #[cfg(feature = "serde")]
        impl serde::Serialize for $type {
            fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.serialize_str(self.name())
            }
        }

        #[cfg(feature = "serde")]
        impl<'de> serde::Deserialize<'de> for $type {
            fn deserialize<D: serde::Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
                let name = <String as serde::Deserialize>::deserialize(input)?;
                name.parse().map_err(serde::de::Error::custom)
            }
        }
    };
}

/// The text is not the name of a [`Version`](crate::Version), a [`Stage`](crate::Stage) or the like.
/// It displays the names that exist.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("`{found}` is not a {what}; expected one of {expected}")]
pub struct ParseNameError {
    what: &'static str,
    found: String,
    expected: String,
}

impl ParseNameError {
    #[doc(hidden)]
    pub fn new(
        what: &'static str,
        found: &str,
        expected: impl IntoIterator<Item = &'static str>,
    ) -> Self {
        let expected = expected.into_iter().collect::<Vec<_>>().join(", ");
        ParseNameError { what, found: found.to_owned(), expected }
    }
}
