//! What `symbols` and `reflect` show of a shader in the Open Shading Language.

use glsl_front::osl::symbols::{Symbol, SymbolId};
use glsl_front::osl::{self, Interface, Metadatum};
use glsl_front::source::Location;
use serde::Serialize;

use crate::args::FileArgs;
use crate::listing::{self, Row};
use crate::outcome::{Failure, Outcome};
use crate::output::{Format, Output};
use crate::table;

#[derive(Serialize)]
struct Symbols<'a> {
    symbols: Vec<Entry<'a>>,
}

#[derive(Serialize)]
struct Entry<'a> {
    id: usize,
    name: &'a str,
    kind: &'static str,
    #[serde(rename = "type")]
    ty: String,
    output: bool,
    declaration: String,
    parent: Option<usize>,
    #[serde(flatten)]
    location: Option<Location>,
    references: Vec<Location>,
}

/// Lists the shader's symbols, and `with_builtins` also the built-ins that it uses.
pub(crate) fn symbols(args: &FileArgs, with_builtins: bool, output: &mut Output) -> Outcome {
    args.run(output, osl::parse_source, |output, shader| {
        let (table, sources) = (shader.symbols(), shader.sources());
        let mut uses = vec![Vec::new(); table.iter().count()];
        shader
            .references()
            .iter()
            .for_each(|reference| uses[reference.symbol.index()].push(reference.span));
        let builtins =
            table.builtins().filter(|(id, _)| with_builtins && !uses[id.index()].is_empty());
        let symbols = table.declared().chain(builtins);

        if args.format != Format::Json {
            let row = |(id, symbol): (SymbolId, &Symbol)| Row {
                span: symbol.span(),
                kind: symbol.kind().label(),
                depth: std::iter::successors(symbol.parent(), |&parent| table[parent].parent())
                    .count(),
                declaration: table.describe(id),
            };
            return listing::write(symbols.map(row).collect(), sources, output);
        }
        let entries = symbols.map(|(id, symbol)| Entry {
            id: id.index(),
            name: symbol.name(),
            kind: symbol.kind().name(),
            ty: table.type_name(symbol.ty()),
            output: symbol.is_output(),
            declaration: table.describe(id),
            parent: symbol.parent().map(SymbolId::index),
            location: sources.location(symbol.span()),
            references: uses[id.index()]
                .iter()
                .filter_map(|&span| sources.location(span))
                .collect(),
        });
        output.json(&Symbols { symbols: entries.collect() })
    })
}

pub(crate) fn reflect(args: &FileArgs, output: &mut Output) -> Outcome {
    #[derive(Serialize)]
    struct Document {
        shader: Option<Interface>,
    }

    args.run(output, osl::parse_source, |output, shader| match (args.format, shader.interface()) {
        (Format::Json, shader) => output.json(&Document { shader }),
        (_, interface) => interface.map_or(Ok(()), |interface| interface_table(&interface, output)),
    })
}

/// A row for the shader and for each parameter. Further metadata gets rows of its own.
fn interface_table(interface: &Interface, output: &mut Output) -> Result<(), Failure> {
    let mut rows = Vec::new();
    let mut add = |mut row: [String; 5], metadata: &[Metadatum]| {
        for entry in metadata {
            row[4] = format!("{} = {}", entry.name(), serde_json::to_string(entry.value())?);
            rows.push(std::mem::take(&mut row));
        }
        rows.extend(Some(row).filter(|row| !row[0].is_empty()));
        Ok::<(), Failure>(())
    };
    add(
        [interface.name(), interface.shader_type().as_str(), "", "", ""].map(String::from),
        interface.metadata(),
    )?;
    for param in interface.params() {
        let direction = if param.is_output() { "output" } else { "input" };
        add(
            [param.name(), direction, param.type_name(), param.default_text(), ""]
                .map(String::from),
            param.metadata(),
        )?;
    }
    Ok(table::write(["name", "kind", "type", "default", "metadata"], &rows, output)?)
}
