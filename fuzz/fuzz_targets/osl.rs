//! The OSL front end, with its interface, printer and serde.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| glsl_front_fuzz::osl(bytes));
