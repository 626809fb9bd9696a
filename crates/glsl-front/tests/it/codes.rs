//! Every code is drawn by its example, and listed in the manual.

use std::collections::HashSet;
use std::fmt::Write as _;

use glsl_front::preprocessor::MemoryResolver;
use glsl_front::source::{Code, DefaultLevel, printable};
use glsl_front::{Availability, Diagnostic, Options, Registry, SourceFile, Stage, codes};

use crate::check_page;

/// The `key: value` pairs of a first line such as `// stage: vert, target: vulkan`.
fn settings(code: Code) -> impl Iterator<Item = (&'static str, &'static str)> {
    let first = code.example().lines().next().and_then(|line| line.strip_prefix("// "));
    first.into_iter().flat_map(|line| line.split(", ")).filter_map(|pair| pair.split_once(": "))
}

fn is_osl(code: Code) -> bool {
    code.name().starts_with("osl-") || settings(code).any(|pair| pair == ("language", "osl"))
}

#[cfg(feature = "reflect")]
fn is_of_linking(code: Code) -> bool {
    glsl_front_reflect::codes::ALL.contains(&code)
}

#[cfg(not(feature = "reflect"))]
fn is_of_linking(_: Code) -> bool {
    false
}

/// Runs the example of a GLSL code. If it does not draw the code, gives what it does draw.
fn draw(code: Code) -> Result<(), Vec<Diagnostic>> {
    let (mut options, mut name) = (Options::new().with_stage(Stage::Fragment), "example");
    for (key, value) in settings(code) {
        options = match key {
            "stage" => options.with_stage(value.parse().unwrap()),
            "target" => options.with_target(value.parse().unwrap()),
            "extensions" => options.with_availability(Availability::any()),
            "file" => {
                name = value;
                options.with_resolver(MemoryResolver::new().with_file(name, code.example()))
            }
            _ => options,
        };
    }
    if code == codes::BAD_PREAMBLE {
        // Loading the folder reads the preamble in the newest version, where this one is sound.
        let files = [
            ("properties.json", r#"{"names": ["GL_x"]}"#),
            ("preamble.glsl", "#if __VERSION__ == 110\nfloat;;(\n#endif"),
        ];
        let registry = Registry::builtin().with_extension_files("GL_x", files).unwrap();
        options = options.with_registry(registry).unwrap();
        options = options.with_prelude(SourceFile::new("prelude", "#extension GL_x : enable"));
    }
    let result = match code == codes::UNREADABLE_FILE {
        true => glsl_front::parse_file("no/such.frag", &options),
        false => glsl_front::parse_source(SourceFile::new(name, code.example()), &options),
    };
    let found = result.map_or_else(|e| e.into_diagnostics(), |s| s.diagnostics().to_vec());
    if found.iter().any(|diagnostic| diagnostic.code() == code) { Ok(()) } else { Err(found) }
}

#[test]
fn no_two_codes_have_one_name() {
    let mut seen = HashSet::new();
    let twice: Vec<_> = codes::all().filter(|&code| !seen.insert(code)).collect();
    assert_eq!(twice, []);
}

#[test]
fn each_example_draws_its_code() {
    // The crates of linking and of OSL test their own examples.
    let of_one_shader = codes::all().filter(|&code| !is_of_linking(code) && !is_osl(code));
    let missed = of_one_shader.filter_map(|code| Some(format!("{code}: {:?}", draw(code).err()?)));
    let missed: Vec<_> = missed.collect();
    assert!(missed.is_empty(), "{}", missed.join("\n"));
}

#[test]
#[cfg_attr(not(feature = "reflect"), ignore = "the page lists the codes of linking too")]
fn the_page_of_diagnostics_is_current() {
    let mut page = "# Diagnostics\n\n\
        <!-- Generated from each crate's codes.rs by `UPDATE_EXPECT=1 cargo test -p glsl-front --all-features`. -->\n\n\
        Each diagnostic has a code that never changes. `--allow`, `--warn` and `--deny`, or `Options::with_level`, \
        set the level of a code.\nA *lenient* error is one that drivers commonly let pass: `--lenient`, or \
        `Options::with_lenient`, makes it a warning.\n\n\
        The examples are OpenGL fragment shaders, unless their first line says otherwise. \
        In those of linking, each `// stage:` line starts another shader.\n\
        The codes that only OSL has are [on its page](osl.md#diagnostic-codes).\n"
        .to_owned();
    let mut all: Vec<_> = codes::all().filter(|&code| !is_osl(code)).collect();
    all.sort_by_key(|code| code.name());
    for code in all {
        let level = match code.default_level() {
            DefaultLevel::Warning => "Warning",
            DefaultLevel::Lenient => "Lenient error",
            _ => "Error",
        };
        write!(page, "\n## {code}\n\n{level}. {}\n", code.summary()).unwrap();
        if !code.example().is_empty() {
            let lines: Vec<_> = code.example().lines().map(printable).collect();
            write!(page, "\n```glsl\n{}\n```\n", lines.join("\n")).unwrap();
        }
    }
    check_page("diagnostics.md", &page);
}
