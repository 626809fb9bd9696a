//! The rules of preprocessing that differ between languages and versions.

use glsl_front_scanner::ScanOptions;

/// Switches for all that differs between C and GLSL, and between versions of GLSL. It is also the simplest
/// [`Dialect`](crate::Dialect): one whose rules never change.
///
/// ```
/// # mod glsl_front { pub use glsl_front_preprocessor as preprocessor; }
/// use glsl_front::preprocessor::Rules;
///
/// // GLSL 3.30 with GL_ARB_shading_language_420pack.
/// let rules = Rules::glsl(330, false).with_line_continuation(true);
/// assert_ne!(rules, Rules::glsl(330, false));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Rules {
    /// C's additions are on (variadic macros, `?:`, `_Pragma`, ...), and `#version` and `#extension` are off.
    pub(crate) is_c: bool,
    pub(crate) line_continuation: bool,
    pub(crate) token_pasting: bool,
    pub(crate) line_file_names: bool,
    /// Names that start with `GL_` or hold `__` are reserved.
    pub(crate) reserved_names: bool,
    /// Defining a name with `__` is an error rather than a warning.
    pub(crate) double_underscore_is_error: bool,
    /// Defining or undefining a built-in macro is an error.
    pub(crate) builtins_are_fixed: bool,
    /// A name that is no macro counts as 0 in `#if`.
    pub(crate) undefined_is_zero: bool,
    pub(crate) version_on_first_line: bool,
    /// `#line N` gives the number N to the next line, rather than to its own.
    pub(crate) line_names_next: bool,
}

impl Rules {
    /// The C preprocessor, with the GNU extensions that are common in headers.
    pub const fn c() -> Rules {
        Rules {
            is_c: true,
            line_file_names: true,
            reserved_names: false,
            ..Rules::glsl(460, false)
        }
    }

    /// The rules of a version of GLSL, or of GLSL ES if `is_es`, by its number as `#version` gives it.
    pub const fn glsl(version: u32, is_es: bool) -> Rules {
        Rules {
            is_c: false,
            line_continuation: version >= if is_es { 300 } else { 420 },
            token_pasting: !is_es && version >= 130,
            line_file_names: false,
            reserved_names: true,
            double_underscore_is_error: is_es && version < 300,
            builtins_are_fixed: is_es,
            undefined_is_zero: !is_es,
            version_on_first_line: is_es && version >= 300,
            line_names_next: is_es || version >= 330,
        }
    }

    /// Whether a backslash may join two lines, as `GL_ARB_shading_language_420pack` allows before GLSL 4.20.
    #[must_use]
    pub const fn with_line_continuation(mut self, allowed: bool) -> Rules {
        self.line_continuation = allowed;
        self
    }

    /// Whether the `##` and `#` operators may be used.
    #[must_use]
    pub const fn with_token_pasting(mut self, allowed: bool) -> Rules {
        self.token_pasting = allowed;
        self
    }

    /// Whether `#line` may give a file name, as `GL_GOOGLE_cpp_style_line_directive` allows.
    #[must_use]
    pub const fn with_line_file_names(mut self, allowed: bool) -> Rules {
        self.line_file_names = allowed;
        self
    }

    /// Whether macro names with `GL_` or `__` are reserved. `GL_EXT_spirv_intrinsics` and preambles lift that.
    #[must_use]
    pub const fn with_reserved_names(mut self, reserved: bool) -> Rules {
        self.reserved_names = reserved;
        self
    }

    /// How text is scanned under these rules.
    pub(crate) const fn scan_options(self) -> ScanOptions {
        ScanOptions::new()
            .with_continued_comments(self.line_continuation)
            .with_character_literals(self.is_c)
    }
}
