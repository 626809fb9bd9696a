//! Generated code is accepted, endless nesting is refused, and neither needs much stack.

use glsl_front_ast::{PrintOptions, Visit, VisitMut};
use glsl_front_preprocessor::Options;
use glsl_front_source::codes::LIMIT_EXCEEDED;
use glsl_front_source::{Levels, Reporter, SourceFile};
use glsl_front_symbols::Target;

use crate::support::{clean, dialect, parse, show};

fn on_small_stack(test: impl FnOnce() + Send + 'static) {
    std::thread::Builder::new().stack_size(256 << 10).spawn(test).unwrap().join().unwrap();
}

/// `void f() { open... middle close... ; }`
fn nest(open: &str, middle: &str, close: &str, count: usize) -> String {
    format!("void f() {{ {}{middle}{}; }}", open.repeat(count), close.repeat(count))
}

struct Idle;
impl Visit<'_> for Idle {}
impl VisitMut for Idle {}

#[test]
fn generated_code_is_ordinary() {
    on_small_stack(|| {
        for text in [
            nest("a * b + ", "c", "", 20_000),
            nest("if (a) { b; } else ", "c", "", 5_000),
            nest("(", "a", ")", 200),
            nest("a + x * (", "a", ")", 200),
            nest("g(1 + ", "a", ")", 200),
            nest("-(", "a", ")", 200),
            nest("if (a) {", "b;", "}", 200),
            nest("a ? b : ", "c", "", 200),
            format!("int a[] = int[]({}0);", "1, ".repeat(20_000)),
        ] {
            let mut ast = clean(&text);
            assert!(ast.visit(&mut Idle) && ast.visit_mut(&mut Idle));
            let copy = ast.duplicate(ast.items[0]);
            let again = clean(&ast.print(&PrintOptions::new().with_minify(true)));
            assert!(again.dump().to_string() == ast.dump_node(copy).to_string());
        }
    });
}

#[test]
fn endless_nesting_gives_one_diagnostic() {
    on_small_stack(|| {
        for (open, close) in [
            ("(", ")"),
            ("a[", "]"),
            ("{", ";}"),
            ("- ", ""),
            ("a ? b : ", ""),
            ("a ? ", " : b"),
            ("a = ", ""),
            ("(float) ", ""),
            ("", ".x"),
            ("", "[0]"),
            ("", "++"),
            ("", "()"),
            ("if (a) ", ""),
            ("if (a) ; else for (;;) ", ""),
            ("do ", "; while (b)"),
        ] {
            for count in [600, 20_000] {
                let (parsed, diagnostics) = parse(&nest(open, "a", close, count));
                assert!(
                    matches!(&diagnostics[..], [only] if only.code() == LIMIT_EXCEEDED),
                    "{open}{close}: {}",
                    show(&diagnostics)
                );
                assert!(parsed.ast.items.is_empty());
            }
        }
    });
}

#[test]
fn nesting_adds_up_across_brackets() {
    let text = nest("g(", "a", &format!("){}", ".x".repeat(20)), 40);
    assert_eq!(parse(&text).1[0].code(), LIMIT_EXCEEDED);
}

#[test]
fn a_flood_of_errors_ends_at_the_limit() {
    let diagnostics = parse(&nest("a = 1 + ) * ; b; ", "c", "", 5_000)).1;
    assert_eq!((diagnostics.len(), diagnostics[1000].code()), (1001, LIMIT_EXCEEDED));
}

#[test]
fn errors_that_go_unreported_end_at_the_limit_too() {
    let diagnostics = parse(&") ; ".repeat(20_000)).1;
    assert_eq!(diagnostics.last().unwrap().code(), LIMIT_EXCEEDED);
}

/// The slip at the end would be reported by whoever got there.
#[test]
fn a_long_text_is_given_up_soon_after_it_gets_too_deep() {
    for text in [nest("!", "a; 09", "", 1_100_000), nest("", "a", ".x", 550_000) + "int i = 09;"] {
        let diagnostics = parse(&text).1;
        assert!(
            matches!(&diagnostics[..], [only] if only.code() == LIMIT_EXCEEDED),
            "{}",
            show(&diagnostics)
        );
    }
}

#[test]
fn a_long_chain_is_not_taken_for_nesting_on_the_way() {
    assert_eq!(clean(&nest("if (a) b; else ", "c", "", 160_000)).items.len(), 1);
    assert_eq!(clean(&nest("a + ", "b", "", 550_000)).items.len(), 1);
}

#[test]
fn a_flood_of_warnings_ends_nothing() {
    for text in [format!("struct S {{ int a;{} }};", ";".repeat(5_000)), "int input;".repeat(5_000)]
    {
        let mut reporter = Reporter::new().with_levels(Levels::new().with_lenient(true));
        let (file, dialect) = (SourceFile::new("t", text), dialect("330", Target::OpenGl));
        glsl_front_grammar::parse(file, &Options::new(), dialect, &mut reporter);
        assert_eq!((reporter.has_errors(), reporter.diagnostics().len()), (false, 1000));
    }
}
