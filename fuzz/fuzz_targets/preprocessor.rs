//! All three outputs of the preprocessor, with the rules of GLSL and of OSL.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| glsl_front_fuzz::preprocessor(bytes));
