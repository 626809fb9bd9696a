//! Writes the text for a driver, and keeps the driver's count of lines true.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::ops::Range;

use glsl_front_scanner::TokenKind;
use glsl_front_source::hash::{HashMap, HashSet};
use glsl_front_source::{Encoding, FileId, Location, printable, undecoded_byte};

use super::plan::Step;
use crate::Preprocessed;
use crate::quoting::escape;

/// Up to this many lines that were left out are made up with empty lines rather than with a `#line`.
const MOST_EMPTY_LINES: u32 = 8;

pub(super) struct Writer<'a> {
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
    pub(super) fn new(
        preprocessed: &'a Preprocessed,
        steps: &[Step],
        has_version: bool,
    ) -> Writer<'a> {
        let strings = preprocessed.sources[FileId::MAIN].strings();
        let taken = steps
            .iter()
            .filter_map(|step| if let Step::Line { number, .. } = step { *number } else { None });
        Writer {
            preprocessed,
            text: String::new(),
            next_number: strings.len() as u32,
            names: (0..).zip(strings.map(|(_, name)| name.to_owned())).collect(),
            numbers: HashMap::default(),
            taken: taken.collect(),
            driver: (0, 1),
            is_lost: false,
            has_jumped: false,
            awaits_version: has_version,
        }
    }

    /// Gives the text, and the name for each source number. If `guards_once`, `#pragma once` becomes an include guard.
    pub(super) fn follow(
        mut self,
        steps: &[Step],
        guards_once: bool,
    ) -> (String, BTreeMap<u32, String>) {
        // The name of the guard that stands in for each `#pragma once`.
        let mut guards = HashMap::default();
        for step in steps {
            match *step {
                Step::Enter(id) | Step::Leave(id) => {
                    let file = &self.preprocessed.sources[id];
                    if guards_once && self.preprocessed.has_pragma_once(file) {
                        let next = guards.len();
                        let number = *guards.entry(file.identity()).or_insert(next);
                        let opening = format!(
                            "#ifndef GLSL_FRONT_ONCE_{number}\n#define GLSL_FRONT_ONCE_{number}\n"
                        );
                        self.generate(if matches!(step, Step::Enter(_)) {
                            &opening
                        } else {
                            "#endif\n"
                        });
                    }
                }
                Step::Copy(id, ref range) => self.copy(id, range.clone()),
                Step::Branch => self.is_lost |= self.has_jumped,
                Step::Line { file, offset, number } => {
                    self.place(file, offset, true, number.is_some())
                }
                Step::Error { file, offset, ref message } => {
                    self.place(file, offset, false, false);
                    self.generate(&format!(
                        "#error {}\n",
                        printable(message).replace(['`', '\\', '*'], " ")
                    ));
                }
            }
        }
        self.end_line();
        (self.text, self.names)
    }

    fn copy(&mut self, id: FileId, range: Range<usize>) {
        let file = &self.preprocessed.sources[id];
        let text = &file.text()[range.clone()];
        let mut at_line_start = true;
        // Blanks are held back until it is clear that something follows them on their line.
        let mut blanks = "";
        for token in self.preprocessed.rescan(id, range.clone()) {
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
                let keeps_source = is_same_source && !needs_number;
                let _ = match keeps_source {
                    _ if self.preprocessed.rules.is_c && !(keeps_source && self.has_jumped) => {
                        writeln!(
                            self.text,
                            "#line {operand} \"{}\"",
                            escape(&printable(location.file()))
                        )
                    }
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
