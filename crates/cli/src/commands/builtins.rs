//! `glsl-front builtins`.

use std::io::Write as _;

use clap::ValueEnum;
use glsl_front::symbols::{Behavior, ExtensionProblem, Keyword, Language};
use glsl_front::{Environment, Options, Profile, Version};
use serde_json::{Value, json};

use super::symbols::declaration;
use crate::args::{EnvironmentArgs, named};
use crate::outcome::{Failure, Outcome, Status};
use crate::output::{Format, Output};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// List only what has this text in its name
    filter: Option<String>,
    /// What to list
    #[arg(long, value_name = "WHAT", default_value = "symbols")]
    list: List,
    /// The version
    #[arg(long, visible_alias = "default-version", default_value = "460")]
    version: Version,
    /// The profile, from GLSL 1.50 on
    #[arg(long, default_value = "core", value_parser = named::<Profile>(["core", "compatibility"].into_iter()))]
    profile: Profile,
    /// Enable an extension
    #[arg(long, visible_alias = "extension", value_name = "NAME", value_delimiter = ',')]
    enable: Vec<String>,
    /// The form of the list
    #[arg(long, default_value = "text")]
    format: Format,
    #[command(flatten)]
    environment: EnvironmentArgs,
}

#[derive(Clone, Copy, ValueEnum)]
enum List {
    /// Constants, variables, blocks, structs and functions
    Symbols,
    /// Keywords and reserved words
    Keywords,
    /// Built-in macros
    Macros,
    /// Layout qualifiers
    Layouts,
    /// The extensions that the version offers
    Extensions,
    /// The supported versions
    Versions,
}

/// An item's name, its line of text, and its JSON.
type Row = (String, String, Value);

pub(crate) fn run(args: Args, output: &mut Output) -> Outcome {
    let options = args.environment.options()?;
    let mut rows = rows(args.list, &language(&args, &options)?, &options);
    rows.retain(|(name, ..)| args.filter.as_ref().is_none_or(|filter| name.contains(filter)));
    if args.format == Format::Json {
        output.json(&rows.iter().map(|(.., json)| json).collect::<Vec<_>>())?;
    } else {
        rows.iter().try_for_each(|(_, line, _)| writeln!(output, "{line}"))?;
    }
    Ok(Status::Valid)
}

fn language(args: &Args, options: &Options) -> Result<Language, Failure> {
    let environment = Environment::new(args.version)
        .with_profile(args.profile)
        .with_stage(options.environment().stage())
        .with_target(options.environment().target());
    let mut language = options.language(environment);
    for name in &args.enable {
        for problem in language.apply(name, Behavior::Enable) {
            if matches!(problem, ExtensionProblem::Unsupported | ExtensionProblem::AllEnabled) {
                return Err(Failure::Usage(format!("`{name}` is not an available extension")));
            }
        }
    }
    Ok(language)
}

fn rows(list: List, language: &Language, options: &Options) -> Vec<Row> {
    let pair = |name: &str, key: &str, value: &str| {
        (name.to_owned(), format!("{name:40} {value}"), json!({ "name": name, key: value }))
    };
    match list {
        List::Symbols => {
            let symbols = glsl_front::builtins(language, options);
            symbols.iter().map(|s| (s.name.to_string(), declaration(s), json!(s))).collect()
        }
        List::Keywords => {
            let keywords = language.keywords().into_iter();
            keywords.map(|(word, keyword)| pair(word, "kind", kind(keyword))).collect()
        }
        List::Macros => {
            let macros = language.builtin_macros().into_iter();
            macros.map(|(name, text)| pair(name, "value", text)).collect()
        }
        List::Layouts => {
            let names = language.layout_names().into_iter();
            names.map(|name| (name.to_owned(), name.to_owned(), json!({ "name": name }))).collect()
        }
        List::Extensions => {
            let all = language.registry().extensions().map(|(_, extension)| extension);
            let offered = all.filter(|e| language.defines_extension_macro(e.name()));
            offered.map(|e| pair(e.name(), "needs", &e.dependencies().to_string())).collect()
        }
        List::Versions => Version::ALL.iter().map(|v| pair(v.name(), "label", v.label())).collect(),
    }
}

fn kind(keyword: Keyword) -> &'static str {
    match keyword {
        Keyword::Type => "type",
        Keyword::Qualifier => "qualifier",
        Keyword::Jump => "jump",
        Keyword::Reserved => "reserved",
        _ => "syntax",
    }
}
