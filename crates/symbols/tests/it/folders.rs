//! A user's extension folders, sound and faulty.

use std::fs;

use glsl_front_symbols::*;

const SOUND: &str = r#"{"names": ["GL_T_x"]}"#;

fn fault(file: &str, text: &str) -> String {
    let root = tempfile::tempdir().unwrap();
    let folder = root.path().join("GL_T_x");
    fs::create_dir(&folder).unwrap();
    fs::write(folder.join("properties.json"), SOUND).unwrap();
    fs::write(folder.join(file), text).unwrap();
    let fault = Registry::builtin().with_extension_dir(root.path()).unwrap_err();
    assert_eq!(fault.path(), folder.join(file));
    format!("{}: {}", fault.line().unwrap(), fault.message())
}

#[test]
fn a_fault_in_the_properties_has_its_line() {
    let with = |rest| fault("properties.json", &format!("{{\"names\": [\"GL_T_x\"],\n{rest}}}"));
    assert_eq!(with("\"prefix\" 1"), "2: expected `:`");
    assert_eq!(with("\"features\": [\n\"wings\"]"), "3: `wings` is not a feature");
    assert_eq!(with("\"implys\": []"), "2: `implys` is not a property");
    assert_eq!(with("\"implies\": [\"GL_T_y\"]"), "2: `GL_T_y` is not a known extension");
    assert_eq!(with("\"format\": 2"), "2: this version of glsl-front reads format 1");
    assert_eq!(
        with("\"dependencies\": \"es:300\""),
        "2: expected a range such as `es:[300,320]`, found `es:300`"
    );
    assert_eq!(
        fault("properties.json", "{}"),
        "1: `names` must start with `GL_T_x`, the folder's name"
    );
}

#[test]
fn a_fault_in_a_text_file_has_its_line() {
    assert_eq!(fault("keywords.txt", "\nx"), "2: `x` needs a heading above it, such as `[types]`");
    assert_eq!(fault("keywords.txt", "[syntax]\nx"), "2: the grammar has no terminal for `x`");
    assert_eq!(
        fault("layouts.txt", "# a comment\nx in"),
        "2: expected a place such as `in.variable`, found `in`"
    );
}

#[test]
fn a_folder_without_extensions_is_a_fault() {
    let root = tempfile::tempdir().unwrap();
    assert!(Registry::builtin().with_extension_dir(root.path()).is_err());
    assert!(Registry::builtin().with_extension_dir(root.path().join("absent")).is_err());
}

#[test]
fn an_added_extension_replaces_an_embedded_one() {
    let name = "GL_ARB_gpu_shader5";
    let properties = format!(r#"{{"names": ["{name}"], "number": 9999}}"#);
    let files = [("properties.json", properties.as_str())];
    let registry = Registry::builtin().with_extension_files(name, files).unwrap();
    assert_eq!(registry.extension(registry.find(name).unwrap()).number(), Some(9999));
    assert_eq!(registry.extensions().count(), Registry::builtin().extensions().count());
}

#[test]
fn a_huge_file_is_a_fault() {
    let root = tempfile::tempdir().unwrap();
    fs::write(root.path().join("properties.json"), " ".repeat(5 << 20)).unwrap();
    let fault = Registry::builtin().with_extension_dir(root.path()).unwrap_err();
    assert_eq!(fault.message(), "the file is larger than 4 MiB");
}
