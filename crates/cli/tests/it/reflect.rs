//! `reflect` and `check --link`.

use expect_test::expect;
use serde_json::json;

use crate::Project;

const SCENE: &str = "#version 450
struct Light { vec3 position; vec4 color; };
layout(binding = 1) uniform Scene { mat4 view; Light lights[4]; float time; } scene;
layout(location = 0) in vec4 position;
void main() { gl_Position = scene.view * position; }";

#[test]
fn reflect_prints_tables() {
    let run = Project::new(&[("scene.vert", SCENE)]).run("reflect --target vulkan scene.vert");
    expect![[r#"
        vertex shader, GLSL 4.50, Vulkan

        inputs
          name      type  location  used
          position  vec4  0         yes

        uniform Scene scene: set 0, binding 1, std140, 196 bytes
          name        type      offset  size  align  array stride  matrix stride  used
          view        mat4      0       64    16                   16             yes
          lights      Light[4]  64      128   16     32                           no
            position  vec3      64      12    16                                  no
            color     vec4      80      16    16                                  no
          time        float     192     4     4                                   no

        built-ins
          name         type  qualifiers  used
          gl_Position  vec4  out         yes
    "#]]
    .assert_eq(&run.stdout);
}

#[test]
fn reflect_prints_json() {
    let project = Project::new(&[("scene.vert", SCENE)]);
    let found = project.run("reflect --format json --target vulkan scene.vert").json();
    let block = &found["blocks"][0];
    let facts = ["name", "kind", "set", "binding", "packing"].map(|key| &block[key]);
    assert_eq!(json!(facts), json!(["Scene", "uniform", 0, 1, "std140"]));
    let lights =
        ["offset", "array_stride", "matrix_stride", "used"].map(|key| &block["members"][1][key]);
    assert_eq!(json!(lights), json!([64, 32, null, false]));
}

#[test]
fn reflect_says_when_the_driver_decides_and_stops_at_the_limit() {
    let project = Project::new(&[("scene.vert", SCENE)]);
    assert!(project.run("reflect scene.vert").stdout.contains("shared, the driver decides"));
    let run = project.run("reflect --limit reflected_members=2 scene.vert");
    assert_eq!((run.status, run.stdout.as_str()), (1, ""));
    assert!(run.stderr.contains("limit-exceeded"));
}

#[test]
fn link_shows_both_places() {
    let project = Project::new(&[
        ("a.vert", "#version 330\nout vec3 uv;\nvoid main() {}"),
        ("a.frag", "#version 330\nin vec2 uv;\nvoid main() {}"),
    ]);
    assert_eq!(project.run("check a.vert a.frag").status, 0);
    let run = project.run("check --link a.vert a.frag");
    assert_eq!((run.status, run.stderr.as_str()), (1, "checked 2 files: 1 error, 0 warnings\n"));
    expect![[r#"
        error[interface-mismatch]: `uv` has type `vec2`, but in the vertex shader it has type `vec3`
         --> a.frag:2:9
          |
        2 | in vec2 uv;
          |         ^^
          |
        note: here it has type `vec3`
         --> a.vert:2:10
          |
        2 | out vec3 uv;
          |          --

    "#]]
    .assert_eq(&run.stdout);
    let found = project.run("check --link --format json a.vert a.frag").json();
    assert_eq!(json!([found["file"], found["labels"][0]["file"]]), json!(["a.frag", "a.vert"]));
}

#[test]
fn only_valid_glsl_is_linked() {
    let project = Project::new(&[("a.vert", "float a = b;"), ("a.osl", "shader a() {}")]);
    assert_eq!(project.run("check --link --format short a.vert").stdout.lines().count(), 1);
    assert_eq!(project.run("check --link a.osl").status, 2);
}

#[test]
fn linking_a_folder_passes_over_osl() {
    let project = Project::new(&[("a.vert", "void main() {}"), ("a.osl", "shader a() {}")]);
    let run = project.run("check --link .");
    assert_eq!((run.status, run.stderr.as_str()), (0, "checked 1 file: 0 errors, 0 warnings\n"));
}
