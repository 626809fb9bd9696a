//! Hostile and generated input, on a small stack.

use std::sync::Arc;

use glsl_front_preprocessor::{IncludeRequest, Options, Rules};
use glsl_front_source::{Limits, Reporter, SourceFile};

use crate::support::{Run, files};

/// A tenth of the default limit on expansion keeps these tests quick.
const LIMITS: Limits = Limits::new().with_expansion_tokens(400_000);

fn run(text: &str, options: &Options, limits: Limits) -> Run {
    let run = || {
        Run::new(
            SourceFile::new("main", text),
            options,
            Rules::c(),
            Reporter::new().with_limits(limits),
        )
    };
    std::thread::scope(|scope| {
        std::thread::Builder::new()
            .stack_size(256 << 10)
            .spawn_scoped(scope, run)
            .unwrap()
            .join()
            .unwrap()
    })
}

#[track_caller]
fn check_limit(run: &Run, limit: &str) {
    let [only] = &run.diagnostics[..] else { panic!("{:?}", run.diagnostics) };
    assert_eq!(only.code().name(), "limit-exceeded");
    assert!(only.message().contains(&format!("`{limit}`")), "{only}");
}

#[track_caller]
fn exceeds(text: &str, limit: &str) {
    check_limit(&run(text, &Options::new(), LIMITS), limit);
}

/// `first`, and a line for each of `count` levels that is made from its number and the one before.
fn levels(first: &str, count: usize, line: impl Fn(usize, usize) -> String) -> String {
    (1..=count).fold(format!("{first}\n"), |text, level| text + &line(level, level - 1) + "\n")
}

#[test]
fn deep_nesting_hits_a_limit() {
    exceeds(&"#if 1\n".repeat(100_000), "nesting");
    exceeds(&"#if 0\n".repeat(100_000), "nesting");
    for prefix in ["(", "!", "1?1:", "1?"] {
        exceeds(&format!("#if {}1\n#endif", prefix.repeat(100_000)), "nesting");
    }
    exceeds(
        &format!("#define F(x) x\n{}1{}", "F(".repeat(100_000), ")".repeat(100_000)),
        "expansion_tokens",
    );
    exceeds(
        &(levels("#define A0", 2000, |n, m| format!("#define A{n} A{m}")) + "A2000"),
        "macro_depth",
    );
}

#[test]
fn doubling_hits_a_limit() {
    for first in ["#define A0 x", "#define A0"] {
        exceeds(
            &(levels(first, 60, |n, m| format!("#define A{n} A{m} A{m}")) + "A60"),
            "expansion_tokens",
        );
    }
    let nested = format!("{}x{}", "D(".repeat(60), ")".repeat(60));
    for body in ["x x", "CAT(x, x)", "STR(x x)"] {
        exceeds(
            &format!("#define CAT(a, b) a##b\n#define STR(a) #a\n#define D(x) {body}\n{nested}"),
            "expansion_tokens",
        );
    }
    exceeds(
        &format!("#define D(x) x x\n{}", nested.replace('x', &"x".repeat(100_000))),
        "expansion_tokens",
    );
}

#[test]
fn includes_hit_their_limits() {
    let chain = |line: &str| {
        let texts: Vec<_> =
            (0..200).map(|n| (n.to_string(), line.replace('N', &(n + 1).to_string()))).collect();
        let mut texts: Vec<_> =
            texts.iter().map(|(name, text)| (name.as_str(), text.as_str())).collect();
        texts.push(("200", ""));
        files(&texts)
    };
    check_limit(&run("#include <0>", &chain("#include <N>"), LIMITS), "include_depth");
    let doubling = chain("#include <N>\n#include <N>");
    check_limit(&run("#include <140>", &doubling, LIMITS), "include_count");
    check_limit(&run("#include <140>", &doubling, LIMITS.with_source_size(5000)), "source_size");
    check_limit(&run("a b c", &Options::new(), LIMITS.with_source_size(4)), "source_size");
}

#[test]
fn reading_a_guarded_file_again_is_cheap_but_not_free() {
    let fresh = |_: &IncludeRequest<'_>| {
        Ok(SourceFile::new("a", format!("#pragma once\n{}a", " ".repeat(1000))))
    };
    let options = Options::new().with_resolver(Arc::new(fresh));
    let limits = LIMITS.with_source_size(10_000);
    run(&"#include <a>\n".repeat(50), &options, limits).gives("a");
    check_limit(&run(&"#include <a>\n".repeat(500), &options, limits), "source_size");
}

#[test]
fn a_flood_of_errors_is_cut_off() {
    let run = run(&"@ ".repeat(500_000), &Options::new(), LIMITS);
    assert_eq!(run.diagnostics.len(), LIMITS.diagnostics() + 1);
    assert!(run.diagnostics[LIMITS.diagnostics()].message().contains("`diagnostics`"));
}

#[test]
fn generated_code_is_ordinary_input() {
    let accepts = |text: &str, expected: &str| run(text, &Options::new(), LIMITS).gives(expected);
    accepts(&(levels("", 50_000, |n, _| format!("#define M{n} {n}")) + "M1 M50000"), "1 50000");
    accepts(&format!("#if 0{} == 20000\nyes\n#endif", "+1".repeat(20_000)), "yes");
    accepts(&(levels("#if 0", 5000, |n, _| format!("#elif {n} == 5000\n{n}")) + "#endif"), "5000");
    accepts(&format!("#if {}1{}\nyes\n#endif", "(".repeat(200), ")".repeat(200)), "yes");
    accepts(&format!("#define F(x) x\n{}1{}", "F(".repeat(200), ")".repeat(200)), "1");
    accepts(&format!("{}b", "a\\\n".repeat(50_000)), &format!("{}b", "a".repeat(50_000)));
    accepts(&"/* *\\\n/".repeat(20_000), "");
}

#[test]
fn raised_limits_need_no_more_stack() {
    let limits = Limits::new().with_nesting(usize::MAX).with_macro_depth(usize::MAX);
    let chain = levels("#define A0(x) x", 20_000, |n, m| format!("#define A{n}(x) A{m}(x)"));
    run(
        &format!("{chain}#if {}A20000(1)\nyes\n#endif", "!!".repeat(50_000)),
        &Options::new(),
        limits,
    )
    .gives("yes");
}
