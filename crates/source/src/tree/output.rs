//! The text that a printer builds: tokens, kept apart where they would run together, and layout.

/// Deeper levels are not indented further, which keeps the text linear in size.
const DEEPEST_INDENT: usize = 64;

/// The text so far.
#[derive(Debug)]
pub struct Output<'a> {
    text: String,
    /// One level of indentation, or none to leave out all layout.
    indent: Option<&'a str>,
    level: usize,
    ends_in_number: bool,
}

impl<'a> Output<'a> {
    /// An empty text, laid out with `indent` or else as short as can be.
    pub fn new(indent: Option<&'a str>) -> Self {
        Output { text: String::new(), indent, level: 0, ends_in_number: false }
    }

    /// Adds a token, after a space if it would otherwise be read as part of the one before.
    pub fn token(&mut self, token: &str) {
        let Some(&first) = token.as_bytes().first() else { return };
        match self.text.as_bytes().last() {
            None | Some(b'\n') => {
                let levels = self.level.min(DEEPEST_INDENT);
                self.text.extend(std::iter::repeat_n(self.indent.unwrap_or(""), levels));
            }
            Some(&last) if self.would_join(last, token, first) => self.text.push(' '),
            Some(_) => {}
        }
        self.text.push_str(token);
        self.ends_in_number = starts_number(token);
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
