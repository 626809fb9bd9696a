//! `check`, and the options that all commands share.

use expect_test::expect;

use crate::Project;

const BAD: &str = "void main() { x = 1; }\n";

#[test]
fn the_exit_status_tells_errors_from_bad_usage() {
    let project = Project::new(&[("good.frag", "void main() {}"), ("bad.frag", BAD)]);
    for (arguments, status) in [
        ("check good.frag", 0),
        ("check bad.frag", 1),
        ("check --syntax-only bad.frag", 0),
        ("symbols bad.frag", 1),
        ("check absent.frag", 2),
        ("ast absent.frag", 2),
        ("check", 2),
        ("check --stage pixel good.frag", 2),
        ("check --allow no-such-code good.frag", 2),
        ("check --limit height=3 good.frag", 2),
        ("check --resource gl_MaxNothing=3 good.frag", 2),
        ("check --extension-dir absent good.frag", 2),
        ("check --prelude absent good.frag", 2),
    ] {
        assert_eq!(project.run(arguments).status, status, "{arguments}");
    }
}

#[test]
fn diagnostics_come_in_three_formats() {
    let project = Project::new(&[("a.frag", BAD)]);
    expect![[r#"
        error[undeclared-name]: `x` is not declared
         --> a.frag:1:15
          |
        1 | void main() { x = 1; }
          |               ^

    "#]]
    .assert_eq(&project.run("check a.frag").stdout);
    expect![[r#"
        a.frag:1:15: error[undeclared-name]: `x` is not declared
    "#]]
    .assert_eq(&project.run("check --format short a.frag").stdout);
    expect![[r#"
        {"severity":"error","code":"undeclared-name","message":"`x` is not declared","file":"a.frag","line":1,"column":15,"end_line":1,"end_column":16,"start":14,"end":15,"labels":[],"notes":[],"help":null}
    "#]].assert_eq(&project.run("check --format json a.frag").stdout);
}

#[test]
fn a_folder_is_checked_in_order_and_counted_despite_an_unreadable_file() {
    let names: Vec<_> = (10..50).map(|n| format!("shaders/{}/{n}.frag", n / 10)).collect();
    let mut files: Vec<_> = names.iter().map(|name| (name.as_str(), BAD)).collect();
    files.extend(
        ["shaders/header.glsl", "shaders/notes.txt", "shaders/.old/a.frag"].map(|n| (n, BAD)),
    );
    let run = Project::new(&files).run("check -j4 --format short absent.frag shaders");
    let shown: Vec<_> = run.stdout.lines().map(|line| line.split(':').next().unwrap()).collect();
    assert_eq!(shown, names);
    assert_eq!(run.status, 2);
    let count = "checked 40 files: 40 errors, 0 warnings; could not read 1 path\n";
    assert!(run.stderr.ends_with(count), "{}", run.stderr);
}

#[test]
fn a_folder_without_shaders_is_bad_usage() {
    let project = Project::new(&[("shaders/a.glsl", "")]);
    assert_eq!(project.run("check shaders").status, 2);
    assert_eq!(project.run("check --stage frag shaders").status, 0);
}

#[test]
fn options_reach_the_library() {
    let project = Project::new(&[
        ("n.frag", "#include <n.glsl>\nfloat a[N];"),
        ("lib/n.glsl", ""),
        ("prelude.glsl", "const int N = 2;"),
        ("twice.frag", "#define N 1\n#define N 2\n"),
        ("data.frag", "void main() { gl_FragData[3] = vec4(0.0); }"),
        ("wave.frag", "#version 450\n#extension GL_ACME_wave : require\n"),
        ("driver.txt", "GL_ARB_gpu_shader5\nGL_ACME_wave\n"),
        ("more/GL_ACME_wave/properties.json", r#"{"names": ["GL_ACME_wave"]}"#),
        ("uint.frag", "uint u;"),
    ]);
    for (failing, passing) in [
        ("-DN=2 n.frag", "-D N=2 -Ilib n.frag"),
        ("-I lib n.frag", "-I lib --prelude prelude.glsl n.frag"),
        ("twice.frag", "--lenient twice.frag"),
        ("--lenient --deny macro-redefined twice.frag", "--allow macro-redefined twice.frag"),
        ("--resource gl_MaxDrawBuffers=3 data.frag", "--resource gl_MaxDrawBuffers=4 data.frag"),
        ("--limit source_size=9 data.frag", "--limit source-size=99 data.frag"),
        ("--stage vert data.frag", "data.frag"),
        ("wave.frag", "--extensions any wave.frag"),
        ("--extensions GL_a,GL_b wave.frag", "--extensions @driver.txt wave.frag"),
        ("--extension-dir more --extensions none wave.frag", "--extension-dir more wave.frag"),
        ("uint.frag", "--default-version 130 uint.frag"),
    ] {
        assert_eq!(project.run(&format!("check {failing}")).status, 1, "{failing}");
        assert_eq!(project.run(&format!("check {passing}")).status, 0, "{passing}");
    }
}

#[test]
fn standard_input_includes_from_the_current_folder() {
    let project = Project::new(&[("x.glsl", "int x;")]);
    let run =
        project.run_with_input("check --format short -", "#include \"x.glsl\"\nint a = x + y;");
    assert!(run.stdout.starts_with("<stdin>:2:13: error[undeclared-name]"), "{}", run.stdout);
}

#[test]
fn a_depfile_lists_every_file_that_was_read() {
    let project = Project::new(&[
        ("a.frag", "#include \"my lib.glsl\"\n"),
        ("b.frag", "#include \"my lib.glsl\"\n"),
        ("my lib.glsl", ""),
        ("prelude.glsl", ""),
    ]);
    project.run("check --depfile ok.d --prelude prelude.glsl a.frag b.frag");
    expect![[r#"
        ok: \
          a.frag \
          prelude.glsl \
          my\ lib.glsl \
          b.frag
        a.frag:
        prelude.glsl:
        my\ lib.glsl:
        b.frag:
    "#]]
    .assert_eq(&project.read("ok.d"));
    project.run("preprocess --depfile deps --depfile-target out.frag a.frag");
    assert!(project.read("deps").starts_with("out.frag: \\\n  a.frag \\\n  my\\ lib.glsl\n"));
}

#[test]
fn a_depfile_lists_guarded_headers_and_the_library_but_not_standard_input() {
    let project = Project::new(&[
        ("h", "#ifndef H\n#endif\n"),
        ("lib.h", "#include \"more.h\""),
        ("more.h", ""),
    ]);
    for command in ["check", "preprocess", "preprocess --runtime"] {
        let arguments = format!("{command} --language osl --osl-library lib.h -DH --depfile a.d -");
        project.run_with_input(&arguments, "#include \"h\"\nshader s() {}");
        assert!(
            project.read("a.d").starts_with("a: \\\n  h \\\n  lib.h \\\n  more.h\n"),
            "{command}"
        );
    }
}

#[test]
fn colour_follows_the_flag_and_the_environment() {
    let project = Project::new(&[("a.frag", BAD)]);
    let has_color = |arguments, variables: &[&str]| {
        let mut command = project.command(arguments);
        command.envs(variables.iter().map(|name| (name, "1")));
        command.output().unwrap().stdout.contains(&0x1b)
    };
    assert!(!has_color("check a.frag", &[]));
    assert!(has_color("check --color always a.frag", &["NO_COLOR"]));
    assert!(has_color("check a.frag", &["CLICOLOR_FORCE"]));
    assert!(!has_color("check a.frag", &["CLICOLOR_FORCE", "NO_COLOR"]));
}

#[test]
fn a_closed_pipe_ends_the_program_quietly() {
    let project = Project::new(&[("a.frag", BAD), ("warns.frag", "float a__b;")]);
    for (arguments, status) in [("check warns.frag a.frag", 1), ("ast --format json a.frag", 0)] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let output = project.command(arguments).stdout(writer).output().unwrap();
        assert_eq!((output.status.code(), &output.stderr[..]), (Some(status), &[][..]));
    }
}
