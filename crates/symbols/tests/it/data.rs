//! The embedded folders, and the names of versions and stages.

use glsl_front_symbols::*;

#[test]
fn embedded_folders_have_no_faults() {
    let faults: Vec<_> = Registry::embedded_faults().iter().map(ToString::to_string).collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn every_extension_is_offered_somewhere() {
    for (_, extension) in Registry::builtin().extensions() {
        let is_offered = Version::ALL.iter().any(|&version| {
            let base = Environment::new(version).with_profile(Profile::Compatibility);
            Target::ALL.iter().any(|&target| extension.is_offered(base.with_target(target)))
        });
        assert!(is_offered, "{}", extension.name());
    }
}

#[test]
fn a_version_builds_on_those_before_it() {
    let language = |version| {
        Language::new(&Registry::builtin(), Environment::new(version), &Availability::known())
    };
    assert_eq!(language(Version::GLSL_110).keyword("uint"), None);
    assert_eq!(language(Version::GLSL_110).keyword("switch"), Some(Keyword::Reserved));
    let switch = Keyword::Syntax(SyntaxKeyword::Switch);
    assert_eq!(language(Version::GLSL_460).keyword("switch"), Some(switch));
    assert_eq!(language(Version::ESSL_100).keyword("varying"), Some(Keyword::Qualifier));
    assert_eq!(language(Version::ESSL_300).keyword("varying"), Some(Keyword::Reserved));
    assert!(language(Version::GLSL_460).has(Feature::IntToFloat));
    assert!(!language(Version::ESSL_320).has(Feature::IntToFloat));
}

#[test]
fn names_parse_as_they_display() {
    for &version in Version::ALL {
        assert_eq!(version.to_string().parse(), Ok(version));
    }
    assert!("450es".parse::<Version>().is_err());
    let error = "metal".parse::<Target>().unwrap_err().to_string();
    assert_eq!(error, "`metal` is not a target; expected one of opengl, opengl-spirv, vulkan");
}

#[test]
fn a_file_name_gives_the_stage() {
    for name in ["a.frag", "dir.vert/a.FRAG", "a.frag.glsl", "a.fs", "a.b.fsh"] {
        assert_eq!(Stage::from_path(name), Some(Stage::Fragment), "{name}");
    }
    for name in ["a.glsl", "frag", "a.frag.bak", "mesh.glsl"] {
        assert_eq!(Stage::from_path(name), None, "{name}");
    }
}
