//! Decoding, lines and columns.

use glsl_front_source::{BinaryFormat, ColumnUnit, Encoding, FileId, SourceFile, SourceMap, Span};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

#[test]
fn utf16_is_known_with_or_without_its_mark() {
    for text in ["\u{FEFF}int a; // 😀", "int a;"] {
        let little: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
        let big: Vec<u8> = text.encode_utf16().flat_map(u16::to_be_bytes).collect();
        for (bytes, encoding) in [(little, Encoding::Utf16Le), (big, Encoding::Utf16Be)] {
            let file = SourceFile::decode("a", bytes);
            assert_eq!(
                (file.text(), file.encoding(), file.binary_format()),
                (text, encoding, None)
            );
        }
    }
}

#[test]
fn an_edit_leaves_undecodable_bytes_alone() {
    let file = SourceFile::decode("a", b"/* \x95\x5C\x8E\xA6 */ int a; // \xFF".to_vec());
    assert_eq!(file.encoding(), Encoding::Legacy);
    let edited = file.encoding().encode(&file.text().replace("int a", "uint count"));
    assert_eq!(edited, b"/* \x95\x5C\x8E\xA6 */ uint count; // \xFF");
}

#[test]
fn binary_files_are_told_from_text() {
    let format = |bytes: &[u8]| SourceFile::decode("a", bytes).binary_format();
    assert_eq!(format(b"\x03\x02\x23\x07\0\0\x01\0"), Some(BinaryFormat::SpirV));
    assert_eq!(format(b"\x07\x23\x02\x03\0\x01\0\0"), Some(BinaryFormat::SpirV));
    assert_eq!(format(b"\x89PNG\r\n\x1A\n\0\0\0\rIHDR"), Some(BinaryFormat::Other));
    assert_eq!(format(b"int a;\n\0\0\0\0"), None);
    assert_eq!(format(b"int \0 a;"), None);
}

#[test]
fn any_line_ending_counts_once() {
    let file = SourceFile::new("a", "\u{FEFF}a\nb\r\nc\rd");
    let places: Vec<_> = "abcd".chars().map(|c| file.text().find(c).unwrap()).collect();
    assert_eq!(places.iter().map(|&at| file.line(at)).collect::<Vec<_>>(), [1, 2, 3, 4]);
    assert!(places.iter().all(|&at| file.column(at, ColumnUnit::Bytes) == 1));
    assert_eq!(
        (file.line_range(2), file.line_range(0), file.line_range(5)),
        (Some(5..6), None, None)
    );
}

#[test]
fn columns_come_in_three_units_and_lead_back() {
    let file = SourceFile::new("a", "\né😀x\n");
    let at = file.text().find('x').unwrap();
    for (unit, column) in [(ColumnUnit::Bytes, 7), (ColumnUnit::Chars, 3), (ColumnUnit::Utf16, 4)] {
        assert_eq!((file.column(at, unit), file.offset(2, column, unit)), (column, Some(at)));
    }
    assert_eq!(file.offset(2, 99, ColumnUnit::Chars), Some(at + 1));
}

#[test]
fn each_source_string_counts_its_own_lines() {
    let sources = SourceMap::new(SourceFile::from_strings([("head", "a\nb "), ("body", "c\nd")]));
    let place = |c| {
        let at = sources[FileId::MAIN].text().find(c).unwrap();
        let location = sources.location(sources.span(FileId::MAIN, at..at + 1)).unwrap();
        format!("{} {location}", location.source_number())
    };
    assert_eq!(['b', 'c', 'd'].map(place), ["0 head:2:1", "1 body:1:1", "1 body:2:1"]);
}

#[test]
fn foreign_spans_have_no_place() {
    let sources = SourceMap::new(SourceFile::new("a", "abc"));
    for span in [Span::NONE, Span::new(2, 9), Span::new(1 << 31, 1 << 31)] {
        assert_eq!((sources.location(span), sources.file_range(span)), (None, None));
    }
    assert_eq!(SourceMap::default().location(Span::new(0, 0)), None);
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn any_bytes_are_encoded_back(
        mark in prop::sample::select(vec![&b""[..], b"\xFF\xFE", b"\xFE\xFF", b"\xF4\x8F\x9C\x80", b"\xFF\xFE\xFF\xDB\xFF\xDF"]),
        rest in prop::collection::vec(any::<u8>(), 0..40),
    ) {
        let bytes = [mark, &rest].concat();
        let file = SourceFile::decode("a", bytes.clone());
        prop_assert_eq!(file.encoding().encoded_len(file.text()), bytes.len());
        prop_assert_eq!(file.encoding().encode(file.text()), bytes);
    }
}

#[test]
fn columns_are_exact_in_a_long_line() {
    let file = SourceFile::new("a", format!("é\n{}", "aé😀".repeat(1000)));
    for count in 0..=1000 {
        let units = [ColumnUnit::Bytes, ColumnUnit::Chars, ColumnUnit::Utf16];
        let columns = units.map(|unit| file.column(3 + 7 * count as usize, unit));
        assert_eq!(columns, [7 * count + 1, 3 * count + 1, 4 * count + 1]);
    }
}
