//! The versions and profiles of GLSL and ESSL.

use std::{fmt, str::FromStr};

use crate::ParseNameError;

/// A version of GLSL or of ESSL. It is spelt `450`, `100` or `300es`.
///
/// ```
/// # mod glsl_front { pub use glsl_front_symbols as symbols; }
/// use glsl_front::symbols::Version;
/// let version: Version = "310es".parse()?;
/// assert_eq!((version.number(), version.label()), (310, "ESSL 3.10"));
/// # Ok::<(), glsl_front::symbols::ParseNameError>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Version {
    number: u16,
    es: bool,
    index: u8,
}

macro_rules! versions {
    ($($constant:ident = $number:literal, $es:literal, $name:literal, $label:literal;)*) => {
        #[expect(non_camel_case_types, reason = "the variants only number the constants")]
        enum Index { $($constant,)* }

        impl Version {
            $(
                #[doc = concat!($label, ".")]
                pub const $constant: Version =
                    Version { number: $number, es: $es, index: Index::$constant as u8 };
            )*
            /// Every supported version: those of GLSL, then those of ESSL, oldest first.
            pub const ALL: &[Version] = &[$(Version::$constant,)*];
        }

        const NAMES: &[&str] = &[$($name,)*];
        const LABELS: &[&str] = &[$($label,)*];
    };
}

versions! {
    GLSL_110 = 110, false, "110", "GLSL 1.10";
    GLSL_120 = 120, false, "120", "GLSL 1.20";
    GLSL_130 = 130, false, "130", "GLSL 1.30";
    GLSL_140 = 140, false, "140", "GLSL 1.40";
    GLSL_150 = 150, false, "150", "GLSL 1.50";
    GLSL_330 = 330, false, "330", "GLSL 3.30";
    GLSL_400 = 400, false, "400", "GLSL 4.00";
    GLSL_410 = 410, false, "410", "GLSL 4.10";
    GLSL_420 = 420, false, "420", "GLSL 4.20";
    GLSL_430 = 430, false, "430", "GLSL 4.30";
    GLSL_440 = 440, false, "440", "GLSL 4.40";
    GLSL_450 = 450, false, "450", "GLSL 4.50";
    GLSL_460 = 460, false, "460", "GLSL 4.60";
    ESSL_100 = 100, true, "100", "ESSL 1.00";
    ESSL_300 = 300, true, "300es", "ESSL 3.00";
    ESSL_310 = 310, true, "310es", "ESSL 3.10";
    ESSL_320 = 320, true, "320es", "ESSL 3.20";
}

impl Version {
    /// The version that `#version` gives this number. GLSL and ESSL have no number in common.
    pub fn from_number(number: u32) -> Option<Version> {
        Version::ALL.iter().copied().find(|version| version.number() == number)
    }

    /// The last version of ESSL, or that of GLSL.
    #[doc(hidden)]
    pub const fn newest(is_es: bool) -> Version {
        if is_es { Version::ESSL_320 } else { Version::GLSL_460 }
    }

    /// The value of `__VERSION__`.
    #[inline]
    pub const fn number(self) -> u32 {
        self.number as u32
    }

    /// Whether this is a version of ESSL, the language of OpenGL ES and WebGL.
    #[inline]
    pub const fn is_es(self) -> bool {
        self.es
    }

    /// The spelling on the command line, such as `300es`.
    pub const fn name(self) -> &'static str {
        NAMES[self.index()]
    }

    /// The spelling in messages, such as `GLSL 4.00`.
    pub const fn label(self) -> &'static str {
        LABELS[self.index()]
    }

    /// Whether this is at least GLSL `desktop`, or at least ESSL `es`.
    #[inline]
    pub const fn at_least(self, desktop: u32, es: u32) -> bool {
        self.number() >= if self.es { es } else { desktop }
    }

    /// The versions that this one builds on, oldest first, and then itself.
    pub(crate) fn chain(self) -> impl Iterator<Item = Version> {
        Version::ALL[..=self.index()].iter().copied().filter(move |earlier| earlier.es == self.es)
    }

    pub(crate) const fn index(self) -> usize {
        self.index as usize
    }
}

impl FromStr for Version {
    type Err = ParseNameError;

    fn from_str(text: &str) -> Result<Version, ParseNameError> {
        let number = text.strip_suffix("es").map_or(text, str::trim_end);
        let version = number.parse().ok().and_then(Version::from_number);
        version
            .filter(|version| version.es || number == text)
            .ok_or_else(|| ParseNameError::new("version", text, NAMES.iter().copied()))
    }
}

crate::serde_by_name!(Version);

impl fmt::Display for Version {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl fmt::Debug for Version {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.label())
    }
}

crate::named_enum! {
    /// The word after the number in `#version`.
    Profile, "profile" {
        /// Desktop GLSL without what has been removed from it.
        Core = "core",
        /// Desktop GLSL with the fixed-function built-ins.
        Compatibility = "compatibility",
        /// ESSL.
        Es = "es",
    }
}
