//! The embedded preambles load without a fault, and give the built-ins that they should.

use std::collections::BTreeSet;

use glsl_front_semantics::Builtins;
use glsl_front_symbols::{
    Availability, Behavior, Environment, Language, Profile, Registry, Stage, Target, Version,
};

use crate::support::run_with;

fn stages() -> impl Iterator<Item = Option<Stage>> + Clone {
    Stage::ALL.iter().copied().map(Some).chain([None])
}

fn environments(version: Version) -> impl Iterator<Item = Environment> {
    let profiles = [Profile::Core, Profile::Compatibility]
        .map(|profile| Environment::new(version).with_profile(profile));
    profiles.into_iter().flat_map(|environment| {
        Target::ALL.iter().map(move |&target| environment.with_target(target))
    })
}

fn names(environment: Environment, extensions: &[&str]) -> BTreeSet<String> {
    let mut language = Language::new(&Registry::builtin(), environment, &Availability::known());
    for extension in extensions {
        language.apply(extension, Behavior::Enable);
    }
    Builtins::shared().list(&language).iter().map(|symbol| symbol.name.to_string()).collect()
}

#[test]
fn every_version_loads_in_every_stage() {
    let mut faults = BTreeSet::new();
    for &version in Version::ALL {
        // A new cache for each, so that the test does not hold all layers at once.
        let builtins = Builtins::new(Registry::builtin());
        let plain = stages().map(|stage| Environment::new(version).with_stage(stage));
        for environment in plain.chain(environments(version)) {
            faults.extend(builtins.faults(environment, None).iter().map(ToString::to_string));
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn every_extension_loads_in_every_stage_at_each_end_of_its_range() {
    let (registry, mut faults) = (Registry::builtin(), BTreeSet::new());
    let builtins = Builtins::new(registry.clone());
    for (id, extension) in registry.extensions() {
        let offered = |is_es| {
            let versions = Version::ALL.iter().filter(move |version| version.is_es() == is_es);
            versions.filter_map(|&version| {
                environments(version).find(|&environment| extension.is_offered(environment))
            })
        };
        let ends: Vec<_> = [false, true]
            .into_iter()
            .flat_map(|is_es| [offered(is_es).next(), offered(is_es).next_back()])
            .flatten()
            .collect();
        assert!(!ends.is_empty(), "{} is offered nowhere", extension.name());
        // A preamble that names no stage reads the same in all of them.
        let names_stages =
            extension.preamble().is_some_and(|preamble| preamble.text.contains("#if"));
        for (environment, stage) in
            ends.into_iter().flat_map(|end| stages().map(move |stage| (end, stage)))
        {
            if names_stages || stage.is_none() {
                faults.extend(
                    builtins
                        .faults(environment.with_stage(stage), Some(id))
                        .iter()
                        .map(ToString::to_string),
                );
            }
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn no_stage_means_the_built_ins_of_all_stages() {
    for &version in Version::ALL {
        let environment = Environment::new(version).with_profile(Profile::Compatibility);
        let all = names(environment, &[]);
        for stage in [
            Stage::Vertex,
            Stage::TessControl,
            Stage::TessEvaluation,
            Stage::Geometry,
            Stage::Fragment,
            Stage::Compute,
        ] {
            let missing: Vec<_> =
                names(environment.with_stage(stage), &[]).difference(&all).cloned().collect();
            assert!(missing.is_empty(), "{version} {stage}: {missing:?}");
        }
    }
}

#[test]
fn the_list_follows_version_stage_and_extensions() {
    let fragment =
        |version: &str| Environment::new(version.parse().unwrap()).with_stage(Stage::Fragment);
    assert!(names(fragment("400"), &[]).contains("fma"));
    assert!(!names(fragment("330"), &[]).contains("fma"));
    assert!(names(fragment("330"), &["GL_ARB_gpu_shader5"]).contains("fma"));
    assert!(!names(fragment("400"), &[]).contains("gl_Position"));
}

#[test]
fn the_caller_sets_resource_limits() {
    let text = "#version 120\nvoid main() { gl_FragData[2] = vec4(0.0); }";
    let errors = |limit| {
        let builtins =
            Builtins::new(Registry::builtin()).with_resource_limit("gl_MaxDrawBuffers", &[limit]);
        run_with(text, &builtins).diagnostics.len()
    };
    assert_eq!((errors(2), errors(3)), (1, 0));
}

#[test]
fn a_limit_of_zero_leaves_the_builtin_arrays_usable() {
    let builtins = Builtins::new(Registry::builtin()).with_resource_limit("gl_MaxLights", &[0]);
    let text = "#version 110\nfloat one[gl_MaxLights + 1];\nvoid main() { gl_LightSource[0]; }";
    let found = crate::support::run_with(text, &builtins).diagnostics;
    assert!(found.is_empty(), "{found:?}");
}
