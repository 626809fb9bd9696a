//! Where tokens and diagnostics say they come from.

use glsl_front_source::FileId;

use crate::support::{files, glsl, glsl_with};

#[test]
fn an_error_in_a_macro_points_at_the_outermost_call() {
    let options = files(&[
        ("outer", "\n#include \"inner\""),
        ("inner", "#define BAD @\n#define CALL(x) x BAD\n  CALL(1)"),
    ]);
    let expected = "\
inner:3:3: error[invalid-character]: invalid character `@`
  inner:1:13: note: in the macro `BAD`, defined here
  inner:2:19: note: in the macro `CALL`, defined here
  outer:2:1: note: included here
  main:1:1: note: included here";
    assert_eq!(glsl_with("#include \"outer\"", &options).diagnostics[0].to_string(), expected);
}

#[test]
fn a_span_within_one_argument_leads_into_it() {
    let run = glsl(
        "#define SUB(x, y) y - x\n#define TWO two\n#define WRAP(x) (SUB(x, c))\nstart WRAP(a + TWO) end",
    );
    let sources = run.preprocessed.sources();
    let text = |first: &str, last: &str| sources.text(run.span(first).to(run.span(last))).unwrap();
    assert_eq!(text("a", "a"), "a");
    assert_eq!(text("a", "two"), "a + TWO");
    assert_eq!(text("c", "a"), "WRAP(a + TWO)");
    assert_eq!(text("start", "a"), "start WRAP(a + TWO)");
    assert_eq!(text("-", "end"), "WRAP(a + TWO) end");
    assert_eq!(sources.location(run.span("a")).unwrap().to_string(), "main:4:7");

    let spelt = sources.spelling(run.span("two")).unwrap();
    assert_eq!(sources.locate(spelt).unwrap().to_string(), "main:2:13");
    let chain: Vec<_> = sources
        .macro_chain(run.span("two"))
        .map(|call| sources.text(call.definition).unwrap())
        .collect();
    assert_eq!(chain, ["SUB", "WRAP", "TWO"]);
}

#[test]
fn a_pasted_token_is_spelt_by_its_operands() {
    let run = glsl("#define NAME(n) light ## n\nNAME(0)");
    let spelt = run.preprocessed.sources().spelling(run.span("light0")).unwrap();
    assert_eq!(&run.preprocessed.sources()[FileId::MAIN].text()[spelt.range()], "light ## n");
}

#[test]
fn a_span_across_files_is_widened_to_the_directive() {
    let run = glsl_with(
        "a\n#include \"b\"\nc",
        &files(&[("b", "\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\nb")]),
    );
    let sources = run.preprocessed.sources();
    assert_eq!(sources.text(run.span("a").to(run.span("b"))), Some("a\n#include \"b\""));
    assert_eq!(sources.location(run.span("b").to(run.span("c"))).unwrap().to_string(), "b:21:1");
    assert!(["a", "b", "c"].map(|text| sources.order(run.span(text))).is_sorted());
}

#[test]
fn line_affects_only_its_own_file() {
    let run =
        glsl_with("#line 50\n#include \"a\"\nafter", &files(&[("a", "before\n#line 9\ninside")]));
    let line = |text| run.preprocessed.sources().location(run.span(text)).unwrap().line();
    assert_eq!(["before", "inside", "after"].map(line), [1, 9, 51]);
}

#[test]
fn a_long_chain_of_calls_leads_to_the_written_text() {
    let calls = format!("A{}", "()".repeat(3000));
    let run = glsl(&format!("#define A() x B\n#define B() x A\n#define F(x) x\nF({calls})"));
    let (sources, last) = (run.preprocessed.sources(), run.span("A"));
    assert_eq!(sources.text(last), Some(&*calls));
    assert_eq!(sources.location(last).unwrap().to_string(), "main:4:1");
    assert_eq!(sources.macro_chain(last).count(), 2048);
}
