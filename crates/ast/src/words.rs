//! The macros behind every enum whose members each have one spelling.

/// Defines an enum of keywords to which an extension folder can add more.
macro_rules! open_keywords {
    ($(#[$meta:meta])* $name:ident { $($variant:ident = $text:literal,)* }) => {
        $(#[$meta])*
        #[derive(Clone, Debug, PartialEq, Eq, Hash)]
        #[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
        // Stored as the word, so that a stored `Other` becomes a variant once there is one.
        #[cfg_attr(feature = "serde", serde(from = "String", into = "String"))]
        #[non_exhaustive]
        pub enum $name {
            $(#[doc = concat!("Written `` ", $text, " ``.")] $variant,)*
            /// A keyword that only an extension folder knows.
            Other(smol_str::SmolStr),
        }

        impl $name {
            /// How it is written in a shader.
            pub fn as_str(&self) -> &str {
                match self {
                    $(Self::$variant => $text,)*
                    Self::Other(word) => word,
                }
            }
        }

        impl From<&str> for $name {
            fn from(word: &str) -> Self {
                match word {
                    $($text => Self::$variant,)*
                    _ => Self::Other(word.into()),
                }
            }
        }

        impl From<String> for $name {
            fn from(word: String) -> Self {
                word.as_str().into()
            }
        }

        impl From<$name> for String {
            fn from(keyword: $name) -> Self {
                keyword.as_str().to_owned()
            }
        }

        impl std::fmt::Display for $name {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.write_str(self.as_str())
            }
        }
    };
}

pub(crate) use glsl_front_source::spelled;
pub(crate) use open_keywords;
