//! A tree prints, plain and minified, to text that gives the same tree; and it survives serde.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| glsl_front_fuzz::reprint(bytes));
