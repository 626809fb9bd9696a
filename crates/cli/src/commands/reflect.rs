//! `glsl-front reflect`.

use std::fmt::Display;
use std::io::{self, Write as _};

use glsl_front::reflect::{
    Access, Block, Member, Reflection, Resource, SpecializationConstant, Variable, WorkGroup,
};
use glsl_front::symbols::{Layout, Modifiers, Storage, Value};

use super::symbols::is_short;
use crate::outcome::Outcome;
use crate::output::{Format, Output};
use crate::{product, table};

/// Members that lie deeper are indented no further.
const DEEPEST_INDENT: usize = 16;

pub(crate) type Args = crate::args::FileArgs;

pub(crate) fn run(args: Args, output: &mut Output) -> Outcome {
    if args.is_osl() {
        return crate::osl::reflect(&args, output);
    }
    let (file, options) = args.shader.load(&args.file)?;
    let result = glsl_front::parse_source(file, &options);
    let status = output.diagnostics(product::diagnostics(&result), args.format);
    let Ok(shader) = result else { return Ok(status) };
    match (shader.reflect(&options), args.format) {
        (Err(error), format) => return Ok(output.diagnostics(error.diagnostics(), format)),
        (Ok(reflection), Format::Json) => output.json(&reflection)?,
        (Ok(reflection), _) => tables(&reflection, output)?,
    }
    Ok(status)
}

fn tables(reflection: &Reflection, output: &mut Output) -> io::Result<()> {
    let environment = reflection.environment;
    let stage = environment.stage().map_or(String::new(), |stage| format!("{} ", stage.label()));
    let (version, target) = (environment.version().label(), environment.target().label());
    writeln!(output, "{stage}shader, {version}, {target}")?;
    if let Some(group) = reflection.work_group {
        writeln!(output, "work group {}", work_group(group))?;
    }
    for (layout, storage) in [(&reflection.input_layout, "in"), (&reflection.output_layout, "out")]
    {
        let entries =
            layout.entries().iter().filter(|entry| !entry.name.starts_with("local_size_"));
        let rest: Layout = if reflection.work_group.is_some() {
            entries.cloned().collect()
        } else {
            layout.clone()
        };
        if !rest.is_empty() {
            writeln!(output, "{rest} {storage}")?;
        }
    }
    variables("inputs", &reflection.inputs, output)?;
    variables("outputs", &reflection.outputs, output)?;
    variables("uniforms", &reflection.uniforms, output)?;
    resources(&reflection.resources, output)?;
    let blocks = [&reflection.blocks, &reflection.shader_records, &reflection.buffer_references];
    blocks.into_iter().flatten().try_for_each(|own| block(own, output))?;
    constants(&reflection.specialization_constants, output)?;
    variables("other variables", &reflection.variables, output)?;
    variables("built-ins", &reflection.builtins, output)
}

fn work_group(group: WorkGroup) -> String {
    let axis = |axis: usize| match group.constant_ids[axis] {
        Some(id) => format!("{} (constant {id})", group.size[axis]),
        None => group.size[axis].to_string(),
    };
    [0, 1, 2].map(axis).join(" x ")
}

fn section<const N: usize>(
    title: &str,
    headings: [&str; N],
    rows: &[[String; N]],
    output: &mut Output,
) -> io::Result<()> {
    if rows.is_empty() {
        return Ok(());
    }
    writeln!(output, "\n{title}")?;
    table::write(headings, rows, output)
}

fn variables(title: &str, list: &[Variable], output: &mut Output) -> io::Result<()> {
    let row = |(depth, variable): (usize, &Variable)| {
        let qualifiers = &variable.qualifiers;
        let is_told_by_title = !variable.name.starts_with("gl_")
            && matches!(qualifiers.storage, Some(Storage::In | Storage::Out | Storage::Uniform));
        let storage = qualifiers.storage.filter(|_| !is_told_by_title && depth == 0);
        let modifiers = qualifiers.modifiers.without(Modifiers::INTERPOLATION);
        let words: Vec<_> = (modifiers.iter().map(|modifier| modifier.keyword()))
            .chain(storage.map(Storage::keyword))
            .collect();
        [
            indented(depth, variable.instance.as_ref().unwrap_or(&variable.name)),
            variable.ty.to_string(),
            cell(variable.location),
            cell(variable.component),
            cell(variable.index),
            cell(variable.interpolation),
            words.join(" "),
            value(variable.default.as_ref()),
            yes_or_no(variable.is_used),
        ]
    };
    let rows: Vec<_> = flatten(list, |variable| &variable.members).map(row).collect();
    let headings = [
        "name",
        "type",
        "location",
        "component",
        "index",
        "interpolation",
        "qualifiers",
        "default",
        "used",
    ];
    section(title, headings, &rows, output)
}

fn resources(list: &[Resource], output: &mut Output) -> io::Result<()> {
    let row = |resource: &Resource| {
        [
            resource.name.to_string(),
            resource.ty.to_string(),
            cell(resource.set),
            cell(resource.binding),
            cell(resource.location),
            cell(resource.offset),
            cell(resource.input_attachment_index),
            cell(resource.format.as_ref()),
            resource.access.to_string(),
            yes_or_no(resource.is_used),
        ]
    };
    let headings = [
        "name",
        "type",
        "set",
        "binding",
        "location",
        "offset",
        "attachment",
        "format",
        "access",
        "used",
    ];
    section("resources", headings, &list.iter().map(row).collect::<Vec<_>>(), output)
}

fn block(block: &Block, output: &mut Output) -> io::Result<()> {
    let sizes: String = block.array.iter().map(|&size| format!("[{}]", cell(size))).collect();
    let facts =
        [
            block.set.map(|set| format!("set {set}")),
            block.binding.map(|binding| format!("binding {binding}")),
            Some(block.packing.name().to_owned()),
            Some(block.size.map_or("the driver decides on the layout".to_owned(), |size| {
                format!("{size} bytes")
            })),
            (!block.is_used).then(|| "unused".to_owned()),
        ];
    let facts: Vec<_> = facts.into_iter().flatten().collect();
    let instance = block.instance.as_ref().map_or(String::new(), |name| format!(" {name}{sizes}"));
    let title = format!("{} {}{instance}: {}", block.kind, block.name, facts.join(", "));
    let row = |(depth, member): (usize, &Member)| {
        let order = if member.is_row_major { "row_major " } else { "" };
        let is_writable = block.access != Access::Read;
        [
            indented(depth, &member.name),
            format!("{order}{}", member.ty),
            cell(member.absolute_offset),
            cell(member.size),
            cell(member.alignment),
            cell(member.array_stride),
            cell(member.matrix_stride),
            cell(is_writable.then_some(member.access)),
            yes_or_no(member.is_used),
        ]
    };
    let rows: Vec<_> = flatten(&block.members, |member| &member.members).map(row).collect();
    let headings = [
        "name",
        "type",
        "offset",
        "size",
        "align",
        "array stride",
        "matrix stride",
        "access",
        "used",
    ];
    section(&title, headings, &rows, output)
}

fn constants(list: &[SpecializationConstant], output: &mut Output) -> io::Result<()> {
    let row = |own: &SpecializationConstant| {
        let default = value(own.default.as_ref());
        [
            own.name.to_string(),
            own.ty.to_string(),
            own.id.to_string(),
            default,
            yes_or_no(own.is_used),
        ]
    };
    let rows: Vec<_> = list.iter().map(row).collect();
    section("specialization constants", ["name", "type", "id", "default", "used"], &rows, output)
}

/// Each item with its depth, followed by its members.
fn flatten<T>(list: &[T], members: fn(&T) -> &Vec<T>) -> impl Iterator<Item = (usize, &T)> {
    let mut pending: Vec<_> = list.iter().rev().map(|item| (0, item)).collect();
    std::iter::from_fn(move || {
        let (depth, item) = pending.pop()?;
        pending.extend(members(item).iter().rev().map(|member| (depth + 1, member)));
        Some((depth, item))
    })
}

fn indented(depth: usize, name: &str) -> String {
    "  ".repeat(depth.min(DEEPEST_INDENT)) + name
}

fn cell(content: Option<impl Display>) -> String {
    content.map_or(String::new(), |content| content.to_string())
}

fn value(value: Option<&Value>) -> String {
    cell(value.filter(|value| is_short(value)))
}

fn yes_or_no(is_so: bool) -> String {
    if is_so { "yes" } else { "no" }.to_owned()
}
