//! Writes a tree of labels, indented or on one line.

use std::fmt::{self, Write};

use super::Agenda;
use crate::{SourceMap, Span, printable};

/// Deeper levels show their number instead of more indentation, which keeps the text linear in size.
const DEEPEST_INDENT: usize = 40;

/// What is still to be written. Each `Open` needs its `Close`.
#[derive(Debug)]
pub enum Row<N> {
    /// Starts a node with this label.
    Open(String, Span),
    /// Ends the node that was opened last.
    Close,
    /// A node that has yet to be turned into rows.
    Node(N),
}

/// The writer.
#[derive(Debug)]
pub struct Outline<'a, W> {
    out: W,
    sources: Option<&'a SourceMap>,
    is_one_line: bool,
    is_empty: bool,
    depth: usize,
}

impl<'a, W: Write> Outline<'a, W> {
    /// With `sources`, each label is followed by its line and column.
    pub fn new(out: W, sources: Option<&'a SourceMap>, is_one_line: bool) -> Self {
        Outline { out, sources, is_one_line, is_empty: true, depth: 0 }
    }

    /// Writes the rows up to the next node, and returns that.
    pub fn write_to_node<N>(&mut self, rows: &mut Agenda<Row<N>>) -> Result<Option<N>, fmt::Error> {
        while let Some(row) = rows.pop() {
            match row {
                Row::Open(label, span) => self.open(&label, span)?,
                Row::Close => self.close()?,
                Row::Node(node) => return Ok(Some(node)),
            }
        }
        Ok(None)
    }

    fn open(&mut self, label: &str, span: Span) -> fmt::Result {
        if self.is_one_line {
            self.out.write_str(if self.is_empty { "(" } else { " (" })?;
        } else {
            write!(self.out, "{:1$}", "", 2 * self.depth.min(DEEPEST_INDENT))?;
            if self.depth > DEEPEST_INDENT {
                write!(self.out, "[{}] ", self.depth)?;
            }
        }
        write!(self.out, "{}", printable(label))?;
        if let Some(sources) = self.sources
            && let Some(at) = sources.location(span)
        {
            self.out.write_str(" @")?;
            if sources.include_chain(span).next().is_some() {
                write!(self.out, "{}:", printable(at.file()))?;
            }
            write!(self.out, "{}:{}", at.line(), at.column())?;
        }
        self.is_empty = false;
        self.depth += 1;
        if self.is_one_line { Ok(()) } else { self.out.write_char('\n') }
    }

    fn close(&mut self) -> fmt::Result {
        self.depth -= 1;
        if self.is_one_line { self.out.write_char(')') } else { Ok(()) }
    }
}
