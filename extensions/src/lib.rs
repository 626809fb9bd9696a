//! The folders that describe each GLSL extension, embedded as text.
//!
//! This is data for `glsl-front-symbols`, which reads it. Use it through `glsl-front`.

#[allow(unused_macros, reason = "only the generated list uses it")]
macro_rules! embed {
    ($path:literal) => {
        (
            concat!("extensions/", $path),
            include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/", $path)),
        )
    };
}

/// Each folder's name, and the path and text of its files.
#[doc(hidden)]
pub static FOLDERS: &[(&str, &[(&str, &str)])] = include!(concat!(env!("OUT_DIR"), "/folders.rs"));

/// Every spelling of every extension, sorted, with its index in [`FOLDERS`].
#[doc(hidden)]
pub static NAMES: &[(&str, usize)] = include!(concat!(env!("OUT_DIR"), "/names.rs"));

/// The indices in [`FOLDERS`] of the extensions that can be on without `#extension`.
#[doc(hidden)]
pub static DEFAULTS: &[usize] = include!(concat!(env!("OUT_DIR"), "/defaults.rs"));
