//! What a shader is written for: version, profile, stage and target.

use std::{fmt, sync::OnceLock};

use crate::{Profile, Stage, Version};

/// Defines an enum whose variants have one spelling for `FromStr`, `Display` and serde.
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
        }

        impl std::str::FromStr for $type {
            type Err = $crate::ParseNameError;

            fn from_str(text: &str) -> Result<Self, Self::Err> {
                match text {
                    $($name => Ok($type::$variant),)*
                    _ => Err($crate::ParseNameError::new($what, text, [$($name,)*])),
                }
            }
        }

        impl std::fmt::Display for $type {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.pad(self.name())
            }
        }

        $crate::environment::serde_by_name!($type);
    };
}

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

pub(crate) use {named_enum, serde_by_name};

serde_by_name!(Version);

/// The text is not the name of a [`Version`], a [`Stage`] or the like. It displays the names that exist.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("`{found}` is not a {what}; expected one of {expected}")]
pub struct ParseNameError {
    what: &'static str,
    found: String,
    expected: String,
}

impl ParseNameError {
    pub(crate) fn new(
        what: &'static str,
        found: &str,
        expected: impl IntoIterator<Item = &'static str>,
    ) -> Self {
        let expected = expected.into_iter().collect::<Vec<_>>().join(", ");
        ParseNameError { what, found: found.to_owned(), expected }
    }
}

named_enum! {
    /// The API that a shader is compiled for.
    #[derive(Default)]
    Target, "target" {
        /// OpenGL, OpenGL ES or WebGL, whose driver takes the text.
        #[default]
        OpenGl = "opengl",
        /// OpenGL through SPIR-V.
        OpenGlSpirv = "opengl-spirv",
        /// Vulkan.
        Vulkan = "vulkan",
    }
}

impl Target {
    /// Whether the shader is compiled to SPIR-V.
    #[inline]
    pub const fn is_spirv(self) -> bool {
        !matches!(self, Target::OpenGl)
    }

    /// The spelling in messages, such as `Vulkan`.
    pub const fn label(self) -> &'static str {
        match self {
            Target::OpenGl => "OpenGL",
            Target::OpenGlSpirv => "OpenGL SPIR-V",
            Target::Vulkan => "Vulkan",
        }
    }

    /// The version of a shader that has no `#version`, unless the caller names another.
    pub const fn default_version(self) -> Version {
        if self.is_spirv() { Version::GLSL_450 } else { Version::GLSL_110 }
    }
}

/// The version, profile, stage and target of a shader.
///
/// ```
/// # mod glsl_front { pub use glsl_front_symbols as symbols; }
/// use glsl_front::symbols::{Environment, Profile, Stage, Version};
/// let environment = Environment::new(Version::GLSL_330).with_stage(Stage::Fragment);
/// assert_eq!(environment.profile(), Profile::Core);
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
pub struct Environment {
    version: Version,
    profile: Profile,
    stage: Option<Stage>,
    target: Target,
}

impl Environment {
    /// `version` in its default profile, for no stage in particular, and for OpenGL.
    pub fn new(version: Version) -> Environment {
        Environment { version, profile: Profile::Core, stage: None, target: Target::OpenGl }
            .with_profile(Profile::Core)
    }

    /// Sets the profile, where the version leaves a choice: ESSL is always [`Profile::Es`], and
    /// GLSL up to 1.30 always [`Profile::Compatibility`].
    #[must_use]
    pub fn with_profile(mut self, profile: Profile) -> Environment {
        self.profile = match profile {
            _ if self.version.is_es() => Profile::Es,
            _ if self.version.number() <= 130 => Profile::Compatibility,
            Profile::Compatibility => Profile::Compatibility,
            Profile::Core | Profile::Es => Profile::Core,
        };
        self
    }

    /// Sets the stage. With `None`, the built-ins of all stages exist and no stage's rules apply.
    #[must_use]
    pub fn with_stage(self, stage: impl Into<Option<Stage>>) -> Environment {
        Environment { stage: stage.into(), ..self }
    }

    /// Sets the target.
    #[must_use]
    pub fn with_target(self, target: Target) -> Environment {
        Environment { target, ..self }
    }

    /// The same stage and target in another version, and the same profile if that has it.
    #[must_use]
    pub fn with_version(self, version: Version) -> Environment {
        let profile = if self.version.number() <= 130 { Profile::Core } else { self.profile };
        Environment { version, ..self }.with_profile(profile)
    }

    /// The version.
    #[inline]
    pub const fn version(self) -> Version {
        self.version
    }

    /// The profile.
    #[inline]
    pub const fn profile(self) -> Profile {
        self.profile
    }

    /// The stage, if one was given.
    #[inline]
    pub const fn stage(self) -> Option<Stage> {
        self.stage
    }

    /// The target.
    #[inline]
    pub const fn target(self) -> Target {
        self.target
    }

    /// Whether the version is one of ESSL.
    #[inline]
    pub const fn is_es(self) -> bool {
        self.version.is_es()
    }

    /// Whether the fixed-function built-ins exist.
    #[inline]
    pub const fn has_fixed_function(self) -> bool {
        matches!(self.profile, Profile::Compatibility) && !self.target.is_spirv()
    }
}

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
