//! The bounds on the work that one run may do.

macro_rules! limits {
    ($($(#[$doc:meta])+ $variant:ident, $field:ident, $with:ident = $default:expr, $subject:literal;)+) => {
        /// Bounds on time and memory, each far above what real shaders need.
        ///
        /// Going past one ends the run with one diagnostic that names it.
        ///
        /// ```
        /// # mod glsl_front { pub use glsl_front_source as source; }
        /// let limits = glsl_front::source::Limits::new().with_include_depth(8);
        /// assert_eq!(limits.include_depth(), 8);
        /// ```
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub struct Limits {
            $($field: usize,)+
        }

        /// Names one of the [`Limits`].
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Limit {
            $($(#[$doc])+ $variant,)+
        }

        impl Limits {
            /// The default limits.
            pub const fn new() -> Limits {
                Limits { $($field: $default,)+ }
            }

            $(
                $(#[$doc])+
                #[inline]
                pub const fn $field(&self) -> usize {
                    self.$field
                }

                #[doc = concat!("Sets [`Limits::", stringify!($field), "`].")]
                #[must_use]
                pub const fn $with(mut self, value: usize) -> Limits {
                    self.$field = value;
                    self
                }
            )+

            /// The value of one limit.
            pub const fn get(&self, limit: Limit) -> usize {
                match limit {
                    $(Limit::$variant => self.$field,)+
                }
            }

            /// Sets one limit.
            #[must_use]
            pub const fn with(self, limit: Limit, value: usize) -> Limits {
                match limit {
                    $(Limit::$variant => self.$with(value),)+
                }
            }
        }

        impl Limit {
            /// Every limit.
            pub const ALL: &[Limit] = &[$(Limit::$variant),+];

            /// The name of the limit's getter in [`Limits`], such as `include_depth`.
            pub const fn name(self) -> &'static str {
                match self {
                    $(Limit::$variant => stringify!($field),)+
                }
            }

            /// What has happened when the limit is passed.
            pub(crate) const fn subject(self) -> &'static str {
                match self {
                    $(Limit::$variant => $subject,)+
                }
            }
        }
    };
}

limits! {
    /// The bytes of source text, each inclusion of a file counted anew: 32 MiB by default, and never above 2 GiB.
    SourceSize, source_size, with_source_size = 32 << 20, "the source is too large";
    /// The tokens that reach the parser, all of which it keeps: 16,000,000 by default.
    TokenCount, token_count, with_token_count = 16_000_000, "there are too many tokens";
    /// The depth of brackets, statements, operators and conditionals: 256 by default.
    Nesting, nesting, with_nesting = 256, "the nesting is too deep";
    /// The depth of includes within includes: 128 by default.
    IncludeDepth, include_depth, with_include_depth = 128, "includes are nested too deeply";
    /// The number of includes that are carried out: 20,000 by default.
    IncludeCount, include_count, with_include_count = 20_000, "there are too many includes";
    /// The number of `#extension` directives: 10,000 by default.
    ExtensionCount, extension_count, with_extension_count = 10_000, "there are too many `#extension` directives";
    /// The depth of macro calls within macros and their arguments: 1,024 by default.
    MacroDepth, macro_depth, with_macro_depth = 1024, "macro calls are nested too deeply";
    /// The tokens that all macro calls together take and make: 4,000,000 by default.
    ExpansionTokens, expansion_tokens, with_expansion_tokens = 4_000_000, "macros expand to too many tokens";
    /// The characters of a name that a shader declares: 1,024 by default, as in the specifications of GLSL.
    NameLength, name_length, with_name_length = 1024, "the name is too long";
    /// The scalar components of a constant: 4,194,304 by default.
    ConstantSize, constant_size, with_constant_size = 1 << 22, "the constant is too large";
    /// The scalar components of a type: 1,073,741,824 by default.
    TypeSize, type_size, with_type_size = 1 << 30, "the type is too large";
    /// The overloads of one function name, all of which a call has to weigh: 1,024 by default.
    Overloads, overloads, with_overloads = 1024, "a function has too many overloads";
    /// The members, nested ones included, that reflection lists: 250,000 by default.
    ReflectedMembers, reflected_members, with_reflected_members = 250_000, "the interface has too many members";
    /// The number of errors, and apart from it the number of warnings that are kept: 1,000 by default.
    Diagnostics, diagnostics, with_diagnostics = 1000, "there are too many errors";
}

impl Default for Limits {
    fn default() -> Limits {
        Limits::new()
    }
}

impl std::fmt::Display for Limit {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.pad(self.name())
    }
}
