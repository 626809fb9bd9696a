//! What `#extension` does, on extensions made for these tests.

use glsl_front_symbols::Behavior::{Disable, Enable, Require, Warn};
use glsl_front_symbols::*;

fn registry() -> Registry {
    let extensions = [
        ("GL_T_base", r#", "features": ["doubles"]"#, "[types]\nbaseType wave"),
        ("GL_T_implier", r#", "implies": ["GL_T_base"]"#, ""),
        ("GL_T_twin", r#", "includes": ["GL_T_base"]"#, ""),
        ("GL_T_rival", r#", "conflicts": ["GL_T_base"]"#, ""),
        (
            "GL_T_needy",
            r#", "dependencies": {"all": ["desktop:[150,460]",
                {"any": ["desktop:[400,460]", "GL_T_base"]}]}"#,
            "[jumps]\nleap\n[types if target:vulkan]\nvulkanOnly",
        ),
    ];
    extensions.into_iter().fold(Registry::builtin(), |registry, (name, rest, keywords)| {
        let properties = format!(r#"{{"names": ["{name}", "{name}2"]{rest}}}"#);
        let layouts = "tile_size= in.default@frag uniform.block";
        let mut files = vec![("properties.json", &*properties), ("keywords.txt", keywords)];
        files.extend((name == "GL_T_base").then_some(("layouts.txt", layouts)));
        registry.with_extension_files(name, files).unwrap()
    })
}

fn language_with(version: Version, availability: Availability) -> Language {
    Language::new(&registry(), Environment::new(version).with_stage(Stage::Vertex), &availability)
}

fn language() -> Language {
    language_with(Version::GLSL_330, Availability::known())
}

#[test]
fn an_extension_holds_from_enable_to_disable_under_any_spelling() {
    let mut language = language();
    assert_eq!(language.keyword("baseType"), None);
    assert_eq!(language.apply("GL_T_base2", Require), []);
    assert!(language.has(Feature::Doubles) && language.is_enabled("GL_T_base"));
    assert_eq!(language.keyword("baseType"), Some(Keyword::Type));
    assert_eq!(language.apply("GL_T_base", Disable), []);
    assert!(!language.has(Feature::Doubles));
    assert_eq!(language.keyword("baseType"), None);
}

#[test]
fn implied_and_included_extensions_come_and_go_with_their_owner() {
    for owner in ["GL_T_implier", "GL_T_twin"] {
        let mut language = language();
        language.apply(owner, Enable);
        assert!(language.has(Feature::Doubles));
        language.apply(owner, Disable);
        assert!(!language.has(Feature::Doubles));
    }
    let mut language = language();
    language.apply("GL_T_twin", Enable);
    language.apply("GL_T_base", Disable);
    assert!(language.has(Feature::Doubles));
}

#[test]
fn warn_warns_unless_something_else_supplies_the_use() {
    let mut language = language();
    let base = language.registry().find("GL_T_base");
    language.apply("GL_T_base", Warn);
    assert_eq!(language.warned_feature(Feature::Doubles), base);
    assert_eq!(language.warned_keyword("baseType"), base);
    assert_eq!(language.warned_feature(Feature::Switch), None);
    language.apply("GL_T_twin", Enable);
    assert_eq!(language.warned_feature(Feature::Doubles), None);
}

#[test]
fn all_can_warn_or_disable() {
    let mut language = language();
    assert_eq!(language.apply("all", Enable), [ExtensionProblem::AllEnabled]);
    assert!(!language.has(Feature::Doubles));
    language.apply("all", Warn);
    assert!(language.warned_keyword("baseType").is_some());
    assert_eq!(language.keyword("wave"), None, "a plain word stays a name");
    language.apply("all", Disable);
    assert_eq!(language.keyword("baseType"), None);
}

#[test]
fn an_unmet_dependency_is_named_and_the_extension_takes_effect() {
    let mut language = language();
    let [ExtensionProblem::UnmetDependency(unmet)] = &language.apply("GL_T_needy", Enable)[..]
    else {
        panic!("expected one unmet dependency");
    };
    assert_eq!(unmet.to_string(), "GLSL 4.00 or later, or GL_T_base");
    assert_eq!(language.keyword("leap"), Some(Keyword::Jump));
    assert_eq!(language.keyword("vulkanOnly"), None);
    language.apply("GL_T_base", Enable);
    assert_eq!(language.apply("GL_T_needy", Enable), []);
}

#[test]
fn a_conflict_is_found_in_either_order() {
    for [first, second] in [["GL_T_base", "GL_T_rival"], ["GL_T_rival", "GL_T_base"]] {
        let mut language = language();
        language.apply(first, Enable);
        let first = language.registry().find(first).unwrap();
        assert_eq!(language.apply(second, Enable), [ExtensionProblem::Conflict(first)]);
    }
}

#[test]
fn a_macro_is_defined_where_the_extension_is_offered() {
    assert!(language().defines_extension_macro("GL_T_needy2"));
    let old = language_with(Version::GLSL_120, Availability::known());
    assert!(!old.defines_extension_macro("GL_T_needy"));
}

#[test]
fn availability_decides_what_can_be_enabled() {
    assert_eq!(language().apply("GL_T_new", Enable), [ExtensionProblem::Unsupported]);

    let mut listed = language_with(Version::GLSL_330, Availability::only(["GL_T_new", "T_twin"]));
    assert!(listed.defines_extension_macro("GL_T_new"));
    assert!(!listed.defines_extension_macro("GL_T_base"));
    assert_eq!(listed.apply("GL_T_base", Enable), [ExtensionProblem::Unsupported]);
    assert_eq!(listed.apply("GL_T_new", Enable), [ExtensionProblem::Unknown]);
    assert_eq!(listed.providers_of_feature(Feature::Doubles).to_string(), "GLSL 4.00 or GL_T_twin");

    let mut any = language_with(Version::GLSL_330, Availability::any());
    assert!(!any.defines_extension_macro("GL_T_new"));
    assert_eq!(any.apply("GL_T_new", Require), [ExtensionProblem::Unknown]);
    assert!(any.defines_extension_macro("GL_T_new"));
}

#[test]
fn a_layout_is_allowed_in_its_places_only() {
    let mut language = language();
    assert_eq!(language.layout("tile_size", "uniform", LayoutSite::Block), LayoutUse::Unknown);
    let providers = language.providers_of_layout("tile_size", "uniform", LayoutSite::Block);
    assert_eq!(providers.to_string(), "GL_T_base or GL_T_twin");
    language.apply("GL_T_base", Enable);
    assert!(matches!(
        language.layout("Tile_Size", "uniform", LayoutSite::Block),
        LayoutUse::Allowed { value: LayoutValue::Required, .. }
    ));
    assert_eq!(language.layout("tile_size", "in", LayoutSite::Default), LayoutUse::Elsewhere);
}
