//! The commands on shaders in the Open Shading Language.

use expect_test::expect;
use serde_json::json;

use crate::Project;

const TINT: &str = r#"#include "gain.h"
surface tint [[ string help = "Tints" ]] (
    color Cs = color(1, .5, 0) [[ float max = 1 ]],
    output float Out = u)
{
    Out = gain(LEVEL);
}
"#;

fn project() -> Project {
    Project::new(&[
        ("tint.OSL", TINT),
        ("gain.h", "#define LEVEL 2\nfloat gain(float x) { return x * M_E; }\n"),
        ("toon.osl", "surface s() { Ci = toon(N); }\n"),
        (
            "renderer.h",
            "#include \"stdosl.h\"\nclosure color toon(normal N) [[ int builtin = 1 ]];\n",
        ),
    ])
}

#[test]
fn the_name_or_the_flag_picks_the_language() {
    let project = project();
    assert_eq!(project.run("check tint.OSL").status, 0);
    assert_eq!(project.run("check --language glsl tint.OSL").status, 1);
    assert_eq!(project.run_with_input("check --language osl -", TINT).status, 0);
    assert_eq!(project.run("check --syntax-only toon.osl").status, 0);
}

#[test]
fn a_renderer_gives_its_library() {
    let project = project();
    assert_eq!(project.run("check --format json toon.osl").json()["code"], "osl-undeclared-name");
    assert_eq!(project.run("check --osl-library renderer.h toon.osl").status, 0);
    let broken = project.run("check --osl-library toon.osl tint.OSL");
    assert!(broken.status == 2 && broken.stderr.contains("toon.osl:1:9"), "{}", broken.stderr);
}

#[test]
fn derived_text_stands_alone() {
    let project = project();
    for command in ["print", "print --minify", "preprocess", "preprocess --runtime"] {
        let text = project.run(&format!("{command} tint.OSL")).stdout;
        let check = Project::new(&[("a.osl", &text)]).run("check a.osl");
        assert_eq!((check.status, check.stdout.as_str()), (0, ""), "{command}");
    }
}

#[test]
fn reflect_lists_the_parameters() {
    let project = project();
    let max = json!({ "name": "max", "type": "float", "value": 1.0 });
    let expected = json!({ "shader": {
        "type": "surface",
        "name": "tint",
        "metadata": [{ "name": "help", "type": "string", "value": "Tints" }],
        "params": [
            { "name": "Cs", "type": "color", "output": false, "metadata": [max],
              "default": [1.0, 0.5, 0.0], "default_text": "color(1, 0.5, 0)" },
            { "name": "Out", "type": "float", "output": true, "metadata": [],
              "default": null, "default_text": "u" },
        ],
    }});
    assert_eq!(project.run("reflect --format json tint.OSL").json(), expected);
    let table = [
        "  name  kind     type   default           metadata",
        "  tint  surface                           help = \"Tints\"",
        "  Cs    input    color  color(1, 0.5, 0)  max = 1.0",
        "  Out   output   float  u",
    ];
    assert_eq!(project.run("reflect tint.OSL").stdout.lines().collect::<Vec<_>>(), table);
}

#[test]
fn symbols_and_the_tree() {
    let project = project();
    expect![[r#"
        gain.h:2:7   function          float gain(float x)
        gain.h:2:18  parameter           float x
        2:9          shader            shader tint
        3:11         shader parameter    color Cs
        4:18         shader parameter    output float Out
        built-in     global variable   float u
    "#]]
    .assert_eq(&project.run("symbols --builtins tint.OSL").stdout);
    let gain = &project.run("symbols --format json tint.OSL").json()["symbols"][0];
    assert_eq!((&gain["name"], &gain["references"][0]["line"]), (&json!("gain"), &json!(6)));
    let tint = project.run("symbols --format json tint.OSL").json();
    assert_eq!(tint["symbols"][3]["kind"], "shader_parameter");
    assert!(project.run("ast tint.OSL").stdout.contains("Shader surface tint @2:1"));
    assert_eq!(project.run("ast --format json tint.OSL").json()["format"], 1);
}
