//! Which files a run reads.

use glsl_front::preprocessor::MemoryResolver;
use glsl_front::*;

use crate::{codes_of, folder_of};

#[test]
fn parse_reads_no_file_unless_it_is_given_a_folder() {
    let root = folder_of(&[("pi.glsl", "float pi;")]);
    let absolute = format!("#include \"{}\"\n", root.path().join("pi.glsl").display());
    assert_eq!(codes_of(parse(&absolute, &Options::new())), ["include-failed"]);
    assert_eq!(codes_of(parse("#include \"Cargo.toml\"\n", &Options::new())), ["include-failed"]);
    parse("#include \"pi.glsl\"\n", &Options::new().with_include_dir(root.path())).unwrap();
}

#[test]
fn parse_file_takes_the_stage_from_the_name_and_includes_from_beside_it() {
    let root = folder_of(&[("a.vert", "#include \"pi.glsl\"\n"), ("pi.glsl", "float pi;")]);
    let path = root.path().join("a.vert");
    let shader = parse_file(&path, &Options::new()).unwrap();
    assert_eq!(shader.environment().stage(), Some(Stage::Vertex));
    assert_eq!(shader.preprocessed().dependencies().count(), 1);
    let shader = parse_file(&path, &Options::new().with_stage(Stage::Fragment)).unwrap();
    assert_eq!(shader.environment().stage(), Some(Stage::Fragment));
}

#[test]
fn a_resolver_takes_the_place_of_the_file_system() {
    let root = folder_of(&[("a.vert", "#include \"pi.glsl\"\n"), ("pi.glsl", "float on_disk;")]);
    let memory = MemoryResolver::new().with_file("pi.glsl", "float in_memory;");
    let shader = parse_file(root.path().join("a.vert"), &Options::new().with_resolver(memory));
    assert!(shader.unwrap().symbols().global("in_memory").is_some());
}

#[test]
fn an_option_that_is_set_after_a_run_counts() {
    let root = folder_of(&[("mod/a.vert", "#include \"../pi.glsl\"\n"), ("pi.glsl", "")]);
    let path = root.path().join("mod/a.vert");
    let options = Options::new().with_include_dir(root.path().join("mod"));
    parse_file(&path, &options).unwrap();
    let confined = options.with_confined_includes(true);
    assert_eq!(codes_of(parse_file(&path, &confined)), ["include-failed"]);
}
