//! Generated macro programs expand to the same tokens as under `cpp -P`, where that is installed.

use std::io::Write;
use std::process::{Command, Stdio};

use glsl_front_preprocessor::{Options, Rules};
use glsl_front_scanner::{ScanOptions, Scanner};
use glsl_front_source::codes::LIMIT_EXCEEDED;
use glsl_front_source::{Limits, Reporter, SourceFile};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::TestRunner;

use crate::support::{Run, is_installed, seeded};

const CASES: u32 = 200;

/// The macros that every program defines, as the heads of their definitions.
const HEADS: [&str; 6] = ["A", "B", "F(x)", "G(x, y)", "H(x)", "V(x, ...)"];

/// Words with calls among them that have the right number of arguments.
fn words(leaves: &'static [&str]) -> impl Strategy<Value = String> {
    let list = |item: BoxedStrategy<String>| {
        prop::collection::vec(item, 0..4).prop_map(|items| items.join(" "))
    };
    let item = select(leaves).prop_map(String::from).prop_recursive(3, 12, 3, move |inner| {
        let forms = select(&["F(1)", "H(1)", "G(1,2)", "G( 1 , 2 )", "V(1)", "V(1,2,2)", "(1)"]);
        (forms, list(inner.clone()), list(inner)).prop_map(|(form, first, second)| {
            form.chars()
                .map(|c| match c {
                    '1' => first.clone(),
                    '2' => second.clone(),
                    _ => c.to_string(),
                })
                .collect()
        })
    });
    list(item.boxed())
}

fn body(head: &str) -> impl Strategy<Value = String> + use<> {
    words(match head {
        "A" | "B" => &["A", "B", "F", "H", "a", "+", "7", "a ## b"],
        "G(x, y)" => {
            &["A", "B", "F", "x", "y", "x", "y", "-", "#y", "x ## y", "a ## x", "x ## y ## x"]
        }
        "V(x, ...)" => &[
            "A",
            "H",
            "x",
            "(__VA_ARGS__)",
            "#__VA_ARGS__",
            "__VA_OPT__(x b)",
            "(a, ## __VA_ARGS__)",
        ],
        _ => &["A", "B", "F", "H", "x", "x", "x", "b", "*", "#x", "x ## 7"],
    })
}

fn condition() -> impl Strategy<Value = String> {
    let leaves = select(&[
        "0",
        "1",
        "2",
        "7u",
        "0x10",
        "63",
        "unknown",
        "defined A",
        "defined(unknown)",
        "'a'",
    ]);
    leaves.prop_map(String::from).prop_recursive(4, 16, 3, |inner| {
        let binary = "* / % + - << >> < > <= >= == != & ^ | && ||".split(' ').collect::<Vec<_>>();
        prop_oneof![
            4 => (inner.clone(), select(binary), inner.clone()).prop_map(|(a, operator, b)| format!("{a} {operator} {b}")),
            2 => (select(&["-", "~", "!", ""]), inner.clone()).prop_map(|(operator, a)| format!("{operator}({a})")),
            1 => (inner.clone(), inner.clone(), inner).prop_map(|(a, b, c)| format!("{a} ? {b} : {c}")),
        ]
    })
}

fn program() -> impl Strategy<Value = String> {
    let text = || words(&["A", "B", "F", "H", "a", "b", "7"]);
    (HEADS.map(body), text(), condition(), text()).prop_map(|(bodies, first, condition, second)| {
        let definitions: String = HEADS
            .iter()
            .zip(bodies)
            .map(|(head, body)| format!("#define {head} {body}\n"))
            .collect();
        format!("{definitions}{first} ;\n#if {condition}\nyes\n#undef B\n#endif\n{second} ;\n")
    })
}

/// C leaves open where a macro that gives nothing leaves a space in a string made by `#`, so spaces are not compared.
fn without_spaces(token: &str) -> String {
    token.replace(' ', "")
}

/// The tokens that `cpp` gives, unless it finds an error.
fn cpp(program: &str) -> Option<Vec<String>> {
    let mut command = Command::new("cpp");
    command
        .args(["-P", "-undef", "-nostdinc", "-w"])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::null());
    let mut child = command.spawn().unwrap();
    child.stdin.take().unwrap().write_all(program.as_bytes()).unwrap();
    let output = child.wait_with_output().unwrap();
    let text = String::from_utf8(output.stdout).unwrap();
    let tokens =
        Scanner::with_options(&text, ScanOptions::new()).filter(|token| !token.kind().is_trivia());
    output
        .status
        .success()
        .then(|| tokens.map(|token| without_spaces(&text[token.range()])).collect())
}

#[test]
fn generated_programs_expand_as_under_cpp() {
    if !is_installed("cpp") {
        return;
    }
    let compared = std::cell::Cell::new(0);
    let result = TestRunner::new(seeded(CASES)).run(&program(), |program| {
        let reporter = Reporter::new().with_limits(Limits::new().with_expansion_tokens(20_000));
        let run =
            Run::new(SourceFile::new("main", &program), &Options::new(), Rules::c(), reporter);
        // Some programs grow exponentially, and `cpp` has no limit.
        if run.diagnostics.last().is_some_and(|last| last.code() == LIMIT_EXCEEDED) {
            return Ok(());
        }
        let ours = run.diagnostics.is_empty().then(|| {
            run.tokens.into_iter().map(|(text, _)| without_spaces(&text)).collect::<Vec<_>>()
        });
        compared.set(compared.get() + u32::from(ours.is_some()));
        prop_assert_eq!(ours, cpp(&program), "\n{}", program);
        Ok(())
    });
    result.unwrap_or_else(|failure| panic!("{failure}"));
    assert!(compared.get() > CASES / 2, "only {} programs were valid", compared.get());
}
