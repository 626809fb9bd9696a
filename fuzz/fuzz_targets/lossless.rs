//! The lossless tree and the highlights give back the text; look-ups and renaming work anywhere.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| glsl_front_fuzz::lossless(bytes));
