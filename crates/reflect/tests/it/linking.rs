//! The rules of linking. The cases and their diagnostics are in `linking.txt`; `UPDATE_EXPECT=1`
//! rewrites the diagnostics.

use std::process::Command;

use expect_test::expect_file;
use glsl_front::{Level, Options, Stage, codes};

use crate::oracle::is_installed;
use crate::support::{link, shaders};

/// One program of `linking.txt`: a title such as `== links: what it shows`, then a line for each
/// shader with its stage, version and text. A shader has an empty `main` unless it starts with `-` or
/// has its own.
struct Case {
    title: &'static str,
    lines: Vec<&'static str>,
}

impl Case {
    fn all() -> impl Iterator<Item = Case> {
        include_str!("linking.txt").split("== ").skip(1).map(|case| {
            let mut lines = case.lines().filter(|line| !line.is_empty() && !line.starts_with(' '));
            Case { title: lines.next().unwrap(), lines: lines.collect() }
        })
    }

    fn links(&self) -> bool {
        self.title.starts_with("links")
    }

    fn is_vulkan(&self) -> bool {
        self.title.contains("Vulkan")
    }

    /// The stage and the text of each shader.
    fn shaders(&self) -> impl Iterator<Item = (&'static str, String)> {
        self.lines.iter().map(|line| {
            let (head, body) = line.split_once(':').unwrap();
            let (stage, version) = head.trim_start_matches('-').split_once(' ').unwrap();
            let main =
                if line.starts_with('-') || body.contains("main") { "" } else { "void main() {}" };
            (stage, format!("#version {version}\n{}\n{main}\n", body.trim().replace("\\n", "\n")))
        })
    }
}

#[test]
fn each_case_draws_its_diagnostics() {
    let mut page = String::new();
    for case in Case::all() {
        let target = if case.is_vulkan() { "vulkan" } else { "opengl" };
        let part = |(stage, text)| format!("// stage: {stage}, target: {target}\n{text}");
        let found = link(&case.shaders().map(part).collect::<String>());
        assert_eq!(
            !found.iter().any(|own| own.is_error()),
            case.links(),
            "{}: {found:?}",
            case.title
        );
        page += &format!("== {}\n{}\n", case.title, case.lines.join("\n"));
        for diagnostic in found {
            page.extend(diagnostic.to_string().lines().map(|line| format!("  {line}\n")));
        }
        page.push('\n');
    }
    expect_file!["linking.txt"].assert_eq(&(page.trim_end().to_owned() + "\n"));
}

/// The cases where the specification parts from glslang 12.0 say so in their titles.
#[test]
fn glslang_agrees() {
    if !is_installed("glslangValidator") {
        return;
    }
    let folder = tempfile::tempdir().unwrap();
    let disagrees = |case: &Case| {
        let mut command = Command::new("glslangValidator");
        command.current_dir(folder.path()).arg("-l");
        if case.is_vulkan() {
            command.args(["-V", "--target-env", "vulkan1.2"]);
        }
        for (index, (stage, text)) in case.shaders().enumerate() {
            let name = format!("{index}.{stage}");
            std::fs::write(folder.path().join(&name), text).unwrap();
            command.arg(name);
        }
        command.output().unwrap().status.success() != case.links()
    };
    let compared = Case::all().filter(|case| !case.title.ends_with("(unlike glslang)"));
    let titles: Vec<_> = compared.filter(disagrees).map(|case| case.title).collect();
    assert!(titles.is_empty(), "{titles:#?}");
}

#[test]
fn each_example_draws_its_code_alone() {
    for &code in glsl_front_reflect::codes::ALL {
        let found: Vec<_> = link(code.example()).iter().map(|own| own.code()).collect();
        assert_eq!(found, [code]);
    }
}

#[test]
fn stages_come_in_pipeline_order_and_levels_apply() {
    let program = shaders(
        "// stage: frag\n#version 330\nflat in float a; void main() {}
        // stage: vert\n#version 330\nout float a; void main() {}",
    );
    assert!(glsl_front::link(&program, &Options::new()).is_err());
    let lenient = glsl_front::link(&program, &Options::new().with_lenient(true)).unwrap();
    assert_eq!(lenient.stages(), [Stage::Vertex, Stage::Fragment]);
    assert_eq!(lenient.diagnostics()[0].code(), codes::INTERPOLATION_MISMATCH);
}

#[test]
fn a_shader_needs_a_stage_and_the_target_of_the_others() {
    let vertex = "// stage: vert\n#version 450\nvoid main() {}\n";
    for other in ["glsl", "frag, target: vulkan"] {
        let found = link(&format!("{vertex}// stage: {other}\n#version 450\nvoid main() {{}}"));
        assert_eq!(found[0].code(), codes::INCOMPATIBLE_SHADERS);
    }
    assert_eq!(glsl_front::link([], &Options::new()).unwrap().stages(), []);
}

#[test]
fn silencing_the_warning_does_not_make_a_shader_link() {
    let options = Options::new()
        .with_stage(Stage::Fragment)
        .with_level(codes::FAILS_TO_LINK, glsl_front::Level::Allow);
    let text = "#version 120\nvoid main() { gl_FragColor = gl_FragData[0] = vec4(0); }";
    let shader = glsl_front::parse(text, &options).unwrap();
    assert!(shader.diagnostics().is_empty());
    let error = glsl_front::link([&shader], &options).unwrap_err();
    assert_eq!(error.diagnostics()[0].code(), codes::UNLINKABLE_SHADER);
}

#[test]
fn what_may_share_in_one_shader_may_in_two() {
    let two = |target: &str, first: &str, second: &str| {
        let head = format!("// stage: vert, target: {target}\n#version 460\n");
        link(&format!("{head}{first} void main() {{}}\n{head}{second}")).len()
    };
    let bank = |number| {
        let block = format!(
            "layout(push_constant, bank = {number}) uniform B{number} {{ int m{number}; }};"
        );
        format!("#extension GL_NV_push_constant_bank : enable\n{block}")
    };
    assert_eq!(two("vulkan", &bank(0), &bank(1)), 0);
    let pair =
        |storage| ["a", "b"].map(|name| format!("layout(location = 0) {storage} vec4 {name};"));
    let ([a, b], [c, d]) = (pair("in"), pair("uniform"));
    assert_eq!((two("opengl-spirv", &a, &b), two("opengl-spirv", &c, &d)), (0, 1));
}

#[test]
fn a_lowered_level_changes_no_other_verdict() {
    let warning = |code| Options::new().with_level(code, Level::Warn);
    let codes_of = |texts: [&str; 2], options: &Options| {
        let options = options.clone().with_stage(Stage::Fragment);
        let shaders = texts.map(|text| glsl_front::parse(text, &options).unwrap());
        let program = glsl_front::link(&shaders, &options).unwrap();
        program.diagnostics().iter().map(|own| own.code()).collect::<Vec<_>>()
    };
    let recursive = ["void f() { f(); } void main() {}", "void g() {}"];
    let options = warning(codes::RECURSION).with_level(codes::LINKED_RECURSION, Level::Warn);
    assert_eq!(codes_of(recursive, &options), [codes::LINKED_RECURSION]);
    let mixed = ["#version 330\nvoid main() {}", "#version 300 es\nvoid main() {}"];
    let code = codes::INCOMPATIBLE_SHADERS;
    assert_eq!(codes_of(mixed, &warning(code)), [code]);
}

#[test]
fn a_precision_that_is_left_out_hides_no_later_difference() {
    let options = Options::new().with_lenient(true);
    let shaders = [(Stage::Vertex, "lowp"), (Stage::Fragment, "highp")].map(|(stage, precision)| {
        let text = format!("#version 100\nstruct S {{ float a; {precision} int b; }}; uniform S s; void main() {{}}");
        glsl_front::parse(&text, &options.clone().with_stage(stage)).unwrap()
    });
    let error = glsl_front::link(&shaders, &options).unwrap_err();
    assert_eq!(error.diagnostics()[0].code(), codes::DECLARATION_MISMATCH);
}
