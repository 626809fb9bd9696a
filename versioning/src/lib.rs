//! The folders that describe each GLSL and ESSL version, embedded as text.
//!
//! This is data for `glsl-front-symbols`, which reads it. Use it through `glsl-front`.

macro_rules! embed {
    ($path:literal) => {
        (
            concat!("versioning/", $path),
            include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/", $path)),
        )
    };
}

/// Each folder's name, and the path and text of its files.
#[doc(hidden)]
pub static FOLDERS: &[(&str, &[(&str, &str)])] = include!(concat!(env!("OUT_DIR"), "/folders.rs"));
