//! `#include` and the resolvers.

use std::fs;
use std::path::Path;
use std::sync::Arc;

use glsl_front_preprocessor::{BasicDialect, FileResolver, Options};
use glsl_front_source::{Reporter, SourceFile};
use tempfile::TempDir;

use crate::support::{Run, c_with, files, glsl, glsl_with};

fn folder(files: &[(&str, &str)]) -> TempDir {
    let folder = TempDir::new().unwrap();
    for (name, text) in files {
        let path = folder.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }
    folder
}

/// Runs on `text` as if it were saved at `path`.
fn run_at(path: &Path, text: &str, resolver: &FileResolver) -> Run {
    let options = Options::new().with_resolver(Arc::new(resolver.clone()));
    Run::new(
        SourceFile::new("main", text).with_path(path),
        &options,
        BasicDialect::new(450, false),
        Reporter::new(),
    )
}

#[test]
fn quoted_names_are_looked_for_beside_the_includer_first() {
    let text =
        "#include \"b\"\n#include <b>\n#include \"/b\"\n#include \"..\\c d\"\n#include \"e\"";
    let all = [("lib/a", text), ("lib/b", "near"), ("b", "root"), ("c d", "up"), ("e", "fallback")];
    glsl_with("#include \"lib/a\"", &files(&all)).gives("near root root up fallback");
    let folder = folder(&all);
    let resolver = FileResolver::new().with_dir(folder.path().join("none")).with_dir(folder.path());
    run_at(&folder.path().join("main"), "#include \"lib/a\"", &resolver)
        .gives("near root root up fallback");
}

#[test]
fn the_folders_of_outer_includers_come_last() {
    let all = [
        ("app/a", "#include \"../lib/b\""),
        ("lib/b", "#include \"config\""),
        ("app/config", "config"),
    ];
    glsl_with("#include \"app/a\"", &files(&all)).gives("config");
    run_at(&folder(&all).path().join("main"), "#include \"app/a\"", &FileResolver::new())
        .gives("config");
}

#[test]
fn a_name_may_come_from_a_macro_and_may_hold_anything() {
    let options = files(&[("a/b.h", "b"), ("it's", "c")]);
    c_with("#define H <a/b.h>\n#include H\n#include <a//b.h>\n#include <it's>", &options)
        .gives("b b c");
    c_with("#if __has_include(<a/b.h>) && !__has_include(\"no\") && defined __has_include\nyes\n#endif", &options).gives("yes");
}

#[test]
fn failures_name_the_file() {
    let run = glsl("#include \"lib/no.glsl\"\n#include\n#include <a");
    run.reports(&[(1, "include-failed"), (2, "malformed-directive"), (3, "malformed-directive")]);
    assert_eq!(run.diagnostics[0].message(), "cannot include `lib/no.glsl`: there is no such file");

    let run = glsl_with("#include <no.glsl>", &files(&[]));
    let help = "a name in `<...>` is not looked for beside the including file";
    assert_eq!(run.diagnostics[0].help(), Some(help));
}

#[test]
fn once_and_guards_include_a_file_once() {
    let guarded = "// c\n#ifndef G\n#define G\n#include \"once\"\ng\n#endif\n";
    let options = files(&[
        ("once", "#pragma once\n#include \"guard\"\no"),
        ("guard", guarded),
        ("plain", "p"),
    ]);
    let text = ["once", "./once", "guard", "plain", "plain"]
        .map(|name| format!("#include \"{name}\"\n"))
        .concat();
    let run = glsl_with(&format!("{text}#undef G\n#include \"guard\""), &options);
    run.gives("g o p p g");
    assert_eq!(
        run.preprocessed.dependencies().map(SourceFile::name).collect::<Vec<_>>(),
        ["once", "guard", "plain"]
    );
}

#[test]
fn what_only_looks_like_a_guard_is_read_again() {
    let options = files(&[
        ("else", "#ifndef A\n#define A\n#else\nb\n#endif"),
        ("tail", "#ifndef A\n#endif\nc"),
    ]);
    glsl_with("#include \"else\"\n#include \"else\"\n#include \"tail\"", &options).gives("b c");
}

#[test]
fn a_cycle_is_reported_with_its_chain() {
    let run = glsl_with(
        "#include \"a\"\nend",
        &files(&[("a", "#define A\n#include \"b\""), ("b", "#include \"a\"")]),
    );
    run.reports(&[(1, "include-cycle")]);
    assert_eq!(
        (run.diagnostics[0].message(), run.text().as_str()),
        ("include cycle: a -> b -> a", "end")
    );

    let toggling = "#ifdef A\n#undef A\n#else\n#define A\n#endif\n#if 1\n#include \"a\"\n#include \"a\"\n#endif";
    glsl_with("#include \"a\"", &files(&[("a", toggling)])).reports(&[(7, "include-cycle")]);
}

#[test]
fn a_file_may_include_itself_if_macros_end_it() {
    let text = "#ifndef SECOND\n#define SECOND\n#include \"a\"\n#endif\nx";
    glsl_with("#include \"a\"", &files(&[("a", text)])).gives("x x");
}

#[test]
fn conditionals_and_calls_end_with_their_file() {
    let options = files(&[("open", "#if 0"), ("close", "#endif"), ("call", "F(")]);
    glsl_with("#include \"open\"\na", &options).reports(&[(1, "unbalanced-conditional")]);
    glsl_with("#if 1\n#include \"close\"\n#endif", &options)
        .reports(&[(1, "unbalanced-conditional")]);
    glsl_with("#define F(x)\n#include \"call\"\n)", &options)
        .reports(&[(1, "unterminated-macro-call")]);
}

#[test]
fn one_file_under_two_paths_is_one_file() {
    let folder = folder(&[("lib/a", "#pragma once\na")]);
    let run = run_at(
        &folder.path().join("main"),
        "#include \"lib/a\"\n#include \"lib/../lib/a\"",
        &FileResolver::new(),
    );
    run.gives("a");
    assert_eq!(run.preprocessed.dependencies().count(), 1);
}

#[test]
fn a_file_is_shared_between_runs_until_it_changes() {
    let folder = folder(&[("a", "one")]);
    let resolver = FileResolver::new();
    let run = || run_at(&folder.path().join("main"), "#include \"a\"", &resolver);
    let (first, second) = (run(), std::thread::scope(|scope| scope.spawn(run).join().unwrap()));
    assert!(first.preprocessed.includes()[0].file.ptr_eq(&second.preprocessed.includes()[0].file));
    fs::write(folder.path().join("a"), "two").unwrap();
    run().gives("two");
}

#[test]
fn confinement_keeps_to_the_folders() {
    let folder =
        folder(&[("mod/a", "a"), ("mod/lib/b", "#include \"../a\""), ("mod2/private", "private")]);
    let main = folder.path().join("mod/main");
    let open = FileResolver::new().with_dir(folder.path().join("mod"));
    let confined = open.clone().with_confinement(true);
    run_at(&main, "#include \"lib/b\"", &confined).gives("a");

    let mut escapes = vec!["../mod2/private", "lib\\..\\..\\mod2\\private", "/../mod2/private"];
    #[cfg(unix)]
    {
        std::os::unix::fs::symlink(folder.path().join("mod2"), folder.path().join("mod/link"))
            .unwrap();
        escapes.push("link/private");
    }
    for name in escapes {
        let text = format!("#include \"{name}\"");
        run_at(&main, &text, &open).gives("private");
        // The answer is the same whether or not the file exists.
        for text in [text.replace("private", "absent"), text] {
            let run = run_at(&main, &text, &confined);
            assert!(
                run.diagnostics[0].message().ends_with("outside the include folders"),
                "{:?}",
                run.diagnostics
            );
            assert_eq!(run.text(), "");
        }
    }
}
