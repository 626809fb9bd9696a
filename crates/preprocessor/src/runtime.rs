//! Text for a driver: includes inlined, macros and comments left as they are. Start at [`runtime_text`].
//!
//! A run that reads only the directives gives a list of steps; a writer then follows them, and puts in a `#line`
//! wherever the driver's count of lines would part from the truth.

use std::collections::{BTreeMap, HashMap, HashSet};
use std::fmt::Write;
use std::ops::Range;
use std::path::Path;

use glsl_front_scanner::{Scanner, TokenKind};
use glsl_front_source::{
    Encoding, FileId, Location, Reporter, SourceFile, printable, undecoded_byte,
};

use crate::builtin::escape;
use crate::dispatch::Outcome;
use crate::{Dialect, Options, Preprocessed, Preprocessor};

/// Up to this many lines that were left out are made up with empty lines rather than with a `#line`.
const MOST_EMPTY_LINES: u32 = 8;

/// How [`runtime_text`] treats the shader.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct RuntimeOptions {
    keeps_conditionals: bool,
}

impl RuntimeOptions {
    /// Conditionals are resolved.
    pub fn new() -> RuntimeOptions {
        RuntimeOptions::default()
    }

    /// Whether to leave the conditionals to the driver, which knows its own extensions.
    ///
    /// The includes of every branch are then inlined. One that fails inside a conditional becomes an `#error`, and
    /// `#pragma once` becomes an include guard.
    #[must_use]
    pub fn with_conditionals_kept(mut self, kept: bool) -> RuntimeOptions {
        self.keeps_conditionals = kept;
        self
    }
}

/// Text for a driver, with the table that leads from the driver's messages back to the files.
#[derive(Clone, Debug)]
pub struct RuntimeText {
    text: String,
    names: BTreeMap<u32, String>,
    preprocessed: Preprocessed,
}

impl RuntimeText {
    /// The text.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// Takes the text out.
    pub fn into_text(self) -> String {
        self.text
    }

    /// The file that a source number stands for: a driver's "2:14" is line 14 of `file_name(2)`.
    pub fn file_name(&self, source_number: u32) -> Option<&str> {
        self.names.get(&source_number).map(String::as_str)
    }

    /// Each source number with the name of its file, in ascending order.
    pub fn files(&self) -> impl ExactSizeIterator<Item = (u32, &str)> {
        self.names.iter().map(|(&number, name)| (number, name.as_str()))
    }

    /// What the run has recorded, such as the dependencies. Macros outside directives were not looked at.
    pub fn preprocessed(&self) -> &Preprocessed {
        &self.preprocessed
    }
}

/// Makes text that a driver compiles without includes or defines, and reports at the true lines.
///
/// The caller's defines and the preludes follow `#version`. Every `#line` is numeric and right for the version; under
/// [`Rules::c`](crate::Rules::c) it names the file instead.
///
/// ```
/// # mod glsl_front { pub use glsl_front_preprocessor as preprocessor; pub use glsl_front_source as source; }
/// use glsl_front::preprocessor::{BasicDialect, MemoryResolver, Options, RuntimeOptions, runtime_text};
/// use glsl_front::source::{Reporter, SourceFile};
///
/// let library = MemoryResolver::new().with_file("pi.glsl", "#define PI 3.14 // enough\n");
/// let options = Options::new().with_resolver(std::sync::Arc::new(library));
/// let file = SourceFile::new("a.frag", "#version 450\n#include \"pi.glsl\"\nfloat x = PI;\n");
///
/// let output = runtime_text(file, &options, BasicDialect::default(), &RuntimeOptions::new(), &mut Reporter::new());
/// assert_eq!(output.text(), "#version 450\n#line 1 1\n#define PI 3.14 // enough\n#line 3 0\nfloat x = PI;\n");
/// assert_eq!(output.file_name(1), Some("pi.glsl"));
/// ```
pub fn runtime_text(
    file: SourceFile,
    options: &Options,
    dialect: impl Dialect,
    runtime: &RuntimeOptions,
    reporter: &mut Reporter,
) -> RuntimeText {
    let mut preprocessor = Preprocessor::unstarted(file, options, dialect, reporter);
    preprocessor.conditionals.reads_every_branch = runtime.keeps_conditionals;
    preprocessor.start();
    let has_version = preprocessor.version.is_some();
    let steps = preprocessor.plan();
    let once = std::mem::take(&mut preprocessor.includes.once);
    let preprocessed = preprocessor.finish().0;

    let mut writer = Writer::new(&preprocessed, &steps, has_version);
    // The name of the guard that stands in for each `#pragma once`.
    let mut guards = HashMap::new();
    for step in &steps {
        match *step {
            Step::Enter(id) | Step::Leave(id) => {
                let identity: &Path = preprocessed.sources[id].identity();
                if runtime.keeps_conditionals && once.contains(identity) {
                    let next = guards.len();
                    let number = *guards.entry(identity).or_insert(next);
                    let opening = format!(
                        "#ifndef GLSL_FRONT_ONCE_{number}\n#define GLSL_FRONT_ONCE_{number}\n"
                    );
                    writer.generate(if matches!(step, Step::Enter(_)) {
                        &opening
                    } else {
                        "#endif\n"
                    });
                }
            }
            Step::Copy(id, ref range) => writer.copy(id, range.clone()),
            Step::Branch => writer.is_lost |= writer.has_jumped,
            Step::Line { file, offset, number } => {
                writer.place(file, offset, true, number.is_some())
            }
            Step::Error { file, offset, ref message } => {
                writer.place(file, offset, false, false);
                writer.generate(&format!(
                    "#error {}\n",
                    printable(message).replace(['`', '\\', '*'], " ")
                ));
            }
        }
    }
    writer.end_line();
    let Writer { text, names, .. } = writer;
    RuntimeText { text, names, preprocessed }
}

#[derive(Debug)]
enum Step {
    /// An included file or a prelude starts.
    Enter(FileId),
    Leave(FileId),
    /// Text that stays. It starts and ends between tokens.
    Copy(FileId, Range<usize>),
    /// A conditional directive that stays has just been copied. The driver obeys no `#line` in text that it skips.
    Branch,
    /// A `#line` of the shader's own, which ends at `offset`.
    Line {
        file: FileId,
        offset: usize,
        number: Option<u32>,
    },
    /// A directive at `offset` that cannot be carried out, should the driver get there.
    Error {
        file: FileId,
        offset: usize,
        message: String,
    },
}

impl<D: Dialect> Preprocessor<'_, D> {
    /// Carries out the directives of a run that has just started, and notes what they leave of the text.
    fn plan(&mut self) -> Vec<Step> {
        if self.reporter.is_aborted() {
            return Vec::new();
        }
        self.expander.pending.clear();
        let mut steps = vec![Step::Copy(FileId::MAIN, 0..self.reader.offset as usize)];
        steps.extend(
            self.includes.defines.map(|id| Step::Copy(id, 0..self.sources[id].text().len())),
        );
        // For each open file, how far its text has been dealt with.
        let mut done = vec![self.reader.offset as usize];
        while !self.reporter.is_aborted() {
            self.enter_prelude();
            let (file, depth) = (self.reader.id, self.includes.outer.len());
            if depth == done.len() {
                steps.push(Step::Enter(file));
                done.push(0);
            }
            let Some(hash) = self.next_directive() else {
                steps.push(Step::Copy(file, done[depth]..self.reader.file.text().len()));
                self.leave();
                if depth == 0 {
                    break;
                }
                steps.push(Step::Leave(file));
                done.pop();
                continue;
            };
            let outcome = self.run_directive(hash);
            let (start, end) = (
                hash.start as usize,
                self.includes.outer.get(depth).unwrap_or(&self.reader).offset as usize,
            );
            let (copied, step) = match outcome {
                Outcome::Token(_) | Outcome::Kept => continue,
                Outcome::Undecided => (end, Some(Step::Branch)),
                Outcome::Removed => (start, None),
                Outcome::Line(number) => (start, Some(Step::Line { file, offset: end, number })),
                Outcome::Failed(message) => {
                    (start, Some(Step::Error { file, offset: start, message }))
                }
            };
            steps.push(Step::Copy(file, std::mem::replace(&mut done[depth], end)..copied));
            steps.extend(step);
        }
        steps
    }
}

struct Writer<'a> {
    preprocessed: &'a Preprocessed,
    text: String,
    names: BTreeMap<u32, String>,
    /// The source numbers that were given to files, by name.
    numbers: HashMap<String, u32>,
    /// The source numbers that the shader's own `#line`s use.
    taken: HashSet<u32>,
    next_number: u32,
    /// The source number and the line that the driver takes the next character to be in.
    driver: (u32, u32),
    /// The driver's count is not known.
    is_lost: bool,
    /// A `#line` has been written.
    has_jumped: bool,
    /// Nothing may be put in yet, since `#version` is still to come.
    awaits_version: bool,
}

impl<'a> Writer<'a> {
    fn new(preprocessed: &'a Preprocessed, steps: &[Step], has_version: bool) -> Writer<'a> {
        let strings = preprocessed.sources[FileId::MAIN].strings();
        let taken = steps
            .iter()
            .filter_map(|step| if let Step::Line { number, .. } = step { *number } else { None });
        Writer {
            preprocessed,
            text: String::new(),
            next_number: strings.len() as u32,
            names: (0..).zip(strings.map(|(_, name)| name.to_owned())).collect(),
            numbers: HashMap::new(),
            taken: taken.collect(),
            driver: (0, 1),
            is_lost: false,
            has_jumped: false,
            awaits_version: has_version,
        }
    }

    fn copy(&mut self, id: FileId, range: Range<usize>) {
        let file = &self.preprocessed.sources[id];
        let text = &file.text()[range.clone()];
        let mut at_line_start = true;
        // Blanks are held back until it is clear that something follows them on their line.
        let mut blanks = "";
        for token in Scanner::with_options(text, self.preprocessed.rules.scan_options()) {
            let written = &text[token.range()];
            match token.kind() {
                TokenKind::Whitespace => {
                    blanks =
                        if written.starts_with([' ', '\t', '\x0B', '\x0C']) { written } else { "" }
                }
                TokenKind::Newline if at_line_start && !self.awaits_version => blanks = "",
                kind => {
                    if at_line_start && !self.awaits_version {
                        self.place(id, range.start + token.range().start, false, false);
                    }
                    self.text.push_str(std::mem::take(&mut blanks));
                    self.write(written, file.encoding());
                    at_line_start = kind == TokenKind::Newline;
                }
            }
        }
        self.awaits_version = false;
    }

    /// Appends `text` with LF for its line endings, and `?` for bytes that could not be decoded.
    fn write(&mut self, text: &str, encoding: Encoding) {
        let mut chars = text.chars().peekable();
        while let Some(c) = chars.next() {
            match c {
                '\r' if chars.peek() == Some(&'\n') => {}
                '\r' | '\n' => {
                    self.text.push('\n');
                    self.driver.1 = self.driver.1.saturating_add(1);
                }
                _ if c == '\0' || (encoding != Encoding::Utf8 && undecoded_byte(c).is_some()) => {
                    self.text.push('?')
                }
                _ => self.text.push(c),
            }
        }
    }

    /// Makes sure that what comes next starts a line of its own.
    fn end_line(&mut self) {
        if self.text.ends_with('\\') {
            self.text.push(' ');
        }
        if !self.text.is_empty() && (!self.text.ends_with('\n') || self.text.ends_with("\\\n")) {
            self.write("\n", Encoding::Utf8);
        }
    }

    /// Appends lines that stand in no file.
    fn generate(&mut self, lines: &str) {
        self.end_line();
        self.text.push_str(lines);
        self.is_lost = true;
    }

    /// Starts a line that the driver will take for the one at `offset`.
    fn place(&mut self, id: FileId, offset: usize, needs_directive: bool, needs_number: bool) {
        let sources = &self.preprocessed.sources;
        let Some(location) = sources.location(sources.span(id, offset..offset)) else { return };
        // Where a comment ends in a backslash that continues nothing, one more empty line does no harm.
        self.end_line();
        let (number, line) = (self.source_number(id, &location), location.line());
        let is_same_source = number == self.driver.0 && !self.is_lost;
        match line.checked_sub(self.driver.1) {
            Some(gap) if gap <= MOST_EMPTY_LINES && is_same_source && !needs_directive => {
                self.text.extend((0..gap).map(|_| '\n'));
            }
            _ => {
                let operand =
                    line.saturating_sub(u32::from(!self.preprocessed.rules.line_names_next));
                let _ = match is_same_source && !needs_number {
                    _ if self.preprocessed.rules.is_c => writeln!(
                        self.text,
                        "#line {operand} \"{}\"",
                        escape(&printable(location.file()))
                    ),
                    true => writeln!(self.text, "#line {operand}"),
                    false => writeln!(self.text, "#line {operand} {number}"),
                };
                (self.is_lost, self.has_jumped) = (false, true);
            }
        }
        self.driver = (number, line);
    }

    /// The number of the main file's source string, or the one that the shader's `#line` gave, or one for each name.
    fn source_number(&mut self, id: FileId, location: &Location) -> u32 {
        let name = location.file();
        let is_own_number = if id == FileId::MAIN {
            !location.is_renamed()
        } else {
            location.source_number() != 0 && !location.is_renamed()
        };
        let number = match self.numbers.get(name) {
            _ if is_own_number => location.source_number(),
            Some(&number) => number,
            None => {
                while self.taken.contains(&self.next_number) {
                    self.next_number += 1;
                }
                self.numbers.insert(name.to_owned(), self.next_number);
                self.next_number += 1;
                self.next_number - 1
            }
        };
        self.names.entry(number).or_insert_with(|| name.to_owned());
        number
    }
}
