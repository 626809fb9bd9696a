//! The output of the commands that work on one file, and of `builtins`.

use expect_test::expect;
use serde_json::json;

use crate::Project;

fn shader(text: &str) -> Project {
    Project::new(&[("a.frag", text), ("pi.glsl", "#define PI 3.14\n")])
}

#[test]
fn symbols_shows_shadowing_overloads_nameless_blocks_and_names_from_macros() {
    let project = shader(
        "#version 450
#define DECLARE(name) float name##Scale
uniform Frame { float time; };
DECLARE(light);
const int n = 1 + 2;
float f(float x) { { int x; } return x; }
float f(int time) { return f(float(time)); }",
    );
    expect![[r#"
        2:9   macro      #define DECLARE(name) float name##Scale
        3:9   block      layout(shared) uniform Frame
        3:23  member       uniform float time
        4:1   variable   float lightScale
        5:11  variable   const int n = 3
        6:7   function   float f(float x)
        6:15  parameter    in float x
        6:26  variable       int x
        7:7   function   float f(int time)
        7:13  parameter    in int time
    "#]]
    .assert_eq(&project.run("symbols a.frag").stdout);

    let document = project.run("symbols --format json a.frag").json();
    let symbols = document["symbols"].as_array().unwrap();
    let uses = |name: &str| -> Vec<_> {
        let named = symbols.iter().filter(|symbol| symbol["name"] == name);
        named.map(|symbol| symbol["references"].as_array().unwrap().len()).collect()
    };
    assert_eq!((uses("x"), uses("f"), uses("time")), (vec![1, 0], vec![1, 0], vec![0, 1]));
    let n = symbols.iter().find(|symbol| symbol["name"] == "n").unwrap();
    expect![[r#"{"builtin":false,"column":11,"end":111,"end_column":12,"end_line":5,"file":"a.frag","id":3,"kind":"variable","line":5,"name":"n","parameters":null,"parent":null,"qualifiers":{"layout":{},"modifiers":[],"precision":null,"storage":"const"},"references":[],"scope":1,"span":{"end":111,"start":110},"specialized":false,"start":110,"type":"int","value":[3]}"#]].assert_eq(&serde_json::to_string(n).unwrap());
}

#[test]
fn the_readme_shows_what_its_first_command_prints() {
    let project =
        Project::new(&[("a.frag", include_str!("../../../glsl-front/shaders/lantern.frag"))]);
    let output = project.run("symbols a.frag").stdout;
    let start: String = output.split_inclusive('\n').take(6).collect();
    assert!(start.lines().count() == 6 && include_str!("../../../../README.md").contains(&start));
}

#[test]
fn preprocess_expands_or_keeps_macros() {
    let project = shader("#version 450\n#include \"pi.glsl\"\nfloat x = PI * N; // radius\n");
    assert_eq!(
        project.run("preprocess -DN=2 a.frag").stdout,
        "#version 450\nfloat x = 3.14 * 2;\n"
    );
    let runtime = project.run("preprocess --runtime --format json a.frag").json();
    assert!(runtime["text"].as_str().unwrap().contains("float x = PI * N; // radius"));
    assert_eq!(runtime["files"][1], json!({ "number": 1, "file": "pi.glsl" }));
}

#[test]
fn print_and_ast_show_the_tree() {
    let project = shader("void main ( ) { return ; }");
    assert_eq!(project.run("print --indent tab a.frag").stdout, "void main() {\n\treturn;\n}\n");
    assert_eq!(project.run("print --minify a.frag").stdout.trim_end(), "void main(){return;}");
    expect![[r#"
        Function main @1:1
          Type void @1:1
          Block @1:15
            Return @1:17
    "#]]
    .assert_eq(&project.run("ast a.frag").stdout);
    let stored = project.run("ast --format json a.frag").stdout;
    let ast: glsl_front::Ast = serde_json::from_str(&stored).unwrap();
    assert!(ast.function("main").is_some());
}

#[test]
fn errors_go_to_standard_error_and_leave_no_output() {
    let project = shader("#error no\n");
    for command in ["ast", "symbols", "print", "preprocess", "preprocess --runtime"] {
        let run = project.run(&format!("{command} a.frag"));
        assert_eq!((run.status, run.stdout.as_str()), (1, ""), "{command}");
        assert!(run.stderr.contains("error-directive"), "{command}");
    }
}

#[test]
fn builtins_follows_version_stage_and_extensions() {
    let list = |arguments: &str| Project::new(&[]).run(&format!("builtins {arguments}"));
    assert_eq!(list("--version 330 fma").stdout, "");
    assert!(list("--version 330 --enable GL_ARB_gpu_shader5 fma").stdout.contains("vec3 fma(vec3"));
    assert_eq!(list("--stage vert gl_FragCoord").stdout, "");
    assert_eq!(list("--stage frag --format json gl_FragCoord").json()[0]["type"], "vec4");
    assert_eq!(
        list("--list macros --version 100 --format json GL_ES").json(),
        json!([{ "name": "GL_ES", "value": "1" }])
    );
    assert!(list("--list keywords --target vulkan").stdout.contains("subpassInput"));
    assert!(!list("--list extensions --version 100").stdout.contains("GL_ARB_gpu_shader5"));
    assert_eq!(list("--list versions").stdout.lines().count(), 17);
    assert_eq!(list("--enable GL_none").status, 2);
}

#[test]
fn completions_know_commands_and_values() {
    let script = Project::new(&[]).run("completions bash").stdout;
    assert!(script.contains("--syntax-only") && script.contains("rahit"));
}

#[test]
fn symbols_cuts_a_long_name_from_line() {
    let text = format!("#line 1 \"{}\"\nint a;", "x".repeat(4000));
    let listing = Project::new(&[]).run_with_input("symbols --lenient -", &text).stdout;
    assert!(listing.len() < 300 && listing.contains("int a"), "{listing}");
}
