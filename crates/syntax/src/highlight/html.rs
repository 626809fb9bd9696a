//! Highlights as a web page.

use std::fmt::{self, Write as _};

use glsl_front_source::hash::HashSet;
use glsl_front_source::{FileId, printable};

use crate::{Highlight, HighlightKind, Highlights};

const STYLE: &str = include_str!("page.css");
/// How many colours the style sheet has for braces.
const BRACE_COLORS: u32 = 3;

/// A self-contained page without scripts, which displays as its HTML. Collect one from the
/// [`Highlights`] of the files that it should show.
///
/// All text is escaped, and each use links to its declaration if that is on the page.
#[derive(Clone, Debug)]
pub struct HtmlPage<'a> {
    files: Vec<Highlights<'a>>,
    /// The places that have a declaration.
    anchors: HashSet<(FileId, u32)>,
}

impl<'a> FromIterator<Highlights<'a>> for HtmlPage<'a> {
    fn from_iter<I: IntoIterator<Item = Highlights<'a>>>(files: I) -> Self {
        let files: Vec<_> = files.into_iter().collect();
        let shown: HashSet<_> = files.iter().map(Highlights::file).collect();
        let targets = files.iter().flat_map(|file| &file.tokens).filter_map(|it| it.declaration);
        let anchors = targets.filter(|at| shown.contains(&at.file)).map(|at| (at.file, at.start));
        HtmlPage { anchors: anchors.collect(), files }
    }
}

impl fmt::Display for HtmlPage<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let title = Escaped(&printable(self.files.first().map_or("", name))).to_string();
        f.write_str("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n")?;
        f.write_str("<meta name=\"viewport\" content=\"width=device-width\">\n")?;
        writeln!(f, "<title>{title}</title>\n<style>\n{STYLE}</style>\n</head>\n<body>")?;
        self.files.iter().try_for_each(|file| self.section(f, file))?;
        f.write_str("</body>\n</html>\n")
    }
}

impl HtmlPage<'_> {
    fn section(&self, f: &mut fmt::Formatter<'_>, file: &Highlights<'_>) -> fmt::Result {
        writeln!(f, "<h2>{}</h2>\n<section>", Escaped(&printable(name(file))))?;
        let lines = file.sources.file(file.file).map_or(0, |file| file.line_count());
        let lines = lines.saturating_sub(u32::from(file.text().ends_with(['\n', '\r'])));
        f.write_str("<pre class=\"lines\" aria-hidden=\"true\">")?;
        (1..=lines).try_for_each(|line| writeln!(f, "{line}"))?;
        // `code` keeps a browser from dropping a line ending at the start of the text.
        f.write_str("</pre>\n<pre><code>")?;
        file.tokens.iter().try_for_each(|token| self.token(f, file, token))?;
        f.write_str("</code></pre>\n</section>\n")
    }

    fn token(
        &self,
        f: &mut fmt::Formatter<'_>,
        file: &Highlights<'_>,
        token: &Highlight,
    ) -> fmt::Result {
        let here = (file.file, token.start);
        let target = token.declaration.map(|at| (at.file, at.start));
        let target = target.filter(|target| *target != here && self.anchors.contains(target));
        let tag = if target.is_some() { "a" } else { "span" };
        let is_tagged = token.kind != HighlightKind::Whitespace;
        if is_tagged {
            write!(f, "<{tag} class=\"{}", token.kind.name())?;
            f.write_str(if token.is_builtin { " builtin" } else { "" })?;
            f.write_str(if token.is_declaration { " declaration" } else { "" })?;
            if matches!(&file.text()[token.range()], "{" | "}") {
                write!(f, " depth{}", token.depth % BRACE_COLORS)?;
            }
            f.write_char('"')?;
            if self.anchors.contains(&here) {
                write!(f, " id=\"d{}-{}\"", here.0.index(), here.1)?;
            }
            if let Some((file, offset)) = target {
                write!(f, " href=\"#d{}-{offset}\"", file.index())?;
            }
            f.write_char('>')?;
        }
        for (index, line) in file.lines(token).enumerate() {
            write!(f, "{}{}", if index == 0 { "" } else { "\n" }, Escaped(&line))?;
        }
        if is_tagged { write!(f, "</{tag}>") } else { Ok(()) }
    }
}

fn name<'a>(file: &Highlights<'a>) -> &'a str {
    file.sources.file(file.file).map_or("", |file| file.name())
}

/// Text for the content of an element.
struct Escaped<'a>(&'a str);

impl fmt::Display for Escaped<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.chars().try_for_each(|c| match c {
            '<' => f.write_str("&lt;"),
            '>' => f.write_str("&gt;"),
            '&' => f.write_str("&amp;"),
            _ => f.write_char(c),
        })
    }
}
