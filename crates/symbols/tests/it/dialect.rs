//! `#version`, `#extension` and built-in macros, through the preprocessor.

use glsl_front_preprocessor::{Options, Preprocessor};
use glsl_front_source::{Reporter, SourceFile};
use glsl_front_symbols::*;

/// The last line of the output, and each diagnostic's code and message.
fn run(environment: Environment, text: &str) -> (String, Vec<String>) {
    let mut dialect = GlslDialect::new(&Registry::builtin(), environment, &Availability::known());
    let (options, mut reporter) = (Options::new(), Reporter::new());
    let file = SourceFile::new("test", text);
    let (output, _) = Preprocessor::new(file, &options, &mut dialect, &mut reporter).into_text();
    let found = reporter.into_diagnostics().into_iter().chain(dialect.stage_fault());
    let found = found.map(|found| format!("{}: {}", found.code(), found.message()));
    (output.lines().last().unwrap_or_default().to_owned(), found.collect())
}

fn opengl() -> Environment {
    Environment::new(Version::GLSL_110)
}

fn vulkan() -> Environment {
    Environment::new(Version::GLSL_450).with_target(Target::Vulkan)
}

fn codes(environment: Environment, text: &str) -> String {
    let found = run(environment, text).1;
    found.iter().filter_map(|line| line.split(':').next()).collect::<Vec<_>>().join(" ")
}

#[test]
fn a_version_has_its_number_and_profile() {
    for (words, expected) in [
        ("100", ""),
        ("150 compatibility", ""),
        ("320 es", ""),
        ("", "malformed-directive"),
        ("435", "unknown-version"),
        ("18446744073709551615 es", "unknown-version"),
        ("300", "invalid-profile"),
        ("100 es", "invalid-profile"),
        ("130 core", "invalid-profile"),
        ("450 es", "invalid-profile"),
        ("450 core core", "extra-tokens"),
    ] {
        assert_eq!(codes(opengl(), &format!("#version {words}\n")), expected, "{words}");
    }
}

#[test]
fn a_spirv_target_rules_out_old_versions_and_compatibility() {
    assert_eq!(codes(vulkan(), "#version 140\n"), "");
    assert_eq!(
        run(vulkan(), "#version 300 es\n").1,
        ["version-for-target: the Vulkan target needs ESSL 3.10 or later, not ESSL 3.00"]
    );
    assert_eq!(codes(vulkan(), "#version 450 compatibility\n"), "version-for-target");
}

#[test]
fn a_stage_needs_its_version_or_extension() {
    let compute = opengl().with_stage(Stage::Compute);
    assert_eq!(
        run(compute, "#version 420\n").1,
        ["unavailable-stage: compute shaders need GLSL 4.30 or GL_ARB_compute_shader"]
    );
    let enabled = "#version 420\n#extension GL_ARB_compute_shader : enable\n";
    assert_eq!(codes(compute, &format!("{enabled}#extension all : disable\n")), "");
}

#[test]
fn an_extension_directive_is_judged() {
    for (words, expected) in [
        ("GL_ARB_gpu_shader5 : require", ""),
        ("GL_none : require", "required-extension"),
        ("GL_none : disable", "unavailable-extension"),
        ("all : require", "enable-all-extensions"),
        ("GL_OES_texture_3D : enable", "unmet-dependency"),
        ("GL_ARB_gpu_shader5 enable", "malformed-directive"),
        ("GL_ARB_gpu_shader5 : on", "malformed-directive"),
        ("", "malformed-directive"),
    ] {
        let text = format!("#version 450\n#extension {words}\n");
        assert_eq!(codes(opengl(), &text), expected, "{words}");
    }
}

#[test]
fn macros_follow_version_profile_and_target() {
    let names = "__VERSION__ GL_ES GL_core_profile VULKAN GL_OES_texture_3D FIXED_FUNCTION __ES__";
    let expand = |environment, version| run(environment, &format!("#version {version}\n{names}")).0;
    assert_eq!(expand(opengl(), "100"), "100 1 GL_core_profile VULKAN 1 FIXED_FUNCTION __ES__");
    assert_eq!(expand(vulkan(), "450"), "450 GL_ES 1 100 GL_OES_texture_3D FIXED_FUNCTION __ES__");
}
