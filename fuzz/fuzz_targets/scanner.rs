//! Decoding loses no byte, and the tokens cover the text without a gap.

#![no_main]

use glsl_front::SourceFile;
use glsl_front_scanner::{ScanOptions, Scanner};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let file = SourceFile::decode("0", bytes);
    let text = file.text();
    assert_eq!(file.encoding().encode(text), bytes);
    assert_eq!(file.encoding().encoded_len(text), bytes.len());

    for is_c in [false, true] {
        let options =
            ScanOptions::new().with_continued_comments(is_c).with_character_literals(is_c);
        let mut end = 0;
        for token in Scanner::with_options(text, options) {
            assert!(token.range().start == end && !token.range().is_empty(), "{token:?}");
            assert!(token.text(text).len() <= token.range().len());
            end = token.range().end;
        }
        assert_eq!(end, text.len());
    }
});
