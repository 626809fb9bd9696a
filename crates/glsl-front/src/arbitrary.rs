//! Well-formed shaders made from random bytes, to fuzz tools with (feature `arbitrary`).
//!
//! ```
//! use glsl_front::arbitrary::Program;
//!
//! // In a cargo-fuzz target, this is `fuzz_target!(|program: Program| ...)`.
//! let program = Program::from_bytes(b"any bytes make a shader, and more make a longer one");
//! let shader = glsl_front::parse(program.text(), &program.options())?;
//! assert!(shader.ast().function("main").is_some());
//! # Ok::<(), glsl_front::Error>(())
//! ```

mod expr;
mod item;
mod state;
mod stmt;
mod ty;

use std::fmt;

use ::arbitrary::{Arbitrary, Unstructured};

use crate::{Environment, Options};
use state::Generator;

/// A vertex, fragment or compute shader that passes the whole front end, perhaps with warnings.
///
/// It may have any version, and be for OpenGL or Vulkan. It draws on macros, conditionals, structs,
/// arrays, constants, blocks, overloads, shadowing, built-in functions and all statements and
/// operators that its version has. It is not meant to run: it may divide by zero or loop for ever.
///
/// The same bytes give the same program within one release, but not across releases.
#[derive(Clone, PartialEq, Eq)]
pub struct Program {
    text: String,
    environment: Environment,
}

impl Program {
    /// The program that `bytes` stand for, without a need for the `arbitrary` crate.
    pub fn from_bytes(bytes: &[u8]) -> Program {
        Program::generate(&mut Unstructured::new(bytes))
    }

    fn generate(choices: &mut Unstructured<'_>) -> Program {
        let generator = Generator::new(choices);
        Program { environment: generator.environment, text: generator.program() }
    }

    /// The source, which starts with `#version` and includes nothing.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The version, stage and target that it is written for.
    pub fn environment(&self) -> Environment {
        self.environment
    }

    /// The default options, with the program's stage and target.
    pub fn options(&self) -> Options {
        let options = Options::new().with_target(self.environment.target());
        self.environment.stage().into_iter().fold(options, Options::with_stage)
    }
}

impl Arbitrary<'_> for Program {
    fn arbitrary(choices: &mut Unstructured<'_>) -> ::arbitrary::Result<Program> {
        Ok(Program::generate(choices))
    }
}

impl fmt::Display for Program {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text)
    }
}

/// Shows the text as it is, since this is what a fuzzer prints of a failing input.
impl fmt::Debug for Program {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let stage = self.environment.stage().map_or("", |stage| stage.name());
        write!(f, "// {stage} {}\n{self}", self.environment.target().name())
    }
}
