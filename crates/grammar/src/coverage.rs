//! Checks that the inputs under `tests/it/productions` use every rule of `glsl.lalrpop`.

use glsl_front_preprocessor::{Options, Preprocessor};
use glsl_front_source::lr::{Actions, Extent, Parser, Tables};
use glsl_front_source::{Reporter, SourceFile};
use glsl_front_symbols::{Availability, Environment, GlslDialect, Registry, Target};

use crate::generated::glsl::{PRODUCTIONS, TABLES, token_to_integer};
use crate::input::Input;
use crate::token::{Terminal, TokenRef};

struct Used(Vec<bool>);

impl Actions for Used {
    const TABLES: &'static Tables = &TABLES;

    fn shift(&mut self, _: u8, _: u32) {}

    fn reduce(&mut self, rule: i16, _: Extent) {
        self.0[rule as usize] = true;
    }

    fn truncate(&mut self, _: usize) {}
}

#[test]
fn every_rule_has_an_input() {
    let core = include_str!("../tests/it/productions/glsl-460.inputs");
    let extended = include_str!("../tests/it/productions/extensions.inputs");
    // Rules that were inlined are in no state.
    let is_inlined = |rule: usize| !TABLES.actions.contains(&!(rule as i16));
    let mut used = Used((0..PRODUCTIONS.len()).map(is_inlined).collect());
    let lines = |text: &'static str| text.lines().filter(|line| !line.starts_with('#'));
    let inputs = lines(core)
        .map(|line| ("", line))
        .chain(lines(extended).filter_map(|line| line.split_once('|')));
    for (extensions, shader) in inputs {
        let enable = |name| format!("#extension {name} : enable\n");
        let text = format!(
            "#version 460\n{}{shader}",
            extensions.split_whitespace().map(enable).collect::<String>()
        );
        let (options, mut reporter) = (Options::new(), Reporter::new());
        let target = if extensions.is_empty() { Target::OpenGl } else { Target::Vulkan };
        let environment = Environment::new(target.default_version()).with_target(target);
        let dialect = GlslDialect::new(&Registry::builtin(), environment, &Availability::known());
        let mut source =
            Preprocessor::new(SourceFile::new("test", text), &options, dialect, &mut reporter);
        let mut parser = Parser::new(used);
        for token in Input::read(&mut source, 0, Terminal::Shader, true).tokens {
            let in_grammar = token_to_integer(
                &TokenRef { terminal: token.terminal, index: 0 },
                Default::default(),
            );
            assert_eq!(in_grammar, Some(token.terminal as usize), "the terminals are out of order");
            assert!(parser.feed(token.terminal as u8, 0), "{shader}: {token:?}");
        }
        used = parser.actions;
    }

    // The driver skips the rules that pass a value on. Recovery and fragments have tests of their own.
    let is_exempt = |text: &str| {
        ["ERROR", "BAD_OPERAND", "start =", "_fragment"].iter().any(|word| text.contains(word))
    };
    let rules = PRODUCTIONS.iter().zip(used.0);
    let unused =
        rules.filter(|&(&(text, is_skipped), is_used)| !(is_used || is_skipped || is_exempt(text)));
    assert_eq!(unused.map(|(rule, _)| rule.0).collect::<Vec<_>>(), [""; 0]);
}
