//! The classified tokens of a file as it is written.

use glsl_front_preprocessor::TextTokenKind;
use glsl_front_source::FileId;

use crate::support::{files, glsl_with};

#[test]
fn every_part_has_its_kind() {
    let text = "\
#version 450 // c
#include <a/b.h>
#define F(x) x##y N
#if defined U || N > __LINE__
no /* no */
#else
F(z)
#endif
";
    let run = glsl_with(text, &files(&[("a/b.h", "#define N 1")])).preprocessed;
    let tokens = run.text_tokens(FileId::MAIN);
    let of_kind = |kind| {
        tokens
            .iter()
            .filter(|token| token.kind == kind)
            .map(|token| &text[token.range()])
            .collect::<Vec<_>>()
    };
    assert_eq!(of_kind(TextTokenKind::Directive).concat(), "#version#include#define#if#else#endif");
    assert_eq!(of_kind(TextTokenKind::DirectiveWord), ["450"]);
    assert_eq!(of_kind(TextTokenKind::Comment), ["// c"]);
    assert_eq!(of_kind(TextTokenKind::HeaderPath), ["<a/b.h>"]);
    assert_eq!(of_kind(TextTokenKind::MacroName), ["F", "U"]);
    assert_eq!(of_kind(TextTokenKind::MacroParameter), ["x", "x"]);
    assert_eq!(of_kind(TextTokenKind::MacroOperator), ["##", "defined"]);
    assert_eq!(of_kind(TextTokenKind::MacroCall), ["N", "N", "F"]);
    assert_eq!(of_kind(TextTokenKind::BuiltinMacro), ["__LINE__"]);
    assert_eq!(of_kind(TextTokenKind::Excluded).concat(), "no /* no */\n");
    assert_eq!(of_kind(TextTokenKind::Code), ["(", ")", "y", "||", ">", "(", "z", ")"]);

    let call = tokens.iter().find(|token| token.kind == TextTokenKind::MacroCall).unwrap();
    let definition = run.macros()[call.definition.unwrap()].name_span();
    assert_eq!(run.sources().location(definition).unwrap().to_string(), "a/b.h:1:9");

    let included = run.text_tokens(run.includes()[0].inclusion.unwrap());
    assert_eq!((included[3].kind, included[3].range()), (TextTokenKind::MacroName, 8..9));
}

#[test]
fn comments_end_where_they_did_in_the_run() {
    let text = "// a \\\nb\n#version 330\n// c \\\nd\n#include \"h\"";
    let run = glsl_with(text, &files(&[("h", "// e \\\nf")])).preprocessed;
    let comments = |file: FileId| {
        let tokens = run.text_tokens(file).into_iter();
        let comments = tokens.filter(|token| token.kind == TextTokenKind::Comment);
        comments.map(|token| &run.sources()[file].text()[token.range()]).collect::<Vec<_>>()
    };
    assert_eq!(comments(FileId::MAIN), ["// a \\\nb", "// c \\"]);
    assert_eq!(comments(run.includes()[0].inclusion.unwrap()), ["// e \\"]);
}
