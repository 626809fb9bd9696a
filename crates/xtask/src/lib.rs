//! Runs the Rust of the manual as tests. They live here, as `docs/` is in no published package.

#[cfg(doctest)]
#[doc = include_str!("../../../docs/getting-started.md")]
struct GettingStarted;

#[cfg(doctest)]
#[doc = include_str!("../../../docs/osl.md")]
struct Osl;

#[cfg(doctest)]
#[doc = include_str!("../../../docs/preprocessor.md")]
struct Preprocessor;

#[cfg(doctest)]
#[doc = include_str!("../../../docs/reflection.md")]
struct Reflection;

#[cfg(doctest)]
#[doc = include_str!("../../../docs/tools.md")]
struct Tools;
