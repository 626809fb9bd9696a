//! The stable codes of diagnostics, and the levels that users give them.

use std::fmt;
use std::hash::{Hash, Hasher};

/// Defines a [`Code`] constant for each entry, and `ALL`, the list of them.
///
/// An entry is a summary, the constant, the stable name, the [`DefaultLevel`] and a small shader that draws the code.
///
/// ```
/// # mod glsl_front { pub use glsl_front_source as source; }
/// glsl_front::source::codes! {
///     /// A name is used that nothing declares.
///     UNDECLARED_NAME = "undeclared-name", Error, "void main() { x = 1; }";
/// }
/// assert_eq!(ALL[0].summary(), "A name is used that nothing declares.");
/// ```
#[macro_export]
macro_rules! codes {
    ($($(#[doc = $doc:literal])+ $constant:ident = $name:literal, $level:ident, $example:expr;)*) => {
        $(
            $(#[doc = $doc])+
            pub const $constant: $crate::Code = $crate::Code::__new(&$crate::__private::CodeInfo {
                name: $name,
                summary: concat!($($doc),+),
                level: $crate::DefaultLevel::$level,
                example: $example,
            });
        )*

        /// Every code of this module.
        pub const ALL: &[$crate::Code] = &[$($constant),*];
    };
}

/// One entry of [`codes!`](crate::codes!).
#[doc(hidden)]
#[derive(Debug)]
pub struct CodeInfo {
    pub name: &'static str,
    pub summary: &'static str,
    pub level: DefaultLevel,
    pub example: &'static str,
}

/// The kind of a diagnostic. Its name never changes, and two codes are equal if their names are.
#[derive(Clone, Copy)]
pub struct Code(&'static CodeInfo);

impl Code {
    #[doc(hidden)]
    pub const fn __new(info: &'static CodeInfo) -> Code {
        Code(info)
    }

    /// The stable name, such as `undeclared-name`.
    pub const fn name(self) -> &'static str {
        self.0.name
    }

    /// What the code means.
    pub const fn summary(self) -> &'static str {
        self.0.summary.trim_ascii()
    }

    /// The level that the code has unless the user sets another.
    pub const fn default_level(self) -> DefaultLevel {
        self.0.level
    }

    /// A small shader that draws the code.
    pub const fn example(self) -> &'static str {
        self.0.example
    }
}

impl PartialEq for Code {
    fn eq(&self, other: &Code) -> bool {
        self.name() == other.name()
    }
}

impl Eq for Code {}

impl Hash for Code {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.name().hash(state);
    }
}

impl AsRef<str> for Code {
    fn as_ref(&self) -> &str {
        self.name()
    }
}

impl fmt::Display for Code {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl fmt::Debug for Code {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// How a code is treated unless the user says otherwise.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum DefaultLevel {
    /// An error.
    Error,
    /// A warning.
    Warning,
    /// An error that drivers commonly let pass: the lenient preset makes it a warning.
    Lenient,
}

/// What becomes of the diagnostics of a code.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Level {
    /// They are dropped.
    Allow,
    /// They are warnings.
    Warn,
    /// They are errors.
    Deny,
}

/// The user's choice of levels: the lenient preset, and single codes, which take priority over it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Levels {
    lenient: bool,
    overrides: Vec<(Box<str>, Level)>,
}

impl Levels {
    /// Every code at its default level.
    pub const fn new() -> Levels {
        Levels { lenient: false, overrides: Vec::new() }
    }

    /// Makes warnings of the codes that are [`DefaultLevel::Lenient`].
    #[must_use]
    pub fn with_lenient(mut self, lenient: bool) -> Levels {
        self.lenient = lenient;
        self
    }

    /// Sets the level of a code, given as a [`Code`] or by its name. A name that no code has is ignored.
    #[must_use]
    pub fn with_level(mut self, code: impl AsRef<str>, level: Level) -> Levels {
        self.overrides.push((code.as_ref().into(), level));
        self
    }

    /// Whether the lenient preset is on.
    pub fn is_lenient(&self) -> bool {
        self.lenient
    }

    /// The level of `code`.
    pub fn level(&self, code: Code) -> Level {
        let chosen = self.overrides.iter().rfind(|(name, _)| **name == *code.name());
        match (chosen, code.default_level()) {
            (Some((_, level)), _) => *level,
            (None, DefaultLevel::Warning) => Level::Warn,
            (None, DefaultLevel::Lenient) if self.lenient => Level::Warn,
            (None, _) => Level::Deny,
        }
    }
}
