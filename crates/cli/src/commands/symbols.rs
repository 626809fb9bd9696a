//! `glsl-front symbols`.

use std::collections::HashMap;

use glsl_front::preprocessor::Macro;
use glsl_front::source::Location;
use glsl_front::symbols::{Scope, ScopeId, Symbol, SymbolId, SymbolKind, Value};
use glsl_front::{Environment, Shader};
use serde::Serialize;

use crate::args::FileArgs;
use crate::listing::{self, Row};
use crate::outcome::{Failure, Outcome};
use crate::output::{Format, Output};

/// A constant with more components than this is shown without its value.
const LONGEST_VALUE: usize = 16;
const LONGEST_MACRO: usize = 72;

#[derive(clap::Args)]
pub(crate) struct Args {
    /// Also list the built-ins that the shader uses
    #[arg(long)]
    builtins: bool,
    #[command(flatten)]
    input: FileArgs,
}

pub(crate) fn run(args: Args, output: &mut Output) -> Outcome {
    if args.input.is_osl() {
        return crate::osl::symbols(&args.input, args.builtins, output);
    }
    args.input.run(output, glsl_front::parse_source, |output, shader| {
        let mut symbols: Vec<_> = match args.builtins {
            true => shader.symbols().iter().collect(),
            false => shader.symbols().declared().collect(),
        };
        symbols.sort_by_cached_key(|(_, symbol)| shader.sources().order(symbol.span));
        match args.input.format {
            Format::Json => output.json(&Document::new(shader, &symbols)),
            _ => table(shader, &symbols, output),
        }
    })
}

fn table(
    shader: &Shader,
    symbols: &[(SymbolId, &Symbol)],
    output: &mut Output,
) -> Result<(), Failure> {
    let mut depths = Vec::new();
    for (id, scope) in shader.symbols().scopes() {
        let outer = scope.parent.filter(|_| id != ScopeId::GLOBAL);
        depths.push(outer.map_or(0, |outer| depths[outer.index()] + 1));
    }
    let macros: HashMap<_, _> =
        shader.preprocessed().macros().values().map(|found| (found.name_span(), found)).collect();
    let row = |(_, symbol): &(SymbolId, &Symbol)| {
        let is_loose = symbol.kind == SymbolKind::Member && symbol.scope == ScopeId::GLOBAL;
        let depth = depths[symbol.scope.index()] + usize::from(is_loose);
        let declaration = match macros.get(&symbol.span) {
            Some(found) if symbol.kind == SymbolKind::Macro && !symbol.is_builtin => {
                definition(found, shader)
            }
            _ => declaration(symbol),
        };
        Row { span: symbol.span, kind: symbol.kind.label(), depth, declaration }
    };
    listing::write(symbols.iter().map(row).collect(), shader.sources(), output)
}

/// A macro on one line, with as much of its text as fits.
fn definition(found: &Macro, shader: &Shader) -> String {
    let text = shader.sources().text(found.name_span().to(found.span())).unwrap_or(found.name());
    let mut line = "#define".to_owned();
    for word in text.split_whitespace().filter(|&word| word != "\\") {
        if line.len() + word.len() > LONGEST_MACRO && line != "#define" {
            return line + " ...";
        }
        line.extend([" ", word]);
    }
    line
}

pub(super) fn is_short(value: &Value) -> bool {
    value.components().len() <= LONGEST_VALUE
}

/// The symbol much as GLSL would declare it.
pub(super) fn declaration(symbol: &Symbol) -> String {
    match symbol.value.as_ref().filter(|value| is_short(value)) {
        Some(value) => format!("{symbol} = {value}"),
        None => symbol.to_string(),
    }
}

#[derive(Serialize)]
struct Document<'a> {
    #[serde(flatten)]
    environment: Environment,
    symbols: Vec<Entry<'a>>,
    scopes: Vec<&'a Scope>,
}

#[derive(Serialize)]
struct Entry<'a> {
    id: usize,
    #[serde(flatten)]
    symbol: &'a Symbol,
    #[serde(flatten)]
    location: Option<Location>,
    references: Vec<Location>,
}

impl<'a> Document<'a> {
    fn new(shader: &'a Shader, symbols: &[(SymbolId, &'a Symbol)]) -> Document<'a> {
        let (table, sources) = (shader.symbols(), shader.sources());
        let entry = |&(id, symbol): &(SymbolId, &'a Symbol)| Entry {
            id: id.index(),
            symbol,
            location: sources.location(symbol.span),
            references: table.references_to(id).filter_map(|r| sources.location(r.span)).collect(),
        };
        Document {
            environment: shader.environment(),
            symbols: symbols.iter().map(entry).collect(),
            scopes: table.scopes().map(|(_, scope)| scope).collect(),
        }
    }
}
