//! Options, results and errors.

use expect_test::expect;
use glsl_front::source::Control;
use glsl_front::*;

use crate::codes_of;

#[test]
fn one_options_serves_many_threads() {
    let options = Options::new().with_define("N", "3").with_resource_limit("gl_MaxLights", &[3]);
    let text = "float a[N]; float b[gl_MaxLights == N ? 1 : -1];";
    std::thread::scope(|scope| {
        for _ in 0..4 {
            scope.spawn(|| parse(text, &options).unwrap());
        }
    });
}

#[test]
fn the_default_version_follows_the_target_and_yields_to_the_text() {
    let version = |text, options| parse(text, &options).unwrap().environment().version();
    let vulkan = || Options::new().with_target(Target::Vulkan);
    assert_eq!(version("", Options::new()), Version::GLSL_110);
    assert_eq!(version("", vulkan()), Version::GLSL_450);
    assert_eq!(version("", vulkan().with_default_version(Version::ESSL_310)), Version::ESSL_310);
    assert_eq!(version("#version 460", vulkan()), Version::GLSL_460);
}

#[test]
fn an_error_reads_well_and_keeps_the_recovered_shader() {
    let error = parse("float a = b;\nfloat c = 1.0 +;\nfloat d;", &Options::new()).unwrap_err();
    expect![[r#"
        <source>:1:11: error[undeclared-name]: `b` is not declared
        <source>:2:16: error[syntax-error]: expected an expression, found `;`"#]]
    .assert_eq(&error.to_string());
    expect![[r#"
        error[undeclared-name]: `b` is not declared
         --> <source>:1:11
          |
        1 | float a = b;
          |           ^

        error[syntax-error]: expected an expression, found `;`
         --> <source>:2:16
          |
        2 | float c = 1.0 +;
          |                ^"#]]
    .assert_eq(&format!("{error:?}"));
    assert!(error.recovered().unwrap().symbols().global("d").is_some());
}

#[test]
fn a_handler_or_a_limit_ends_the_run_without_a_result() {
    let stop = Options::new().with_handler(|_: &Diagnostic| Control::Abort);
    let error = parse("float a = b; float c = d;", &stop).unwrap_err();
    assert_eq!((error.diagnostics().len(), error.recovered().is_none()), (1, true));

    let small = Options::new().with_limits(Limits::new().with_source_size(4));
    let error = parse("float a;", &small).unwrap_err();
    assert!(error.recovered().is_none());
    assert_eq!(codes_of(Err(error)), ["limit-exceeded"]);
}

#[test]
fn a_level_by_code_comes_before_the_lenient_preset() {
    let text = "#define N 1\n#define N 2\n";
    let lenient = || Options::new().with_lenient(true);
    assert!(parse(text, &Options::new()).is_err());
    assert_eq!(parse(text, &lenient()).unwrap().diagnostics().len(), 1);
    assert!(parse(text, &lenient().with_level("macro-redefined", Level::Deny)).is_err());
    let allowed = lenient().with_level(glsl_front::codes::MACRO_REDEFINED, Level::Allow);
    assert!(parse(text, &allowed).unwrap().diagnostics().is_empty());
}

#[test]
fn checking_again_finds_the_change_and_repeats_nothing() {
    let options = Options::new();
    let text = "#version 330\n#extension GL_none : enable\nfloat a;";
    let shader = parse(text, &options).unwrap().into_syntax().check(&options).unwrap();
    assert_eq!(shader.diagnostics().len(), 1);

    let mut syntax = shader.into_syntax();
    let again = syntax.parse_declaration("int a;").unwrap();
    syntax.ast_mut().items.push(again);
    let mut found = codes_of(syntax.check(&options));
    found.sort_unstable();
    assert_eq!(found, ["redefinition", "unavailable-extension"]);
}

#[test]
fn a_fragment_can_enable_an_extension_for_the_next() {
    let options = Options::new();
    let mut syntax = parse_syntax("#version 330\n", &options).unwrap();
    for text in ["#extension GL_ARB_gpu_shader_fp64 : enable", "dvec2 v = dvec2(1.0);"] {
        let item = syntax.parse_declaration(text).unwrap();
        syntax.ast_mut().items.push(item);
    }
    syntax.check(&options).unwrap();
}

#[test]
fn a_fragment_has_to_be_one_node_of_its_kind() {
    let mut syntax = parse_syntax("", &Options::new()).unwrap();
    let sum = syntax.parse_expression("(a * b) + c").unwrap();
    assert_eq!(syntax.ast().print_node(sum), "a * b + c");
    assert!(syntax.parse_expression("a +").is_err());
    assert!(syntax.parse_statement("a; b;").is_err());
    assert_eq!(syntax.parse_statements("a; b;").unwrap().len(), 2);
    assert!(syntax.parse_declaration("").is_err());
}

#[test]
fn the_analysis_outlives_a_change_to_the_tree() {
    let (mut syntax, analysis) = parse("float a = 1.0;", &Options::new()).unwrap().into_parts();
    let (old, _) = syntax.ast().exprs().next().unwrap();
    let new = syntax.parse_expression("2").unwrap();
    assert_eq!(analysis.type_of(old).to_string(), "float");
    assert!(analysis.type_of(new).is_error());
}
