//! Tests of files, locations and diagnostics. Those that need macros or includes are the preprocessor's.

mod diagnostics;
mod files;
