//! The text that a printer builds: tokens, kept apart where they would run together, and layout.

use smol_str::SmolStr;

/// What an error node prints as. It is in no language, so that a broken shader never turns valid.
pub const ERROR: &str = "<error>";

/// Deeper levels are not indented further, which keeps the text linear in size.
const DEEPEST_INDENT: usize = 64;
/// Past this many bytes of indentation, a line gets more only while the text has its share of others.
const FREE_INDENTATION: usize = 1 << 20;
/// That share: the bytes of indentation for each other byte.
const INDENTATION_PER_BYTE: usize = 4;

/// How to lay out printed text. Names are never changed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PrintOptions {
    indent: SmolStr,
    minify: bool,
}

impl PrintOptions {
    /// One statement a line, indented by four spaces.
    pub fn new() -> Self {
        Self { indent: SmolStr::new_static("    "), minify: false }
    }

    /// Sets the white space of one level of indentation, such as `"\t"`.
    #[must_use]
    pub fn with_indent(mut self, indent: &str) -> Self {
        self.indent = indent.into();
        self
    }

    /// Leaves out all white space and zeros that a compiler does not need.
    #[must_use]
    pub fn with_minify(mut self, minify: bool) -> Self {
        self.minify = minify;
        self
    }
}

impl Default for PrintOptions {
    fn default() -> Self {
        Self::new()
    }
}

/// The text so far.
#[derive(Debug)]
pub struct Output<'a> {
    text: String,
    /// One level of indentation, or none to leave out all layout.
    indent: Option<&'a str>,
    level: usize,
    /// How many bytes of the text are indentation.
    indentation: usize,
    ends_in_number: bool,
}

impl<'a> Output<'a> {
    /// An empty text.
    pub fn new(options: &'a PrintOptions) -> Self {
        let indent = (!options.minify).then_some(options.indent.as_str());
        Output { text: String::new(), indent, level: 0, indentation: 0, ends_in_number: false }
    }

    /// Adds a token, after a space if it would otherwise be read as part of the one before.
    pub fn token(&mut self, token: &str) {
        let Some(&first) = token.as_bytes().first() else { return };
        match self.text.as_bytes().last() {
            None | Some(b'\n') => self.start_line(),
            Some(&last) if self.would_join(last, token, first) => self.text.push(' '),
            Some(_) => {}
        }
        self.text.push_str(token);
        self.ends_in_number = starts_number(token);
    }

    fn start_line(&mut self) {
        let share = (self.text.len() - self.indentation).saturating_mul(INDENTATION_PER_BYTE);
        if let Some(indent) = self.indent
            && self.indentation.saturating_sub(FREE_INDENTATION) <= share
        {
            let levels = self.level.min(DEEPEST_INDENT);
            self.text.extend(std::iter::repeat_n(indent, levels));
            self.indentation += indent.len() * levels;
        }
    }

    /// Adds a floating-point literal, as short as can be if there is no layout.
    pub fn float(&mut self, text: String) {
        self.token(&if self.indent.is_some() { text } else { shorten_float(text) });
    }

    fn would_join(&self, last: u8, token: &str, first: u8) -> bool {
        let is_word = |byte: u8| byte.is_ascii_alphanumeric() || byte == b'_';
        match (last, first) {
            (b' ', _) => false,
            (b'+', b'+') | (b'-', b'-') | (b'<', b'<') | (b'>', b'>') | (b'&', b'&') => true,
            (b'/', b'/' | b'*') | (b'>', b'=') => true,
            // To a preprocessor, `0xE+1` is one number.
            (b'e' | b'E', b'+' | b'-') => self.ends_in_number,
            _ if self.ends_in_number => is_word(first) || first == b'.',
            _ => is_word(last) && (is_word(first) || starts_number(token)),
        }
    }

    /// Adds a space that is only for the eye.
    pub fn space(&mut self) {
        if self.indent.is_some() && !self.is_at_line_start() {
            self.text.push(' ');
        }
    }

    /// Ends the line, only for the eye.
    pub fn line(&mut self) {
        if self.indent.is_some() {
            self.hard_line();
        }
    }

    /// Ends the line, unless it is empty.
    pub fn hard_line(&mut self) {
        // A directive can end in a backslash, which must not join the next line to it.
        if self.text.ends_with('\\') {
            self.text.push(' ');
        }
        if !self.is_at_line_start() {
            self.text.push('\n');
        }
    }

    /// Leaves one line empty, only for the eye.
    pub fn blank_line(&mut self) {
        if self.indent.is_some() && !self.text.is_empty() {
            self.hard_line();
            self.text.push('\n');
        }
    }

    /// Indents the following lines by one more level.
    pub fn indent(&mut self) {
        self.level += 1;
    }

    /// Undoes one [`indent`](Self::indent).
    pub fn dedent(&mut self) {
        self.level -= 1;
    }

    /// The text.
    pub fn finish(self) -> String {
        self.text
    }

    fn is_at_line_start(&self) -> bool {
        self.text.is_empty() || self.text.ends_with('\n')
    }
}

fn starts_number(token: &str) -> bool {
    matches!(token.as_bytes(), [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..])
}

/// Drops the lone zero of `0.5` or `1.0`.
fn shorten_float(mut text: String) -> String {
    let Some(point) = text.find('.') else { return text };
    let (whole, fraction) = (&text[..point], &text[point + 1..]);
    if fraction
        .strip_prefix('0')
        .is_some_and(|rest| !rest.starts_with(|c: char| c.is_ascii_digit()))
    {
        text.remove(point + 1);
    } else if whole == "0" {
        text.remove(0);
    }
    text
}
