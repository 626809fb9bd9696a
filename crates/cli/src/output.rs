//! Standard output and standard error: colour, the formats of diagnostics, and a closed pipe.

use std::io::{self, BufWriter, IsTerminal as _, Stdout, Write};

use anstream::AutoStream;
use anstream::stream::RawStream;
use clap::ValueEnum;
use glsl_front::source::{RenderStyle, printable};
use glsl_front::{Diagnostic, Error};
use serde::Serialize;

use crate::outcome::{Failure, Outcome, Status};

#[derive(Clone, Copy, ValueEnum)]
pub(crate) enum ColorChoice {
    Auto,
    Always,
    Never,
}

impl ColorChoice {
    fn applies_to(self, stream: &impl RawStream) -> bool {
        match self {
            ColorChoice::Auto => AutoStream::choice(stream) != anstream::ColorChoice::Never,
            ColorChoice::Always => true,
            ColorChoice::Never => false,
        }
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
pub(crate) fn render(diagnostics: &[Diagnostic], format: Format, color: bool) -> String {
    let style = if color { RenderStyle::Colored } else { RenderStyle::Plain };
    let one = |diagnostic: &Diagnostic| match format {
        Format::Text => diagnostic.render(style) + "\n\n",
        Format::Short => {
            diagnostic.to_string().lines().next().unwrap_or_default().to_owned() + "\n"
        }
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
    pub(crate) fn has_color(&self) -> bool {
        self.color.applies_to(self.stdout.get_ref())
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
            let cells: Vec<_> = line.split('\t').map(printable).collect();
            writeln!(self, "{}", cells.join("\t"))?;
        }
        Ok(())
    }

    /// Puts diagnostics on standard error.
    pub(crate) fn diagnostics(&self, diagnostics: &[Diagnostic], format: Format) -> Status {
        if !diagnostics.is_empty() {
            self.aside(&render(diagnostics, format, self.color.applies_to(&io::stderr())));
        }
        Status::of(diagnostics)
    }

    /// Puts the diagnostics of a run on standard error, and has `show` write a valid result.
    pub(crate) fn result<T>(
        &mut self,
        result: Result<T, Error<T>>,
        diagnostics: impl FnOnce(&T) -> &[Diagnostic],
        format: Format,
        show: impl FnOnce(&mut Output, &T) -> Result<(), Failure>,
    ) -> Outcome {
        match result {
            Ok(value) => {
                let status = self.diagnostics(diagnostics(&value), format);
                show(self, &value).map(|()| status)
            }
            Err(error) => Ok(self.diagnostics(error.diagnostics(), format)),
        }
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
