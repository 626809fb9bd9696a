//! The scanner's tokens, and its promise to cover any text.

use glsl_front_scanner::TokenKind::{self, *};
use glsl_front_scanner::{Cursor, ScanOptions, Scanner};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

fn scan(text: &str, options: ScanOptions) -> Vec<(TokenKind, &str)> {
    Scanner::with_options(text, options).map(|token| (token.kind(), &text[token.range()])).collect()
}

#[track_caller]
fn check(expected: &[(TokenKind, &str)]) {
    let text: std::string::String = expected.iter().map(|(_, text)| *text).collect();
    assert_eq!(scan(&text, ScanOptions::new()), expected);
}

#[test]
fn every_form_of_literal_is_one_token() {
    let literals =
        "0 017 0xFFu 1U 1ul 2us 1. .5 1.5 1e3 1.e-3 .5E+10f 1.0lf 1.0LF 1.0hf 00.5 1f 0x 1e 12abc";
    for literal in literals.split(' ') {
        check(&[(Number, literal)]);
    }
}

#[test]
fn a_number_ends_where_glsl_says() {
    check(&[(Number, "1.0"), (Dot, "."), (Identifier, "xxx")]);
    check(&[(Number, "1."), (Dot, "."), (Identifier, "x")]);
    check(&[(Number, "0xE"), (Plus, "+"), (Number, "1")]);
    check(&[(Number, "1e"), (Plus, "+"), (Identifier, "x")]);
    check(&[(Identifier, "v"), (Dot, "."), (Identifier, "e1")]);
}

#[test]
fn punctuators_are_as_long_as_they_can_be() {
    check(&[
        (PlusPlus, "++"),
        (Plus, "+"),
        (LessLessEqual, "<<="),
        (CaretCaret, "^^"),
        (HashHash, "##"),
        (Hash, "#"),
    ]);
    check(&[(Dot, "."), (Dot, "."), (Semicolon, ";"), (Ellipsis, "...")]);
    assert_eq!(GreaterGreaterEqual.spelling(), Some(">>="));
}

#[test]
fn comments_end_at_any_line_ending_and_do_not_nest() {
    check(&[
        (LineComment, "// a"),
        (Newline, "\r"),
        (LineComment, "//"),
        (Newline, "\r\n"),
        (Newline, "\n"),
    ]);
    check(&[(BlockComment, "/*/ /* **/"), (Star, "*"), (Slash, "/")]);
    check(&[(Identifier, "a"), (UnterminatedComment, "/* b\nc")]);
}

#[test]
fn a_continuation_may_lie_in_any_token() {
    check(&[(Identifier, "a\\\nb\\\r\n\\\rc"), (Continuation, "\\\n"), (PlusEqual, "+\\\n=")]);
    check(&[(Number, "1e+\\\n5"), (BlockComment, "/\\\n* *\\\n/"), (String, "\"a\\\nb\"")]);
    check(&[(LineComment, "// a\\\nb"), (Newline, "\n")]);
    check(&[(Unknown, "\\"), (Continuation, "\\\n"), (Newline, "\n")]);
}

#[test]
fn old_versions_do_not_continue_comments() {
    let tokens = scan("// a\\\nb\\\nc", ScanOptions::new().with_continued_comments(false));
    assert_eq!(tokens, [(LineComment, "// a\\"), (Newline, "\n"), (Identifier, "b\\\nc")]);
}

#[test]
fn quotes_stay_on_their_line() {
    check(&[
        (String, r#""a\"// b""#),
        (Unknown, "\"c /* d"),
        (Newline, "\n"),
        (Unknown, "'"),
        (Identifier, "e"),
    ]);
    let tokens = scan("'\\'' 'x", ScanOptions::new().with_character_literals(true));
    assert_eq!(tokens, [(Character, "'\\''"), (Whitespace, " "), (Unknown, "'x")]);
}

#[test]
fn scanning_goes_on_after_bad_characters() {
    check(&[
        (Unknown, "@"),
        (Identifier, "a"),
        (Unknown, "变量"),
        (Unknown, "\0"),
        (Identifier, "b"),
    ]);
}

#[test]
fn a_byte_order_mark_and_final_nuls_are_white_space() {
    check(&[(Whitespace, "\u{FEFF}"), (Identifier, "a"), (Newline, "\n"), (Whitespace, "\0\0\n")]);
    check(&[(LineComment, "// a"), (Whitespace, "\0")]);
}

const PIECES: &[&str] = &[
    "a", "e", "1", ".", "+", "<", "=", "/", "*", "\"", "'", "#", " ", "\n", "\r", "\\", "\\\n",
    "\\\r\n", "é", "\0", "\u{FEFF}",
];

fn text(pieces: &'static [&str]) -> impl Strategy<Value = std::string::String> {
    prop::collection::vec(prop::sample::select(pieces), 0..24).prop_map(|pieces| pieces.concat())
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 2000,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn tokens_cover_the_text(text in text(PIECES), continued: bool, characters: bool) {
        let tokens = scan(&text, ScanOptions::new().with_continued_comments(continued).with_character_literals(characters));
        prop_assert!(tokens.iter().all(|(_, text)| !text.is_empty()));
        prop_assert_eq!(&tokens.iter().map(|(_, text)| *text).collect::<std::string::String>(), &text);
    }

    #[test]
    fn continuations_change_no_token(text in text(&["a", "e", "1", ".", "+", "<", "=", "/", "*", "\"", " ", "\n", "\\\n"])) {
        let significant = |text: &str| -> Vec<_> {
            let tokens = Scanner::new(text).filter(|token| !token.kind().is_trivia());
            tokens.map(|token| (token.kind(), token.text(text).into_owned())).collect()
        };
        prop_assert_eq!(significant(&text), significant(&text.replace("\\\n", "")));
    }
}

#[test]
fn the_shortcut_for_lone_characters_agrees_with_the_patterns() {
    let mut shortcuts = 0;
    for pair in (0..128u8).flat_map(|first| (0..128u8).map(move |second| [first, second])) {
        let text = str::from_utf8(&pair).unwrap();
        if let Some(token) = Cursor::new(text, ScanOptions::new()).lone_token(text) {
            assert_eq!(Some(token), Scanner::new(text).next(), "{text:?}");
            shortcuts += 1;
        }
    }
    assert_eq!(shortcuts, "()[]{},;".len() * 128);
}
