//! Extensions from a user's folder, and the table of the embedded ones.

use std::fmt::Write as _;

use glsl_front::*;

use crate::{check_page, codes_of, folder_of};

const PROPERTIES: (&str, &str) = ("GL_ACME_wave/properties.json", r#"{"names": ["GL_ACME_wave"]}"#);

#[test]
fn a_folder_adds_a_keyword_a_type_a_function_and_a_macro() {
    let root = folder_of(&[
        PROPERTIES,
        ("GL_ACME_wave/keywords.txt", "[types]\nwaveACME\n[jumps]\nsinkACME"),
        ("GL_ACME_wave/preamble.glsl", "#define waves 3\nvec4 surfACME(waveACME wave, int n);"),
    ]);
    let options = Options::new().with_extension_dir(root.path()).unwrap();
    let shader = |directive| {
        let body = "uniform waveACME wave; void main() { surfACME(wave, waves); sinkACME; }";
        parse(&format!("#version 450\n{directive}\n{body}"), &options)
    };
    assert!(shader("#extension GL_ACME_wave : require").unwrap().diagnostics().is_empty());
    let message = shader("").unwrap_err().to_string();
    assert!(message.contains("GL_ACME_wave"), "{message}");
    let warnings = codes_of(shader("#extension GL_ACME_wave : warn"));
    // One each for the type, the function and the jump.
    assert_eq!(warnings, ["extension-used"; 3]);
}

#[test]
fn a_faulty_preamble_is_reported_with_its_file_and_line() {
    let root = folder_of(&[PROPERTIES, ("GL_ACME_wave/preamble.glsl", "float a;\nfloat f(;\n")]);
    let fault = Options::new().with_extension_dir(root.path()).unwrap_err();
    assert!(fault.path().ends_with("GL_ACME_wave/preamble.glsl"));
    assert_eq!(fault.line(), Some(2));
}

#[test]
fn a_missing_builtin_names_what_would_provide_it() {
    let error = parse("#version 330\nfloat x = fma(1.0, 2.0, 3.0);", &Options::new()).unwrap_err();
    let message = error.diagnostics()[0].message();
    assert!(message.starts_with("`fma` needs GLSL 4.00"), "{message}");
    assert!(message.contains("GL_ARB_gpu_shader5"), "{message}");
}

#[test]
fn the_page_of_extensions_is_current() {
    let registry = Registry::builtin();
    let mut page = format!(
        "# Extensions\n\n\
         <!-- Generated from extensions/ by `UPDATE_EXPECT=1 cargo test -p glsl-front --all-features`. -->\n\n\
         The {} extensions that come with the library. [Versions and extensions](versions-and-extensions.md) \
         tells how to use them and how to add one.\n\n\
         | extension | needs | adds |\n| --- | --- | --- |\n",
        registry.extensions().count()
    );
    for (_, extension) in registry.extensions() {
        let mut adds: Vec<_> = extension.includes().map(|name| format!("all of {name}")).collect();
        adds.extend(extension.implies().map(|name| format!("implies {name}")));
        adds.extend(extension.keywords().next().map(|_| "keywords".to_owned()));
        adds.extend(extension.layout_names().next().map(|_| "layouts".to_owned()));
        adds.extend(extension.preamble().map(|_| "built-ins".to_owned()));
        adds.extend(extension.features().iter().map(|feature| format!("`{}`", feature.name())));
        let names = extension.names().collect::<Vec<_>>().join(", ");
        writeln!(page, "| {names} | {} | {} |", extension.dependencies(), adds.join(", ")).unwrap();
    }
    check_page("extensions.md", &page);
}

#[test]
fn a_function_of_a_folder_is_not_folded_by_its_name() {
    let preamble = ("GL_ACME_wave/preamble.glsl", "float min(float a, float b, float c);");
    let options =
        Options::new().with_extension_dir(folder_of(&[PROPERTIES, preamble]).path()).unwrap();
    let text = "#version 450\n#extension GL_ACME_wave : enable\nfloat a[int(min(3.0, 2.0, 1.0))];";
    assert_eq!(codes_of(parse(text, &options)), ["not-constant"]);
}

#[test]
fn a_constant_is_what_a_preamble_declares() {
    let preamble = ("GL_ACME_wave/preamble.glsl", "const int gl_A = 1,gl_B = 2; // gl_C = 3");
    let options =
        Options::new().with_extension_dir(folder_of(&[PROPERTIES, preamble]).path()).unwrap();
    let names = ["gl_B", "gl_MaxLights", "gl_MaxMeshViewCountNV", "gl_C", "gl_Position"];
    assert_eq!(names.map(|name| options.has_constant(name)), [true, true, true, false, false]);
}
