//! What a shader is written for: version, profile, stage and target.

mod cache;
mod named;

pub use self::cache::EnvironmentCache;
pub use self::named::ParseNameError;
use crate::{Profile, Stage, Version};

crate::named_enum! {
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
    pub(crate) const fn has_fixed_function(self) -> bool {
        matches!(self.profile, Profile::Compatibility) && !self.target.is_spirv()
    }
}
