//! The inputs of `shapes.txt` go through every entry point, on a stack of 1 MiB.
//!
//! Their time and memory are the business of the `scaling` benchmark.

use glsl_front::ast::{Visit, VisitMut};
use glsl_front::source::Limit;
use glsl_front::{Limits, Options, SourceFile, codes, osl};

use super::invariants;
use super::shapes::{self, Shape};

/// Runs `check` on a small stack, in a thread that a failure names after the shape.
fn for_each(is_wanted: impl Fn(&Shape) -> bool, check: fn(Shape)) {
    let wanted: Vec<_> = shapes::all().filter(is_wanted).collect();
    assert!(!wanted.is_empty());
    let fails = |&shape: &Shape| {
        let thread = std::thread::Builder::new().name(format!("{}/{}", shape.group, shape.name));
        thread.stack_size(1 << 20).spawn(move || check(shape)).unwrap().join().is_err()
    };
    let failed: Vec<_> = wanted.into_iter().filter(fails).map(|shape| shape.name).collect();
    assert!(failed.is_empty(), "{failed:?}");
}

fn is_accepted(shape: Shape, n: usize) {
    assert_eq!(shape.errors(&shape.file(n), &shape.options()).first(), None);
}

fn through_everything(shape: Shape, file: &SourceFile, options: &Options) {
    struct Idle;
    impl Visit<'_> for Idle {}
    impl VisitMut for Idle {}
    impl osl::ast::Visit<'_> for Idle {}
    impl osl::ast::VisitMut for Idle {}

    if shape.is_osl() {
        invariants::osl_preprocessor(file, options);
        if let Some(shader) = invariants::osl(file, options) {
            assert!(shader.ast().visit(&mut Idle) && shader.ast().clone().visit_mut(&mut Idle));
        }
    } else {
        invariants::preprocessor(file, options);
        invariants::reprint(file, options);
        invariants::lossless(file, options);
        if let Some(shader) = invariants::front_end(file, options) {
            invariants::link(&[&shader, &shader], options);
            assert!(shader.ast().visit(&mut Idle) && shader.ast().clone().visit_mut(&mut Idle));
        }
    }
}

#[test]
fn generated_code_is_accepted() {
    for_each(|shape| shape.group == "generated", |shape| is_accepted(shape, shape.n));
}

fn is_deep(shape: &Shape) -> bool {
    shape.group == "deep" || shape.group == "generated" && shape.n <= 20_000
}

#[test]
fn deep_trees_need_no_deep_stack() {
    for_each(is_deep, |shape| {
        // A pass that recursed would have about 200 bytes for each level of a chain.
        let n = shape.n.min(5000);
        is_accepted(shape, n);
        through_everything(shape, &shape.file(n), &shape.options());
    });
}

#[test]
fn many_of_anything_go_through_everything() {
    for_each(
        |shape| shape.is_valid && !is_deep(shape),
        |shape| {
            is_accepted(shape, 300);
            through_everything(shape, &shape.file(50), &shape.options());
        },
    );
}

/// Lower than the defaults, where reaching those would take seconds in a debug build.
const LIMITS: Limits = Limits::new()
    .with_include_count(500)
    .with_extension_count(100)
    .with_expansion_tokens(20_000)
    .with_constant_size(20_000)
    .with_diagnostics(20);

fn ends_as_listed(shape: Shape) {
    let n = match shape.group {
        "nesting" => shape.n.min(10_000),
        _ => shape.n.min(2000),
    };
    let limits = match shape.group {
        "source_size" => LIMITS.with_source_size(n),
        "token_count" => LIMITS.with_token_count(n - 1),
        _ => LIMITS,
    };
    let (file, options) = (shape.file(n), shape.options().with_limits(limits));
    let errors = shape.errors(&file, &options);
    let last = errors.last().unwrap();
    assert_eq!(
        errors.len(),
        match shape.group {
            // The slip is reported once, and its repairs count.
            "diagnostics" if shape.name == "slips in a macro" => 2,
            "diagnostics" => LIMITS.diagnostics() + 1,
            _ => 1,
        }
    );
    if Limit::ALL.iter().any(|limit| limit.name() == shape.group) {
        assert_eq!(last.code(), codes::LIMIT_EXCEEDED, "{last}");
        assert!(last.message().contains(&format!("`{}`", shape.group)), "{last}");
    } else {
        assert_eq!(last.code().name(), shape.group);
    }
    assert!(errors.iter().all(|error| error.to_string().len() < 9000));
    if !matches!(shape.group, "overloads" | "diagnostics") {
        through_everything(shape, &file, &options);
    }
}

#[test]
fn deeper_nesting_names_the_limit() {
    for_each(|shape| shape.group == "nesting", ends_as_listed);
}

#[test]
fn each_other_limit_gives_one_diagnostic_that_names_it() {
    for_each(|shape| !shape.is_valid && shape.group != "nesting", ends_as_listed);
}

#[test]
fn a_missing_return_is_placed_when_a_macro_closes_the_function() {
    let error = glsl_front::parse("#define END }\nint f() {\nEND", &Options::new()).unwrap_err();
    assert_eq!(error.diagnostics()[0].location().unwrap().line(), 3);
}

#[test]
fn an_empty_initializer_fills_each_component_with_its_own_zero() {
    let text = "#version 450\n#extension GL_EXT_null_initializer : enable
        struct P { bool b; float f[2]; }; struct Q { P a; int i; P b[2]; }; const Q q = {};
        const P p = P(false, float[](0.0, 0.0)); float holds[q == Q(p, 0, P[](p, p)) ? 1 : -1];";
    glsl_front::parse(text, &Options::new()).unwrap();
}

#[test]
fn a_limit_can_be_raised() {
    let text = format!("int n = {}1{};", "(".repeat(300), ")".repeat(300));
    assert!(glsl_front::parse(&text, &Options::new()).is_err());
    glsl_front::parse(&text, &Options::new().with_limits(Limits::new().with_nesting(400))).unwrap();
}

#[test]
fn the_limit_on_tokens_is_exact() {
    for count in [0, 4, 5, 6] {
        let options = Options::new().with_limits(Limits::new().with_token_count(count));
        assert_eq!(glsl_front::parse("int a, b;", &options).is_ok(), count >= 5);
        assert_eq!(osl::parse("shader s() {}", &options).is_ok(), count >= 6);
    }
}

#[test]
fn of_very_many_layout_items_the_last_still_counts() {
    let text = format!(
        "#version 450\nlayout({}binding = 3) uniform sampler2D s;",
        "binding = 1, ".repeat(300)
    );
    let shader = glsl_front::parse(&text, &Options::new()).unwrap();
    let layout = &shader.symbols()[shader.symbols().global("s").unwrap()].qualifiers.layout;
    assert_eq!(layout.to_string(), "layout(binding = 3)");
}

#[test]
fn a_member_of_a_large_constant_has_its_own_value() {
    let members: String = (0..40).map(|n| format!("ivec2 m{n};")).collect();
    let values: String = (0..40).map(|n| format!("ivec2(0, {n}),")).collect();
    let text = format!(
        "#version 450\nstruct S {{ {members} }}; const S s = {{ {values} }}; const int n = s.m37.y;"
    );
    let shader = glsl_front::parse(&text, &Options::new()).unwrap();
    let value = shader.symbols()[shader.symbols().global("n").unwrap()].value.as_ref();
    assert_eq!(value.unwrap().as_integer(), Some(37));
}

#[test]
fn what_recovery_puts_into_a_macro_counts_as_expansion() {
    let parameters: String = (0..200).map(|n| format!("p{n}, ")).collect();
    let repeated_argument = format!("#define F({parameters}p)\nF({})", "1 ".repeat(200));
    let look_alikes = format!("#define M {}\n{}", "；".repeat(5000), "M ".repeat(5));
    for text in [repeated_argument, look_alikes] {
        let error = glsl_front::parse(&text, &Options::new().with_limits(LIMITS)).unwrap_err();
        assert!(error.to_string().contains("`expansion_tokens`"), "{error:.500}");
    }
}
