//! What holds for any input at all.

use glsl_front_preprocessor::{
    BasicDialect, Dialect, Options, Preprocessor, Rules, RuntimeOptions, runtime_text,
};
use glsl_front_source::{Limits, RenderStyle, Reporter, SourceFile};
use proptest::prelude::*;

use crate::support::{Run, files, seeded};

const PIECES: &[&str] = &[
    "\n#define A ",
    "\n#define F(x) ",
    "\n#define V(x,...) ",
    "\n#undef ",
    "\n#if ",
    "\n#ifdef ",
    "\n#ifndef ",
    "\n#elif ",
    "\n#else",
    "\n#endif",
    "\n#include ",
    "\n#include <b>\n",
    "\n#line ",
    "\n#pragma ",
    "\n#version 300 es",
    "\n#",
    "once",
    "A",
    "F",
    "F(",
    "V(",
    "x",
    "(",
    ")",
    ")",
    ",",
    "#",
    "##",
    "1",
    "0",
    ".",
    "+",
    "?",
    ":",
    "<",
    ">",
    "\"b\"",
    "\"",
    "'",
    " ",
    " ",
    "\n",
    "\n",
    "\r",
    "\\",
    "\\\n",
    "/*",
    "*/",
    "//",
    "defined",
    "__LINE__",
    "__VA_ARGS__",
    "__VA_OPT__(",
    "_Pragma(",
    "_Pragma(\"once\")",
    "__has_include(",
    "\u{FF1B}",
    "\u{FEFF}",
    "\0",
];

fn soup() -> impl Strategy<Value = String> {
    prop::collection::vec(prop::sample::select(PIECES), 0..30).prop_map(|pieces| pieces.concat())
}

fn reporter() -> Reporter {
    Reporter::new().with_limits(Limits::new().with_include_count(50))
}

fn check(
    text: &str,
    options: &Options,
    dialect: impl Dialect + Clone,
) -> Result<(), TestCaseError> {
    let file = SourceFile::new("main", text);
    let run = Run::new(file.clone(), options, dialect.clone(), reporter());
    let sources = run.preprocessed.sources();
    for (_, span) in &run.tokens {
        prop_assert!(
            sources.text(*span).is_some() && sources.text(run.tokens[0].1.to(*span)).is_some()
        );
    }
    for diagnostic in &run.diagnostics {
        prop_assert!(
            diagnostic.location().is_some() && !diagnostic.render(RenderStyle::Plain).is_empty(),
            "{diagnostic}"
        );
    }
    for (id, file) in sources.files() {
        let covered: String = run
            .preprocessed
            .text_tokens(id)
            .iter()
            .map(|token| &file.text()[token.range()])
            .collect();
        prop_assert_eq!(covered, file.text());
    }

    let (expanded, _) =
        Preprocessor::new(file.clone(), options, dialect.clone(), &mut reporter()).into_text();
    let runtime = [false, true].map(|kept| {
        runtime_text(
            file.clone(),
            options,
            dialect.clone(),
            &RuntimeOptions::new().with_conditionals_kept(kept),
            &mut reporter(),
        )
    });
    // Text with a stray `#`, a NUL in a string or a directive inside a call is no shader, and need not mean the same when read again.
    let is_odd = |(text, _): &(String, _)| {
        text.starts_with('#')
            || text.contains('\0')
            || ["F", "V", "_Pragma"].contains(&text.as_str())
    };
    if run.diagnostics.is_empty() && !run.tokens.iter().any(is_odd) {
        for output in [&expanded, runtime[0].text()] {
            let again = Run::new(
                SourceFile::new("main", output),
                &Options::new(),
                dialect.clone(),
                reporter(),
            );
            prop_assert_eq!(again.text(), run.text(), "{:?}", output);
        }
    }
    Ok(())
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn any_text_gives_all_three_outputs(text in soup(), included in soup()) {
        let options = files(&[("b", &included)]);
        check(&text, &options, BasicDialect::new(450, false))?;
        check(&text, &options, Rules::c())?;
    }
}
