//! Files as editors and web pages leave them.

use std::sync::Arc;

use glsl_front_preprocessor::{BasicDialect, MemoryResolver, Options};
use glsl_front_source::{Encoding, Reporter, SourceFile};

use crate::support::{Run, glsl, glsl_with};

/// Runs on `bytes` as the main file, and as an include.
fn both_ways(bytes: &[u8]) -> [Run; 2] {
    let file = SourceFile::decode("saved", bytes);
    let options =
        Options::new().with_resolver(Arc::new(MemoryResolver::new().with_source(file.clone())));
    [
        Run::new(file, &options, BasicDialect::new(450, false), Reporter::new()),
        glsl_with("#include <saved>", &options),
    ]
}

#[test]
fn every_way_of_saving_gives_the_same_tokens() {
    let clean = "#define A \\\n 1 // note\nA __LINE__\n#undef A";
    let marked = format!("\u{FEFF}{clean}");
    let (head, tail) = clean.split_once("note").unwrap();
    let ways = [
        clean.replace('\n', "\r\n").into_bytes(),
        clean.replace('\n', "\r").into_bytes(),
        format!("{clean}\0").into_bytes(),
        [head.as_bytes(), b"caf\xE9 \x83\x5C\x83", tail.as_bytes()].concat(),
        Encoding::Utf16Le.encode(&marked),
        Encoding::Utf16Be.encode(&marked),
        marked.into_bytes(),
    ];
    ways.iter().flat_map(|bytes| both_ways(bytes)).for_each(|run| run.gives("1 3"));
}

#[test]
fn a_look_alike_is_named_and_stands_in_for_its_twin() {
    let run = glsl("a\u{A0}=\u{2212}1\u{200B}\u{FF09}\u{FF1B}");
    let messages: Vec<_> = run
        .diagnostics
        .iter()
        .map(|found| found.message().strip_prefix("invalid character ").unwrap())
        .collect();
    assert_eq!(
        messages,
        ["U+00A0, no-break space", "U+2212, minus sign", "U+200B, zero-width space"]
    );
    assert_eq!(run.text(), "a = - 1 ) ;");
    assert!(glsl("#define\u{A0}A").diagnostics[0].message().contains("U+00A0"));
}

#[test]
fn other_bad_text_is_reported_once() {
    glsl("a $\n\"b @\n\\ \n/* @").reports(&[
        (1, "invalid-character"),
        (2, "unterminated-string"),
        (3, "invalid-character"),
        (4, "unterminated-comment"),
    ]);
    assert_eq!(both_ways(b"caf\xE9")[0].diagnostics[0].message(), "invalid byte 0xE9");
    glsl("#define UNUSED @").gives("");
}

#[test]
fn a_binary_file_is_called_that() {
    for run in both_ways(b"\x03\x02\x23\x07\0\0\x01\0\x0B\0\x08\0") {
        run.reports(&[(1, "binary-file")]);
        assert_eq!(
            run.diagnostics[0].message(),
            "`saved` is a compiled SPIR-V module, not source text"
        );
    }
}

#[test]
fn a_comment_that_swallows_code_gets_a_warning() {
    for run in both_ways(b"// \x95\x5C\nlost\nkept") {
        run.reports(&[(1, "continued-comment")]);
        assert!(run.diagnostics[0].notes()[0].contains("Shift-JIS"));
        assert_eq!(run.text(), "kept");
    }
    glsl("// /\\\n// \\/\na").gives("a");
    glsl("#version 330\n// a\\\nkept").gives("#version 330 kept");
}
