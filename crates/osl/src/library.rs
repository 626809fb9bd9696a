//! The global variables, functions and macros that are in force before a shader's first line.

use std::path::{Path, PathBuf};
use std::sync::{Arc, LazyLock};

use glsl_front_preprocessor::{MacroOrigin, Options, Preprocessed};
use glsl_front_source::hash::HashMap;
use glsl_front_source::{Reporter, SourceFile, Span};
use smol_str::SmolStr;

use crate::check::{self, Binding, Globals, Input};
use crate::dialect::OslDialect;
use crate::headers::{Headers, standard_header};
use crate::parse::{self, Parsed};
use crate::symbols::{Symbol, SymbolKind, SymbolTable, Type};

/// The name and type of each global variable, and whether shaders may write it.
const GLOBAL_VARIABLES: [(&str, Type, bool); 13] = [
    ("P", Type::POINT, true),
    ("I", Type::VECTOR, true),
    ("N", Type::NORMAL, true),
    ("Ng", Type::NORMAL, false),
    ("u", Type::FLOAT, false),
    ("v", Type::FLOAT, false),
    ("dPdu", Type::VECTOR, false),
    ("dPdv", Type::VECTOR, false),
    ("Ps", Type::POINT, false),
    ("time", Type::FLOAT, false),
    ("dtime", Type::FLOAT, false),
    ("dPdtime", Type::VECTOR, false),
    ("Ci", Type::CLOSURE, true),
];

static INTRINSICS: LazyLock<Library> = LazyLock::new(|| {
    let mut contents = Contents::default();
    for (name, ty, is_output) in GLOBAL_VARIABLES {
        let symbol =
            Symbol { is_output, ..Symbol::new(name.into(), SymbolKind::Global, ty, Span::NONE) };
        contents.globals.insert(name.into(), Binding::Single(contents.symbols.push(symbol)));
    }
    let file = SourceFile::new("<osl>/intrinsics.osl", include_str!("../library/intrinsics.osl"));
    Library(Arc::new(contents)).extend_with_embedded(file)
});

static STANDARD: LazyLock<Library> =
    LazyLock::new(|| INTRINSICS.extend_with_embedded(standard_header()).into_complete());

/// A standard library: ours, or a renderer's own. It is read once, and a clone shares it.
///
/// ```
/// # mod glsl_front { pub use glsl_front_osl as osl; pub use glsl_front_preprocessor as preprocessor; pub use glsl_front_source as source; }
/// use glsl_front::osl::Library;
/// use glsl_front::preprocessor::Options;
/// use glsl_front::source::{Reporter, SourceFile};
///
/// let header = "#include \"stdosl.h\"\nclosure color toon(normal N, float size) [[ int builtin = 1 ]];";
/// let (options, mut reporter) = (Options::new(), Reporter::new());
/// let library = Library::load(SourceFile::new("renderer.h", header), &options, &mut reporter);
///
/// let file = SourceFile::new("a.osl", "surface s() { Ci = toon(N, M_PI_4) + diffuse(N); }");
/// library.parse(file, &options, &mut reporter);
/// assert!(!reporter.has_errors());
/// ```
#[derive(Clone)]
pub struct Library(Arc<Contents>);

#[derive(Clone, Default)]
struct Contents {
    symbols: SymbolTable,
    globals: Globals,
    /// The bodies of the macros without parameters, which are defined only when a shader mentions them.
    constants: HashMap<SmolStr, Box<str>>,
    /// The definitions of the other macros, if there are any.
    macros: Option<SourceFile>,
    /// The headers that a shader need not and must not read again.
    headers: Vec<SourceFile>,
    paths: Vec<PathBuf>,
}

impl Library {
    /// The library that the OSL specification documents. It is loaded on first use.
    pub fn standard() -> &'static Library {
        &STANDARD
    }

    /// Reads a renderer's own `stdosl.h`, in place of ours.
    ///
    /// The global variables, and the functions that a compiler knows by itself (`noise`, `texture`,
    /// `printf`, ...), stay in force. To add to our header instead, include `"stdosl.h"`. A prototype
    /// in a library declares a built-in function. After errors, the result has what could be read.
    pub fn load(header: SourceFile, options: &Options, reporter: &mut Reporter) -> Library {
        INTRINSICS.extend(header, options, reporter).into_complete()
    }

    /// The global variables, functions and structs, as the table's [`builtins`](SymbolTable::builtins).
    pub fn symbols(&self) -> &SymbolTable {
        &self.0.symbols
    }

    /// The files on disk that the library was read from. Every shader that uses it depends on them, besides on its own
    /// [`paths`](Preprocessed::paths).
    pub fn paths(&self) -> impl Iterator<Item = &Path> {
        self.0.paths.iter().map(PathBuf::as_path)
    }

    fn extend_with_embedded(&self, file: SourceFile) -> Library {
        let mut reporter = Reporter::new();
        let library = self.extend(file, &Options::new(), &mut reporter);
        debug_assert_eq!(reporter.diagnostics(), []);
        library
    }

    fn extend(&self, file: SourceFile, options: &Options, reporter: &mut Reporter) -> Library {
        let parsed = self.read(file.clone(), options, reporter);
        let (symbols, globals) = check::check_library(self.input(&parsed), reporter);
        let run = &parsed.preprocessed;
        reporter.sort(run.sources());
        let once = run.dependencies().filter(|header| run.has_pragma_once(header));
        let mut contents = Contents {
            symbols,
            globals,
            headers: once.cloned().chain([file]).collect(),
            paths: run.paths().map(Path::to_owned).collect(),
            ..Contents::default()
        };
        contents.keep_macros(run);
        Library(Arc::new(contents))
    }

    /// From here on `#include "stdosl.h"` means this library.
    fn into_complete(self) -> Library {
        let mut contents = Arc::unwrap_or_clone(self.0);
        contents.headers.push(standard_header());
        Library(Arc::new(contents))
    }

    pub(crate) fn read(
        &self,
        file: SourceFile,
        options: &Options,
        reporter: &mut Reporter,
    ) -> Parsed {
        let options = self.options_for(&file, options);
        parse::run(file, &options, OslDialect::new(self), reporter)
    }

    /// The caller's options, with the library's headers and macros.
    pub(crate) fn options_for(&self, main: &SourceFile, options: &Options) -> Options {
        let headers = Headers {
            files: options.resolver().cloned(),
            main: main.clone(),
            library: self.clone(),
        };
        self.0
            .macros
            .iter()
            .cloned()
            .fold(options.clone().with_resolver(Arc::new(headers)), Options::with_prelude)
    }

    pub(crate) fn input<'a>(&'a self, parsed: &'a Parsed) -> Input<'a> {
        let Parsed { ast, preprocessed, silenced, is_damaged } = parsed;
        Input {
            ast,
            sources: preprocessed.sources(),
            silenced,
            tree_is_damaged: *is_damaged,
            symbols: &self.0.symbols,
            globals: &self.0.globals,
        }
    }

    pub(crate) fn constant(&self, name: &str) -> Option<&str> {
        self.0.constants.get(name).map(|body| &**body)
    }

    /// Whether what `header` declares is in force already.
    pub(crate) fn stands_for(&self, header: &SourceFile) -> bool {
        self.0.headers.iter().any(|own| own.identity() == header.identity())
    }
}

impl Default for Library {
    fn default() -> Library {
        Library::standard().clone()
    }
}

impl std::fmt::Debug for Library {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Library")
            .field("symbols", &self.0.symbols.builtins().count())
            .finish_non_exhaustive()
    }
}

impl Contents {
    fn keep_macros(&mut self, run: &Preprocessed) {
        let text = |span| run.sources().text(span).unwrap_or_default();
        let mut definitions = String::new();
        for found in run
            .macros()
            .values()
            .filter(|found| found.origin() == MacroOrigin::Source && found.ended_at().is_none())
        {
            match found.parameters() {
                Some(_) => definitions.extend([text(found.span()), "\n"]),
                None => {
                    _ = self.constants.insert(found.name().into(), text(found.body_span()).into())
                }
            }
        }
        self.macros =
            (!definitions.is_empty()).then(|| SourceFile::new("<osl>/macros", definitions));
    }
}
