//! Fits LALRPOP's output to the driver in `glsl_front_source::lr`.
//!
//! The grammar's actions and LALRPOP's action table stay as they are. This reads the rules and the
//! `goto` function back out of the generated text, and adds them as tables, with the shortcuts over
//! rules that only pass a value on. A change in LALRPOP's output makes it fail, not misread.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Write;

use crate::Result;

/// The line by which a grammar asks for this.
pub(crate) const MARKER: &str = "// driver: lr";

/// The end of `__reduce`, which does what the driver does itself.
const STATE_UPDATE: &str = "
        let __states_len = __states.len();
        __states.truncate(__states_len - __pop_states);
        let __state = *__states.last().unwrap();
        let __next_state = __goto(__state, __nonterminal);
        __states.push(__next_state);";

#[derive(Clone, Default)]
struct Rule {
    text: String,
    length: usize,
    nonterminal: usize,
    /// Whether it has one symbol, and its action returns that symbol's value.
    passes_on: bool,
}

/// The next states for one nonterminal.
#[derive(Default)]
struct Goto {
    by_state: BTreeMap<usize, usize>,
    otherwise: usize,
}

pub(crate) fn adapt(text: &str) -> Result<String> {
    let module = between(text, "\nmod __parse__", " {")?;
    let mut text = replace(text, STATE_UPDATE, "")?;
    let tables = tables(&text)?;
    for name in ["__reduce<", "__token_to_symbol<", "__token_to_integer<"] {
        text = replace(
            &text,
            &format!("    fn {name}"),
            &format!("    #[inline(always)]\n    pub(crate) fn {name}"),
        )?;
    }
    text = replace(&text, "    fn __action(", &format!("{tables}    fn __action("))?;
    writeln!(
        text,
        "#[allow(unused_imports)]\npub(crate) use self::__parse__{module}::{{PRODUCTIONS, TABLES, __Symbol as Symbol, \
         __reduce as reduce, __token_to_integer as token_to_integer, __token_to_symbol as token_to_symbol}};"
    )?;
    Ok(text)
}

fn tables(text: &str) -> Result<String> {
    let actions: Vec<Vec<i16>> = between(text, "const __ACTION: &[i16] = &[\n", "    ];")?
        .lines()
        .filter(|line| !line.trim_start().starts_with("//"))
        .map(|line| line.split_terminator(',').map(|cell| cell.trim().parse()).collect())
        .collect::<std::result::Result<_, _>>()?;
    let rules = rules(text)?;
    let gotos = gotos(text)?;
    let nonterminals = rules.iter().map(|rule| rule.nonterminal + 1).max().unwrap_or(0);
    let goto = |state, nonterminal| {
        gotos
            .get(&nonterminal)
            .map_or(0, |goto: &Goto| *goto.by_state.get(&state).unwrap_or(&goto.otherwise))
    };
    let shortcut = |state, mut nonterminal, terminal: usize| loop {
        let action = actions[goto(state, nonterminal)][terminal];
        match rules.get(!action as usize) {
            Some(rule) if action < 0 && rule.passes_on => nonterminal = rule.nonterminal,
            _ => return nonterminal,
        }
    };

    // LALRPOP numbers first the states in which a nonterminal can start.
    let edges = goto_edges(&actions, &rules, &goto);
    let states = edges.last().map_or(0, |&(state, _)| state + 1);
    let (mut next_states, mut row_numbers, mut rows) = (Vec::new(), Vec::new(), Vec::new());
    for state in 0..states {
        for nonterminal in 0..nonterminals {
            if !edges.contains(&(state, nonterminal)) {
                row_numbers.push(0);
                next_states.push(0);
                continue;
            }
            let row: Vec<usize> = (0..actions[0].len())
                .map(|terminal| shortcut(state, nonterminal, terminal))
                .collect();
            row_numbers.push(rows.iter().position(|known| *known == row).unwrap_or_else(|| {
                rows.push(row);
                rows.len() - 1
            }));
            next_states.push(goto(state, nonterminal));
        }
    }
    if nonterminals > 256 {
        return Err("the driver takes at most 256 nonterminals".into());
    }

    let productions: String = rules
        .iter()
        .map(|rule| format!("        ({:?}, {}),\n", rule.text, rule.passes_on))
        .collect();
    let rules: Vec<String> =
        rules.iter().map(|rule| format!("({},{})", rule.length, rule.nonterminal)).collect();
    Ok(format!(
        "    /// Each rule's text, and whether the shortcuts skip it.
    pub(crate) const PRODUCTIONS: &[(&str, bool)] = &[\n{productions}    ];
    pub(crate) const TABLES: glsl_front_source::lr::Tables = glsl_front_source::lr::Tables {{
        terminals: __TERMINAL,
        nonterminals: {nonterminals},
        actions: __ACTION,
        rules: {},
        gotos: {},
        shortcut_rows: {},
        shortcuts: {},
    }};\n",
        array(&rules, 16),
        array(&next_states, nonterminals),
        array(&row_numbers, nonterminals),
        array(&rows.concat(), actions[0].len()),
    ))
}

/// The pairs of a state and a nonterminal that can occur. For others, `goto` gives nonsense.
fn goto_edges(
    actions: &[Vec<i16>],
    rules: &[Rule],
    goto: &impl Fn(usize, usize) -> usize,
) -> BTreeSet<(usize, usize)> {
    // Follows the automaton backwards from each reduction, until no new `goto` edge turns up.
    let mut before = vec![BTreeSet::new(); actions.len()];
    for (state, row) in actions.iter().enumerate() {
        for &action in row.iter().filter(|&&action| action > 0) {
            before[action as usize - 1].insert(state);
        }
    }
    let (mut edges, mut has_grown) = (BTreeSet::new(), true);
    while std::mem::take(&mut has_grown) {
        for (state, row) in actions.iter().enumerate() {
            let reduced: BTreeSet<_> = row.iter().filter(|&&action| action < 0).collect();
            for rule in reduced.into_iter().map(|action| &rules[!action as usize]) {
                let mut uncovered = BTreeSet::from([state]);
                for _ in 0..rule.length {
                    uncovered = uncovered.iter().flat_map(|&state| before[state].clone()).collect();
                }
                for state in uncovered {
                    edges.insert((state, rule.nonterminal));
                    has_grown |= before[goto(state, rule.nonterminal)].insert(state);
                }
            }
        }
    }
    edges
}

fn rules(text: &str) -> Result<Vec<Rule>> {
    let mut rules = Vec::new();
    for function in text.split("\n    fn __reduce").skip(1) {
        let Ok(number) = function.split('<').next().unwrap_or("").parse::<usize>() else {
            continue;
        };
        let body = between(function, "\n    {\n", "\n    }")?;
        let production = between(body, "// ", " => ActionFn(")?;
        let action = between(body, " => ActionFn(", ")")?;
        let action_body =
            between(after(text, &format!("\nfn __action{action}<"))?, "\n{\n", "\n}\n")?;
        let result = body.lines().last().unwrap_or("").trim().trim_matches(['(', ')']);
        let (length, nonterminal) = result.split_once(", ").ok_or("a reduction has no result")?;
        let (length, nonterminal) = (length.parse()?, nonterminal.parse()?);
        if length == 0 {
            return Err(format!("the driver takes no empty rule: {production}").into());
        }
        let passes_on = length == 1 && action_body.trim() == "__0";
        rules.resize(rules.len().max(number + 1), Rule::default());
        rules[number] = Rule { text: production.to_owned(), length, nonterminal, passes_on };
    }
    Ok(rules)
}

fn gotos(text: &str) -> Result<BTreeMap<usize, Goto>> {
    let mut gotos = BTreeMap::<usize, Goto>::new();
    let mut inside = None;
    for line in between(text, "        match nt {\n", "\n        }\n")?.lines() {
        let Some((pattern, value)) = line.trim().trim_end_matches(',').split_once(" => ") else {
            inside = None;
            continue;
        };
        match (inside, pattern) {
            (None, "_") => {}
            (None, _) if value == "match state {" => inside = Some(pattern.parse()?),
            (None, _) => gotos.entry(pattern.parse()?).or_default().otherwise = value.parse()?,
            (Some(nonterminal), "_") => {
                gotos.entry(nonterminal).or_default().otherwise = value.parse()?
            }
            (Some(nonterminal), _) => {
                for range in pattern.split(" | ") {
                    let (first, last) = range.split_once("..=").unwrap_or((range, range));
                    for state in first.parse::<usize>()?..=last.parse()? {
                        gotos
                            .entry(nonterminal)
                            .or_default()
                            .by_state
                            .insert(state, value.parse()?);
                    }
                }
            }
        }
    }
    Ok(gotos)
}

fn array(cells: &[impl ToString], per_line: usize) -> String {
    let line = |cells: &[_]| cells.iter().map(ToString::to_string).collect::<Vec<_>>().join(",");
    let lines: String =
        cells.chunks(per_line).map(|cells| format!("            {},\n", line(cells))).collect();
    format!("&[\n{lines}        ]")
}

fn after<'a>(text: &'a str, start: &str) -> Result<&'a str> {
    Ok(text.split_once(start).ok_or_else(|| missing(start))?.1)
}

fn between<'a>(text: &'a str, start: &str, end: &str) -> Result<&'a str> {
    Ok(after(text, start)?.split_once(end).ok_or_else(|| missing(end))?.0)
}

fn replace(text: &str, old: &str, new: &str) -> Result<String> {
    let (before, rest) = text.split_once(old).ok_or_else(|| missing(old))?;
    Ok([before, new, rest].concat())
}

fn missing(text: &str) -> String {
    format!("LALRPOP's output lacks {text:?}")
}
