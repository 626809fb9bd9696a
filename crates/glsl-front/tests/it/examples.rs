//! Runs the programs in `examples/`.

#![expect(dead_code, reason = "each example has a `main`")]

#[path = "../../examples/list_uniforms.rs"]
mod list_uniforms;
#[path = "../../examples/remove_unused_functions.rs"]
mod remove_unused_functions;
#[cfg(feature = "syntax")]
#[path = "../../examples/rename_corpus.rs"]
mod rename_corpus;
#[cfg(feature = "syntax")]
#[path = "../../examples/rename_symbol.rs"]
mod rename_symbol;
#[path = "../../examples/wrap_main.rs"]
mod wrap_main;

use expect_test::expect;
use glsl_front::{Options, Stage, parse};

#[test]
fn lists_uniforms() {
    let text = "#version 330
        uniform mat4 view; uniform float unused[2]; in vec4 position;
        uniform Sun { vec3 direction; }; uniform Fog { float density; } fog;
        void main() { gl_Position = view * position * fog.density * direction.x; }";
    let lines = list_uniforms::uniforms(&parse(text, &Options::new()).unwrap());
    assert_eq!(lines, ["view: mat4", "unused: float[2] (unused)", "direction: vec3", "fog: Fog"]);
}

#[test]
fn removes_unused_functions() {
    let text = "float f(int i); float f(float x); float g() { return f(1); }
        float f(int i) { return 1.0; } float f(float x) { return x; }
        void main() { f(2.0); }";
    let shader = parse(text, &Options::new()).unwrap();
    expect![[r#"
        float f(float x);

        float f(float x) {
            return x;
        }

        void main() {
            f(2.0);
        }
    "#]]
    .assert_eq(&remove_unused_functions::remove_unused_functions(shader).unwrap());
}

#[test]
fn wraps_main() {
    let options = Options::new().with_stage(Stage::Vertex);
    let wrap = |text| wrap_main::add_jitter(parse(text, &options).unwrap(), &options);
    let text = "#version 330\nin vec4 position; void main() { gl_Position = position; }";
    expect![[r#"
        #version 330

        uniform vec2 jitter;
        in vec4 position;

        void unjittered() {
            gl_Position = position;
        }

        void main() {
            unjittered();
            gl_Position.xy += jitter * gl_Position.w;
        }
    "#]]
    .assert_eq(&wrap(text).unwrap());
    assert!(wrap("int jitter; void main() {}").is_err());
}

#[test]
#[cfg(feature = "syntax")]
fn renames_a_symbol_on_disk() {
    let folder = tempfile::tempdir().unwrap();
    let (main, header) = (folder.path().join("a.frag"), folder.path().join("b.glsl"));
    std::fs::write(&header, b"// t, en caf\xE9s\r\nuniform float t;\r\n").unwrap();
    std::fs::write(&main, "#include \"b.glsl\"\nfloat f() { return t; /* t */ }\n#if 0\nt\n#endif")
        .unwrap();

    let warnings = rename_symbol::rename(&main, "t", "time").unwrap();
    assert_eq!(std::fs::read(&header).unwrap(), b"// t, en caf\xE9s\r\nuniform float time;\r\n");
    assert!(std::fs::read_to_string(&main).unwrap().contains("return time; /* t */"));
    assert_eq!(warnings, [format!("{}:4:1: `t` was left as it is", main.display())]);
}

#[test]
#[cfg(feature = "syntax")]
fn renames_the_functions_of_a_corpus() {
    let folder = tempfile::tempdir().unwrap();
    let text = "#define JOIN(a, b) a##b\nvoid f() {} void JOIN(g, h)() {} void main() { CALL; }";
    let case =
        r#"{"file": "a", "args": ["--default-version", "450", "-D", "CALL=gh()"], "valid": true}"#;
    std::fs::write(folder.path().join("a"), text).unwrap();
    std::fs::write(folder.path().join("manifest.jsonl"), case).unwrap();
    let expected = rename_corpus::Tally { shaders: 1, renamed: 1, refused: 1, broken: 0 };
    assert_eq!(rename_corpus::rename_all(folder.path(), 100).unwrap(), expected);
}
