//! Text edits, and the bytes that they leave alone.

use std::ops::Range;

use glsl_front::source::FileId;
use glsl_front::syntax::{EditError, Edits};
use glsl_front::{SourceFile, SourceMap};

fn apply(bytes: &[u8], changes: &[(Range<usize>, &str)]) -> Result<Vec<u8>, EditError> {
    let mut edits = Edits::new();
    for (range, text) in changes {
        edits.replace(FileId::MAIN, range.clone(), *text);
    }
    Ok(edits.apply(&SourceMap::new(SourceFile::decode("a", bytes)))?[0].to_bytes())
}

#[test]
fn edits_refer_to_the_old_text() {
    let changes = [(2..3, "C"), (0..1, "long"), (2..2, "1"), (2..2, "2"), (2..3, "C")];
    assert_eq!(apply(b"abcd", &changes).unwrap(), b"longb12Cd");
}

#[test]
fn insertions_and_deletions_are_replacements() {
    let sources = SourceMap::new(SourceFile::new("a", "const int a;"));
    let mut edits = Edits::new();
    edits.delete(FileId::MAIN, 0..6).insert(FileId::MAIN, 11, ", b");
    assert_eq!(edits.apply(&sources).unwrap()[0].text(), "int a, b;");
}

#[test]
fn edits_that_do_not_fit_are_refused() {
    assert!(matches!(apply(b"abc", &[(0..2, ""), (1..3, "")]), Err(EditError::Overlap(_))));
    assert!(matches!(apply(b"abc", &[(2..4, "")]), Err(EditError::OutOfBounds(_))));
    assert!(matches!(apply("é".as_bytes(), &[(1..1, "a")]), Err(EditError::SplitsCharacter(_))));
    // In Shift-JIS, 0x83 0x41 is one character, though its second byte reads as `A`.
    assert!(matches!(apply(b"//\x83A", &[(6..7, "B")]), Err(EditError::SplitsCharacter(_))));
}

#[test]
fn utf16_keeps_its_mark_and_its_lone_surrogates() {
    let edited = apply(b"\xFF\xFEa\0\x00\xD8b\0", &[(0..0, "x"), (3..4, "y")]).unwrap();
    assert_eq!(edited, b"\xFF\xFEx\0y\0\x00\xD8b\0");
}

#[test]
fn source_strings_keep_their_bounds() {
    let sources = SourceMap::new(SourceFile::from_strings([("one", "int a;"), ("two", "int b;")]));
    let files = Edits::new().replace(FileId::MAIN, 4..5, "alpha").apply(&sources).unwrap();
    assert_eq!(files[0].to_source().strings().collect::<Vec<_>>(), [(0, "one"), (10, "two")]);
}
