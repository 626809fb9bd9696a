//! Tests of the facade, as its user sees it.

mod api;
mod build_script;
mod codes;
mod contract;
mod examples;
mod extensions;
mod files;
#[cfg(all(feature = "osl", feature = "reflect", feature = "serde", feature = "syntax"))]
mod safety;
#[cfg(feature = "syntax")]
mod syntax;

use std::fs;
use std::path::Path;

/// Writes each file under a new temporary folder.
fn folder_of(files: &[(&str, &str)]) -> tempfile::TempDir {
    let root = tempfile::tempdir().unwrap();
    for (name, text) in files {
        let path = root.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }
    root
}

/// Compares a generated page with the one in `docs/`; `UPDATE_EXPECT=1` rewrites that.
fn check_page(name: &str, text: &str) {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../docs").join(name);
    expect_test::expect_file![path].assert_eq(text);
}

/// The codes of the diagnostics of a run.
fn codes_of(result: Result<glsl_front::Shader, glsl_front::Error>) -> Vec<&'static str> {
    let diagnostics = result.map_or_else(|e| e.into_diagnostics(), |s| s.diagnostics().to_vec());
    diagnostics.iter().map(|diagnostic| diagnostic.code().name()).collect()
}
