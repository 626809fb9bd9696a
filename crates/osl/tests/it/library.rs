//! The standard library, the built-in headers, a renderer's own library, and where includes are found.

use std::sync::Arc;

use glsl_front_osl::{Library, codes};
use glsl_front_preprocessor::{FileResolver, MemoryResolver, Options};
use glsl_front_source::{Reporter, SourceFile};

use crate::{TYPICAL, accepts, body, draws, file, valid};

fn codes_with(library: &Library, options: &Options, file: SourceFile) -> Vec<&'static str> {
    let shader = library.parse(file, options, &mut Reporter::new());
    shader.diagnostics().iter().map(|found| found.code().name()).collect()
}

fn load(header: &str, options: &Options) -> Library {
    let mut reporter = Reporter::new();
    let library = Library::load(SourceFile::new("renderer.h", header), options, &mut reporter);
    assert_eq!(reporter.diagnostics(), []);
    library
}

#[test]
fn the_standard_library_is_always_in_force() {
    accepts(TYPICAL);
    accepts(&file("#include \"stdosl.h\"\n#include <stdosl.h>\n", "float x = sin(M_PI);"));
    accepts(
        "#if !defined(STDOSL_H) || OSL_VERSION != 11506 || defined(NOISE)\n#error\n#endif\nshader s() {}",
    );
}

#[test]
fn a_shader_may_spell_a_constant_its_own_way() {
    valid("#define M_PI 3.14159\nshader s(float x = M_PI) {}");
}

#[test]
fn variadic_built_ins() {
    accepts(&body(
        "color c = texture(\"a\", u, v, \"blur\", 1) + spline(\"linear\", u, 0, 1, P, 3, 4); concat(\"a\", \"b\", \"c\");",
    ));
    for wrong in [
        "texture(\"a\", u, v, \"blur\");",
        "texture(\"a\", u, v, 1, 2);",
        "concat(\"a\", \"b\", 1);",
        "arraylength(P);",
    ] {
        draws(&body(wrong), codes::NO_OVERLOAD);
    }
}

#[test]
fn the_shipped_headers_need_no_folder() {
    let includes = ["vector2", "vector4", "color2", "color4", "matrix33", "oslutil", "vector2"]
        .map(|name| format!("#include \"{name}.h\"\n"));
    let uses = "vector2 a = 2 * normalize(vector2(u, v)) - 1; color4 c = mix({1, 1}, color4(P, 1), u) / wireframe();";
    accepts(&file(&includes.concat(), uses));
}

#[test]
fn a_renderer_can_replace_the_library() {
    let options = Options::new().with_resolver(Arc::new(
        MemoryResolver::new().with_file("pair.h", "# pragma  once\nstruct Pair { int a, b; };"),
    ));
    let header = "#include \"pair.h\"\n#define HALF (ONE / 2)\n#define ONE 1.0\n#define TWICE(x) \\\n (2 * (x))\nfloat mine(float x) { return x; }";
    let library = load(header, &options);
    let codes = |text: String| codes_with(&library, &options, SourceFile::new("a.osl", text));
    let includes = "#include \"stdosl.h\"\n#include \"pair.h\"\n";
    assert_eq!(codes(file(includes, "Pair p; float sin = mine(TWICE(HALF)) + noise(P);")), [""; 0]);
    assert_eq!(codes(body("cos(1);")), ["osl-undeclared-name"]);
}

#[test]
fn a_header_of_the_library_is_read_again_unless_it_says_once() {
    for (pragma, is_read_again) in [("#pragma /* x */ once", false), ("/*\n#pragma once\n*/", true)]
    {
        let header = format!("{pragma}\n#ifdef AGAIN\n#error\n#endif");
        let options =
            Options::new().with_resolver(Arc::new(MemoryResolver::new().with_file("a.h", header)));
        let library = load("#include \"a.h\"", &options);
        let shader = SourceFile::new("a.osl", file("#define AGAIN\n#include \"a.h\"\n", ""));
        assert_eq!(!codes_with(&library, &options, shader).is_empty(), is_read_again, "{pragma}");
    }
}

#[test]
fn confinement_leaves_the_shipped_headers() {
    let options =
        Options::new().with_resolver(Arc::new(FileResolver::new().with_confinement(true)));
    let shader = SourceFile::new("a.osl", file("#include \"vector2.h\"\n", "vector2 a;"));
    assert_eq!(codes_with(Library::standard(), &options, shader), [""; 0]);
}

#[test]
fn includes_are_found_beside_the_includer_then_beside_the_main_file() {
    let root = tempfile::tempdir().unwrap();
    for (name, text) in [
        (
            "main/a.osl",
            "#include \"outer.h\"\n#include <vector2.h>\nshader s() { near(); second(); own(); }",
        ),
        ("lib/outer.h", "#include \"sub\\near.h\"\n#include \"second.h\""),
        ("lib/sub/near.h", "void near() {}"),
        ("main/sub/near.h", "#error"),
        ("main/second.h", "void second() {}"),
        ("other/second.h", "#error"),
        ("other/vector2.h", "void own() {}"),
    ] {
        let path = root.path().join(name);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, text).unwrap();
    }
    let folders =
        FileResolver::new().with_dir(root.path().join("other")).with_dir(root.path().join("lib"));
    let main = SourceFile::read(root.path().join("main/a.osl")).unwrap();
    assert_eq!(
        codes_with(Library::standard(), &Options::new().with_resolver(Arc::new(folders)), main),
        [""; 0]
    );
}
