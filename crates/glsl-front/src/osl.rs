//! The Open Shading Language, with the [`Options`] and the [`Error`] of the GLSL side.
//!
//! Defines, preludes, includes, levels, limits and the handler apply as they do to GLSL. The stage,
//! target, version and extensions mean nothing here.
//!
//! ```
//! let text = r#"surface matte(color Cs = 0.8 [[ string label = "Albedo" ]]) { Ci = Cs * diffuse(N); }"#;
//! let shader = glsl_front::osl::parse(text, &glsl_front::Options::new())?;
//!
//! let interface = shader.interface().unwrap();
//! let albedo = interface.param("Cs").unwrap();
//! assert_eq!(albedo.default(), Some(&glsl_front::osl::Value::Triple([0.8; 3])));
//! assert_eq!(albedo.metadatum("label").and_then(|label| label.as_str()), Some("Albedo"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

use std::path::Path;

#[doc(inline)]
pub use glsl_front_osl::{
    Interface, Library, Metadatum, Parameter, Shader, Syntax, Value, ast, codes, symbols,
};

use crate::error::Verdict;
use crate::preprocessor::{self, RuntimeOptions};
use crate::source::Reporter;
use crate::unchecked::UNNAMED;
use crate::{Error, Expanded, Options, Runtime, SourceFile};

/// Runs the whole front end on `text`. It reads no file unless `options` has an include folder or a
/// resolver; the headers that come with OSL need neither.
///
/// # Errors
/// If the shader has at least one error.
pub fn parse(text: &str, options: &Options) -> Result<Shader, Error<Shader>> {
    parse_source(SourceFile::new(UNNAMED, text), options)
}

/// [`parse`] for a file in any encoding. An `#include` is looked for beside it.
///
/// ```
/// let error = glsl_front::osl::parse_file("no/such.osl", &Default::default()).unwrap_err();
/// assert!(error.io_error().is_some());
/// ```
///
/// # Errors
/// If the file cannot be read, or the shader has at least one error.
pub fn parse_file(path: impl AsRef<Path>, options: &Options) -> Result<Shader, Error<Shader>> {
    parse_source(options.read(path.as_ref())?, options)
}

/// [`parse`] for text with a name, or in any encoding.
///
/// # Errors
/// If the shader has at least one error.
pub fn parse_source(file: SourceFile, options: &Options) -> Result<Shader, Error<Shader>> {
    let (shader, reporter) = run(Library::parse, file, options);
    Verdict::sorted(reporter).into_result(|_| shader)
}

/// Runs the preprocessor and the grammar only, so it also takes a header.
///
/// ```
/// let syntax = glsl_front::osl::parse_syntax("float half(float x){return x/2;}", &Default::default())?;
/// assert_eq!(syntax.ast().to_string(), "float half(float x)\n{\n    return x / 2;\n}\n");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// If a directive or the syntax is wrong.
pub fn parse_syntax(text: &str, options: &Options) -> Result<Syntax, Error<Syntax>> {
    parse_syntax_source(SourceFile::new(UNNAMED, text), options)
}

/// [`parse_syntax`] for text with a name, or in any encoding.
///
/// # Errors
/// If a directive or the syntax is wrong.
pub fn parse_syntax_source(file: SourceFile, options: &Options) -> Result<Syntax, Error<Syntax>> {
    let (syntax, reporter) = run(Library::parse_syntax, file, options);
    Verdict::sorted(reporter).into_result(|_| syntax)
}

/// Expands all macros and includes. The standard library is left out, as every compiler has one.
///
/// ```
/// let file = glsl_front::SourceFile::new("a.osl", "#include \"stdosl.h\"\nint major = OSL_VERSION_MAJOR;");
/// assert_eq!(glsl_front::osl::preprocess(file, &Default::default())?.text(), "int major = 1;\n");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// If a directive, a macro call or a character is wrong.
pub fn preprocess(file: SourceFile, options: &Options) -> Result<Expanded, Error<Expanded>> {
    let (output, reporter) = run(Library::preprocess, file, options);
    Expanded::conclude(output, reporter)
}

/// Makes one file of the shader, its includes and the defines. Macros and comments stay.
///
/// # Errors
/// If a directive is wrong.
pub fn preprocess_runtime(
    file: SourceFile,
    options: &Options,
    runtime: &RuntimeOptions,
) -> Result<Runtime, Error<Runtime>> {
    let (output, reporter) = run(
        |library, file, settings, reporter| library.runtime_text(file, settings, runtime, reporter),
        file,
        options,
    );
    Runtime::conclude(output, reporter)
}

/// Reads a renderer's own `stdosl.h` once, for [`Options::with_osl_library`]. See [`Library::load`].
///
/// ```
/// use glsl_front::{Options, SourceFile, osl};
///
/// let header = "#include \"stdosl.h\"\nclosure color toon(normal N) [[ int builtin = 1 ]];";
/// let library = osl::load_library(SourceFile::new("renderer.h", header), &Options::new())?;
/// osl::parse("surface s() { Ci = toon(N); }", &Options::new().with_osl_library(library))?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// If the header has at least one error.
pub fn load_library(header: SourceFile, options: &Options) -> Result<Library, Error<Library>> {
    let (settings, mut reporter) = (options.preprocessor(&header), options.reporter());
    let library = Library::load(header, settings, &mut reporter);
    Verdict::sorted(reporter).into_result(|_| library)
}

fn run<T>(
    pass: impl FnOnce(&Library, SourceFile, &preprocessor::Options, &mut Reporter) -> T,
    file: SourceFile,
    options: &Options,
) -> (T, Reporter) {
    let (settings, mut reporter) = (options.preprocessor(&file), options.reporter());
    (pass(options.osl_library(), file, settings, &mut reporter), reporter)
}
