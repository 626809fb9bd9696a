//! Large and hostile input, on a small stack.

use std::fmt::Write;

use glsl_front_osl::ast::{PrintOptions, Visit};
use glsl_front_osl::{Library, Value};
use glsl_front_source::{Diagnostic, Limits, Reporter, SourceFile};

use crate::{body, run, syntax, valid};

fn on_small_stack(work: impl FnOnce() + Send + 'static) {
    std::thread::Builder::new().stack_size(1 << 20).spawn(work).unwrap().join().unwrap();
}

fn nest(open: &str, inner: &str, close: &str, depth: usize) -> String {
    [open.repeat(depth), inner.into(), close.repeat(depth)].concat()
}

fn numbered(count: usize, mut each: impl FnMut(&mut String, usize) -> std::fmt::Result) -> String {
    let mut text = String::new();
    (0..count).for_each(|index| each(&mut text, index).unwrap());
    text
}

/// Runs everything that walks a tree.
fn is_ordinary(text: String) {
    struct Idle;
    impl Visit<'_> for Idle {}

    on_small_stack(move || {
        let (shader, diagnostics) = run(&text);
        assert_eq!(diagnostics, []);
        assert!(shader.ast().visit(&mut Idle));
        assert!(shader.interface().unwrap().params().iter().all(|param| param.default().is_some()));
        let printed = shader.ast().print(&PrintOptions::new());
        assert!(syntax(&printed).dump().to_string() == shader.ast().dump().to_string());
        #[cfg(feature = "serde")]
        {
            let stored = serde_json::to_string(shader.ast()).unwrap();
            assert!(
                serde_json::from_str::<glsl_front_osl::ast::Ast>(&stored).unwrap() == *shader.ast()
            );
            serde_json::to_string(&shader.interface()).unwrap();
        }
    });
}

fn passes_limit(text: String, limit: &'static str) {
    on_small_stack(move || {
        let diagnostics = run(&text).1;
        let last = diagnostics.last().unwrap();
        assert!(last.code().name() == "limit-exceeded" && last.message().contains(limit), "{last}");
        assert!(limit == "diagnostics" || diagnostics.len() == 1, "{}", diagnostics[0]);
    });
}

#[test]
fn long_chains_are_no_nesting() {
    is_ordinary(format!("shader s(float sum = 1{}) {{}}", " + 1".repeat(20_000)));
    is_ordinary(body(&format!("float x; {} x = 0;", "if (u) x = 1; else ".repeat(5_000))));
}

#[test]
fn large_generated_code() {
    let table =
        valid(&format!("shader s(float table[100000] = {{0{}}}) {{}}", ", 1".repeat(99_999)));
    let interface = table.interface().unwrap();
    assert!(
        matches!(interface.params()[0].default(), Some(Value::Array(items)) if items.len() == 100_000)
    );
    valid(&(numbered(50_000, |text, n| writeln!(text, "void f{n}() {{}}")) + &body("f49999();")));
}

#[test]
fn two_hundred_levels_are_accepted() {
    for (open, close) in [("(", ")"), ("-(1 + 2 * ", ")"), ("float(", ")"), ("1 ? 2 : ", "")] {
        is_ordinary(format!("shader s(float x = {}) {{}}", nest(open, "1", close, 200)));
    }
    is_ordinary(body(&nest("if (u) { ", "u;", "}", 200)));
    is_ordinary(body(&nest("void f() { ", "", "}", 200)));
    let structs = numbered(200, |text, n| writeln!(text, "struct S{} {{ S{n} inner; }};", n + 1));
    is_ordinary(format!(
        "struct S0 {{ int i; }}; {structs} shader s(S200 deep = {}) {{}}",
        nest("{", "1", "}", 201)
    ));
}

#[test]
fn deeper_nesting_names_the_limit() {
    let brackets = [("(", ")"), ("a[", "]"), ("f(", ")"), ("{", "}"), ("(", "")];
    let operators = [
        "- ",
        "!",
        "(int)",
        "u ? 1 : ",
        "u ? ",
        "x = ",
        "if (u) ",
        "do ",
        "for (;;) ",
        "if (u) ; else while (u) ",
    ];
    for (open, close) in brackets.into_iter().chain(operators.map(|open| (open, ""))) {
        passes_limit(body(&format!("{};", nest(open, "1", close, 100_000))), "nesting");
    }
}

#[test]
fn huge_types_name_the_limit() {
    passes_limit(body("float a[2147483647];"), "type_size");
    let doubling = numbered(60, |text, n| writeln!(text, "struct S{} {{ S{n} a, b; }};", n + 1));
    passes_limit(format!("struct S0 {{ int i; }}; {doubling} shader s() {{}}"), "type_size");
}

#[test]
fn endless_overloads_name_the_limit() {
    passes_limit(
        numbered(2_000, |text, n| writeln!(text, "void f(int a[{}]) {{}}", n + 1)),
        "overloads",
    );
}

/// The diagnostics for `calls` among a hundred overloads, each for an array of another length.
fn among_many_overloads(calls: &str) -> Vec<Diagnostic> {
    let overloads = numbered(100, |text, n| writeln!(text, "void f(int a[{}]) {{}}", n + 1));
    let file = SourceFile::new("a.osl", overloads + &body(calls));
    let mut reporter = Reporter::new().with_limits(Limits::new().with_overloads(100));
    Library::standard().parse(file, &Default::default(), &mut reporter);
    reporter.into_diagnostics()
}

#[test]
fn calls_with_the_same_types_weigh_the_overloads_once() {
    assert_eq!(among_many_overloads(&format!("int a[1]; {}", "f(a);".repeat(10_000))), []);
}

#[test]
fn many_overloads_for_many_calls_name_the_limit() {
    assert_eq!(among_many_overloads(&"f({1});".repeat(100)), []);
    let diagnostics = among_many_overloads(&"f({1});".repeat(10_000));
    assert!(matches!(&diagnostics[..], [only] if only.message().contains("`overloads`")));
}

#[test]
fn a_long_name_names_the_limit() {
    let name = "x".repeat(1025);
    passes_limit(body(&format!("int {name};")), "name_length");
    passes_limit(format!("struct S {{ int {name}; }};"), "name_length");
}

#[test]
fn messages_stay_short() {
    let name = "S".repeat(500);
    let params = numbered(1_000, |text, n| write!(text, "int a{n}, "));
    let text = format!(
        "struct {name} {{ int i; }}; {name} f({params}) {{}} shader s() {{ {name} x; -x; f(); }}"
    );
    let lengths: Vec<_> = run(&text).1.iter().map(|found| found.to_string().len()).collect();
    assert!(matches!(lengths[..], [..1000, ..1000]), "{lengths:?}");
}

#[test]
fn endless_errors_name_the_limit() {
    for fault in [") ;", "-\"\";", "else;"] {
        passes_limit(body(&fault.repeat(5_000)), "diagnostics");
    }
    passes_limit("; ".repeat(5_000), "diagnostics");
    passes_limit(format!("shader s({}) {{}}", "int a = - *, ".repeat(5_000)), "diagnostics");
}
