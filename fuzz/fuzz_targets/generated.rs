//! A well-formed program passes the checker, and so does what the printer makes of it.

#![no_main]

use glsl_front::arbitrary::Program;

libfuzzer_sys::fuzz_target!(|program: Program| glsl_front_fuzz::generated(&program));
