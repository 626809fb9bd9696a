//! Standard output and standard error: colour, the formats of diagnostics, and a closed pipe.

use std::io::{self, BufWriter, IsTerminal as _, Stdout, Write};

use anstream::AutoStream;
use anstream::stream::RawStream;
use clap::ValueEnum;
use glsl_front::Diagnostic;
use glsl_front::source::{RenderStyle, printable};
use serde::Serialize;

use crate::outcome::{Failure, Status};

#[derive(Clone, Copy, ValueEnum)]
pub(crate) enum ColorChoice {
    Auto,
    Always,
    Never,
}

impl ColorChoice {
    fn style_for(self, stream: &impl RawStream) -> RenderStyle {
        let is_colored = match self {
            ColorChoice::Auto => AutoStream::choice(stream) != anstream::ColorChoice::Never,
            ColorChoice::Always => true,
            ColorChoice::Never => false,
        };
        if is_colored { RenderStyle::Colored } else { RenderStyle::Plain }
    }
}

/// The value of `--format`.
#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub(crate) enum Format {
    /// For people; diagnostics show their source lines
    Text,
    /// The same, with one line for each diagnostic
    Short,
    /// JSON; one object a line for diagnostics
    Json,
}

/// The diagnostics in `format`, each with its line ending.
pub(crate) fn render(diagnostics: &[Diagnostic], format: Format, style: RenderStyle) -> String {
    let one = |diagnostic: &Diagnostic| match format {
        Format::Text => diagnostic.render(style) + "\n\n",
        Format::Short => diagnostic.headline() + "\n",
        Format::Json => {
            serde_json::to_string(diagnostic).expect("a diagnostic is strings and numbers") + "\n"
        }
    };
    diagnostics.iter().map(one).collect()
}

/// Buffered standard output, as a [`Write`]. Once its reader has gone it drops what it is given, so
/// that `glsl-front ... | head` ends quietly and with the status that the shader has earned.
pub(crate) struct Output {
    stdout: BufWriter<Stdout>,
    color: ColorChoice,
    is_closed: bool,
}

impl Output {
    pub(crate) fn new(color: ColorChoice) -> Output {
        Output { stdout: BufWriter::new(io::stdout()), color, is_closed: false }
    }

    /// Whether standard output should be in colour.
    pub(crate) fn style(&self) -> RenderStyle {
        self.color.style_for(self.stdout.get_ref())
    }

    pub(crate) fn is_closed(&self) -> bool {
        self.is_closed
    }

    pub(crate) fn json(&mut self, document: &impl Serialize) -> Result<(), Failure> {
        serde_json::to_writer(&mut *self, document)?;
        Ok(writeln!(self)?)
    }

    /// Writes source text for a compiler, or as JSON the object `{"text": ...}`.
    pub(crate) fn shader_text(&mut self, text: &str, format: Format) -> Result<(), Failure> {
        if format == Format::Json {
            return self.json(&serde_json::json!({ "text": text }));
        }
        if !self.stdout.get_ref().is_terminal() {
            return Ok(self.write_all(text.as_bytes())?);
        }
        // A comment or a pragma could hold control codes.
        for line in text.lines() {
            writeln!(self, "{}", printable(line))?;
        }
        Ok(())
    }

    /// Puts diagnostics on standard error.
    pub(crate) fn diagnostics(&self, diagnostics: &[Diagnostic], format: Format) -> Status {
        if !diagnostics.is_empty() {
            self.aside(&render(diagnostics, format, self.color.style_for(&io::stderr())));
        }
        Status::of(diagnostics)
    }

    pub(crate) fn failure(&self, failure: &Failure) {
        self.aside(&format!("error: {}\n", printable(&failure.to_string())));
    }

    /// Writes to standard error. If that fails, there is nowhere left to say so.
    pub(crate) fn aside(&self, text: &str) {
        let _ = io::stderr().write_all(text.as_bytes());
    }

    fn unless_closed(
        &mut self,
        action: impl FnOnce(&mut BufWriter<Stdout>) -> io::Result<()>,
    ) -> io::Result<()> {
        if self.is_closed {
            return Ok(());
        }
        let result = action(&mut self.stdout);
        self.is_closed = result.as_ref().is_err_and(|e| e.kind() == io::ErrorKind::BrokenPipe);
        if self.is_closed { Ok(()) } else { result }
    }
}

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.unless_closed(|stdout| stdout.write_all(bytes)).map(|()| bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.unless_closed(Write::flush)
    }
}
