//! The whole front end, with the values of constants, the symbols and the reflection.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| glsl_front_fuzz::front_end(bytes));
