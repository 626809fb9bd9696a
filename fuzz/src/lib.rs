//! What the fuzz targets share: the meaning of an input, and the invariants of the ordinary tests.
//!
//! An input is a shader file as saved. Its first line may name a stage, a target and `lenient`, as
//! in `// vert vulkan`. Each `//--` starts another file, which `#include` finds as `1`, `2` and so on.
//! The `front_end` target also reads file `1` as a shader of its own, and links the two.

#[path = "../../crates/glsl-front/tests/it/safety/invariants.rs"]
mod invariants;

use glsl_front::arbitrary::Program;
use glsl_front::ast::NodeId;
use glsl_front::preprocessor::MemoryResolver;
use glsl_front::{Limits, Options, Shader, SourceFile};

/// Low enough that no small input takes long, so that a time-out is a find.
const LIMITS: Limits = Limits::new()
    .with_include_count(32)
    .with_expansion_tokens(20_000)
    .with_constant_size(20_000)
    .with_reflected_members(2_000)
    .with_diagnostics(40);

fn options_for(file: &SourceFile) -> Options {
    let words = file.text().lines().next().unwrap_or("").split(' ');
    words.fold(Options::new().with_limits(LIMITS), |options, word| {
        match (word.parse(), word.parse()) {
            (Ok(stage), _) => options.with_stage(stage),
            (_, Ok(target)) => options.with_target(target),
            _ if word == "lenient" => options.with_lenient(true),
            _ => options,
        }
    })
}

fn files(bytes: &[u8]) -> Vec<SourceFile> {
    let whole = SourceFile::decode("0", bytes);
    if !whole.text().contains("//--") {
        return vec![whole];
    }
    let parts = whole.text().split("//--").enumerate();
    parts.map(|(number, text)| SourceFile::new(number.to_string(), text)).collect()
}

fn input(bytes: &[u8]) -> (SourceFile, Options) {
    let files = files(bytes);
    let resolver = files.iter().cloned().fold(MemoryResolver::new(), MemoryResolver::with_source);
    (files[0].clone(), options_for(&files[0]).with_resolver(resolver))
}

pub fn preprocessor(bytes: &[u8]) {
    let (file, options) = input(bytes);
    invariants::preprocessor(&file, &options);
    invariants::osl_preprocessor(&file, &options);
}

pub fn front_end(bytes: &[u8]) {
    let (file, options) = input(bytes);
    let Some(shader) = invariants::front_end(&file, &options) else { return };
    evaluate_each_expression(&shader);
    if let Some(second) = files(bytes).get(1)
        && let Some(second) = invariants::front_end(second, &options_for(second))
    {
        invariants::link(&[&shader, &second], &options);
    }
}

pub fn reprint(bytes: &[u8]) {
    let (file, options) = input(bytes);
    invariants::reprint(&file, &options);
}

pub fn lossless(bytes: &[u8]) {
    let (file, options) = input(bytes);
    invariants::lossless(&file, &options);
}

pub fn osl(bytes: &[u8]) {
    let (file, options) = input(bytes);
    invariants::osl(&file, &options);
}

pub fn generated(program: &Program) {
    let (file, options) = (SourceFile::new("0", program.text()), program.options());
    let shader = glsl_front::parse(program.text(), &options).unwrap();
    glsl_front::parse(&shader.ast().to_string(), &options).unwrap();
    evaluate_each_expression(&shader);
    invariants::front_end(&file, &options);
}

/// The checker folds only the constants that a rule asks for.
fn evaluate_each_expression(shader: &Shader) {
    for node in shader.ast().nodes() {
        if let NodeId::Expr(id) = node {
            std::hint::black_box(shader.value_of(id).map(|value| value.to_string()));
        }
    }
}
