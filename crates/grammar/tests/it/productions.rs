//! Shows an input and its tree for each production of the GLSL 4.60 and ESSL 1.00 grammars.
//!
//! Which productions an input uses is not taken on trust: an Earley recogniser derives the input
//! from the specification's grammar. The result is in `productions/*.trees`.

use std::collections::{BTreeSet, HashSet};
use std::fmt::Write;

use expect_test::expect_file;
use glsl_front_symbols::Target;

use crate::support::{clean, dialect, parse_as, show};

#[test]
fn glsl_460() {
    let trees = cover(
        "460",
        include_str!("productions/glsl-460.grammar"),
        include_str!("productions/glsl-460.inputs"),
    );
    expect_file!["productions/glsl-460.trees"].assert_eq(&trees);
}

#[test]
fn essl_100() {
    let trees = cover(
        "100",
        include_str!("productions/essl-100.grammar"),
        include_str!("productions/essl-100.inputs"),
    );
    expect_file!["productions/essl-100.trees"].assert_eq(&trees);
}

#[test]
#[should_panic = "no input uses"]
fn a_production_without_an_input_fails() {
    cover("460", include_str!("productions/glsl-460.grammar"), "int a ;");
}

#[test]
fn extensions() {
    let mut trees = String::new();
    for line in lines(include_str!("productions/extensions.inputs")) {
        let (extensions, shader) = line.split_once('|').unwrap();
        let directives: Vec<_> = extensions
            .split_whitespace()
            .map(|name| format!("#extension {name} : enable\n"))
            .collect();
        let (parsed, diagnostics) =
            parse_as(&(directives.concat() + shader), dialect("460", Target::Vulkan));
        assert_eq!(show(&diagnostics), "", "{line}");
        writeln!(trees, "{}", shader.trim()).unwrap();
        for &item in &parsed.ast.items[directives.len()..] {
            writeln!(trees, "  {}", parsed.ast.dump_node(item).on_one_line()).unwrap();
        }

        let (again, diagnostics) =
            parse_as(&parsed.ast.to_string(), dialect("460", Target::Vulkan));
        assert_eq!(show(&diagnostics), "", "{}", parsed.ast);
        assert_eq!(again.ast.dump().to_string(), parsed.ast.dump().to_string());
    }
    expect_file!["productions/extensions.trees"].assert_eq(&trees);
}

fn lines(text: &str) -> impl Iterator<Item = &str> {
    text.lines().filter(|line| !line.starts_with('#'))
}

/// Each input with its tree, and the productions that it is the first to use.
fn cover(version: &str, grammar: &str, inputs: &str) -> String {
    let rules: Vec<Rule> = lines(grammar)
        .map(|line| line.split_once(':').unwrap())
        .map(|(name, symbols)| Rule { name, symbols: symbols.split_whitespace().collect() })
        .collect();
    let mut unused: BTreeSet<usize> = (0..rules.len()).collect();
    let mut trees = String::new();
    for input in lines(inputs) {
        let mut ast = clean(&format!("#version {version}\n{input}"));
        ast.items.remove(0);
        writeln!(trees, "{input}\n  {}", ast.dump().on_one_line()).unwrap();
        let used = derive(&rules, &terminals(&rules, input))
            .unwrap_or_else(|| panic!("not in the grammar: {input}"));
        for rule in used.into_iter().filter(|rule| unused.remove(rule)) {
            writeln!(trees, "    {}", rules[rule]).unwrap();
        }
    }
    let unused: Vec<_> = unused.into_iter().map(|rule| rules[rule].to_string()).collect();
    assert!(unused.is_empty(), "no input uses {unused:#?}");
    trees
}

struct Rule<'a> {
    name: &'a str,
    symbols: Vec<&'a str>,
}

impl std::fmt::Display for Rule<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{}:", self.name)?;
        self.symbols.iter().try_for_each(|symbol| write!(f, " {symbol}"))
    }
}

const SPELLINGS: &str = "( LEFT_PAREN ) RIGHT_PAREN [ LEFT_BRACKET ] RIGHT_BRACKET { LEFT_BRACE } RIGHT_BRACE \
    . DOT , COMMA : COLON = EQUAL ; SEMICOLON ! BANG - DASH ~ TILDE + PLUS * STAR / SLASH % PERCENT \
    < LEFT_ANGLE > RIGHT_ANGLE | VERTICAL_BAR ^ CARET & AMPERSAND ? QUESTION << LEFT_OP >> RIGHT_OP \
    ++ INC_OP -- DEC_OP <= LE_OP >= GE_OP == EQ_OP != NE_OP && AND_OP || OR_OP ^^ XOR_OP *= MUL_ASSIGN \
    /= DIV_ASSIGN += ADD_ASSIGN %= MOD_ASSIGN <<= LEFT_ASSIGN >>= RIGHT_ASSIGN &= AND_ASSIGN \
    ^= XOR_ASSIGN |= OR_ASSIGN -= SUB_ASSIGN highp HIGH_PRECISION mediump MEDIUM_PRECISION \
    lowp LOW_PRECISION true BOOLCONSTANT 1u UINTCONSTANT 1.0 FLOATCONSTANT 1.0lf DOUBLECONSTANT";

/// The specification's tokens for an input.
fn terminals(rules: &[Rule], input: &str) -> Vec<String> {
    let spellings: Vec<_> = SPELLINGS.split_whitespace().collect();
    let terminal = |(before, word): (&str, &str)| {
        let keyword = word.to_uppercase();
        match spellings.chunks(2).find(|pair| pair[0] == word) {
            Some(pair) => pair[1],
            None if word.parse::<u32>().is_ok() => "INTCONSTANT",
            None if rules.iter().any(|rule| rule.symbols.contains(&&*keyword)) => return keyword,
            None if before == "." => "FIELD_SELECTION",
            None if before != "struct" && word.starts_with(char::is_uppercase) => "TYPE_NAME",
            None => "IDENTIFIER",
        }
        .to_owned()
    };
    std::iter::once("").chain(input.split(' ')).zip(input.split(' ')).map(terminal).collect()
}

#[derive(Clone)]
struct Item {
    rule: usize,
    dot: usize,
    origin: usize,
    /// The rules in one derivation of what is before the dot.
    used: BTreeSet<usize>,
}

/// The rules in one derivation of `tokens` from `translation_unit`.
fn derive(rules: &[Rule], tokens: &[String]) -> Option<BTreeSet<usize>> {
    let start = |name: &str, origin| -> Vec<Item> {
        let named = (0..rules.len()).filter(|&rule| rules[rule].name == name);
        named.map(|rule| Item { rule, dot: 0, origin, used: [rule].into() }).collect()
    };
    let next = |item: &Item| rules[item.rule].symbols.get(item.dot).copied();
    let advance = |item: &Item, over: &Item| Item {
        dot: item.dot + 1,
        used: &item.used | &over.used,
        ..*item
    };

    let mut sets: Vec<Vec<Item>> = Vec::new();
    let mut pending = start("translation_unit", 0);
    for at in 0..=tokens.len() {
        sets.push(Vec::new());
        let (mut seen, mut predicted, mut scanned) = (HashSet::new(), HashSet::new(), Vec::new());
        while let Some(item) = pending.pop() {
            if !seen.insert((item.rule, item.dot, item.origin)) {
                continue;
            }
            match next(&item) {
                Some(symbol) if tokens.get(at).is_some_and(|token| token == symbol) => {
                    scanned.push(advance(&item, &item))
                }
                Some(symbol) if predicted.insert(symbol) => pending.extend(start(symbol, at)),
                Some(symbol) => {
                    let is_empty = |done: &&Item| {
                        done.origin == at && next(done).is_none() && rules[done.rule].name == symbol
                    };
                    pending
                        .extend(sets[at].iter().filter(is_empty).map(|done| advance(&item, done)));
                }
                None => {
                    let waiting = sets[item.origin]
                        .iter()
                        .filter(|other| next(other) == Some(rules[item.rule].name));
                    pending.extend(waiting.map(|other| advance(other, &item)));
                }
            }
            sets[at].push(item);
        }
        pending = scanned;
    }
    let is_whole = |item: &Item| {
        item.origin == 0 && next(item).is_none() && rules[item.rule].name == "translation_unit"
    };
    Some(sets.pop()?.into_iter().find(is_whole)?.used)
}
