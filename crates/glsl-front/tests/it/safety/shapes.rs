//! Reads `shapes.txt`, the list of large and hostile inputs. The `scaling` benchmark compiles this too.
//!
//! A row is `name | n | text`, and the name of an OSL shader starts with `OSL`. In the text, `%` is n,
//! and what stands in `«...»` is repeated n times, with `$` counting from 0 and `@` from 1. A first
//! line such as `// geom vulkan lenient` gives the options. A heading with a colon groups valid
//! shaders; any other names the limit or the code that ends those under it.

use glsl_front::preprocessor::IncludeRequest;
use glsl_front::{Diagnostic, Options, SourceFile, Version, osl};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Shape {
    pub(crate) group: &'static str,
    pub(crate) is_valid: bool,
    pub(crate) name: &'static str,
    pub(crate) n: usize,
    template: &'static str,
}

pub(crate) fn all() -> impl Iterator<Item = Shape> {
    include_str!("shapes.txt").split("\n[").skip(1).flat_map(|section| {
        let (heading, rows) = section.split_once(']').unwrap();
        let (group, is_valid) = (heading.split(':').next().unwrap(), heading.contains(':'));
        rows.lines().filter(|row| !row.is_empty()).map(move |row| {
            let mut cells = row.splitn(3, '|').map(str::trim);
            let mut cell = || cells.next().unwrap();
            Shape { group, is_valid, name: cell(), n: cell().parse().unwrap(), template: cell() }
        })
    })
}

impl Shape {
    pub(crate) fn is_osl(&self) -> bool {
        self.name.starts_with("OSL")
    }

    pub(crate) fn file(&self, n: usize) -> SourceFile {
        let template = self.template.replace("\\n", "\n").replace('%', &n.to_string());
        let expand = |(at, part): (usize, &str)| match (at % 2 == 1, part.contains(['$', '@'])) {
            (false, _) => part.to_owned(),
            (true, false) => part.repeat(n),
            (true, true) => (0..n)
                .map(|i| part.replace('$', &i.to_string()).replace('@', &(i + 1).to_string()))
                .collect(),
        };
        SourceFile::new(
            "main",
            template.split(['«', '»']).enumerate().map(expand).collect::<String>(),
        )
    }

    pub(crate) fn options(&self) -> Options {
        let options = Options::new().with_default_version(Version::GLSL_460);
        let options =
            options.with_resolver(|request: &IncludeRequest<'_>| Ok(included(request.name())));
        let header = self.template.strip_prefix("// ").and_then(|rest| rest.split("\\n").next());
        header.into_iter().flat_map(|words| words.split(' ')).fold(options, |options, word| {
            match word.parse() {
                Ok(stage) => options.with_stage(stage),
                Err(_) if word == "lenient" => options.with_lenient(true),
                Err(_) => options.with_target(word.parse().unwrap()),
            }
        })
    }

    /// The errors that the whole front end finds.
    pub(crate) fn errors(&self, file: &SourceFile, options: &Options) -> Vec<Diagnostic> {
        let mut found = match self.is_osl() {
            true => osl::parse_source(file.clone(), options).err().map(|it| it.into_diagnostics()),
            false => glsl_front::parse_source(file.clone(), options)
                .err()
                .map(|it| it.into_diagnostics()),
        };
        found.iter_mut().for_each(|found| found.retain(Diagnostic::is_error));
        found.unwrap_or_default()
    }
}

/// `once-N` and `twice-N` include the file of the next lower number, and any other file includes itself.
fn included(name: &str) -> SourceFile {
    let text = match name.split_once('-').map(|(kind, n)| (kind, n.parse::<usize>().unwrap())) {
        Some((_, 0)) => String::new(),
        Some((kind, n)) => {
            format!("#include \"{kind}-{}\"\n", n - 1).repeat(if kind == "twice" { 2 } else { 1 })
        }
        None => format!("#include \"{name}\"\n"),
    };
    SourceFile::new(name, text)
}
